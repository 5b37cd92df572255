import { InputError } from '@hurstlab/core';
import { isGap, isNumber } from './csv.ts';
import type { Table } from './table.ts';

const TIME_HEADER = /^(date|time|datetime|timestamp|year|period|index|t|)$/i;
const ISO_DATE = /^\d{4}(-\d\d(-\d\d([T ].*)?)?)?$/;

/** Whether the first column labels the rows, by its name or because it is not numeric. */
export function hasTimeColumn({ header, rows }: Table): boolean {
  return header.length > 1 && (TIME_HEADER.test(header[0]) || rows.every(([cell]) => !isNumber(cell) && !isGap(cell)));
}

/** Orders a time against a limit, which may be coarser: all of 2000 equals "2000". Undefined where they do not compare. */
function compare(time: string, limit: string): number | undefined {
  if (isNumber(time) && isNumber(limit)) return Number(time) - Number(limit);
  if (!ISO_DATE.test(time) || !ISO_DATE.test(limit)) return undefined;
  const shared = Math.min(time.length, limit.length);
  const [a, b] = [time, limit].map((text) => text.slice(0, shared));
  return a < b ? -1 : Number(a > b);
}

export function readTimes({ source, header, rows, lines }: Table): string[] {
  const times = rows.map(([cell]) => cell);
  const blank = times.findIndex(isGap);
  if (blank >= 0)
    throw new InputError(`${source}:${lines[blank]}: the row has no time. Fill it in, or remove the row.`);
  const late = times.findIndex((time, i) => i > 0 && (compare(time, times[i - 1]) ?? 1) <= 0);
  if (late >= 0)
    throw new InputError(
      `${source}:${lines[late]}: the time ${times[late]} does not come after ${times[late - 1]}. Sort the rows oldest first, one for each time.`,
    );
  const skip = /^year$/i.test(header[0]) ? firstSkip(times.map(Number)) : -1;
  if (skip < 0) return times;
  throw new InputError(
    `${source}:${lines[skip]}: the years jump from ${times[skip - 1]} to ${times[skip]}. Add the missing rows, with NA for their values.`,
  );
}

/** Where whole years step further than they do elsewhere, or −1. Dates are not checked: markets close. */
function firstSkip(years: readonly number[]): number {
  if (!years.every(Number.isInteger)) return -1;
  const step = years.reduce((least, year, i) => (i > 0 ? Math.min(least, year - years[i - 1]) : least), Infinity);
  return years.findIndex((year, i) => i > 0 && year - years[i - 1] > step);
}

export interface Range {
  /** The first time to keep or, in an undated file, the first row, from 1. */
  readonly from?: string | number;
  readonly to?: string | number;
}

/** The indices from the first row in range to just past the last. */
export function rowsInRange(times: readonly string[] | undefined, count: number, range: Range): [number, number] {
  const labels = times ?? Array.from({ length: count }, (_, i) => String(i + 1));
  const span = `The ${times ? 'times' : 'rows'} run from ${labels[0]} to ${labels[count - 1]}.`;
  const position = (key: keyof Range): number | undefined => {
    if (range[key] === undefined) return undefined;
    const limit = String(range[key]);
    if (compare(labels[0], limit) === undefined) {
      if (labels.includes(limit)) return labels.indexOf(limit) + Number(key === 'to');
      throw new InputError(
        `${key}: ${limit} is not written as the file writes its ${times ? 'times' : 'row numbers'}. ${span}`,
        [key],
      );
    }
    return labels.filter((label) => (compare(label, limit) ?? 0) < 0 || (key === 'to' && compare(label, limit) === 0))
      .length;
  };
  const [start, end] = [position('from') ?? 0, position('to') ?? count];
  if (start >= end)
    throw new InputError(`from and to leave no rows. ${span}`, [range.from === undefined ? 'to' : 'from']);
  return [start, end];
}
