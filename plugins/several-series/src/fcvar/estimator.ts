import { defineJointEstimator, InputError, Type, type Block, type Contribution, type Warning } from '@hurstlab/core';
import type { Random } from '@hurstlab/numerics';
import { listed, namesOf } from '../shared/frames.ts';
import { maximumCautions, rankCautions, residualCautions } from './cautions.ts';
import { estimatesOf, leadersOf } from './estimates.ts';
import type { Evaluated } from './likelihood.ts';
import { solvedFor } from './model.ts';
import { forecastOf, responseCharts } from './outlook.ts';
import { pValuesOf, type RankTest } from './rank.ts';
import { checkFitting, FITTING_OPTIONS, MOST_SERIES, Selection, sizeAt } from './selection.ts';
import { uncertaintyOf } from './uncertainty.ts';

/** Ranks are tested from 0 upwards, and the first that is not rejected is taken. */
function chooseRank(selection: Selection, level: number, random: Random): { rank: number; tests: RankTest[] } {
  const size = sizeAt(level);
  const tests: RankTest[] = [];
  let rank = 0;
  for (; rank < selection.sample.count; rank++) {
    tests.push(selection.test(rank, random, size));
    if (tests[rank].pValue > size) break;
  }
  selection.addRankTable(tests);
  return { rank, tests };
}

function maximaTable(selection: Selection, rank: number): Block[] {
  const { all, chosen } = selection.maximaAt(rank);
  const rows = all.map((one) => [
    one.d,
    one.b,
    selection.criteriaOf(one.logLikelihood, selection.shapeAt(rank)).logLikelihood,
    one === chosen ? 'taken' : '',
  ]);
  const columns = ['d', 'b', 'log likelihood', 'choice'];
  return all.length > 1
    ? [{ kind: 'table', name: 'fcvar-maxima', title: 'Maxima of the likelihood', columns, rows }]
    : [];
}

/** Of the greatest weight in the relations: enough for `solveFor: auto` to take a series, and enough not to warn of one. */
const [FIRM_SHARE, USABLE_SHARE] = [0.75, 0.2];

const NO_ERRORS: Warning = {
  code: 'no-standard-errors',
  message:
    'The likelihood is flat or not at a peak in some direction, so there are no standard errors, and forecasts take the estimates as known. Try fewer lags or a lower rank.',
};
const NO_B: Warning = {
  code: 'b-unused',
  message: 'With no lags and no relations, b does not enter the model, so it is shown as equal to d.',
};

export const fcvar: Contribution<'jointEstimator'> = defineJointEstimator({
  id: 'fcvar',
  description: 'Fractionally cointegrated vector autoregression, by maximum likelihood',
  citation: 'Johansen and Nielsen (2012)',
  options: Type.Object({
    rank: Type.Union([Type.Integer({ minimum: 0, maximum: MOST_SERIES }), Type.Literal('auto')], {
      default: 'auto',
      description: 'The number of relations; auto takes the lowest that the test fcvar-rank does not reject',
    }),
    ...FITTING_OPTIONS.properties,
    solveFor: Type.Union([Type.Literal('first'), Type.Literal('auto')], {
      default: 'first',
      description: 'The series whose β is 1: the first, or the first that have weight in the relations',
    }),
    robust: Type.Boolean({ default: false, description: 'Standard errors that allow for shocks of changing size' }),
    responses: Type.Integer({
      minimum: 0,
      maximum: 1000,
      default: 24,
      description: 'Steps of the impulse responses; 0 for none',
    }),
  }),
  create(options) {
    checkFitting(options);
    if (options.draws !== undefined && options.rank !== 'auto')
      throw new InputError('the rank is given, so draws would have no effect. Remove one of them.', ['draws']);
    return {
      forecasts: true,
      fit({ frame, level, random, horizon }) {
        const names = namesOf(frame);
        if (options.rank !== 'auto' && options.rank > names.length)
          throw new InputError(`${names.length} series cannot have ${options.rank} relations. Lower the rank.`);
        const selection = new Selection(frame, options, 'fcvar');
        const { sample, lags } = selection;
        const { rank, tests } =
          options.rank === 'auto' ? chooseRank(selection, level, random) : { rank: options.rank, tests: [] };
        const [maxima, shape] = [selection.maximaAt(rank), selection.shapeAt(rank)];
        const [firm, usable] = [FIRM_SHARE, USABLE_SHARE].map((share) => leadersOf(maxima.chosen, sample, share));
        const first = firm.map((_, a) => a);
        const leaders = options.solveFor === 'first' && solvedFor(maxima.chosen, first) ? first : firm;
        const fit = solvedFor(maxima.chosen, leaders) as Evaluated;
        const uncertainty = uncertaintyOf(sample, fit, leaders, { freeB: shape.freeB, robust: options.robust });
        const fitted = { sample, names, leaders, uncertainty, level };
        const { logLikelihood, ...criteria } = selection.criteriaOf(fit.logLikelihood, shape);
        const weak = leaders.filter((a) => leaders !== firm && !usable.includes(a)).map((a) => `"${names[a]}"`);
        const isChosen = options.rank === 'auto' || options.lags === 'auto';
        return {
          parameters: estimatesOf(fit, fitted),
          logLikelihood,
          criteria,
          order: isChosen ? { rank, lags } : undefined,
          details: { rank, lags, maxima: maxima.all.length, ...pValuesOf(tests) },
          warnings: [
            ...maximumCautions(maxima, sample.rows),
            ...(uncertainty ? [] : [NO_ERRORS]),
            ...(options.freeB && !shape.freeB ? [NO_B] : []),
            ...(weak.length > 0
              ? [
                  {
                    code: 'weak-normalisation',
                    message: `The relations give little weight to ${listed(weak)}, so solving for it makes β large and its intervals unreliable. The option solveFor: auto chooses other series.`,
                  },
                ]
              : []),
            ...rankCautions(tests),
            ...residualCautions(sample, fit, options.robust),
          ],
          blocks: [
            ...selection.tables,
            ...maximaTable(selection, rank),
            ...(options.responses > 0 ? responseCharts(fit, fitted, options.responses) : []),
          ],
          forecast: horizon ? forecastOf(fit, fitted, horizon) : undefined,
        };
      },
    };
  },
});
