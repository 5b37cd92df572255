import { definePlugin, type Plugin } from '@hurstlab/core';
import { aml } from './aml.ts';
import { predictive } from './predictive.ts';
import { twoStep } from './two-step.ts';

export const twoStepPlugin: Plugin = definePlugin({
  name: 'estimator-two-step',
  contributions: [twoStep, aml, predictive],
});
