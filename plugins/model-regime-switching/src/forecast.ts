import type { Prediction, Values } from '@hurstlab/core';
import { highShare, nextHigh, simulate } from './chain.ts';

const FIRST_WINDOW = 64;
const ROUNDING = 1e-15;

/** Hamilton's filter: the probability of state 1 after the series, given that at its first value. */
function filterFrom(first: number, series: Float64Array, { midpoint, separation, p00, p11, sigma2 }: Values): number {
  const slope = separation / Math.sqrt(sigma2);
  let high = first;
  for (const value of series) {
    // In log odds, a value adds its log likelihood ratio; a state that is certain stays so, whatever the outlier.
    if (!Number.isNaN(value)) high = 1 / (1 + Math.exp(Math.log((1 - high) / high) - slope * (value - midpoint)));
    high = nextHigh(high, p00, p11);
  }
  return high;
}

/**
 * The filter's result is monotone in its start. So once the starts 0 and 1 agree over a recent window, the values
 * before that window cannot matter, and a forecast seldom has to read the whole series.
 */
function comingHigh(series: Float64Array, values: Values): number {
  for (let length = FIRST_WINDOW; 2 * length < series.length; length *= 4) {
    const window = series.subarray(series.length - length);
    const high = filterFrom(0, window, values);
    if (Math.abs(high - filterFrom(1, window, values)) < ROUNDING) return high;
  }
  return filterFrom(highShare(values), series, values);
}

/** Each step is a mixture of two normals. */
export function predict(series: Float64Array, horizon: number, values: Values): Prediction {
  const { midpoint, separation, p00, p11, sigma2 } = values;
  const sigma = Math.sqrt(sigma2);
  const first = comingHigh(series, values);
  const highs = new Float64Array(horizon);
  for (let k = 0; k < horizon; k++) highs[k] = k === 0 ? first : nextHigh(highs[k - 1], p00, p11);
  return {
    mean: highs.map((high) => midpoint + sigma * separation * (high - 0.5)),
    sd: highs.map((high) => sigma * Math.sqrt(1 + separation * separation * high * (1 - high))),
    isGaussian: false,
    path: (random) => simulate(horizon, first, values, random).map((value) => midpoint + value),
  };
}
