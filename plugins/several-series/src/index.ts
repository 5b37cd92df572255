import { definePlugin, type Plugin } from '@hurstlab/core';
import { fcvar } from './fcvar/estimator.ts';
import { fcvarRank } from './fcvar/rank-test.ts';
import { fcvarModel } from './fcvar/simulator.ts';
import { SEMIPARAMETRIC } from './semiparametric/index.ts';
import { together } from './together/analysis.ts';

export const severalSeriesPlugin: Plugin = definePlugin({
  name: 'several-series',
  contributions: [...SEMIPARAMETRIC, fcvar, fcvarRank, fcvarModel, together],
});
