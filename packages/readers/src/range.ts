import { InputError } from '@hurstlab/core';
import { DAY, grainOf, momentOf, isOpenDate, parseDate, SHORT_YEAR, type DateOrder } from './dates.ts';
import { indices } from './grid.ts';
import { timeNumber } from './numeric-times.ts';
import type { Reading } from './reading.ts';
import type { Times } from './table.ts';
import { labelsOf } from './times.ts';

type Side = 'from' | 'to';

const CENTURY = 36_524.25 * DAY;

const monthsAfter = (moment: number, months: number): number =>
  new Date(moment).setUTCMonth(new Date(moment).getUTCMonth() + months);

function fromColumns(
  _: string,
  year: string,
  month: string,
  day: string,
  hour?: string,
  minute: string = '00',
): string {
  return `${year}-${month}-${day}${hour ? ` ${hour}:${minute}` : ''}`;
}

/** The last moment of the year, quarter, month, week or day that a limit names. */
function endOf(limit: string, start: number): number {
  const grain = /^\d{1,4}$/.test(limit) ? 'year' : grainOf(limit);
  if (grain === 'moment' || grain === undefined) return start;
  if (grain === 'week' || grain === 'day') return start + DAY * (grain === 'week' ? 7 : 1) - 1;
  return monthsAfter(start, { year: 12, quarter: 3, month: 1 }[grain]) - 1;
}

/**
 * The moments that a limit may begin at, read as the file's dates are. Where the file shows no order of day and month, any
 * will do that puts the limit within it. A year of two digits is in the century nearest to the file's.
 */
function startsOf(limit: string, file: Times, [first, last]: readonly number[], stated?: DateOrder): number[] {
  if (/^\d{1,4}$/.test(limit)) return [momentOf(Number(limit))];
  const order = stated ?? file.order;
  const orders: DateOrder[] = order || !isOpenDate(limit) ? [order ?? 'ymd'] : ['dmy', 'mdy', 'ymd'];
  const starts = orders.flatMap((one) => {
    const start = parseDate(limit, one, file.inUtc);
    const centuries = SHORT_YEAR.test(limit)
      ? Math.round((Math.min(Math.max(start, first), last) - start) / CENTURY)
      : 0;
    const moved = centuries ? monthsAfter(start, 1200 * centuries) : start;
    return Number.isNaN(moved) ? [] : [moved];
  });
  const inside = starts.filter((start) => start >= first && start <= last);
  return [...new Set(inside.length > 0 ? inside : starts)];
}

/**
 * The indices from the first row in range to just past the last. All of 2000 lies within `to: 2000`. `file` has the times
 * of the whole file, as they were read.
 */
export function rowsInRange(
  times: Times | undefined,
  count: number,
  file: Times | undefined,
  { options, option }: Reading,
): [number, number] {
  if (options.from === undefined && options.to === undefined) return [0, count];
  const { keys, areDates } = times ?? { keys: indices(count).map((i) => i + 1), areDates: false };
  const ends = [keys[0], keys[count - 1]];
  const span = `The ${times ? 'times' : 'rows'} run from ${labelsOf({ keys: ends, areDates }).join(' to ')}.`;
  const keysOf = (limit: string, side: Side): number[] => {
    if (!file?.areDates) return [timeNumber(limit)];
    // Other numbers are years, months or days, such as 20200131.
    if (file.fromNumber && /^(-?(\d{5}|\d{9,})(\.\d+)?|\d{4}\.\d\d?)$/.test(limit))
      return [file.fromNumber(Number(limit))];
    const starts = startsOf(limit, file, [Math.min(...ends), Math.max(...ends)], options.dateOrder);
    return side === 'from' ? starts : starts.map((start) => endOf(limit, start));
  };
  const bound = (side: Side): number | undefined => {
    if (options[side] === undefined) return undefined;
    // A time in several columns is written with spaces.
    const limit = String(options[side])
      .trim()
      .replace(/^(\d{4}) +(\d\d?) +(\d\d?)(?: +(\d\d?)(?: +(\d\d))?)?$/, fromColumns);
    const found = keysOf(limit, side).filter((key) => !Number.isNaN(key));
    if (found.length === 1) return found[0];
    const fault =
      found.length > 1
        ? 'may be read in several ways. Write it as year-month-day, such as 2020-06-01'
        : `is not written as the file writes its ${times ? 'times' : 'row numbers'}`;
    throw new InputError(`${option(side, limit)} ${fault}. ${span}`, [side]);
  };
  const [from, to] = [bound('from') ?? -Infinity, bound('to') ?? Infinity];
  const isInside = (key: number): boolean => key >= from && key <= to;
  if (!keys.some(isInside))
    throw new InputError(`${option('from')} and ${option('to')} leave no rows. ${span}`, [
      options.from === undefined ? 'to' : 'from',
    ]);
  return [keys.findIndex(isInside), keys.findLastIndex(isInside) + 1];
}
