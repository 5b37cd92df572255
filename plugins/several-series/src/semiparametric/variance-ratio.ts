import { addScaled, CausalFilter, cumulateInPlace, dot, fractionalWeights, mean } from '@hurstlab/numerics';

/** d₁, the order of the fractional sum. Nielsen (2010) finds the most power at small values, and advises this one. */
const SUM_ORDER = 0.1;

export type Trend = 'none' | 'mean' | 'line';

/** What is done to each series, observed or simulated. */
export interface Treatment {
  readonly n: number;
  readonly trend: Trend;
  /** The limit needs d > ½, which a stationary series has once it is cumulated. */
  readonly cumulated: boolean;
}

/**
 * Gives a function that turns a series, in place, into Z and writes Y = (nΔ)^(−d₁) Z. With that scale the eigenvalues of
 * ZᵀZ against YᵀY are those that the statistic sums.
 */
export function treatment({ n, trend, cumulated }: Treatment): (z: Float64Array, y: Float64Array) => void {
  const filter = new CausalFilter(n);
  filter.setKernel(fractionalWeights(-SUM_ORDER, new Float64Array(n)).map((weight) => weight / n ** SUM_ORDER));
  const time = new Float64Array(n).map((_, t) => t - (n - 1) / 2);
  const timeSquares = dot(time, time);
  function detrend(values: Float64Array): void {
    if (trend === 'none') return;
    const centre = mean(values);
    for (let t = 0; t < n; t++) values[t] -= centre;
    if (trend === 'line') addScaled(values, -dot(values, time) / timeSquares, time);
  }
  return (z, y) => {
    detrend(z);
    if (cumulated) detrend(cumulateInPlace(z));
    y.set(filter.apply(z));
  };
}
