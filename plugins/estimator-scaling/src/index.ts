import { defineEstimator, definePlugin, type Plugin } from '@hurstlab/core';
import { dfaEstimator } from './dfa.ts';
import { rescaledRangeEstimator } from './rescaled-range.ts';

const rescaledRange = defineEstimator({
  id: 'rescaled-range',
  description: 'The classical rescaled range, d = log Q/log n − ½. Biased: for comparison with older work',
  citation: 'Hurst (1951)',
  create: (_, context) => rescaledRangeEstimator(context.create('model', 'arfima')),
});

const dfa = defineEstimator({
  id: 'dfa',
  description: 'Detrended fluctuation analysis, with an interval calibrated by simulation',
  citation: 'Peng et al. (1994)',
  create: (_, context) => dfaEstimator(context.create('model', 'arfima')),
});

export const scalingPlugin: Plugin = definePlugin({ name: 'estimator-scaling', contributions: [rescaledRange, dfa] });
