import { defineEstimator, definePlugin, freeParameters, InputError, Type, type Plugin } from '@hurstlab/core';
import { sampleExactly } from './exact-sampler.ts';
import { checkPosteriorIsProper } from './posterior.ts';

const mcmc = defineEstimator({
  id: 'mcmc',
  description: 'The exact posterior, by a sampler that finds the modes first and needs no tuning',
  citation: 'Diagnostics: Vehtari, Gelman, Simpson, Carpenter and Bürkner (2021)',
  options: Type.Object({
    chains: Type.Integer({ minimum: 1, maximum: 64, default: 4, description: 'Number of chains' }),
    draws: Type.Integer({ minimum: 10, maximum: 1_000_000, default: 1000, description: 'Draws kept from each chain' }),
    warmup: Type.Integer({
      minimum: 0,
      maximum: 1_000_000,
      default: 500,
      description: 'Adaptation steps for each chain',
    }),
    thin: Type.Optional(
      Type.Integer({
        minimum: 1,
        description: 'Steps for each kept draw; by default 1, doubled up to 8 while the diagnostics are poor',
      }),
    ),
  }),
  create: (options) => ({
    needs: ['likelihood'],
    handles: ['gaps', 'priors'],
    check(setting) {
      checkPosteriorIsProper(setting);
      if (freeParameters(setting.model, setting.fixed).length > 0) return;
      throw new InputError(
        'every parameter is fixed, so there is nothing to sample. Use mle to evaluate the likelihood.',
        ['fixed'],
      );
    },
    fitModel: (request) => sampleExactly(request, options),
  }),
});

export const mcmcPlugin: Plugin = definePlugin({ name: 'estimator-mcmc', contributions: [mcmc] });
