import { counted } from '@hurstlab/core';
import { DAY, STEP_TOLERANCE, toMicroseconds, weekdayOf } from './dates.ts';
import { commonest, sample, stepsOf } from './grid.ts';
import { steadyClock } from './local-clock.ts';
import type { Reading } from './reading.ts';
import { mergeRepeats } from './repeats.ts';
import type { Table, Times } from './table.ts';
import { labelsOf } from './times.ts';

/** The steps of a series, in order. */
export interface Timeline {
  readonly times?: Times;
  /** The table's row at each step, the rows to average, or −1 where it has none. */
  readonly rows: readonly (number | number[])[];
  /** The days of the week, from Sunday as 0, on which a market is closed. */
  readonly closed?: readonly number[];
}

const [FRIDAY, SATURDAY, SUNDAY] = [5, 6, 0];

/** Orders the rows, settles repeated times, and makes room for absent ones. */
export function timelineOf(
  table: Table,
  given: readonly number[],
  all: Times | undefined,
  hasValue: (row: number) => boolean,
  reading: Reading,
): Timeline {
  const { order } = reading.options;
  const asStated = order === 'reversed' ? given.toReversed() : given;
  if (!all) return { rows: asStated };
  const { areDates } = all;
  const keysOf = (rows: readonly number[]): number[] => rows.map((row) => all.keys[row]);
  if (order === 'file' || order === 'reversed') return { rows: asStated, times: { keys: keysOf(asStated), areDates } };
  const clock = areDates && !reading.options.repeated ? steadyClock(given, all.keys) : undefined;
  if (clock) {
    reading.note(
      `The times follow a local clock that goes back in autumn, and the hour that it repeats was kept. ${reading.toChange('repeated')}`,
    );
    const steady = timelineOf(table, given, { keys: clock.keys, areDates }, hasValue, reading);
    return { ...steady, times: { keys: steady.times!.keys.map(clock.toLocal), areDates } };
  }
  const ordered = inTimeOrder(given, all, reading);
  const isUnique = ordered.every((row, i) => i === 0 || all.keys[row] !== all.keys[ordered[i - 1]]);
  // A whole file in order, which may be long, needs no copy of its times.
  const isWhole = ordered === given && given.length === all.keys.length;
  const { rows, keys } = isUnique
    ? { rows: ordered, keys: isWhole ? all.keys : keysOf(ordered) }
    : mergeRepeats(table, ordered, all, reading);
  const times = { keys, areDates };
  const isValued = (step: number | number[]): boolean =>
    typeof step === 'number' ? hasValue(step) : step.some(hasValue);
  const isByDay = areDates && keys.every((key) => (key - keys[0]) % DAY === 0);
  const closed = isByDay ? closedDays(keys.filter((_, i) => isValued(rows[i]))) : [];
  if (closed.length === 0) return withAbsent(times, rows, reading);
  reading.note('The dates are trading days, so days without a row are not gaps.');
  return { times, rows, closed };
}

/** The same array, where it is in order already. */
function inTimeOrder(rows: readonly number[], { keys }: Times, reading: Reading): readonly number[] {
  if (!rows.some((row, i) => i > 0 && keys[row] < keys[rows[i - 1]])) return rows;
  const isReversed = rows.every((row, i) => i === 0 || keys[row] <= keys[rows[i - 1]]);
  reading.note(
    `The rows were ${isReversed ? 'newest first, and were reversed' : 'out of order, and were sorted by time'}. ${reading.toChange('order', 'file')}`,
  );
  return rows.toSorted((a, b) => keys[a] - keys[b]);
}

/** The days of the weekend on which daily data have next to no values. */
export function closedDays(moments: readonly number[]): number[] {
  const early = moments.slice(0, 500);
  if (early.length < 5 || commonest(stepsOf(early)) !== DAY) return [];
  const [present, spanned] = [Array<number>(7).fill(0), Math.floor((moments.at(-1)! - moments[0]) / DAY)];
  for (const moment of moments) present[weekdayOf(moment)]++;
  const closed = [FRIDAY, SATURDAY, SUNDAY].filter((day) => present[day] < Math.max(...present) / 10);
  return spanned >= 7 && (closed.length > 1 || spanned >= 21) ? closed : [];
}

/** Dates a month, counted from the year 0, as `keys` date theirs: on its last day, or on the day of the first key. */
function monthDating(keys: readonly number[]): (month: number) => number {
  const isMonthEnd = sample(keys).every((key) => new Date(key + DAY).getUTCDate() === 1);
  const day = Math.min(28, new Date(keys[0]).getUTCDate());
  return (month) =>
    isMonthEnd ? new Date(0).setUTCFullYear(0, month + 1, 0) : new Date(0).setUTCFullYear(0, month, day);
}

/** Adds a step for each time that a regular series lacks. Months differ in length, so they are counted as months. */
function withAbsent(times: Times, rows: Timeline['rows'], reading: Reading): Timeline {
  const { keys, areDates } = times;
  if (keys.every((key, i) => i < 2 || key - keys[i - 1] === keys[1] - keys[0])) return { times, rows };
  const isMonthly = areDates && keys.every((key, i) => i === 0 || key - keys[i - 1] >= 25 * DAY);
  const positions = isMonthly
    ? keys.map((key) => 12 * new Date(key).getUTCFullYear() + new Date(key).getUTCMonth())
    : keys;
  const changes = stepsOf(positions);
  const step = commonest(
    sample(changes, 1000)
      .map((change) => Number(change.toPrecision(9)))
      .sort((a, b) => a - b),
  );
  const absent = changes.reduce((sum, change) => sum + Math.round(change / step) - 1, 0);
  const isRegular = changes.every((change) => {
    const steps = change / step;
    // The rounding of a fractional step adds up over an absence.
    const tolerance = STEP_TOLERANCE * (Number.isInteger(step) ? 1 : Math.round(steps));
    return steps > 0.5 && Math.abs(steps - Math.round(steps)) < tolerance;
  });
  if (isRegular && absent === 0) return { times, rows };
  // Within a day, long breaks are nights and weekends.
  const mostAbsent = keys.length * (areDates && !isMonthly && step < DAY ? 0.25 : 1);
  if (!(isRegular && absent <= mostAbsent)) {
    reading.note(
      'The times are not evenly spaced, and the rows were taken as consecutive; add rows with NA to mark gaps.',
    );
    return { times, rows };
  }
  const keyAt = isMonthly
    ? monthDating(keys)
    : (position: number): number => (areDates ? toMicroseconds(position) : Number(position.toPrecision(15)));
  const [fullKeys, fullRows] = [[keys[0]], [rows[0]]];
  changes.forEach((change, i) => {
    for (let k = 1; k < Math.round(change / step); k++) {
      fullKeys.push(keyAt(positions[i] + k * step));
      fullRows.push(-1);
    }
    fullKeys.push(keys[i + 1]);
    fullRows.push(rows[i + 1]);
  });
  const [first] = labelsOf({ keys: [fullKeys[fullRows.indexOf(-1)]], areDates });
  reading.note(
    `Counted as gaps: ${counted(absent, 'time')} with no row, from ${first}. ${reading.toChange('missing', 'drop')}`,
  );
  return { times: { keys: fullKeys, areDates }, rows: fullRows };
}

/** A column's value at each step. */
export function along({ rows }: Timeline, column: Float64Array): Float64Array {
  const values = new Float64Array(rows.length);
  rows.forEach((row, i) => {
    if (typeof row === 'number') return void (values[i] = row < 0 ? NaN : column[row]);
    const present = row.map((one) => column[one]).filter((value) => !Number.isNaN(value));
    values[i] = present.reduce((sum, value) => sum + value, 0) / present.length;
  });
  return values;
}
