import { parseNumber } from './cells.ts';
import { DAY, momentOf, toMicroseconds } from './dates.ts';
import { sample } from './grid.ts';
import type { ReadOptions } from './options.ts';
import type { Reading } from './reading.ts';
import { serialMoment } from './serial-dates.ts';
import { UNNAMED, type Times } from './table.ts';

type Epoch = Exclude<ReadOptions['epoch'], 'none' | undefined>;

const MOMENT_OF: Readonly<Record<Epoch, (count: number) => number>> = {
  seconds: (count) => toMicroseconds(1000 * count),
  milliseconds: toMicroseconds,
  microseconds: (count) => toMicroseconds(count / 1e3),
  nanoseconds: (count) => toMicroseconds(count / 1e6),
  days: (count) => Math.round(DAY * count),
  spreadsheet: serialMoment,
};

/** The names under which a long number may be a count from 1970. */
export const TIME_WORD = /time|date|datum|epoch|unix|^(ts?|dt|index|period)$/i;
export const COMPACT = /^(1[5-9]|2[01])\d\d(0[1-9]|1[0-2])([0-3]\d(([01]\d|2[0-4])([0-5]\d){0,2})?)?$/;

/** Of 202001, 20200131 or 202001311530. */
function compactMoment(digits: string): number {
  const [month, day = 1, hours = 0, minutes = 0, seconds = 0] = digits.slice(4).match(/../g)?.map(Number) ?? [];
  return momentOf(Number(digits.slice(0, 4)), month, day) + 1000 * (3600 * hours + 60 * minutes + seconds);
}

/** The unit in which the numbers reach from 1979 to 2103. A count that starts near zero is elapsed time. */
export function unixUnit(numbers: readonly number[]): Epoch | undefined {
  const present = numbers.filter(Number.isFinite);
  const [least, greatest] = [Math.min(...present), Math.max(...present)];
  return (['seconds', 'milliseconds', 'microseconds', 'nanoseconds'] as const).find((unit) => {
    const [first, last] = [least, greatest].map(MOMENT_OF[unit]);
    const reach = Math.max(-first, last);
    return (
      reach > 3e11 &&
      reach < 4.2e12 &&
      (Math.abs(first) > reach / 10 || present.every((number) => MOMENT_OF[unit](number) % DAY === 0))
    );
  });
}

/** Times that are written as numbers: dates run together, counts from an epoch, or just numbers. */
export function numericTimes(cells: readonly string[], name: string, reading: Reading): Times {
  const stated = reading.use('epoch');
  const numbers = cells.map(timeNumber);
  const dated = (how: string, fromNumber: (count: number) => number): Times => {
    if (!stated) reading.note(`Times such as ${cells[0]} were read as ${how}. ${reading.toChange('epoch', 'none')}`);
    const keys = numbers
      .map(fromNumber)
      .map((moment) => (moment >= momentOf(0) && moment <= momentOf(9999, 12, 31) ? moment : NaN));
    return { keys, areDates: true, fromNumber };
  };
  if (stated) return stated === 'none' ? { keys: numbers, areDates: false } : dated(stated, MOMENT_OF[stated]);
  // A spreadsheet drops the last zero of October.
  const isYearPointMonth = (cell: string): boolean => /^\d{4}\.(0[1-9]|1[0-2]?)$/.test(cell);
  if (cells.every(isYearPointMonth) && cells.some((cell) => cell.endsWith('.11')))
    return dated('years and months', (number) => momentOf(Math.floor(number), Math.round(100 * (number % 1))));
  // A spreadsheet's days from 1970 to 2064. Counts of days from 1960 or 1970, as Stata and R keep them, are smaller.
  if (
    /date|datum/i.test(name) &&
    cells.every((cell) => /^\d{5}$/.test(cell) && +cell < 60_000) &&
    numbers.some((number) => number > 25_569)
  )
    return dated("a spreadsheet's dates", serialMoment);
  const unit =
    TIME_WORD.test(name) || UNNAMED.test(name)
      ? unixUnit([...sample(numbers), numbers[numbers.length - 1]])
      : undefined;
  // A few seconds from 1970 also spell a date and an hour, but no long run of them does.
  if (
    cells.every((cell) => COMPACT.test(cell)) &&
    (cells[0].length <= 8 || !unit || cells.length > 60 || /^(19|20)/.test(cells[0]))
  )
    return dated('dates', (number) => compactMoment(String(number)));
  return unit ? dated(`${unit} from 1970, in UTC`, MOMENT_OF[unit]) : { keys: numbers, areDates: false };
}

/** With either decimal mark. 1990,125 is a decimal year, and has no thousands. */
export function timeNumber(cell: string): number {
  const number = parseNumber(cell.replace(/^(\d{4}),/, '$1.'), 'point');
  return Number.isNaN(number) ? parseNumber(cell, 'comma') : number;
}
