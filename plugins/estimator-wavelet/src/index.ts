import { defineEstimator, definePlugin, Type, type Plugin } from '@hurstlab/core';
import { waveletEstimator } from './estimator.ts';
import { halvingWeights, slopeWeights } from './octaves.ts';
import { regressionMethod, WHITTLE } from './slopes.ts';

const options = Type.Object({
  moments: Type.Integer({
    minimum: 1,
    maximum: 10,
    default: 2,
    description: 'Vanishing moments of the Daubechies filter: it removes trends of lower degree, and must exceed d',
  }),
  trimFine: Type.Optional(
    Type.Integer({
      minimum: 0,
      description:
        'Finest octaves to leave out. By default round(log₂(n)/3) − 1 and at least 1, so 2 at n = 1000. With fewer, intervals cover too seldom even without short memory',
    }),
  ),
  trimCoarse: Type.Integer({ minimum: 0, default: 0, description: 'Coarsest octaves to leave out' }),
});

const regression = defineEstimator({
  id: 'wavelet-regression',
  description: 'Weighted regression of log wavelet variances on the octave',
  citation: 'Veitch and Abry (1999)',
  options: Type.Object({
    ...options.properties,
    weights: Type.Optional(
      Type.Union([Type.Literal('counts'), Type.Literal('halving')], {
        description: 'The weight of octave j: its number of coefficients (the default), or 2^−j',
      }),
    ),
    debias: Type.Optional(
      Type.Boolean({
        description:
          'Remove the bias of each log variance; true by default. false biases d downwards, and is for comparing with published figures',
      }),
    ),
  }),
  create: ({ weights = 'counts', debias = true, ...choice }) =>
    waveletEstimator(regressionMethod(weights === 'counts' ? slopeWeights : halvingWeights, debias), choice),
});

const whittle = defineEstimator({
  id: 'wavelet-whittle',
  description: 'Local Whittle likelihood of the wavelet coefficients',
  citation: 'Moulines, Roueff and Taqqu (2008)',
  options,
  create: (choice) => waveletEstimator(WHITTLE, choice),
});

export const waveletPlugin: Plugin = definePlugin({ name: 'estimator-wavelet', contributions: [regression, whittle] });
