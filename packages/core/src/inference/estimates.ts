import { mean, normalQuantile, quantileOfSorted, variance } from '@hurstlab/numerics';
import type { Estimate } from '../contracts/estimator.ts';

export type IntervalEstimate = Required<Pick<Estimate, 'estimate' | 'sd' | 'lower' | 'upper'>>;

/** An estimate with the interval estimate ± z·sd. */
export function normalEstimate(estimate: number, sd: number, level: number): IntervalEstimate {
  const reach = sd * normalQuantile((1 + level) / 2);
  return { estimate, sd, lower: estimate - reach, upper: estimate + reach };
}

/** The mean, standard deviation and equal-tailed interval of posterior draws. */
export function summariseDraws(draws: Float64Array, level: number): IntervalEstimate {
  const sorted = draws.slice().sort();
  const [lower, upper] = [1 - level, 1 + level].map((twice) => quantileOfSorted(sorted, twice / 2));
  return { estimate: mean(draws), sd: Math.sqrt(variance(draws)), lower, upper };
}
