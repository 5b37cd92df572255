import { definePlugin, type Plugin } from '@hurstlab/core';

export const twoStepPlugin: Plugin = definePlugin({ name: 'estimator-two-step', contributions: [] });
