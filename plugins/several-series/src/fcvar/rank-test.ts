import { defineJointTest, InputError, Type, type Contribution } from '@hurstlab/core';
import { rankCautions, residualCautions } from './cautions.ts';
import { pValuesOf } from './rank.ts';
import { checkFitting, FITTING_OPTIONS, MOST_SERIES, Selection, sizeAt } from './selection.ts';

export const fcvarRank: Contribution<'jointTest'> = defineJointTest({
  id: 'fcvar-rank',
  description:
    'Likelihood-ratio test of the number of relations in an FCVAR, with p-values from a bootstrap of the fitted null',
  citation: 'Johansen and Nielsen (2012); Cavaliere, Rahbek and Taylor (2014)',
  options: Type.Object({
    rank: Type.Integer({
      minimum: 0,
      maximum: MOST_SERIES - 1,
      default: 0,
      description: 'The number of relations under the null',
    }),
    ...FITTING_OPTIONS.properties,
  }),
  create(options) {
    checkFitting(options);
    return {
      nullHypothesis: options.rank === 0 ? 'no cointegration' : `a cointegrating rank of ${options.rank}`,
      run({ frame, level, random }) {
        const { length } = frame.series;
        if (options.rank >= length)
          throw new InputError(`with ${length} series, the rank to test is at most ${length - 1}. Lower it.`);
        const selection = new Selection(frame, options, 'fcvar-rank');
        const tests = frame.series.map((_, rank) => selection.test(rank, random));
        selection.addRankTable(tests);
        const kept = tests.findIndex(({ pValue }) => pValue > sizeAt(level));
        const { statistic, pValue, draws } = tests[options.rank];
        return {
          statistic,
          pValue,
          details: {
            rank: kept < 0 ? length : kept,
            lags: selection.lags,
            draws,
            ...pValuesOf(tests),
          },
          warnings: [
            ...rankCautions(tests),
            ...residualCautions(selection.sample, (tests[kept] ?? tests[length - 1]).fit, true),
          ],
          blocks: selection.tables,
        };
      },
    };
  },
});
