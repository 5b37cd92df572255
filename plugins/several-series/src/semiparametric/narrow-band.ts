import { defineJointEstimator, fixed, Type, type Contribution, type Warning } from '@hurstlab/core';
import { bandwidthOption, normalEstimate } from '@hurstlab/inference';
import { normalQuantile } from '@hurstlab/numerics';
import { columnsOf, listed, namesOf, requireSize } from '../shared/frames.ts';
import { commonBandwidth } from './fourier.ts';
import { modifiedSlopes, narrowBandSlopes } from './narrow-band-slopes.ts';
import { differenced, madeStationary } from './stationary.ts';
import { fitTriangular, type Triangular } from './triangular.ts';
import { outsideRangeWarnings } from './whittle-warnings.ts';

const ID = 'narrow-band';
const MOST_SERIES = 20;
/** So that the n^0.65 frequencies of the intervals are at least three for each series. */
const leastRows = (count: number): number => Math.max(50, Math.ceil((3 * count) ** (1 / 0.65)) + 2);
/** An error whose d is this near the response's is the response itself, little changed. */
const UNCHANGED = 0.05;

/** A regressor's d must exceed the error's by a one-sided test at 5%. */
function spuriousWarnings(names: readonly string[], { dError, gaps }: Triangular, isReduced: boolean): Warning[] {
  const isClear = [isReduced, ...gaps.map(({ estimate, sd }) => estimate > normalQuantile(0.95) * sd)];
  const doubtful = names.filter((_, a) => !isClear[a]);
  if (doubtful.length === 0) return [];
  const message = `The error, with d = ${fixed(dError.estimate, 2)}, has no clearly less memory than ${listed(doubtful)}. The relation may be spurious, and then beta and its interval mean nothing. Test for one with variance-ratio-rank, or use more data.`;
  return [{ code: 'spurious-regression', message }];
}

function biasWarnings(biased: readonly string[], isModified: boolean): Warning[] {
  if (biased.length === 0) return [];
  const advice = isModified
    ? 'Compare with modified: false, which is more precise on non-stationary series.'
    : 'Lower bandwidth, or on stationary series set modified: true.';
  const message = `The estimate of ${listed(biased)} lies beyond what the likelihood allows, as when the error moves with the regressors. The interval was stretched to reach it, so the truth is likely nearer its other end. ${advice}`;
  return [{ code: 'biased-estimate', message }];
}

export const narrowBand: Contribution = defineJointEstimator({
  id: ID,
  description: 'The long-run relation of the first series to the others, by least squares at the lowest frequencies',
  citation: 'Robinson (1994, 2008); Christensen and Nielsen (2006); Nielsen and Frederiksen (2011)',
  options: Type.Object({
    bandwidth: bandwidthOption(0.4),
    modified: Type.Boolean({
      default: false,
      description:
        'Remove the bias from an error that moves with the regressors. Non-stationary series are differenced for it',
    }),
  }),
  create: ({ bandwidth, modified }) => ({
    fit({ frame, level }) {
      const [names, columns] = [namesOf(frame), columnsOf(frame)];
      requireSize(frame, ID, MOST_SERIES, leastRows(names.length));
      const stationary = madeStationary(columns, names, { power: 0.65 });
      // A relation survives only if all its series are differenced alike.
      const differences = modified ? Math.max(...stationary.orders) : 0;
      const used = columns.map((values) => differenced(values, differences, differences));
      const m = commonBandwidth(bandwidth, used, Math.max(2, Math.ceil(names.length / 2)));
      const slopes = modified ? modifiedSlopes(used, m) : narrowBandSlopes(used, m);
      const start = narrowBandSlopes(columns, Math.max(names.length, commonBandwidth({ power: 0.4 }, columns, 2)));
      const model = fitTriangular(columns, names, start);
      const betas = slopes.map((estimate, a) => {
        const [lower, upper] = model.interval(a, level);
        return { name: `beta[${names[a + 1]}]`, estimate, lower, upper };
      });
      // With every slope at 0, the error would be the response.
      const isReduced =
        stationary.memories[0] + stationary.orders[0] - model.dError.estimate > UNCHANGED &&
        betas.some(({ lower, upper }) => lower > 0 || upper < 0);
      const biased = betas.filter(({ estimate, lower, upper }) => estimate < lower || estimate > upper);
      return {
        parameters: {
          ...Object.fromEntries(
            betas.map(({ name, estimate, lower, upper }) => [
              name,
              { estimate, lower: Math.min(lower, estimate), upper: Math.max(upper, estimate) },
            ]),
          ),
          dError: normalEstimate(model.dError.estimate, model.dError.sd, level),
        },
        details: { response: names[0], bandwidth: m, intervalBandwidth: model.bandwidth, differences },
        warnings: [
          ...spuriousWarnings(names, model, isReduced),
          ...biasWarnings(
            biased.map(({ name }) => name),
            modified,
          ),
          ...model.warnings,
          ...outsideRangeWarnings(names, stationary),
        ],
      };
    },
  }),
});
