import { interpolateGaps } from '@hurstlab/core';
import { sampleAutocovariance } from '@hurstlab/numerics';

// What a hydrologist would compare between a record and series that are to stand in for it.

export interface Moments {
  readonly mean: number;
  readonly deviation: number;
  readonly skew: number;
}

/** Of the values that are present in each of `count` groups. The skew is the third moment over the second to the power 3/2. */
export function momentsBy(values: Float64Array, groups: Uint8Array, count: number): Moments[] {
  const [sizes, means, squares, cubes] = [0, 1, 2, 3].map(() => new Float64Array(count));
  for (let t = 0; t < values.length; t++) {
    if (Number.isNaN(values[t])) continue;
    means[groups[t]] += (values[t] - means[groups[t]]) / ++sizes[groups[t]];
  }
  for (let t = 0; t < values.length; t++) {
    const distance = values[t] - means[groups[t]] || 0;
    squares[groups[t]] += distance * distance;
    cubes[groups[t]] += distance * distance * distance;
  }
  return Array.from(sizes, (size, g) => ({
    mean: size > 0 ? means[g] : NaN,
    deviation: size > 1 ? Math.sqrt(squares[g] / (size - 1)) : NaN,
    skew: size > 2 ? (Math.sqrt(size) * cubes[g]) / squares[g] ** 1.5 : NaN,
  }));
}

/** Each value less its group's mean, over its group's deviation, with gaps bridged. */
export function standardised(values: Float64Array, groups: Uint8Array, moments: readonly Moments[]): Float64Array {
  return interpolateGaps(
    values.map((value, t) => (value - moments[groups[t]].mean) / (moments[groups[t]].deviation || Infinity)),
  );
}

export function lagOneCorrelation(values: Float64Array): number {
  const [variance, covariance] = sampleAutocovariance(values, 2);
  return covariance / variance;
}

/** Of the runs below the `usual` value of each group, the one that falls furthest short in all (Yevjevich's theory of runs). */
export function driestRun(
  values: Float64Array,
  groups: Uint8Array,
  usual: readonly number[],
): { length: number; deficit: number } {
  const driest = { length: 0, deficit: 0 };
  for (let t = 0, length = 0, deficit = 0; t < values.length; t++) {
    const shortfall = usual[groups[t]] - values[t];
    length = shortfall > 0 ? length + 1 : 0;
    deficit = shortfall > 0 ? deficit + shortfall : 0;
    if (deficit > driest.deficit) [driest.length, driest.deficit] = [length, deficit];
  }
  return driest;
}

/** The least store, full at the start, that meets a steady demand throughout: the sequent peak. It is in rows of that demand. */
export function reservoir(values: Float64Array, demand: number): number {
  let [drawn, most] = [0, 0];
  for (let t = 0; t < values.length; t++) most = Math.max(most, (drawn = Math.max(0, drawn + demand - values[t])));
  return most / demand;
}
