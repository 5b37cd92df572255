import { InputError } from '@hurstlab/core';
import { DAY, HOUR, isoDate, parseDate } from './dates.ts';
import { checkSize } from './grid.ts';
import { quote, type Reading } from './reading.ts';
import type { Table } from './table.ts';

// The .tsf files of the Monash forecasting archive: declarations, and then "name:start:1,2,3" for each series.

const STEPS: Readonly<Record<string, number>> = {
  weekly: 7 * DAY,
  daily: DAY,
  hourly: HOUR,
  half_hourly: HOUR / 2,
  minutely: 60_000,
  minutes: 60_000,
  seconds: 1000,
};
const MONTHS: Readonly<Record<string, number>> = { yearly: 12, quarterly: 3, monthly: 1 };

export function isSeriesPerLine(text: string): boolean {
  return /^@attribute .*\n(?:[^\n]*\n){0,20}?@data\s*\n[^\n,]*:/m.test(text.slice(0, 20_000));
}

/** The moment so many steps after a start, for a frequency such as weekly or 10_minutes. */
function steppingOf(frequency: string): ((start: number, steps: number) => number) | undefined {
  const [, count = '1', unit] = /^(?:(\d+)_)?(.*)$/.exec(frequency)!;
  if (Object.hasOwn(STEPS, unit)) return (start, steps) => start + steps * Number(count) * STEPS[unit];
  if (!Object.hasOwn(MONTHS, unit)) return undefined;
  return (start, steps) => {
    const date = new Date(start);
    const month = date.getUTCMonth() + steps * MONTHS[unit];
    const lastDay = new Date(new Date(start).setUTCMonth(month + 1, 0)).getUTCDate();
    return date.setUTCMonth(month, Math.min(date.getUTCDate(), lastDay));
  };
}

/** As a long panel. */
export function parseSeriesPerLine(text: string, { source }: Reading): Table {
  const all = text.split('\n');
  const top = all.findIndex((line) => line.trim() === '@data');
  const declared = all.slice(0, top).map((line) => line.trim().split(/\s+/));
  const types = declared.filter(([word]) => word === '@attribute').map(([, , type]) => type);
  const stepping = steppingOf(declared.find(([word]) => word === '@frequency')?.[1] ?? '');
  const isDated = stepping !== undefined && types.includes('date');
  const [names, times, values, lines]: [string[], number[], string[], number[]] = [[], [], [], []];
  all.forEach((line, k) => {
    if (k <= top || line.trim() === '' || line.startsWith('#')) return;
    const fields = line.split(':');
    const start = isDated
      ? parseDate(fields[types.indexOf('date')]?.replace(/ (\d\d)-(\d\d)-/, ' $1:$2:') ?? '', 'ymd')
      : 0;
    if (fields.length !== types.length + 1 || Number.isNaN(start))
      throw new InputError(
        `${source}:${k + 1}: ${quote(line)} does not have the ${types.length} declared attributes before its values. Correct it.`,
      );
    const cells = fields[types.length].split(',');
    checkSize(source, values.length + cells.length, 0);
    cells.forEach((cell, step) => {
      names.push(fields[0].trim());
      times.push(isDated ? stepping(start, step) : NaN);
      values.push(cell.trim());
      lines.push(k + 1);
    });
  });
  return {
    header: isDated ? ['series', 'value', 'date'] : ['series', 'value'],
    keys: [0],
    lines,
    cell: (row, column) => (column === 2 ? isoDate(times[row]) : [names, values][column][row]),
  };
}
