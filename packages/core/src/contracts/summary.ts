import type { Periodogram } from '@hurstlab/numerics';
import type { ModelSetting } from './estimator.ts';

/** One series, observed or simulated: gaps bridged, differenced as the model asks, and less the terms of its mean. */
export interface SummaryInput {
  readonly values: Float64Array;
  /** The least-squares coefficients of the terms that were removed, fixed ones included. */
  readonly coefficients: readonly number[];
  /** Computed once, however many summaries ask. */
  periodogram(taper?: number): Periodogram;
  /** The same for anything else that summaries share. */
  once<Shared>(key: string, compute: () => Shared): Shared;
}

/** A statistic for simulation-based inference: one function, applied to observed and simulated series alike. */
export interface Summary {
  /**
   * Called once for inputs of n values, and throws an InputError if it cannot take them. The function that it returns
   * gives the same number of values every time.
   */
  prepare(n: number, setting: ModelSetting): (input: SummaryInput) => ArrayLike<number>;
}
