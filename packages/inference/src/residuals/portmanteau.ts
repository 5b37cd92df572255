import { sampleAutocovariance } from '@hurstlab/numerics';

/** n(n + 2) Σ r_j²/(n − j) over the first lags (Ljung and Box, 1978). `inflation` widens the variance of each r_j. */
export function portmanteau(values: Float64Array, lags: number, inflation: (lag: number) => number = () => 1): number {
  const n = values.length;
  const gamma = sampleAutocovariance(values, lags + 1);
  let statistic = 0;
  for (let j = 1; j <= lags; j++) statistic += (n * (n + 2) * (gamma[j] / gamma[0]) ** 2) / (n - j) / inflation(j);
  return statistic;
}
