import { definePlugin, type Plugin } from '@hurstlab/core';
import { SEMIPARAMETRIC } from './semiparametric/index.ts';

export const severalSeriesPlugin: Plugin = definePlugin({
  name: 'several-series',
  contributions: [...SEMIPARAMETRIC],
});
