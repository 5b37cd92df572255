import { InputError, type Invertible, type Model, type Simulator, type Values } from '@hurstlab/core';
import { differencingOf, filterParameters, type Design } from '@hurstlab/inference';
import { addScaled, CausalFilter, mean, Random } from '@hurstlab/numerics';
import { ConditionalLikelihood } from '../conditional-likelihood.ts';
import type { Unseen } from './unseen.ts';

/** The latest two results, which are those of a chain's state and of its proposal. */
class Recent<Result> {
  private entries: { key: string; result: Result }[] = [];

  get(key: string, compute: () => Result): Result {
    const entry = this.entries.find((kept) => kept.key === key) ?? { key, result: compute() };
    this.entries = [entry, ...this.entries.filter((kept) => kept !== entry).slice(0, 1)];
    return entry.result;
  }
}

/**
 * The likelihood given the unseen values, equation (4) of Graves et al. (2015): the density of the shocks
 * Σ_{k<n} π_k y_{t−k}, where y is the series less its mean, with its gaps filled and n values put before it.
 */
export class AugmentedLikelihood {
  private readonly n: number;
  private readonly residuals: ReturnType<Invertible['residuals']>;
  private readonly filterNames: readonly string[];
  private readonly noiseNames: readonly string[];
  /** The coefficients of the model's differences, through which a gap reaches y. */
  private readonly operator: readonly number[];
  private readonly filters: Recent<{ weights: Float64Array; filter: CausalFilter }> = new Recent();
  private readonly presamples: Recent<Float64Array | undefined> = new Recent();
  private simulator: Simulator | undefined;

  constructor(
    private readonly model: Model,
    private readonly design: Design,
    private readonly conditional: ConditionalLikelihood,
    private readonly gaps: readonly number[],
  ) {
    const { parameters } = model;
    this.n = design.response.length;
    this.residuals = (model as Invertible).residuals(this.n);
    this.filterNames = filterParameters(model).map(({ name }) => name);
    this.noiseNames = parameters.filter(({ column }) => !column).map(({ name }) => name);
    this.operator = differencingOf(model).operator;
  }

  logDensity(values: Values, unseen: Unseen): number {
    const shocks = this.shocks(values, unseen);
    return shocks ? this.logDensityOf(values, shocks) : -Infinity;
  }

  /** In units of the scale, in a new array. Undefined where the model cannot simulate its presample. */
  shocks(values: Values, { offsets, seed }: Unseen): Float64Array | undefined {
    const { n } = this;
    const centred = this.design.without(values);
    const whole = new Float64Array(2 * n);
    if (seed === undefined) whole.fill(mean(centred), 0, n);
    else {
      const presample = this.presample(values, seed);
      if (!presample) return undefined;
      whole.set(presample);
    }
    this.gaps.forEach((_, k) => this.reach(k, (t, weight) => (centred[t] += weight * offsets[k])));
    whole.set(centred, n);
    const shocks = new Float64Array(n);
    addScaled(shocks, 1 / this.conditional.scale(values), this.filterAt(values).filter.apply(whole).subarray(n));
    return shocks;
  }

  logDensityOf(values: Values, shocks: Float64Array): number {
    return this.conditional.logDensityOf(values, shocks);
  }

  /** For the k-th gap, how the shocks change when its value rises by one. Each result is valid until the next. */
  gapEffects(values: Values): (k: number) => Float64Array {
    const [{ weights }, scale] = [this.filterAt(values), this.conditional.scale(values)];
    const effect = new Float64Array(this.n);
    return (k) => {
      effect.fill(0);
      this.reach(k, (t, weight) => addScaled(effect.subarray(t), weight / scale, weights.subarray(0, this.n - t)));
      return effect;
    };
  }

  /** Visits the places in y that hold the k-th gap. */
  private reach(k: number, visit: (t: number, weight: number) => void): void {
    const first = this.gaps[k] - (this.operator.length - 1);
    for (let t = Math.max(0, first); t <= Math.min(this.gaps[k], this.n - 1); t++)
      if (this.operator[t - first] !== 0) visit(t, this.operator[t - first]);
  }

  private filterAt(values: Values): { weights: Float64Array; filter: CausalFilter } {
    return this.filters.get(this.filterNames.map((name) => values[name]).join(), () => {
      const impulse = new Float64Array(this.n);
      impulse[0] = 1;
      const weights = this.residuals(values, impulse);
      const filter = new CausalFilter(2 * this.n);
      filter.setKernel(weights);
      return { weights, filter };
    });
  }

  private presample(values: Values, seed: number): Float64Array | undefined {
    const { lost, apply } = differencingOf(this.model);
    return this.presamples.get([seed, ...this.noiseNames.map((name) => values[name])].join(), () => {
      const simulate = (this.simulator ??= (this.model as Required<Model>).simulator(this.n + lost));
      try {
        return apply(simulate(values, new Random(seed)));
      } catch (error) {
        // A simulator refuses parameters that are too near a unit root.
        if (error instanceof InputError) return undefined;
        throw error;
      }
    });
  }
}
