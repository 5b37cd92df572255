import { indices } from './grid.ts';
import { steadyClock } from './local-clock.ts';
import { quote, type Reading } from './reading.ts';
import type { Table, Times } from './table.ts';
import { holdsNumbers } from './values.ts';

// Which columns of a long panel name its series: the fewest within whose groups the times no longer repeat.

const KEY_NAME = /^(.*[ _])?(id|group|series|station|code)$/i;
const PLACE_NAME = /^(entity|country|geo|site([ _]?no)?|stn|symbol|ticker)$/i;
/** So large a share of rows may still repeat a time within their series, as when the clocks go back. */
const STRAY_REPEATS = 0.01;

/** Whether a column holds words, or numbers that its name shows to be names. */
export function isLabel(table: Table, column: number): boolean {
  return !holdsNumbers(table, column) || KEY_NAME.test(table.header[column]);
}

/** Each row's class, from 0, and how many classes there are. */
interface Classes {
  readonly of: Int32Array;
  readonly count: number;
}

function classesOf(length: number, labelAt: (row: number) => unknown): Classes {
  const known = new Map<unknown, number>();
  const of = new Int32Array(length).map((_, row) => {
    const label = labelAt(row);
    return known.get(label) ?? known.set(label, known.size).size - 1;
  });
  return { of, count: known.size };
}

function crossed(first: Classes, ...others: Classes[]): Classes {
  return others.reduce((a, b) => classesOf(a.of.length, (row) => a.of[row] * b.count + b.of[row]), first);
}

/** How many stretches of rows have one class. */
function stretchesOf({ of }: Classes): number {
  return of.reduce((count, label, row) => count + Number(label !== of[row - 1]), 0);
}

/** The `stated` columns, and those that are still needed beside them. */
export function findKeys(
  table: Table,
  times: Times | undefined,
  free: readonly number[],
  stated: readonly number[],
  { options: { repeated, order = 'time' } }: Reading,
): readonly number[] {
  if (!times || times.keys.every((key, i) => i === 0 || key > times.keys[i - 1])) return stated;
  const n = times.keys.length;
  // A column of time zones tells the two hours of an autumn night apart, but names no series.
  if (times.areDates && steadyClock(indices(n), times.keys)?.isUnique) return stated;
  const classesIn = (column: number): Classes => classesOf(n, (row) => table.cell(row, column));
  const byTime = classesOf(n, (row) => times.keys[row]);
  const given = crossed(byTime, ...stated.map(classesIn));
  if (given.count === n) return stated;
  const candidates = free
    .filter((column) => !stated.includes(column))
    .map((column) => ({
      column,
      classes: classesIn(column),
      isName: isLabel(table, column),
    }))
    // A column of numbers is a key only where it stays the same for stretches.
    .filter(
      ({ classes, isName }) => classes.count > 1 && (isName ? classes.count <= n / 2 : stretchesOf(classes) <= n / 3),
    )
    .sort((a, b) => Number(b.isName) - Number(a.isName));
  type Keys = typeof candidates;
  const repeatsWith = (keys: Keys): number => n - crossed(given, ...keys.map(({ classes }) => classes)).count;

  const areRepeatsMany = given.count <= 0.75 * n;
  const evident = areRepeatsMany && candidates.find((key) => key.isName && repeatsWith([key]) === 0);
  if (evident && stated.length === 0) return [evident.column];
  // These options say what to do with repeated times, so they are no sign of further keys.
  if (repeated !== undefined || order !== 'time') return stated;

  const tolerated = repeatsWith(candidates);
  if (tolerated > STRAY_REPEATS * n) return stated;
  // The last are dropped first, since flags follow the keys. A flag may part a few rows that the keys do not.
  let keys = candidates;
  for (const key of candidates.toReversed()) {
    const fewer = keys.filter((other) => other !== key);
    if (repeatsWith(fewer) <= Math.max(tolerated, fewer.length > 0 ? STRAY_REPEATS * n : 0)) keys = fewer;
  }
  if (keys.length === 0) return stated;
  const columns = [...stated, ...keys.map(({ column }) => column)].sort((a, b) => a - b);
  const [first, ...others] = columns.map(classesIn);
  const series = crossed(first, ...others);
  // A log of events has repeated times too, but its kinds neither follow one another nor fill a calendar.
  const isInStretches = stretchesOf(series) === series.count;
  const isFull = areRepeatsMany && n >= 0.25 * series.count * byTime.count && keys.every(({ isName }) => isName);
  return series.count <= n / 3 && (isInStretches || isFull) ? columns : stated;
}

/** The columns that may be keys, though they could also count within a time: each of their values comes with most times. */
export function possibleKeys(table: Table, { keys }: Times): number[] {
  const byTime = classesOf(keys.length, (row) => keys[row]);
  return indices(table.header.length).filter((column) => {
    const classes = classesOf(keys.length, (row) => table.cell(row, column));
    return (
      byTime.count > 1 && classes.count > 1 && crossed(byTime, classes).count >= 0.8 * byTime.count * classes.count
    );
  });
}

/** Series whose times do not overlap give no sign of a panel, but for a column that is named as a key and changes with them. */
export function warnOfSplice(table: Table, free: readonly number[], reading: Reading): void {
  const n = table.lines.length;
  for (const column of free) {
    const name = table.header[column];
    if (!KEY_NAME.test(name) && !PLACE_NAME.test(name)) continue;
    const classes = classesOf(n, (row) => table.cell(row, column));
    if (classes.count < 2 || classes.count > n / 3 || stretchesOf(classes) > classes.count) continue;
    return reading.warn(
      'spliced-series',
      `The rows have ${classes.count} values of ${quote(name)}, one after another, and were read as one series. If each is a series, say so with ${reading.option('group', name)}; if not, ${reading.option('group', 'none')} ends this warning.`,
    );
  }
}
