import { DAY, HOUR, momentOf, momentOfWeek, monthOf, monthOfSeason } from './dates.ts';
import type { ReadOptions } from './options.ts';
import { quote, type Reading } from './reading.ts';
import type { Times } from './table.ts';
import { DAY_OF_YEAR, QUARTER, WEEK } from './time-columns.ts';

// Times that stand in several columns: a year, what counts within it, and then days, hours and minutes.

type Period = NonNullable<ReadOptions['period']>;

const MOST_WEEKS = 53;

/** What the column after the year counts, by its name or else by how far it goes. */
function periodIn(
  years: readonly string[],
  cells: readonly string[],
  numbers: readonly number[],
  name: string,
  hasMore: boolean,
  reading: Reading,
): Period {
  const stated = reading.use('period');
  if (stated) return stated;
  if (QUARTER.test(name)) return 'quarter';
  if (WEEK.test(name)) return 'week';
  if (DAY_OF_YEAR.test(name)) return 'day';
  const greatest = numbers.reduce((a, b) => Math.max(a, b));
  const isOpen = !hasMore && !/^m/i.test(name);
  const isQuarterly = /^q/i.test(cells[0]) || (isOpen && greatest <= 4 && new Set(years).size > 1);
  const period = greatest > MOST_WEEKS && !/^m/i.test(name) ? 'day' : isQuarterly ? 'quarter' : 'month';
  if (period === 'day' || (isOpen && (isQuarterly || greatest <= 4)))
    reading.note(
      `${quote(name)} was read as ${period}s; ${reading.option('period', period === 'month' ? 'quarter' : 'month')} changes that.`,
    );
  return period;
}

function dayOfYear(year: number, day: number): number {
  const moment = momentOf(year) + (day - 1) * DAY;
  return day >= 1 && new Date(moment).getUTCFullYear() === year ? moment : NaN;
}

export function fromParts(
  years: readonly string[],
  [cells, ...finer]: readonly string[][],
  name: string,
  reading: Reading,
): Times {
  const numbers = cells.map(
    (cell) => Number(cell.replace(/^[qmw](?=\d)/i, '')) || monthOf(cell) || monthOfSeason(cell),
  );
  const period = periodIn(years, cells, numbers, name, finer.length > 0, reading);
  const days = period === 'day' ? undefined : finer.shift();
  const keys = years.map((cell, row) => {
    const [year, number, day] = [Number(cell || NaN), numbers[row], Number(days?.[row] ?? 1)];
    if (period === 'day') return dayOfYear(year, number);
    if (period === 'week') return momentOfWeek(year, number) + (day - 1) * DAY;
    return momentOf(year, period === 'quarter' ? 3 * number - 2 : number, day);
  });
  return atHours({ keys, areDates: true }, finer);
}

export function atHours(days: Times, [hours, minutes]: readonly string[][]): Times {
  if (!hours) return days;
  const clockAt = (row: number): number => HOUR * (Number(hours[row] || NaN) + Number(minutes?.[row] ?? 0) / 60);
  return { ...days, keys: days.keys.map((key, row) => (days.areDates ? key + Math.round(clockAt(row)) : NaN)) };
}
