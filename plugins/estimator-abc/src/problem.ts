import {
  formatValue,
  gapIndices,
  InputError,
  type Context,
  type ModelFitRequest,
  type Reference,
} from '@hurstlab/core';
import { requireEnoughData, Summariser } from '@hurstlab/inference';
import { Experiment } from './experiment.ts';
import type { Simulations } from './pieces.ts';
import { scaledPriors } from './proper-priors.ts';

/** One observed series, set up for comparison with simulations. */
export interface Problem {
  readonly experiment: Experiment;
  readonly simulations: Simulations;
  readonly observed: Float64Array;
  /** The column just past each group of summaries. */
  readonly ends: readonly number[];
  /** No prior was scaled to this series, so its simulations serve any other of the same shape. */
  readonly isShareable: boolean;
}

export function setUp(context: Context, request: ModelFitRequest, groups: readonly (readonly Reference[])[]): Problem {
  const { model, series, fixed, random } = request;
  requireEnoughData(model, series, fixed);
  const frame = { n: series.values.length, gaps: gapIndices(series.values), covariates: series.covariates ?? {} };
  const observe = (wanted: typeof groups): number[][] => {
    const summaries = new Summariser(context, request, { ...frame, groups: wanted }).summarise(series.values.slice());
    return summaries.map((group, k) => {
      const values = group.flatMap((summary) => Array.from(summary));
      if (values.length > 0 && values.every(Number.isFinite)) return values;
      throw new InputError(
        `the summary ${describeSummaries(wanted[k])} of the series is empty or not finite. Choose another summary.`,
      );
    });
  };
  const priors = scaledPriors(request, series, (summary) => observe([[summary]])[0][0]);
  const protocol = { ...frame, groups, priors };
  const parts = observe(groups);
  const ends = parts.map((_, k) => parts.slice(0, k + 1).flat().length);
  const isShareable = Object.keys(priors).length === 0 && !model.covariates?.length;
  const ownSeed = `${random.integer(2 ** 32).toString(36)}${random.integer(2 ** 32).toString(36)}`;
  const seed = isShareable ? request.commonSeed : ownSeed;
  const key = isShareable ? `${seed} ${frame.n} ${frame.gaps.join()}` : ownSeed;
  const observed = Float64Array.from(parts.flat());
  return {
    experiment: new Experiment(context, request, protocol),
    simulations: { protocol, key, seed, width: observed.length },
    observed,
    ends,
    isShareable,
  };
}

export function describeSummaries(references: readonly Reference[]): string {
  return references.map(formatValue).join(' + ');
}
