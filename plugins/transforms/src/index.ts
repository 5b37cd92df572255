import { definePlugin, type Plugin } from '@hurstlab/core';
import { demean, diff } from './filters.ts';
import { abs, log, logSquare, scale, square } from './pointwise.ts';

export const transformsPlugin: Plugin = definePlugin({
  name: 'transforms',
  contributions: [log, diff, scale, demean, abs, square, logSquare],
});
