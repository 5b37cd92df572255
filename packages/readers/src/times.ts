import { InputError } from '@hurstlab/core';
import { isGap, isNumber } from './cells.ts';
import { DAY, isoDates, isOpenDate, parseDate, SHORT_YEAR, type DateOrder } from './dates.ts';
import { sample, SAMPLED_ROWS, stepsOf } from './grid.ts';
import { numericTimes } from './numeric-times.ts';
import { quote, type Reading } from './reading.ts';
import { cellPlace, cellsOf, type Table, type Times } from './table.ts';
import { atHours, fromParts } from './time-parts.ts';

const ORDERS: Readonly<Record<DateOrder, string>> = { dmy: 'day first', mdy: 'month first', ymd: 'year first' };

const OFFSET = /:\d\d(?:\.\d+)? ?([+-]\d\d:?\d*)$/;

export function labelsOf({ keys, areDates }: Times): string[] {
  return areDates ? isoDates(keys) : keys.map(String);
}

export function readTimes(table: Table, columns: readonly number[], reading: Reading): Times {
  const [first, ...rest] = columns.map((column) => cellsOf(table, column));
  const isClock = rest.length === 1 && rest[0].some((cell) => cell.includes(':'));
  const isInParts = rest.length > 0 && !isClock && (/^\d{1,4}$/.test(first[0]) || isGap(first[0]));
  const names = columns.map((column) => table.header[column]);
  const cells =
    rest.length === 0 ? first : first.map((cell, row) => [cell, ...rest.map((part) => part[row])].join(' ').trim());
  const times =
    rest.length === 0 || isClock
      ? fromCells(cells, names[0], reading)
      : isInParts
        ? fromParts(first, rest, names[1], reading)
        : atHours(fromCells(first, names[0], reading), rest);
  const bad = times.keys.findIndex((key) => !Number.isFinite(key));
  if (bad < 0) return noFinerThanNeeded(times);
  const option = isOpenDate(cells[bad]) ? 'dateOrder' : isInParts ? 'period' : undefined;
  const advice = option ? `${reading.option(option)}, or ` : '';
  const fault = isGap(cells[bad])
    ? 'the row has no time. Fill it in, or remove the row'
    : `${quote(cells[bad])} is not a ${times.areDates ? 'date' : 'time'} like the others. Correct it, or set ${advice}${reading.option('time', 'none')}`;
  throw new InputError(`${cellPlace(table, bad, columns[0], reading.source)}: ${fault}.`);
}

/** Below a tenth of a second, fractions of a millisecond are part of the step. Above it they are jitter. */
function noFinerThanNeeded(times: Times): Times {
  const { keys, areDates } = times;
  if (!areDates || keys.every(Number.isInteger)) return times;
  const steps = stepsOf(keys.slice(0, SAMPLED_ROWS)).filter(Boolean);
  const isFine = steps.filter((step) => Math.abs(step) < 100).length > steps.length / 2;
  return isFine ? times : { ...times, keys: keys.map(Math.round) };
}

function fromCells(cells: readonly string[], name: string, reading: Reading): Times {
  const some = sample(cells);
  if (some.filter(isNumber).length > some.length / 2) return numericTimes(cells, name, reading);
  const order = reading.options.dateOrder ?? guessOrder(cells, reading);
  const inUtc = some.some((cell) => OFFSET.test(cell)) && wantsUtc(cells, reading);
  const keys = cells.map((cell) => parseDate(cell, order, inUtc));
  const dated = SHORT_YEAR.test(cells[0]) ? inCenturies(keys, reading) : keys;
  const written = { keys: dated, areDates: true, order: some.some((cell) => isOpenDate(cell)) ? order : undefined };
  if (!inUtc) return written;
  const offsets = cells.map((cell, row) => (parseDate(cell, order) - keys[row]) / 60_000);
  return { ...written, inUtc, clockChanges: clockChangesOf(dated, offsets) };
}

/** `offsets` are the minutes by which the local clock is ahead of UTC at each moment. */
function clockChangesOf(moments: readonly number[], offsets: readonly number[]): Times['clockChanges'] {
  const rows = [...moments.keys()]
    .filter((row) => Number.isFinite(moments[row]))
    .sort((a, b) => moments[a] - moments[b]);
  const changes = rows.flatMap((row, i) => {
    const minutes = i === 0 ? 0 : offsets[row] - offsets[rows[i - 1]];
    return minutes === 0 ? [] : { time: new Date(moments[row]).toISOString(), minutes };
  });
  // Rows from several zones are no one clock.
  return changes.length > 0 && changes.length < rows.length / 20 ? changes : undefined;
}

/** Daily data keep their local day; finer data need one clock across a change to summer time. */
function wantsUtc(cells: readonly string[], reading: Reading): boolean {
  const stated = reading.use('offsets');
  if (stated) return stated === 'utc';
  if (new Set(cells.map((cell) => OFFSET.exec(cell)?.[1])).size === 1) return false;
  const inUtc = new Set(sample(cells).map((cell) => /\d\d:\d\d/.exec(cell)?.[0])).size > 1;
  reading.note(
    `The times have several offsets, and ${inUtc ? 'were put in UTC' : 'keep their local clock'}. ${reading.toChange('offsets', inUtc ? 'local' : 'utc')}`,
  );
  return inUtc;
}

/** Two-digit years run on from row to row, and by default end between 1969 and 2068. */
function inCenturies(keys: readonly number[], reading: Reading): number[] {
  const century = 36_524.25 * DAY;
  let turns = 0;
  const shifts = keys.map((key, i) => {
    if (i > 0 && Math.abs(key - keys[i - 1]) > 0.9 * century) turns += Math.sign(keys[i - 1] - key);
    return turns;
  });
  const latest = shifts.reduce((a, b) => Math.max(a, b));
  const lastYear = keys.reduce(
    (year, key, i) =>
      shifts[i] === latest && !Number.isNaN(key) ? Math.max(year, new Date(key).getUTCFullYear()) : year,
    0,
  );
  const stated = reading.use('century');
  const moved = stated === undefined ? 0 : stated + (lastYear % 100) - lastYear;
  if (stated === undefined)
    reading.note(
      `Years have two digits, and the latest was taken to be ${lastYear}. ${reading.toChange('century', lastYear < 2000 ? 2000 : 1900)}`,
    );
  return keys.map((key, i) =>
    new Date(key).setUTCFullYear(new Date(key).getUTCFullYear() + 100 * (shifts[i] - latest) + moved),
  );
}

function guessOrder(cells: readonly string[], reading: Reading): DateOrder {
  const open = cells.filter((cell) => isOpenDate(cell));
  if (open.length === 0) return 'ymd';
  const orders: DateOrder[] = SHORT_YEAR.test(open[0]) ? ['dmy', 'mdy', 'ymd'] : ['dmy', 'mdy'];
  const candidates = orders.map((order) => {
    const keys = open.map((cell) => parseDate(cell, order));
    const isForward = (key: number, i: number): boolean => i === 0 || key >= keys[i - 1];
    const isBackward = (key: number, i: number): boolean => i === 0 || key <= keys[i - 1];
    // The first of every month, for over a year, is not the first twelve days of every January.
    const dates = sample(keys).map((key) => new Date(key));
    const isMonthly =
      dates.every((date) => date.getUTCDate() === dates[0].getUTCDate()) &&
      new Set(dates.map((date) => date.getUTCFullYear())).size > 1;
    return {
      order,
      keys,
      faults: keys.filter(Number.isNaN).length,
      isMonthly,
      isSorted: keys.every(isForward) || keys.every(isBackward),
    };
  });
  const fewest = Math.min(...candidates.map(({ faults }) => faults));
  let likely = candidates.filter(({ faults }) => faults === fewest);
  // A short year seldom comes first, so that order stays only if it alone puts the rows in order.
  const yearLast = likely.filter(({ order }) => order !== 'ymd');
  const isYearFirstAloneSorted = likely.every(({ order, isSorted }) => isSorted === (order === 'ymd'));
  const yearFirst = likely.filter(({ order }) => order === 'ymd');
  likely = yearLast.length > 0 && !(isYearFirstAloneSorted && yearFirst.length > 0) ? yearLast : yearFirst;
  if (likely.some(({ isMonthly }) => isMonthly)) likely = likely.filter(({ isMonthly }) => isMonthly);
  const [{ order, keys }] = likely;
  const differs = keys.findIndex((key, i) => likely.some((other) => !Object.is(other.keys[i], key)));
  if (differs >= 0 && fewest === 0)
    throw reading.question(
      `${reading.source}: ${quote(open[differs])} may be ${likely.map((other) => ORDERS[other.order]).join(' or ')}`,
      `. Say which with ${reading.option('dateOrder')}: ${likely.map((other) => other.order).join(' or ')}.`,
      'dateOrder',
      likely.map((other) => other.order),
    );
  reading.note(`Dates such as ${open.at(-1)} were read ${ORDERS[order]}. ${reading.toChange('dateOrder')}`);
  return order;
}
