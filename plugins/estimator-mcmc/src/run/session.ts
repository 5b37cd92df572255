import type { Fit, ModelSetting, Warning } from '@hurstlab/core';
import { requireEnoughData, runChain } from '@hurstlab/inference';
import { indexOfLargest, mean, sum } from '@hurstlab/numerics';
import { describePosterior } from '../describe-posterior.ts';
import { summarise } from '../diagnostics/summarise.ts';
import { Family } from '../family.ts';
import { join, keep, visitsOf, type Kept } from '../kept.ts';
import type { Likelihood, LikelihoodOf } from '../likelihoods.ts';
import { firstState, type Posterior, type State } from '../posterior.ts';
import type { ChainOptions, Sampler, SamplingRequest } from '../sampler.ts';

/** One algorithm. */
export interface Recipe<L extends Likelihood> {
  readonly likelihoodOf: LikelihoodOf<L>;
  /** Its steps can use a model's short cut to the likelihood, and then cost microseconds. */
  readonly isTabulated: boolean;
  samplerFor(family: Family<L>, request: SamplingRequest): Sampler;
  /** What every fit to this model should be told. */
  warnings?(setting: ModelSetting): Warning[];
}

/** The kept draws of one chain, as plain data. */
export interface ChainRecord extends Kept {
  readonly importanceSamples: readonly (readonly [member: number, logWeights: readonly number[]])[];
  readonly acceptance: number;
  readonly evaluations: number;
}

/** By attempt, and then by chain. */
export type History = readonly (readonly ChainRecord[])[];

/** Unless `thin` is given, thinning is doubled up to this many times while the diagnostics are poor. */
const MOST_RESTARTS = 3;
/** In log density, far more than the volume of any mode could make up for. */
const STRANDED = 15;
const MENDED_BY_LENGTH = ['rhat', 'low-ess', 'few-jumps', 'evidence'];
/** With fewer draws than this the diagnostics could hardly pass, so a short run stays short. */
const LEAST_DRAWS_TO_RESTART = 1000;

/**
 * One fit, in parts that any worker can do. The chains warm up together, which each worker repeats for itself; then the
 * kernel stands still, and each chain runs on a stream of its own. Only the last attempt's draws are kept.
 */
export class Session<L extends Likelihood> {
  attempt: number = 0;
  private readonly family: Family<L>;
  private readonly sampler: Sampler;
  private starts: readonly State[];
  private warmUpEvaluations: number;

  constructor(
    private readonly request: SamplingRequest,
    private readonly options: ChainOptions,
    private readonly recipe: Recipe<L>,
  ) {
    requireEnoughData(request.model, request.series, request.fixed);
    const family = (this.family = new Family(request, recipe.likelihoodOf));
    const canMove = family.members.length > 1 || family.posterior(0).space.dimension > 0;
    this.sampler = canMove ? recipe.samplerFor(family, request) : standStill(family.posterior(0), options.chains);
    this.starts = this.warmUp(this.sampler.starts, this.sampler.windows);
    this.warmUpEvaluations = family.evaluations;
  }

  /** A chain of the attempt that follows those that `failed`. */
  chain(failed: History, index: number): ChainRecord {
    this.catchUp(failed);
    const { family, sampler, attempt } = this;
    const before = family.evaluations;
    const random = this.request.random.fork(`chain ${attempt} ${index}`);
    const kernel = sampler.kernel('sampling', attempt);
    const { states, acceptance } = runChain(kernel, this.starts[index], this.options.draws, this.thin, random);
    const settled = states.map((state) => sampler.settle?.(state) ?? state);
    const kept = keep(family, this.request.model, settled, random);
    const importanceSamples = Array.from(
      sampler.importanceSamples ?? [],
      ([posterior, logWeights]) => [family.indexOf(posterior), logWeights] as const,
    );
    return { ...kept, importanceSamples, acceptance, evaluations: family.evaluations - before };
  }

  /** The fit from that attempt's chains, or undefined where another is due. */
  finish(failed: History, records: readonly ChainRecord[]): Fit | undefined {
    this.catchUp(failed);
    const { family, options, attempt, thin } = this;
    const { chains, draws } = options;
    const request = { ...this.request, random: this.request.random.fork('finish') };
    const kept = join(records);
    const summary = summarise(request, family, kept, chains);
    const mayRestart =
      options.thin === undefined && chains * draws >= LEAST_DRAWS_TO_RESTART && attempt < MOST_RESTARTS;
    if (!summary.converged && mayRestart) return undefined;

    const before = family.evaluations;
    const sampler = { ...this.sampler, importanceSamples: this.importanceSamplesOf(records) };
    const fit = describePosterior(request, family, visitsOf(family, kept), summary, sampler, options.evidence);
    const chainEvaluations = sum([...failed.flat(), ...records].map((record) => record.evaluations));
    const evaluations = this.warmUpEvaluations + chainEvaluations + (family.evaluations - before);
    return {
      ...fit,
      details: {
        chains,
        draws,
        thin,
        acceptance: mean(records.map(({ acceptance }) => acceptance)),
        ...fit.details,
        evaluations,
      },
      warnings: [
        ...(fit.warnings ?? []).map((one) => this.withLongerRun(one)),
        ...(this.recipe.warnings?.(request) ?? []),
      ],
    };
  }

  /** Only the session knows how long the chains were, and so what a longer run would be. */
  private withLongerRun(warning: Warning): Warning {
    const { draws, warmup } = this.options;
    if (warning.remedies || !MENDED_BY_LENGTH.includes(warning.code)) return warning;
    const longer = {
      draws: Math.max(1000, 4 * draws),
      ...(warning.code === 'rhat' && { warmup: Math.max(500, 4 * warmup) }),
    };
    return { ...warning, remedies: [{ estimator: longer }] };
  }

  private get thin(): number {
    return this.options.thin ?? this.sampler.thin * 2 ** this.attempt;
  }

  /** Learns from each failed attempt that is new to it, and warms up again from where that ended. */
  private catchUp(failed: History): void {
    const { family, sampler } = this;
    for (const records of failed.slice(this.attempt)) {
      const before = family.evaluations;
      this.attempt++;
      const visits = visitsOf(family, join(records));
      sampler.adapt?.(visits);
      const ends = records.map((_, chain) => visits[(chain + 1) * this.options.draws - 1]);
      this.starts = this.warmUp(
        ends.map(({ posterior, point }) => firstState(posterior, [point])),
        sampler.windows.slice(-1),
      );
      this.warmUpEvaluations += family.evaluations - before;
    }
  }

  private warmUp(starts: readonly State[], windows: readonly number[]): readonly State[] {
    const { sampler } = this;
    windows.forEach((steps, window) => {
      const kernel = sampler.kernel('warming', this.attempt);
      const warmed = starts.map((start) => runChain(kernel, start, steps, 1, this.request.random));
      starts = warmed.map(({ last }) => last);
      if (window === windows.length - 1) return;
      // The first half of a window still shows where its chain began.
      const kept = withoutStranded(warmed.map(({ states }) => states.slice(steps / 2)));
      starts = kept.map((states, chain) => states.at(-1) ?? starts[chain]);
      sampler.adapt?.(kept.flat());
    });
    return starts;
  }

  private importanceSamplesOf(records: readonly ChainRecord[]): Map<Posterior, number[]> {
    const samples = new Map<Posterior, number[]>();
    for (const [member, logWeights] of records.flatMap(({ importanceSamples }) => importanceSamples)) {
      const posterior = this.family.posterior(member);
      samples.set(posterior, (samples.get(posterior) ?? []).concat(logWeights));
    }
    return samples;
  }
}

/** During warm-up, a chain that is caught in a mode of no weight takes the place of the best one. */
function withoutStranded(chains: readonly State[][]): State[][] {
  const heights = chains.map((states) => mean(states.map(({ logDensity }) => logDensity)));
  const best = indexOfLargest(heights);
  return chains.map((states, chain) => (heights[chain] < heights[best] - STRANDED ? chains[best] : states));
}

/** With every free parameter integrated out, the draws are independent and there is nowhere to move. */
function standStill(posterior: Posterior, chains: number): Sampler {
  return {
    starts: new Array(chains).fill(firstState(posterior, [[]])),
    windows: [],
    thin: 1,
    kernel: () => (state) => ({ state, accepted: true }),
  };
}
