import { gapIndices, InputError, type Series, type Values } from '@hurstlab/core';
import { inTurn, metropolis, type Coordinates, type Kernel } from '@hurstlab/inference';
import { addScaled, dot, type Random } from '@hurstlab/numerics';
import { uncollapsed } from '../collapse.ts';
import type { Conditional } from '../likelihoods.ts';
import type { Posterior, State } from '../posterior.ts';
import { AugmentedLikelihood } from './augmented-likelihood.ts';
import type { Unseen, UnseenOptions } from './unseen.ts';

/** The scale of a gap's Cauchy step, in deviations of its conditional posterior under Gaussian shocks. */
const GAP_STEP = 1.5;

interface AugmentedState extends State {
  readonly unseen: Unseen;
}

const newSeed = (random: Random): number => random.integer(2 ** 32);

/**
 * Data augmentation: the chain's state holds the presample or the gaps, and each sweep updates them too. The sampled
 * values are not kept, so under other than Gaussian shocks, forecasts and residuals still bridge gaps by straight lines.
 */
export class Augmentation {
  private readonly likelihoods: Map<Posterior, AugmentedLikelihood> = new Map();

  private constructor(
    private readonly gaps: readonly number[],
    private readonly hasPresample: boolean,
  ) {}

  /** Undefined where there is nothing to sample. */
  static of({ values }: Series, options: UnseenOptions): Augmentation | undefined {
    const gaps = options.gaps === 'sample' ? [...gapIndices(values)] : [];
    const hasPresample = options.presample === 'sample';
    return gaps.length > 0 || hasPresample ? new Augmentation(gaps, hasPresample) : undefined;
  }

  /** The state at other parameters, with the unseen values of `from`. */
  at(posterior: Posterior, point: Coordinates, from: State): State | undefined {
    return this.given(posterior, point, (from as AugmentedState).unseen);
  }

  /** A sweep of the parameters, and then of the unseen values. A state that has none yet is given some first. */
  around(sweep: Kernel<State>): Kernel<State> {
    const whole = inTurn([
      sweep,
      ...(this.hasPresample ? [this.presampleKernel] : []),
      ...(this.gaps.length > 0 ? [this.gapKernel] : []),
    ]);
    return (state, random) => whole('unseen' in state ? state : this.start(state, random), random);
  }

  private start(state: State, random: Random): State {
    const unseen = {
      offsets: new Float64Array(this.gaps.length),
      seed: this.hasPresample ? newSeed(random) : undefined,
    };
    const started = this.given(state.posterior, state.point, unseen);
    if (started) return started;
    throw new InputError(
      'the model cannot simulate a presample at the start of a chain. Move fixed values away from a unit root, or set presample to mean.',
    );
  }

  /**
   * An independence step. The presample's prior is the model's own distribution and so is the proposal, which leaves the
   * ratio of likelihoods. Graves et al. state a flat prior, under which n presample values could explain away all n shocks.
   */
  private readonly presampleKernel: Kernel<State> = (state, random) => {
    const unseen = { ...(state as AugmentedState).unseen, seed: newSeed(random) };
    const proposed = this.given(state.posterior, state.point, unseen);
    return metropolis(state, proposed, (next) => next.logDensity - state.logDensity, random);
  };

  /**
   * Each gap in turn, in O(n): a change of δ adds δa to the shocks e. Under Gaussian shocks δ is normal, with mean
   * −a·e/a·a and variance 1/a·a. Under others it takes a Cauchy step, which can reach an outlier hidden in the gap.
   */
  private readonly gapKernel: Kernel<State> = (state, random) => {
    const { posterior, point, unseen } = state as AugmentedState;
    const likelihood = this.likelihoodOf(posterior);
    const values = posterior.space.toValues(point) as Values;
    const effectOf = likelihood.gapEffects(values);
    const isGaussian = !posterior.setting.model.innovations;
    let shocks = likelihood.shocks(values, unseen) as Float64Array;
    let tried: Float64Array = new Float64Array(shocks.length);
    let logDensity = likelihood.logDensityOf(values, shocks);
    const offsets = unseen.offsets.map((offset, k) => {
      const effect = effectOf(k);
      const spread = 1 / Math.sqrt(dot(effect, effect));
      if (isGaussian) {
        const change = spread * (random.normal() - spread * dot(effect, shocks));
        addScaled(shocks, change, effect);
        return offset + change;
      }
      const change = GAP_STEP * spread * Math.tan(Math.PI * (random.uniform() - 0.5));
      tried.set(shocks);
      addScaled(tried, change, effect);
      const proposed = likelihood.logDensityOf(values, tried);
      if (!(Math.log(random.uniform()) < proposed - logDensity)) return offset;
      [shocks, tried, logDensity] = [tried, shocks, proposed];
      return offset + change;
    });
    return { state: this.given(posterior, point, { ...unseen, offsets }) ?? state, accepted: true };
  };

  private given(posterior: Posterior, point: Coordinates, unseen: Unseen): AugmentedState | undefined {
    const state = posterior.at(point, (values) =>
      uncollapsed(values, this.likelihoodOf(posterior).logDensity(values, unseen)),
    );
    return state && { ...state, unseen };
  }

  private likelihoodOf(posterior: Posterior): AugmentedLikelihood {
    const { setting, design, likelihood: plain } = posterior as Posterior<Conditional>;
    const likelihood =
      this.likelihoods.get(posterior) ?? new AugmentedLikelihood(setting.model, design, plain.conditional, this.gaps);
    this.likelihoods.set(posterior, likelihood);
    return likelihood;
  }
}
