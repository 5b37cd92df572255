import {
  convolve,
  cumulateInPlace,
  demean,
  FractionalNoise,
  fractionalWeights,
  leastSquares,
  sampleAutocovariance,
} from '@hurstlab/numerics';

/** The share of its start that an autoregression may still remember when its values begin to count. */
const FORGOTTEN = 1e-8;
export const LARGEST_PHI = 0.999;
/** An estimate is held within this, to keep the burn-in short. */
const LARGEST_ESTIMATE = 0.99;

export const burnIn = (phi: number): number =>
  phi === 0 ? 0 : Math.ceil(Math.log(FORGOTTEN) / Math.log(Math.abs(phi)));

/**
 * Gives a function that turns shocks into n values of ARFIMA(1, d, 0), and overwrites them. There must be `length` shocks,
 * at least `burnIn(phi)` more than n. Below ½ the series is stationary; from there on it is the sum of one that is.
 */
export function noiseFilter(d: number, phi: number, n: number, length: number): (shocks: Float64Array) => Float64Array {
  const sums = Math.max(0, Math.floor(d + 0.5));
  const noise = new FractionalNoise(length);
  noise.setMemory(d - sums);
  return (shocks) => {
    noise.colour(shocks);
    if (phi !== 0) for (let t = 1; t < length; t++) shocks[t] += phi * shocks[t - 1];
    return cumulateInPlace(shocks.slice(length - n), sums);
  };
}

/** The lag-one autocorrelation of Δ^d x, once Δ^d of an unknown level, or line, is regressed out. */
export function remainingPhi(values: Float64Array, d: number, hasLine: boolean): number {
  const weights = fractionalWeights(d, new Float64Array(values.length));
  const inputs = [demean(values), values.map(() => 1), ...(hasLine ? [values.map((_, t) => t)] : [])];
  const [series, ...trend] = inputs.map((input) => convolve(weights, input));
  const [variance, covariance] = sampleAutocovariance(leastSquares(series, trend)?.residuals ?? series, 2);
  return Math.max(-LARGEST_ESTIMATE, Math.min(LARGEST_ESTIMATE, covariance / variance));
}
