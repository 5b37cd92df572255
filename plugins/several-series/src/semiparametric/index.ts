import type { Contribution } from '@hurstlab/core';
import { correlatedNoise } from './correlated-noise.ts';
import { dcca } from './dcca.ts';
import { equalMemory } from './equal-memory.ts';
import { multivariateLocalWhittle } from './multivariate-local-whittle.ts';
import { narrowBand } from './narrow-band.ts';
import { varianceRatioRank } from './variance-ratio-rank.ts';

export const SEMIPARAMETRIC: readonly Contribution[] = [
  multivariateLocalWhittle,
  narrowBand,
  dcca,
  equalMemory,
  varianceRatioRank,
  correlatedNoise,
];
