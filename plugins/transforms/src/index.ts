import { definePlugin, type Plugin } from '@hurstlab/core';
import { aggregate } from './aggregate.ts';
import { boxCox } from './box-cox.ts';
import { deseasonalise } from './deseasonalise.ts';
import { evenPersistence } from './even-persistence.ts';
import { demean, diff, growth } from './filters.ts';
import { fracdiff } from './fracdiff.ts';
import { normalScores } from './normal-scores.ts';
import { abs, exp, log, logSquare, scale, square } from './pointwise.ts';
import { addRegimeShifts } from './regime-shifts.ts';
import { standardise } from './standardise.ts';
import { addTrend, detrend } from './trends.ts';

export const transformsPlugin: Plugin = definePlugin({
  name: 'transforms',
  contributions: [
    log,
    exp,
    boxCox,
    diff,
    growth,
    scale,
    demean,
    abs,
    square,
    logSquare,
    fracdiff,
    detrend,
    deseasonalise,
    standardise,
    normalScores,
    evenPersistence,
    aggregate,
    addTrend,
    addRegimeShifts,
  ],
});
