import type { Contribution } from '@hurstlab/core';

export const SEMIPARAMETRIC: readonly Contribution[] = [];
