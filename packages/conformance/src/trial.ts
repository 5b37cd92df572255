import type { Estimator, Fit, Model } from '@hurstlab/core';
import { requireEnoughData, seriesSimulator } from '@hurstlab/inference';
import { cumulateInPlace, Random } from '@hurstlab/numerics';
import { demand } from './checking.ts';
import { requireEstimates } from './output.ts';
import type { CheckSetting } from './report.ts';
import { interiorValues } from './values.ts';

export const LEVEL = 0.95;

/** One fit, called as a run calls it but on the array itself. Throws unless every number is finite. */
export async function fitOnce(
  estimator: Estimator,
  model: Model,
  values: Float64Array,
  seed: string,
  seriesCount: number = 1,
): Promise<Fit> {
  const request = { series: { name: 'check', values }, level: LEVEL, random: new Random(seed) };
  const setting = { model, fixed: {}, priors: {} };
  if (estimator.needs) {
    estimator.check?.(setting);
    requireEnoughData(model, request.series, {});
  }
  const fit = await (estimator.needs
    ? estimator.fitModel({
        ...request,
        ...setting,
        seriesCount,
        commonSeed: seriesCount > 1 ? 'common' : `common ${seed}`,
        async spread(count, inputAt, receive) {
          for (let index = 0; index < count; index++) receive(estimator.piece?.(inputAt(index), setting), index);
        },
      })
    : estimator.fit(request));
  requireEstimates(fit, 'd');
  return fit;
}

/** An estimator on the series of one model. */
export interface Trial {
  /** The memory parameter. */
  readonly target: string;
  readonly n: number;
  readonly replications: number;
  simulate(memory: number, seed: string): Float64Array;
  fit(values: Float64Array, seed: string, seriesCount?: number): Promise<Fit>;
}

export function trialOf(estimator: Estimator, model: Model, target: string, setting: CheckSetting): Trial {
  const { n = estimator.needs ? 512 : 1024, replications = estimator.needs ? 40 : 100 } = setting;
  demand(Number.isInteger(replications) && replications >= 10, 'replications must be a whole number, 10 or more.');
  const simulator = seriesSimulator(model, n);
  const others = interiorValues(model, 0.8, setting.values);
  return {
    target,
    n,
    replications,
    simulate(value, seed) {
      // Beyond the stationary range, the whole part of d is a number of summations.
      const sums = target === 'd' ? Math.max(0, Math.round(value)) : 0;
      const values = { ...others, ...(sums > 0 && { mean: 0 }), [target]: value - sums };
      return cumulateInPlace(simulator(values, new Random(`series ${seed}`)), sums);
    },
    async fit(values, seed, seriesCount) {
      const fit = await fitOnce(estimator, model, values, seed, seriesCount);
      demand(
        fit.parameters[target],
        `it reports ${Object.keys(fit.parameters).join(', ')}, but not ${target}. Report it, or set the model to check with.`,
      );
      return fit;
    },
  };
}
