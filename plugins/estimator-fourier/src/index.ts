import { BANDWIDTH_SCAN, pluginWithServices, type Plugin } from '@hurstlab/core';
import { scanBandwidths } from './bandwidth-scan.ts';
import { exactLocalWhittle } from './exact-local-whittle.ts';
import { gph } from './gph.ts';
import { extendedLocalWhittle, localWhittle, modifiedLocalWhittle } from './local-whittle.ts';
import { noiseRobustLocalWhittle, shiftRobustLocalWhittle } from './robust-local-whittle.ts';
import { seasonalLogPeriodogram, seasonalWhittle } from './seasonal.ts';

export const fourierPlugin: Plugin = pluginWithServices(
  {
    name: 'estimator-fourier',
    contributions: [
      gph,
      localWhittle,
      exactLocalWhittle,
      modifiedLocalWhittle,
      extendedLocalWhittle,
      seasonalLogPeriodogram,
      seasonalWhittle,
      shiftRobustLocalWhittle,
      noiseRobustLocalWhittle,
    ],
  },
  new Map([[BANDWIDTH_SCAN, scanBandwidths]]),
);
