// The mean of a series whose dynamics are given: a level, and whatever curve and shifts pay their way.
import { addScaled, dot, indexOfLargest, logSumExp } from '@hurstlab/numerics';
import type { Whitener } from './whitener.ts';

/** The prior variances of the level and of any other term, for a series of unit variance. */
const [LEVEL_VARIANCE, TERM_VARIANCE] = [9, 2];
/** The odds of a line, a parabola and so on; and of a first shift and of each further one. */
const CURVE_ODDS = [0.3, 0.1, 0.03, 0.03];
const [FIRST_SHIFT_ODDS, FURTHER_SHIFT_ODDS] = [0.25, 0.5];
const MOST_TERMS = 12;
/** The search goes on for so many terms that do not pay, since a shift and its return may pay only together. */
const PATIENCE = 2;
/** A level lasts at least this share of the record, and so many rows. */
const [SHORTEST_LEVEL, FEWEST_ROWS] = [0.02, 5];

interface Term {
  readonly column: Float64Array;
  /** The row of a shift, or the index of a curve. */
  readonly shift?: number;
  readonly curve?: number;
  /** K⁻¹c for its whitened column c, where K is the covariance with the earlier terms; and its posterior variance given them. */
  readonly direction: Float64Array;
  readonly whitened: Float64Array;
  readonly variance: number;
  readonly prior: number;
}

/** A set of terms, with their coefficients integrated out. */
interface Stage {
  readonly terms: readonly Term[];
  /** K⁻¹y. */
  readonly residuals: Float64Array;
  /** c′K⁻¹c for the step at each row. */
  readonly energies: Float64Array;
  readonly logEvidence: number;
}

export interface MeanFit {
  readonly mean: Float64Array;
  readonly shifts: readonly { readonly start: number; readonly size: number }[];
  readonly hasCurve: boolean;
  /** Summed over the sets of terms that were met. */
  readonly logEvidence: number;
  /** The part of that which the sets with shifts have. */
  readonly probabilityOfShift: number;
}

/** The log Bayes factor of a column with c′K⁻¹y = `product` and c′K⁻¹c = `energy`. */
function gainOf(product: number, energy: number, prior: number): number {
  const spread = 1 + prior * Math.max(0, energy);
  return ((prior * product * product) / spread - Math.log(spread)) / 2;
}

/** Chebyshev's polynomials, of the share of the span that has passed. */
export const curvesAt = (shares: Float64Array): Float64Array[] =>
  CURVE_ODDS.map((_, k) => shares.map((share) => Math.cos((k + 1) * Math.acos(2 * share - 1))));

export class MeanSearch {
  private readonly whitenedCurves: Float64Array[];
  private readonly level: Stage;

  constructor(
    values: Float64Array,
    private readonly curves: readonly Float64Array[],
    private readonly whitener: Whitener,
  ) {
    const residuals = whitener.apply(values);
    const logEvidence = -dot(residuals, residuals) / 2;
    const empty = { terms: [], residuals, energies: whitener.energies('steps'), logEvidence };
    this.whitenedCurves = curves.map((curve) => whitener.apply(curve));
    this.level = this.extended(empty, { column: new Float64Array(values.length).fill(1), prior: LEVEL_VARIANCE }, 0);
  }

  /** Greedily from the level alone, and from each list of suspected shifts. */
  fit(suspects: readonly (readonly number[])[]): MeanFit {
    const lists = new Map([[], ...suspects].map((list) => [list.toSorted((a, b) => a - b).join(), list]));
    const chains = [...lists.values()].map((list) => this.chain(list));
    const totals = chains.map((chain) => logSumExp(chain.map(({ logEvidence }) => logEvidence)));
    const chain = chains[indexOfLargest(totals)];
    const logEvidence = Math.max(...totals);
    const { terms, residuals } = chain[indexOfLargest(chain.map((stage) => stage.logEvidence))];
    const sizes = terms.map(({ whitened, prior }) => prior * dot(whitened, residuals));
    const mean = new Float64Array(residuals.length);
    terms.forEach(({ column }, k) => addScaled(mean, sizes[k], column));
    const shifted = chain.filter((stage) => stage.terms.some(({ shift }) => shift));
    return {
      mean,
      shifts: terms.flatMap(({ shift }, k) => (shift ? [{ start: shift, size: sizes[k] }] : [])),
      hasCurve: terms.some(({ curve }) => curve !== undefined),
      logEvidence,
      probabilityOfShift: Math.exp(logSumExp(shifted.map((stage) => stage.logEvidence)) - logEvidence),
    };
  }

  private chain(suspects: readonly number[]): Stage[] {
    const stages = [this.level];
    for (let k = 0, best = 0; k < MOST_TERMS && (k < suspects.length || k - best < PATIENCE); k++) {
      stages.push(this.next(stages[k], suspects[k]));
      if (stages[k + 1].logEvidence > stages[best].logEvidence) best = k + 1;
    }
    return stages;
  }

  /** With the best further term, or with a shift near the `suspect`. A shift's evidence is summed over its places. */
  private next(stage: Stage, suspect: number | undefined): Stage {
    const { terms, residuals, energies } = stage;
    const n = residuals.length;
    const margin = Math.max(FEWEST_ROWS, Math.round(SHORTEST_LEVEL * n));
    const taken = terms.flatMap(({ shift }) => shift ?? []);
    const gains = this.whitener.withSteps(residuals);
    for (let t = 0; t < n; t++)
      gains[t] = Math.abs(t - (suspect ?? t)) > margin ? -Infinity : gainOf(gains[t], energies[t], TERM_VARIANCE);
    for (const at of [0, n, ...taken]) gains.fill(-Infinity, Math.max(0, at - margin + 1), at + margin);
    const shiftGain = logSumExp(gains) + Math.log((taken.length > 0 ? FURTHER_SHIFT_ODDS : FIRST_SHIFT_ODDS) / n);
    const curveGains = this.whitenedCurves.map((whitened, k) => {
      if (terms.some(({ curve }) => curve === k) || (suspect && shiftGain > -Infinity)) return -Infinity;
      const energy = dot(whitened, directionOf(whitened, terms));
      return gainOf(dot(whitened, residuals), energy, TERM_VARIANCE) + Math.log(CURVE_ODDS[k]);
    });
    const curve = indexOfLargest(curveGains);
    if (curveGains[curve] > shiftGain)
      return this.extended(
        stage,
        { column: this.curves[curve], curve, prior: TERM_VARIANCE },
        Math.log(CURVE_ODDS[curve]),
      );
    if (shiftGain === -Infinity) return { ...stage, logEvidence: -Infinity };
    const shift = indexOfLargest(gains);
    const column = new Float64Array(n).fill(1, shift);
    return this.extended(stage, { column, shift, prior: TERM_VARIANCE }, shiftGain - gains[shift]);
  }

  /** By the Sherman–Morrison formula. */
  private extended(stage: Stage, term: Pick<Term, 'column' | 'shift' | 'curve' | 'prior'>, logOdds: number): Stage {
    const whitened = this.whitener.apply(term.column);
    const direction = directionOf(whitened, stage.terms);
    const [product, energy] = [dot(whitened, stage.residuals), dot(whitened, direction)];
    const variance = term.prior / (1 + term.prior * energy);
    const residuals = stage.residuals.slice();
    addScaled(residuals, -variance * product, direction);
    const energies = this.whitener.withSteps(direction);
    for (let t = 0; t < energies.length; t++) energies[t] = stage.energies[t] - variance * energies[t] ** 2;
    return {
      terms: [...stage.terms, { ...term, whitened, direction, variance }],
      residuals,
      energies,
      logEvidence: stage.logEvidence + gainOf(product, energy, term.prior) + logOdds,
    };
  }
}

function directionOf(whitened: Float64Array, terms: readonly Term[]): Float64Array {
  const own = whitened.slice();
  for (const { direction, variance } of terms) addScaled(own, -variance * dot(direction, whitened), direction);
  return own;
}
