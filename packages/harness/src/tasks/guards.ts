import {
  gapIndices,
  InputError,
  checkBlocks,
  describeValue,
  type Block,
  type FollowUpOutcome,
  type Fit,
  type Model,
  type ModelEstimator,
  type Series,
  type Warning,
} from '@hurstlab/core';
import { hasGaussianLikelihood, withStandIns } from '@hurstlab/inference';
import { MOST_INTERPOLATED } from '../spec/limits.ts';

export const INTERPOLATED: string = 'interpolated';

export function requireFinite(fields: Readonly<Record<string, unknown>>, owner: string = ''): void {
  for (const field in fields) {
    const value = fields[field];
    if (typeof value === 'number' && !Number.isFinite(value))
      throw new Error(`it gave ${value} as the ${field}${owner}.`);
  }
}

/** A plugin may return anything, or nothing. */
export function requireEstimates(fit: Fit): void {
  const estimates = Object.entries(fit?.parameters ?? {});
  if (estimates.length === 0) throw new Error('it returned no parameters.');
  for (const [name, estimate] of estimates)
    requireFinite({ ...estimate, estimate: estimate?.estimate ?? NaN }, ` of ${name}`);
  requireFinite({ logLikelihood: fit.logLikelihood, ...fit.criteria, ...fit.details });
}

export function bridgeGaps(series: Series, who: string, model?: Model): { series: Series; warnings: Warning[] } {
  const gaps = gapIndices(series.values).length;
  if (gaps === 0) return { series, warnings: [] };
  const n = series.values.length;
  const remedy = 'An exact likelihood method needs no interpolation.';
  if (gaps > MOST_INTERPOLATED * n) {
    throw new InputError(
      `${gaps} of ${n} values are missing, and ${who} may interpolate at most ${100 * MOST_INTERPOLATED}%. ${remedy}`,
    );
  }
  const message = `${gaps} of ${n} values were missing and have been interpolated, which smooths the series and can raise d. ${remedy}`;
  return {
    series: { ...series, values: withStandIns(series.values, model) },
    warnings: [{ code: INTERPOLATED, message }],
  };
}

/** An estimator that works from autocovariances alone takes the series to be Gaussian. */
export function unusedLikelihood({ needs }: ModelEstimator, model: Model, who: string): Warning[] {
  if (!needs.includes('autocovariance') || needs.includes('likelihood') || hasGaussianLikelihood(model)) return [];
  const message = `The model has a likelihood of its own, but ${who} with these options uses the Gaussian one of its autocovariances. Where the two differ, use an estimator that needs a likelihood.`;
  return [{ code: 'likelihood-unused', message }];
}

/** The blocks that can be shown, and the warnings given with one for each that cannot. `who` returned them. */
export function checkedOutput(
  { blocks, warnings: given = [] }: FollowUpOutcome,
  who: string,
): { blocks?: Block[]; warnings: Warning[] } {
  const { sound, warnings } = checkBlocks(blocks, who);
  const isWarning = (one: Warning): boolean => typeof one?.code === 'string' && typeof one.message === 'string';
  if (given === null || (Array.isArray(given) && given.every(isWarning)))
    return { blocks: sound, warnings: [...(given ?? []), ...warnings] };
  const message = `The warnings of ${who} are no list of { code, message }: ${describeValue(given)}`;
  return { blocks: sound, warnings: [{ code: 'malformed-warning', message }, ...warnings] };
}
