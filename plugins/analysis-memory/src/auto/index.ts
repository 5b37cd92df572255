import {
  defineEstimator,
  defineModel,
  InputError,
  Type,
  type Block,
  type Contribution,
  type Model,
  type Requests,
  type Series,
} from '@hurstlab/core';
import { POSITIVE } from '@hurstlab/inference';
import { sum } from '@hurstlab/numerics';
import type { Scale } from '../features/scale.ts';
import { blendFor, type Blend } from './blend.ts';
import { errorsOf, predictionOf } from './predict.ts';

export const AUTO = 'auto';
const BLEND = 'blend';
const MOST_LISTED = 8;

/** What an analysis requests so that a run with a horizon gets its forecast. */
export const forecasting = (horizon: number | undefined): Requests['methods'] =>
  horizon ? { [AUTO]: { estimator: AUTO } } : undefined;

type Blended = Model & { readonly blend?: Blend };

const SPREAD = {
  name: 'spread',
  support: POSITIVE,
  default: 1,
  description: 'A factor on the size of the shocks to come',
};

/** A rival that was fitted to positive values has no view of a later one below its scale. */
function usable(blend: Blend, values: Float64Array): Blend {
  const least = values.reduce((a, b) => (b < a ? b : a), Infinity);
  const members = blend.members.filter(({ scale }) => !scale || least + (scale.offset ?? 0) > 0);
  if (members.length === blend.members.length) return blend;
  const kept = members.length > 0 ? members : blend.members.map((member) => ({ ...member, scale: undefined }));
  const total = sum(kept.map(({ weight }) => weight));
  return { ...blend, members: kept.map((member) => ({ ...member, weight: member.weight / total })) };
}

export const blend: Contribution = defineModel({
  id: BLEND,
  description: 'The average of rival models that the estimator auto chooses, and forecasts with',
  options: Type.Object({
    chosen: Type.Optional(
      Type.Record(Type.String(), Type.Unknown(), {
        description:
          "The seasons and the fitted rivals, as a fit's model has them. By default they are chosen for each series",
      }),
    ),
  }),
  create({ chosen }): Blended {
    const fitted = chosen as Blend | undefined;
    if (fitted && !(Array.isArray(fitted.seasons) && fitted.members?.length > 0))
      throw new InputError('this is not what a fit by auto gave. Copy it whole, or remove it.', ['chosen']);
    const forSeries = (series: Series): Blend => usable(fitted ?? blendFor(series), series.values);
    return {
      parameters: [SPREAD],
      blend: fitted,
      ...(!fitted && { choose: (series) => ({ options: { chosen: blendFor(series) } }) }),
      forecaster: (series, horizon) => (values) =>
        predictionOf(forSeries(series), series.values, horizon, values.spread),
      oneStepErrors: (series) => errorsOf(forSeries(series), series.values),
    };
  },
});

const scaleName = (scale: Scale | undefined): string =>
  !scale ? 'as it is' : scale.lambda === 0 ? 'logarithms' : scale.lambda === 0.5 ? 'square roots' : 'fourth roots';

function weightsTable({ members }: Blend): Block {
  const rest = members.slice(MOST_LISTED);
  const rounded = (weight: number): number => Number(weight.toFixed(2));
  return {
    kind: 'table',
    name: 'rivals',
    title: 'The rivals that the forecast averages',
    columns: ['rival', 'scale', 'weight'],
    rows: [
      ...members.slice(0, MOST_LISTED).map(({ rival, scale, weight }) => [rival, scaleName(scale), rounded(weight)]),
      ...(rest.length > 0
        ? [
            [
              rest.length === 1 ? 'one other' : `${rest.length} others`,
              '',
              rounded(sum(rest.map(({ weight }) => weight))),
            ],
          ]
        : []),
    ],
  };
}

export const auto: Contribution = defineEstimator({
  id: AUTO,
  description:
    'Forecasts by an average over rival models, scales and parameters. It chooses its own models, and estimates no d',
  create: () => ({
    model: BLEND,
    needs: ['forecast'],
    handles: ['gaps'],
    fitModel({ model, fixed }) {
      const chosen = (model as Blended).blend as Blend;
      const periods = chosen.seasons.flatMap(({ period, harmonics }) => (harmonics.length > 0 ? period : []));
      return {
        parameters: { spread: { estimate: fixed.spread ?? 1, fixed: true } },
        details: { rivals: chosen.members.length, ...(periods.length > 0 && { seasons: periods.join(' and ') }) },
        blocks: [weightsTable(chosen)],
      };
    },
  }),
});
