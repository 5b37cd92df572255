import { InputError, requireEnoughData, type Fit, type ModelFitRequest } from '@hurstlab/core';
import { mean, type Random } from '@hurstlab/numerics';
import { runChain, type Chain } from './chain.ts';
import { summarise, type PosteriorSummary } from './diagnostics/summarise.ts';
import { oneOf } from './kernels/kernel.ts';
import { independenceKernel, localWalkKernel } from './kernels/mixture-kernels.ts';
import { StepSize } from './kernels/step-size.ts';
import { Posterior, type State } from './posterior.ts';
import { Proposal } from './proposal.ts';

export interface ChainOptions {
  readonly chains: number;
  readonly draws: number;
  readonly warmup: number;
  readonly thin?: number;
}

/** Of the warm-up, the share spent on fitting the proposal; the chains run the rest. */
const EXPLORATION_SHARE = 0.8;
const LEAST_EXPLORATION = 60;
/** Independence steps, then random-walk steps. */
const KERNEL_WEIGHTS = [0.85, 0.15];
/** Unless `thin` is given, each of these is tried in turn until the diagnostics pass. */
const AUTOMATIC_THINNING = [1, 2, 4, 8];
/** With fewer draws than this the diagnostics could hardly pass, so a short run stays short. */
const LEAST_DRAWS_TO_RETRY = 1000;

/** Samples the exact posterior, with independence proposals from a fitted mixture and a random walk beside them. */
export function sampleExactly(request: ModelFitRequest, options: ChainOptions): Fit {
  const { model, series, fixed, random } = request;
  requireEnoughData(model, series, fixed);
  const posterior = new Posterior(request, series);
  const summariseChains = (chains: readonly Chain<State>[]): PosteriorSummary =>
    summarise(
      request,
      chains.flatMap(({ states }) => states.map((state) => state.complete(random))),
      options.chains,
    );
  const { summary, chains, thin } = (posterior.space.dimension > 0 ? runAdaptively : standStill)(
    posterior,
    options,
    summariseChains,
    random,
  );

  const { parameters, draws, warnings } = summary;
  const atMeans = model.likelihood?.(series)(
    Object.fromEntries(Object.entries(parameters).map(([name, { estimate }]) => [name, estimate])),
  );
  return {
    parameters,
    logLikelihood: Number.isFinite(atMeans) ? atMeans : undefined,
    priors: posterior.priorLabels(),
    details: {
      chains: options.chains,
      draws: options.draws,
      thin,
      acceptance: mean(chains.map(({ acceptance }) => acceptance)),
      evaluations: posterior.evaluations,
    },
    warnings,
    draws,
  };
}

type Summariser = (chains: readonly Chain<State>[]) => PosteriorSummary;

interface Run {
  readonly summary: PosteriorSummary;
  readonly chains: readonly Chain<State>[];
  readonly thin: number;
}

function runAdaptively(posterior: Posterior, options: ChainOptions, summariseChains: Summariser, random: Random): Run {
  const proposal = new Proposal(posterior);
  const explored = proposal.explore(
    Math.max(LEAST_EXPLORATION, EXPLORATION_SHARE * options.warmup * options.chains),
    random,
  );
  if (explored.states.length === 0)
    throw new InputError('no proposal had a positive density. Check the priors and the fixed values.');
  let starts = Array.from({ length: options.chains }, () => explored.states[random.choose(explored.weights)]);
  const stepSize = new StepSize(posterior.space.dimension);
  const settling = Math.ceil((1 - EXPLORATION_SHARE) * options.warmup);
  const mayRetry = options.thin === undefined && options.chains * options.draws >= LEAST_DRAWS_TO_RETRY;
  const thinnings = mayRetry ? AUTOMATIC_THINNING : [options.thin ?? 1];

  // Each attempt has a proposal that stands still, and only the last attempt's draws are kept.
  for (let attempt = 0; ; attempt++) {
    const thin = thinnings[attempt];
    const leap = independenceKernel(posterior, proposal.mixture);
    const walk = localWalkKernel(posterior, proposal.mixture, stepSize.size);
    const warming = oneOf([leap, stepSize.tuning(walk)], [0.5, 0.5]);
    // Where leaps have failed to mix, the walk does more of the work.
    const sampling = oneOf([leap, walk], attempt === 0 ? KERNEL_WEIGHTS : [0.6, 0.4]);
    const warmed = starts.map((start) => runChain(warming, start, settling, 1, random).last);
    const chains = warmed.map((start) => runChain(sampling, start, options.draws, thin, random));
    const summary = summariseChains(chains);
    if (summary.converged || attempt === thinnings.length - 1) return { summary, chains, thin };
    const visited = chains.flatMap(({ states }) => states);
    for (let round = 0; round < 2; round++)
      proposal.learn(
        visited,
        visited.map(() => 1 / visited.length),
        2,
      );
    starts = chains.map(({ last }) => last);
  }
}

/** With every free parameter integrated out, the draws are independent and there is nowhere to move. */
function standStill(posterior: Posterior, options: ChainOptions, summariseChains: Summariser, random: Random): Run {
  const only = posterior.at([]);
  if (!only)
    throw new InputError(
      'the likelihood cannot be evaluated at the fixed values, which are too near a unit root. Move them away from it.',
    );
  const chains = Array.from({ length: options.chains }, () =>
    runChain((state) => ({ state, accepted: true }), only, options.draws, 1, random),
  );
  return { summary: summariseChains(chains), chains, thin: 1 };
}
