import type { Context, JointRequest } from '@hurstlab/core';
import { convolve, dot, fractionalWeights, leastSquares, mean, periodogram } from '@hurstlab/numerics';
import { separateMemories, type Memory } from '../shared/memories.ts';
import { standardised } from './lines.ts';
import { seasonsOf, withoutSeasons } from './seasons.ts';

export interface FirstLook {
  /** In rows: the seasons that are taken out of every series. */
  readonly periods: readonly number[];
  /** Some series drifts further than its memory explains, so every method allows each a straight line. */
  readonly hasTrend: boolean;
  readonly memories: readonly Memory[];
}

/** In standard errors. It is high because detrending lowers the estimate of d, and so overstates the ratio. */
const CLEAR_DRIFT = 3.5;

/** The t-ratio of a line's slope, by least squares after (1 − B)^d, with the variance of the residuals' lowest frequencies. */
function driftRatio(values: Float64Array, d: number): number {
  const n = values.length;
  const weights = fractionalWeights(d, new Float64Array(n));
  const columns = [standardised(values), values.map(() => 1), values.map((_, t) => t / n)];
  const [series, level, line] = columns.map((column) => convolve(weights, column));
  const [fit, own] = [leastSquares(series, [level, line]), leastSquares(line, [level])];
  if (!fit || !own) return 0;
  const longRun = 2 * Math.PI * mean(periodogram(fit.residuals, 0, Math.floor(Math.sqrt(n))).ordinates);
  return fit.coefficients[1] * Math.sqrt(dot(own.residuals, own.residuals) / longRun);
}

export async function firstLook(context: Context, given: JointRequest, trend: boolean | 'auto'): Promise<FirstLook> {
  const periods = seasonsOf(given.frame);
  const request = { ...given, frame: withoutSeasons(given.frame, periods) };
  if (trend !== false) {
    const memories = await separateMemories(context, request, { trend: true });
    const drifts = request.frame.series.some(
      ({ values }, a) => Math.abs(driftRatio(values, memories[a].estimate)) > CLEAR_DRIFT,
    );
    if (trend === true || drifts) return { periods, hasTrend: true, memories };
  }
  return { periods, hasTrend: false, memories: await separateMemories(context, request) };
}

export const isPersistent = ({ lower }: Memory): boolean => lower > 0;
