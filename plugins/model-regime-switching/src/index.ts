import { defineModel, definePlugin, type Plugin } from '@hurstlab/core';
import { REGIME_SWITCHING } from './model.ts';

const regimeSwitching = defineModel({
  id: 'regime-switching',
  description: 'Gaussian noise about a level that follows a two-state Markov chain',
  citation: 'Hamilton (1989); Bhardwaj and Swanson (2006)',
  create: () => REGIME_SWITCHING,
});

export const regimeSwitchingPlugin: Plugin = definePlugin({
  name: 'model-regime-switching',
  contributions: [regimeSwitching],
});
