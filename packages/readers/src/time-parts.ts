import { clockOf, DAY, HOUR, momentOf, momentOfWeek, monthOf, monthOfSeason } from './dates.ts';
import type { ReadOptions } from './options.ts';
import { quote, type Reading } from './reading.ts';
import type { Times } from './table.ts';
import { DAY_OF_YEAR, MOST_WEEKS, QUARTER, WEEK } from './time-columns.ts';

// Times that stand in several columns: a year, what counts within it, and then days, hours and minutes.

type Period = NonNullable<ReadOptions['period']>;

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
      `${quote(name)} was read as ${period}s. ${reading.toChange('period', period === 'month' ? 'quarter' : 'month')}`,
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

/** Hours may be run together with their minutes and seconds, as in 930 or 093000. */
export function atHours(days: Times, [clocks, minutes]: readonly string[][]): Times {
  if (!clocks) return days;
  const latest = clocks.reduce((most, cell) => Math.max(most, Number(cell) || 0), 0);
  const digits = latest > 2400 ? 4 : latest >= 100 ? 2 : 0;
  const clockAt = (row: number): number => {
    const clock = Number(clocks[row] || NaN) * 10 ** (4 - digits);
    if (digits === 0) return latest <= 24 ? HOUR * (clock / 1e4 + Number(minutes?.[row] ?? 0) / 60) : NaN;
    return clockOf(Math.floor(clock / 1e4), Math.floor(clock / 100) % 100, clock % 100);
  };
  return { ...days, keys: days.keys.map((key, row) => (days.areDates ? key + Math.round(clockAt(row)) : NaN)) };
}
