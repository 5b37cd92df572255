import { definePlugin, type Plugin } from '@hurstlab/core';

export const baselinesPlugin: Plugin = definePlugin({ name: 'model-baselines', contributions: [] });
