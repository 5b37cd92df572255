import { presentValues } from '@hurstlab/core';
import { mean, sampleAutocovariance, studentCdf } from '@hurstlab/numerics';

/**
 * The two-sided test of equal expected loss, from the loss differences of h-step forecasts, centred, with the correction
 * of Harvey, Leybourne and Newbold (1997). Where the plain long-run variance is not positive it takes Bartlett's weights.
 * Undefined for too few differences, or ones that do not vary.
 */
export function dieboldMariano(
  differences: Float64Array,
  h: number,
): { statistic: number; pValue: number } | undefined {
  const n = differences.length;
  if (n <= h) return undefined;
  const gamma = sampleAutocovariance(differences, h);
  const longRun = (weight: (lag: number) => number): number =>
    gamma.reduce((total, value, lag) => total + (lag === 0 ? 1 : 2 * weight(lag)) * value, 0);
  const variance = longRun(() => 1) > 0 ? longRun(() => 1) : longRun((lag) => 1 - lag / h);
  const statistic = mean(differences) * Math.sqrt((n + 1 - 2 * h + (h * (h - 1)) / n) / variance);
  return Number.isFinite(statistic) ? { statistic, pValue: 2 * studentCdf(-Math.abs(statistic), n - 1) } : undefined;
}

/**
 * The one-sided test that a larger model forecasts better than one that it nests (Clark and West, 2007). Its squared errors are
 * first excused the squared gap between the two forecasts, which is what estimating needless parameters costs.
 */
export function clarkWest(
  actual: Float64Array,
  nested: Float64Array,
  larger: Float64Array,
  h: number,
): { statistic: number; pValue: number } | undefined {
  // (a − f₀)² − (a − f₁)² + (f₀ − f₁)²
  const gains = presentValues(actual.map((value, t) => 2 * (value - nested[t]) * (larger[t] - nested[t])));
  const statistic = dieboldMariano(gains, h)?.statistic;
  return statistic === undefined ? undefined : { statistic, pValue: studentCdf(-statistic, gains.length - 1) };
}
