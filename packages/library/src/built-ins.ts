import { memoryAnalysisPlugin } from '@hurstlab/analysis-memory';
import type { Plugin } from '@hurstlab/core';
import { abcPlugin } from '@hurstlab/estimator-abc';
import { fourierPlugin } from '@hurstlab/estimator-fourier';
import { likelihoodPlugin } from '@hurstlab/estimator-likelihood';
import { mcmcPlugin } from '@hurstlab/estimator-mcmc';
import { scalingPlugin } from '@hurstlab/estimator-scaling';
import { twoStepPlugin } from '@hurstlab/estimator-two-step';
import { waveletPlugin } from '@hurstlab/estimator-wavelet';
import { followUpsPlugin } from '@hurstlab/follow-ups';
import type { Release } from '@hurstlab/harness';
import { innovationsPlugin } from '@hurstlab/innovations';
import { arfimaPlugin } from '@hurstlab/model-arfima';
import { baselinesPlugin } from '@hurstlab/model-baselines';
import { fractionalPlugin } from '@hurstlab/model-fractional';
import { volatilityPlugin } from '@hurstlab/model-volatility';
import { garmaPlugin } from '@hurstlab/model-garma';
import { regimeSwitchingPlugin } from '@hurstlab/model-regime-switching';
import { rjArfimaPlugin } from '@hurstlab/model-rj-arfima';
import { priorsPlugin } from '@hurstlab/priors';
import { severalSeriesPlugin } from '@hurstlab/several-series';
import { summariesPlugin } from '@hurstlab/summaries';
import { memoryTestsPlugin } from '@hurstlab/tests-memory';
import { transformsPlugin } from '@hurstlab/transforms';
import { version } from '../../../package.json';

export const RELEASE: Release = {
  version,
  defaults: {
    model: 'arfima',
    estimator: 'mcmc',
    asGiven: 'as-given',
    generator: 'likeness',
    followUps: { checks: 'residual-checks', charts: 'fit-charts', forecast: 'forecast', generate: 'generate' },
  },
};

/** What `hurstlab fit` runs. */
export const DEFAULT_ANALYSIS: string = 'memory';

/** What `analyseJoint` runs. */
export const DEFAULT_JOINT_ANALYSIS: string = 'together';

/** What `hurstlab fit --window` runs: quick, and valid whether or not a window is stationary. */
export const ROLLING_ESTIMATOR: string = 'exact-local-whittle';

/** Those that run anywhere. A platform adds its own. */
export const BUILT_INS: readonly Plugin[] = [
  arfimaPlugin,
  likelihoodPlugin,
  mcmcPlugin,
  priorsPlugin,
  transformsPlugin,
  fourierPlugin,
  waveletPlugin,
  scalingPlugin,
  memoryTestsPlugin,
  regimeSwitchingPlugin,
  innovationsPlugin,
  rjArfimaPlugin,
  summariesPlugin,
  abcPlugin,
  garmaPlugin,
  baselinesPlugin,
  twoStepPlugin,
  memoryAnalysisPlugin,
  fractionalPlugin,
  volatilityPlugin,
  followUpsPlugin,
  severalSeriesPlugin,
];
