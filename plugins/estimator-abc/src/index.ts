import { definePlugin, type Plugin } from '@hurstlab/core';
import { abcRejection } from './rejection.ts';
import { abcSmc } from './smc.ts';

export const abcPlugin: Plugin = definePlugin({ name: 'estimator-abc', contributions: [abcRejection, abcSmc] });
