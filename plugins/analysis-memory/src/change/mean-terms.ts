// A regression of whitened values whose coefficients are integrated out, so that terms are added by rank-one updates of K⁻¹.
import { addScaled, dot } from '@hurstlab/numerics';
import type { Whitener } from './whitener.ts';

export interface Term {
  readonly column: Float64Array;
  readonly whitened: Float64Array;
  /** The product of that with the whitened step at each row. */
  readonly steps: Float64Array;
  /** The variance of its coefficient, and the log odds of its being there, beforehand. */
  readonly prior: number;
  readonly logOdds: number;
  /** The row of a shift, or the index of a curve. */
  readonly shift?: number;
  readonly curve?: number;
}

/** K⁻¹ is the identity less the sum of `size` × the outer square of `direction`. */
interface Update {
  readonly direction: Float64Array;
  readonly size: number;
  /** Its product with the whitened step at each row. */
  readonly steps: Float64Array;
}

/** The log Bayes factor of a column with c′K⁻¹y = `product` and c′K⁻¹c = `energy`. */
export function gainOf(product: number, energy: number, prior: number): number {
  const spread = 1 + prior * Math.max(0, energy);
  return ((prior * product * product) / spread - Math.log(spread)) / 2;
}

export class MeanTerms {
  private constructor(
    readonly terms: readonly Term[],
    private readonly updates: readonly Update[],
    /** K⁻¹y. */
    readonly residuals: Float64Array,
    /** The squared length of the whitened step at each row. */
    private readonly lengths: Float64Array,
    readonly logEvidence: number,
  ) {}

  static none(values: Float64Array, whitener: Whitener): MeanTerms {
    const residuals = whitener.apply(values);
    return new MeanTerms([], [], residuals, whitener.energies('steps'), -dot(residuals, residuals) / 2);
  }

  /** c′K⁻¹c for the step at each row. */
  get energies(): Float64Array {
    const energies = this.lengths.slice();
    for (const { steps, size } of this.updates)
      for (let t = 0; t < energies.length; t++) energies[t] -= size * steps[t] * steps[t];
    return energies;
  }

  get shifts(): number[] {
    return this.terms.flatMap(({ shift }) => shift ?? []);
  }

  /** The posterior mean of a term's coefficient. */
  sizeOf({ whitened, prior }: Term): number {
    return prior * dot(whitened, this.residuals);
  }

  gainFrom({ whitened, prior, logOdds }: Term): number {
    return gainOf(dot(whitened, this.residuals), dot(whitened, this.solved(whitened)), prior) + logOdds;
  }

  /** By the Sherman–Morrison formula. */
  with(term: Term): MeanTerms {
    const { terms, updates } = this;
    const { whitened, prior, logOdds } = term;
    const shares = this.sharesIn(whitened);
    const direction = this.solved(whitened, shares);
    const [product, energy] = [dot(whitened, this.residuals), dot(whitened, direction)];
    const size = prior / (1 + prior * energy);
    const residuals = this.residuals.slice();
    addScaled(residuals, -size * product, direction);
    const steps = term.steps.slice();
    updates.forEach((update, k) => addScaled(steps, -shares[k], update.steps));
    const logEvidence = this.logEvidence + gainOf(product, energy, prior) + logOdds;
    return new MeanTerms(
      [...terms, term],
      [...updates, { direction, size, steps }],
      residuals,
      this.lengths,
      logEvidence,
    );
  }

  private sharesIn(vector: Float64Array): number[] {
    return this.updates.map(({ direction, size }) => size * dot(direction, vector));
  }

  /** K⁻¹v. */
  private solved(vector: Float64Array, shares: readonly number[] = this.sharesIn(vector)): Float64Array {
    const own = vector.slice();
    this.updates.forEach(({ direction }, k) => addScaled(own, -shares[k], direction));
    return own;
  }
}

export function termOf(whitener: Whitener, given: Omit<Term, 'whitened' | 'steps'>): Term {
  const whitened = whitener.apply(given.column);
  return { ...given, whitened, steps: whitener.withSteps(whitened) };
}
