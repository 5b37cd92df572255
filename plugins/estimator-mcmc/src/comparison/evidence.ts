import type { Evidence } from '@hurstlab/core';
import { blockPartials, isInside, polynomialBlocks, priorOf } from '@hurstlab/inference';
import { logSumExp, mean, variance, type Random } from '@hurstlab/numerics';
import type { Posterior, Visit } from '../posterior.ts';
import { Proposal } from '../proposal.ts';
import type { Sampler } from '../sampler.ts';

const IMPORTANCE_DRAWS = 2000;
const LEAST_IMPORTANCE_DRAWS = 200;
const PRIOR_DRAWS = 20_000;

export interface LogEstimate {
  readonly log: number;
  readonly mcse: number;
}

/** The log of the mean of weights, with its error by the delta method. */
function logMean(logWeights: readonly number[]): LogEstimate {
  const log = logSumExp(logWeights) - Math.log(logWeights.length);
  return {
    log,
    mcse: Math.sqrt(variance(logWeights.map((logWeight) => Math.exp(logWeight - log))) / logWeights.length),
  };
}

/** The log weights of an importance sample from a Student mixture fitted to a chain's states. */
function importanceSample(posterior: Posterior, states: readonly Visit[], count: number, random: Random): number[] {
  // With nothing to sample the evidence is exact: two equal weights have that mean, and no variance.
  if (posterior.space.dimension === 0) return [states[0].logDensity, states[0].logDensity];
  const { mixture } = Proposal.fromChain(posterior, states);
  return Array.from({ length: count }, () => {
    const point = mixture.sample(random);
    return (posterior.at(point)?.logDensity ?? -Infinity) - mixture.logDensity(point);
  });
}

/** How much of the proper priors lies inside the parameter space, to which they are truncated. */
function priorMass({ space, axisPriors, setting }: Posterior, random: Random): LogEstimate {
  // Polynomials whose coefficients are drawn one by one, and so may fall outside the stationary region.
  const screened = polynomialBlocks(setting.model.parameters).filter(({ names }) =>
    space.axes.some(({ parameter, isPartial }) => !isPartial && names.includes(parameter.name)),
  );
  const isCut = space.axes.some(
    ({ range }, i) =>
      axisPriors[i].sample && (axisPriors[i].support.lower < range.lower || axisPriors[i].support.upper > range.upper),
  );
  if (!isCut && screened.length === 0) return { log: 0, mcse: 0 };
  const inside = Array.from({ length: PRIOR_DRAWS }, () => {
    const values = { ...setting.fixed };
    const fits = space.axes.every(({ parameter, range }, i) => {
      const value = axisPriors[i].sample?.(random);
      if (value === undefined) return true;
      values[parameter.name] = value;
      return isInside(value, range);
    });
    return Number(fits && screened.every((block) => blockPartials(block, values)));
  });
  const share = mean(inside);
  return { log: Math.log(share), mcse: Math.sqrt((1 - share) / (share * PRIOR_DRAWS)) };
}

/** An improper prior leaves an arbitrary factor in the evidence, which cancels only against the same prior. */
function basisOf({ space, axisPriors, setting, likelihood, design }: Posterior): string {
  const priors = [
    ...space.axes.map(({ parameter }, i) => ({ name: parameter.name, prior: axisPriors[i] })),
    ...likelihood.integrated.map((parameter) => ({ name: parameter.name, prior: priorOf(parameter, setting) })),
  ];
  const improper = priors
    .filter(({ prior }) => !prior.sample)
    .map(({ name, prior }) => `${name} ${prior.label}`)
    .sort();
  const { differences = 0, differenceLags = [] } = setting.model;
  const seasonal = differenceLags.map((lag) => ` and one at lag ${lag}`).join('');
  const data = `${likelihood.kind} likelihood of ${design.count} values after ${differences} differences${seasonal}`;
  return `${data}; improper priors: ${improper.join(', ') || 'none'}`;
}

/**
 * The log marginal likelihood. Under reversible jump it is that of one order, prior included, less the log of that
 * order's posterior probability. Undefined where it could not be estimated.
 */
export function estimateEvidence(
  states: readonly Visit[],
  probability: LogEstimate,
  sampler: Sampler,
  random: Random,
): Evidence | undefined {
  const { posterior } = states[0];
  const drawn = sampler.importanceSamples?.get(posterior);
  const mass = logMean(
    drawn && drawn.length >= LEAST_IMPORTANCE_DRAWS
      ? drawn
      : importanceSample(posterior, states, sampler.importanceDraws ?? IMPORTANCE_DRAWS, random),
  );
  const prior = priorMass(posterior, random);
  const log = mass.log - prior.log - probability.log;
  const mcse = Math.hypot(mass.mcse, prior.mcse, probability.mcse);
  return Number.isFinite(log + mcse) ? { log, mcse, basis: basisOf(posterior) } : undefined;
}
