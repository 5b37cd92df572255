import {
  defineEstimator,
  definePlugin,
  InputError,
  Type,
  type Plugin,
  type TBoolean,
  type TInteger,
  type TObject,
  type TOptional,
  type Warning,
} from '@hurstlab/core';
import { Augmentation } from './augmentation/augmentation.ts';
import { collapsedLikelihood, conditionalLikelihood, exactLikelihood } from './likelihoods.ts';
import { checkPosterior } from './posterior.ts';
import { chainEstimator } from './run/estimator.ts';
import { conditionalSampler } from './samplers/conditional.ts';
import { delayedSampler } from './samplers/delayed.ts';
import { exactSampler } from './samplers/exact.ts';
import { checkFilterable, filteredSampler } from './samplers/filtered.ts';
import { simultaneousSampler } from './samplers/simultaneous.ts';
import { isWorthScreening } from './screening.ts';

type ChainSchema = TObject<{
  chains: TInteger;
  draws: TInteger;
  warmup: TInteger;
  thin: TOptional<TInteger>;
  evidence: TBoolean;
}>;

function chainOptions(warmup: number): ChainSchema {
  return Type.Object({
    chains: Type.Integer({ minimum: 1, maximum: 64, default: 4, description: 'Number of chains' }),
    draws: Type.Integer({ minimum: 10, maximum: 1_000_000, default: 1000, description: 'Draws kept from each chain' }),
    warmup: Type.Integer({
      minimum: 0,
      maximum: 1_000_000,
      default: warmup,
      description: 'Steps of each chain before any is kept',
    }),
    thin: Type.Optional(
      Type.Integer({
        minimum: 1,
        maximum: 100_000,
        description: 'Steps for each kept draw; by default it is doubled while the diagnostics are poor',
      }),
    ),
    evidence: Type.Boolean({ default: true, description: 'Estimate the log evidence, for Bayes factors' }),
  });
}

const COHEN_GABOR = 'Cohen Gabor and Grazian';

const mcmc = defineEstimator({
  id: 'mcmc',
  description: 'The exact posterior, by a sampler that finds the modes first and needs no tuning',
  citation: 'Diagnostics: Vehtari, Gelman, Simpson, Carpenter and Bürkner (2021)',
  options: chainOptions(500),
  create: (options) =>
    chainEstimator(
      options,
      { needs: ['likelihood'], handles: ['gaps', 'priors', 'jumps'], check: checkPosterior },
      {
        likelihoodOf: exactLikelihood,
        isTabulated: true,
        samplerFor: (family, request) =>
          family.members.length === 1 && isWorthScreening(family.posterior(0))
            ? delayedSampler(family.posterior(0), request, options)
            : exactSampler(family, options, request.random),
      },
    ),
});

const simultaneous = defineEstimator({
  id: 'mcmc-simultaneous',
  description: 'The exact posterior, by one truncated normal random walk on d and the ARMA part',
  citation: `${COHEN_GABOR}, Algorithm 1; Pai and Ravishanker (1996)`,
  options: chainOptions(500),
  create: (options) =>
    chainEstimator(
      options,
      { needs: ['likelihood'], handles: ['gaps', 'priors'], check: checkPosterior },
      {
        likelihoodOf: exactLikelihood,
        isTabulated: true,
        samplerFor: (family, { random }) => simultaneousSampler(family.posterior(0), options, random),
      },
    ),
});

const APPROXIMATE: Warning = {
  code: 'approximate',
  message:
    'This sampler conditions on truncated filters, so its posterior is approximate, the more so for short series and high d. mcmc is exact.',
  remedies: [{ estimator: 'mcmc' }],
};

const filtered = defineEstimator({
  id: 'mcmc-filtered',
  description: 'An approximate posterior, by alternate steps for d and for the ARMA part, each on a filtered series',
  citation: `${COHEN_GABOR}, Algorithm 2`,
  options: chainOptions(500),
  create: (options) =>
    chainEstimator(
      options,
      {
        needs: ['autocovariance', 'residuals'],
        handles: ['priors'],
        check(setting) {
          checkPosterior(setting);
          checkFilterable(setting);
        },
      },
      {
        likelihoodOf: collapsedLikelihood,
        isTabulated: false,
        samplerFor: (family, { random }) => filteredSampler(family.posterior(0), options, random),
        warnings: ({ model }) => (model.parameters.some(({ polynomial }) => polynomial) ? [APPROXIMATE] : []),
      },
    ),
});

const conditional = defineEstimator({
  id: 'mcmc-conditional',
  description: 'A blocked sampler on the conditional likelihood, for heavy-tailed innovations too',
  citation: 'Graves, Gramacy, Franzke and Watkins (2015)',
  options: Type.Object({
    ...chainOptions(1000).properties,
    presample: Type.Optional(
      Type.Union([Type.Literal('mean'), Type.Literal('sample')], {
        description: 'Hold the values before the series at its mean (the default), or sample them',
      }),
    ),
    gaps: Type.Optional(
      Type.Union([Type.Literal('interpolate'), Type.Literal('sample')], {
        description: 'Bridge missing values by straight lines (the default), or sample them',
      }),
    ),
  }),
  create: (options) =>
    chainEstimator(
      options,
      {
        needs: options.presample === 'sample' ? ['residuals', 'simulate'] : ['residuals'],
        handles: ['priors', 'jumps', 'innovations', ...(options.gaps === 'sample' ? (['gaps'] as const) : [])],
        check(setting) {
          checkPosterior(setting);
          const { innovations } = setting.model;
          if (innovations && !innovations.logDensity)
            throw new InputError('these innovations have no density. Choose others.', ['model']);
        },
      },
      {
        likelihoodOf: conditionalLikelihood,
        isTabulated: false,
        samplerFor: (family, { series }) => conditionalSampler(family, options, Augmentation.of(series, options)),
      },
    ),
});

export const mcmcPlugin: Plugin = definePlugin({
  name: 'estimator-mcmc',
  contributions: [mcmc, simultaneous, filtered, conditional],
});
