import { InputError } from '@hurstlab/core';
import type { Spike } from '@hurstlab/numerics';

/** Each gap may become a column of the series' length, held twice over: this keeps them within about 1 GB. */
const MOST_GAP_CELLS = 6e7;

export function requireFewGaps(count: number, n: number): void {
  if (count * n <= MOST_GAP_CELLS) return;
  throw new InputError(
    `${count} unknown values among ${n} are too many to treat exactly. Use a shorter stretch or horizon, or an estimator that interpolates.`,
  );
}

export function unitColumns(gaps: readonly number[], n: number): Float64Array[] {
  requireFewGaps(gaps.length, n);
  return gaps.map((gap) => new Float64Array(n).fill(1, gap, gap + 1));
}

/** The unit column of a gap among n values, after the differences that make up the `operator`. */
export function spikeAt(gap: number, n: number, operator: readonly number[]): Spike {
  const first = gap - (operator.length - 1);
  return { start: Math.max(0, first), values: operator.slice(Math.max(0, -first), n - gap) };
}
