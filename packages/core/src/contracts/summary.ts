import type { Periodogram } from '@hurstlab/numerics';
import type { ModelSetting } from './estimator.ts';

/** One series without gaps, with what several summaries share computed at most once. */
export interface SummaryInput {
  readonly values: Float64Array;
  periodogram(): Periodogram;
}

/** A statistic for simulation-based inference: one function, applied to observed and simulated series alike. */
export interface Summary {
  /** Called once for series of length n. The function that it returns gives the same number of values every time. */
  prepare(n: number, setting: ModelSetting): (input: SummaryInput) => ArrayLike<number>;
}
