import { InputError, momentOf, type Warning } from '@hurstlab/core';
import { closedDays } from '@hurstlab/readers';
import { MOMENTS_SENT } from './wire.ts';

// The library takes times as labels, and values as consecutive. A data frame that was sorted, joined or stripped of its
// gaps breaks that with no sign, so the times that come with one are checked.

/** Months of 28 to 31 days, and weeks moved by a holiday, stay within this factor of the usual step. */
const UNEVEN = 1.5;

/** Undefined where some are neither dates nor numbers. */
function positionsOf(times: ArrayLike<unknown>): { positions: readonly number[]; areDates: boolean } | undefined {
  const sent = MOMENTS_SENT.get(times);
  if (sent) return { positions: sent, areDates: true };
  const areDates = typeof times[0] === 'string' && !Number.isNaN(momentOf(times[0]));
  const positions = Array.from(times).map((time) => (areDates ? momentOf(String(time)) : Number(time ?? NaN)));
  return positions.some(Number.isNaN) ? undefined : { positions, areDates };
}

const areTimes = (times: unknown): times is ArrayLike<unknown> => Array.isArray(times) || times instanceof Float64Array;

export function timeWarnings(times: unknown): Warning[] {
  if (!areTimes(times) || times.length < 3) return [];
  const found = positionsOf(times);
  if (!found) {
    const message = `The times, such as ${JSON.stringify(times[0])}, are not all dates or numbers, so their order and spacing are not checked, and no calendar is used. Convert them to dates.`;
    return [{ code: 'unread-times', message }];
  }
  const { positions, areDates } = found;
  const steps = new Float64Array(positions.length - 1).map((_, k) => positions[k + 1] - positions[k]);
  const back = steps.findIndex((step) => step <= 0);
  if (back >= 0)
    throw new InputError(
      steps[back] === 0
        ? `the time ${times[back]} comes twice. Keep one value for each time.`
        : `the times go back, from ${times[back]} to ${times[back + 1]}. Sort the series by time, oldest first.`,
      ['values'],
    );
  if (steps.every((step) => step === steps[0])) return [];
  const usual = steps.toSorted()[steps.length >> 1];
  const isOdd = (step: number): boolean => step > UNEVEN * usual || UNEVEN * step < usual;
  const first = steps.findIndex(isOdd);
  if (first < 0 || (areDates && closedDays(positions).length > 0)) return [];
  const message = `The times are not evenly spaced: ${steps.filter(isOdd).length} of ${steps.length} steps differ, first from ${times[first]} to ${times[first + 1]}. The values were taken as consecutive. If some are missing, keep their rows, as gaps.`;
  return [{ code: 'uneven-times', message }];
}

/** The library would name its place as JavaScript counts. */
export function requireFinite(values: unknown, times: unknown, name?: string): void {
  const at = values instanceof Float64Array ? values.findIndex((value) => Math.abs(value) === Infinity) : -1;
  if (at < 0) return;
  const place = areTimes(times) ? `at ${times[at]}` : `in row ${at + 1}`;
  throw new InputError(
    `the value${name === undefined ? '' : ` of "${name}"`} ${place} is infinite. Give a finite number, or a gap.`,
    ['values'],
  );
}
