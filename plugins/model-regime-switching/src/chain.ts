import type { Values } from '@hurstlab/core';
import type { Random } from '@hurstlab/numerics';

/** The stationary probability of state 1. */
export function highShare({ p00, p11 }: Values): number {
  return (1 - p00) / (2 - p00 - p11);
}

/** The probability of state 1 a step later. */
export function nextHigh(high: number, p00: number, p11: number): number {
  return high * p11 + (1 - high) * (1 - p00);
}

/** Draws n values about zero, the first of them in state 1 with probability `high`. */
export function simulate(n: number, high: number, values: Values, random: Random): Float64Array {
  const { separation, p00, p11, sigma2 } = values;
  const sigma = Math.sqrt(sigma2);
  const series = new Float64Array(n);
  let isHigh = random.uniform() < high;
  for (let t = 0; t < n; t++) {
    series[t] = sigma * ((isHigh ? separation : -separation) / 2 + random.normal());
    if (random.uniform() >= (isHigh ? p11 : p00)) isHigh = !isHigh;
  }
  return series;
}
