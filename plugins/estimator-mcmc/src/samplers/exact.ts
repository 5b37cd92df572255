import { InputError } from '@hurstlab/core';
import { oneOf, StepSize, type Mixture } from '@hurstlab/inference';
import { logSumExp, memoise, type Random } from '@hurstlab/numerics';
import type { Family } from '../family.ts';
import { birthDeathKernel } from '../kernels/birth-death.ts';
import { independenceKernel, localWalkKernel, type Destination } from '../kernels/mixture-kernels.ts';
import type { Posterior } from '../posterior.ts';
import { Proposal } from '../proposal.ts';
import type { ChainOptions, Sampler } from '../sampler.ts';

/** Of the warm-up, the share spent on fitting the proposal; the chains run the rest. */
const EXPLORATION_SHARE = 0.8;
const LEAST_EXPLORATION = 64;
/** Each order is explored in proportion to this power of its mass. */
const EXPLORATION_FLATTENING = 0.25;
/** Within these gaps of the best in log mass, an order has its neighbours looked at, and gets a mixture of its own. */
const [PROMISING, WORTH_A_MIXTURE] = [3.5, 6];
/** Orders with up to this many coefficients are always looked at, since a gain may need two of them at once. */
const ALWAYS_SURVEYED = 2;
/** Orders are proposed in proportion to this power of their mass, so that minor ones are not starved. */
const ORDER_FLATTENING = 0.7;
/** The walk's share beside the leaps. After a restart, where leaps have failed to mix, it does more of the work. */
const WALKING = { warming: 0.5, sampling: 0.15, restarted: 0.4 };
/** The weight of a birth or death, where a leap and a walk together have 1. */
const JUMPING = 0.2;

/** Independence proposals from a mixture fitted to each order that matters, with a random walk and jumps beside them. */
export function exactSampler(family: Family, { chains, warmup }: ChainOptions, random: Random): Sampler {
  const proposals = surveyOrders(family);
  const shareOf = (proposal: Proposal): number =>
    Math.exp(proposal.logMass - logSumExp(proposals.map(({ logMass }) => logMass)));
  const budgets = proposals.map((proposal) =>
    Math.max(LEAST_EXPLORATION, EXPLORATION_SHARE * warmup * chains * shareOf(proposal) ** EXPLORATION_FLATTENING),
  );
  const explored = proposals.map((proposal, k) => proposal.explore(budgets[k], random));
  const starts = Array.from({ length: chains }, () => {
    const { states, weights } = explored[random.choose(proposals.map(shareOf))];
    if (states.length === 0)
      throw new InputError('no proposal had a positive density. Check the priors and the fixed values.');
    return states[random.choose(weights)];
  });

  // The walk divides by the root of each order's own dimension.
  const dimension = Math.max(1, starts[0].point.length);
  const stepSize = new StepSize(dimension, Math.sqrt(dimension));
  const plainMixtureOf = memoise(Proposal.plain, family.members.length);
  const mixtureOf = (posterior: Posterior): Mixture =>
    proposals.find((proposal) => proposal.posterior === posterior)?.mixture ?? plainMixtureOf(posterior);
  const importanceSamples = new Map<Posterior, number[]>();

  return {
    starts,
    windows: [Math.ceil((1 - EXPLORATION_SHARE) * warmup)],
    thin: 1,
    kernel(phase, attempt) {
      const destinations = proposals.map((proposal): Destination => ({
        posterior: proposal.posterior,
        mixture: proposal.mixture,
        share: shareOf(proposal) ** ORDER_FLATTENING,
      }));
      for (const { posterior } of proposals) importanceSamples.set(posterior, []);
      const leap = independenceKernel(destinations, (posterior, logWeight) =>
        importanceSamples.get(posterior)?.push(logWeight),
      );
      const walk = localWalkKernel(mixtureOf, stepSize.size);
      const walking = WALKING[phase === 'sampling' && attempt > 0 ? 'restarted' : phase];
      const kernels = [leap, phase === 'warming' ? stepSize.tuning(walk) : walk];
      return family.members.length > 1
        ? oneOf([...kernels, birthDeathKernel(family)], [1 - walking, walking, JUMPING])
        : oneOf(kernels, [1 - walking, walking]);
    },
    adapt(visited) {
      for (const proposal of proposals)
        proposal.learnFromChain(visited.filter(({ posterior }) => posterior === proposal.posterior));
    },
    importanceSamples,
  };
}

/** Laplace approximations, spreading from the smallest orders to the neighbours of any that has some mass. */
function surveyOrders(family: Family): Proposal[] {
  const sizeOf = (index: number): number => family.members[index].model.parameters.length;
  const smallest = Math.min(...family.members.map((_, k) => sizeOf(k)));
  const surveyed = new Map<number, Proposal>();
  let due = family.members.map((_, k) => k).filter((k) => sizeOf(k) <= smallest + ALWAYS_SURVEYED);
  for (;;) {
    for (const index of due) surveyed.set(index, Proposal.atModes(family.posterior(index)));
    const best = Math.max(...[...surveyed.values()].map(({ logMass }) => logMass));
    const within = (gap: number): [number, Proposal][] =>
      [...surveyed].filter(([, { logMass }]) => logMass > best - gap);
    due = [...new Set(within(PROMISING).flatMap(([index]) => family.neighbours[index]))].filter(
      (index) => !surveyed.has(index),
    );
    if (due.length === 0) return within(WORTH_A_MIXTURE).map(([, proposal]) => proposal);
  }
}
