import { definePlugin, type Plugin } from '@hurstlab/core';
import { adf } from './adf.ts';
import { meanChange } from './change/mean-change.ts';
import { persistenceChange } from './change/persistence-change.ts';
import { gph, localWhittle } from './estimated-d.ts';
import { kpss } from './kpss.ts';
import { lhm } from './lhm.ts';
import { ljungBox } from './ljung-box.ts';
import { qu } from './qu.ts';
import { modifiedRescaledRange, rescaledRange } from './rescaled-range.ts';

export const memoryTestsPlugin: Plugin = definePlugin({
  name: 'tests-memory',
  contributions: [
    gph,
    localWhittle,
    rescaledRange,
    modifiedRescaledRange,
    lhm,
    qu,
    kpss,
    adf,
    ljungBox,
    persistenceChange,
    meanChange,
  ],
});
