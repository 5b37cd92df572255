import { dot, mean, sampleAutocovariance, sum } from '@hurstlab/numerics';

const LAGS = 20;
/** Clustering is taken as real this many standard errors from none. */
const CLEAR = 4;

/** Whether large shocks come together. */
export function areClustered(shocks: Float64Array): boolean {
  if (shocks.length < 5 * LAGS) return false;
  const gamma = sampleAutocovariance(shocks.map(Math.abs), LAGS + 1);
  return sum(gamma.subarray(1)) / gamma[0] > CLEAR * Math.sqrt(LAGS / shocks.length);
}

/**
 * How much clustering inflates the variance of an estimate of d. Its score is Σ ρ_k/k, and each ρ_k has a variance of
 * E(ε_t² ε_{t−k}²)/(nσ⁴).
 */
function varianceInflation(shocks: Float64Array): number {
  const squares = shocks.map((shock) => shock * shock);
  const gamma = sampleAutocovariance(squares, LAGS + 1).subarray(1);
  const weights = gamma.map((_, k) => 1 / (k + 1) ** 2);
  return Math.max(1, 1 + dot(gamma, weights) / sum(weights) / mean(squares) ** 2);
}

/** Below this, allowing for clustered shocks would widen an interval by under 5%. */
const LEAST_INFLATION = 1.1;

/** What the likelihood is raised to, so that d gets its true variance. */
export function powerFor(shocks: Float64Array): number {
  const inflation = areClustered(shocks) ? varianceInflation(shocks) : 1;
  return inflation > LEAST_INFLATION ? 1 / inflation : 1;
}
