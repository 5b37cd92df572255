// The mean of a series whose dynamics are given: a level, and whatever curve and shifts pay their way.
import { addScaled, indexOfLargest, logSumExp } from '@hurstlab/numerics';
import { gainOf, MeanTerms, termOf, type Term } from './mean-terms.ts';
import type { Whitener } from './whitener.ts';

/** The prior variances of the level and of any other term, for a series of unit variance. */
const [LEVEL_VARIANCE, TERM_VARIANCE] = [9, 2];
/** The odds of a line, a parabola and so on. */
const CURVE_ODDS = [0.3, 0.1, 0.03, 0.03];
/** The odds of k + 1 shifts against k. They have n^k/k! placings, so a further shift at a given row has k + 1 times this over n. */
const SHIFT_ODDS = 0.4;
const MOST_TERMS = 12;
/** The search goes on for so many terms that do not pay, since a shift and its return may pay only together. */
const PATIENCE = 2;
/** A level lasts at least this share of the record, and so many rows. */
const [SHORTEST_LEVEL, FEWEST_ROWS] = [0.02, 5];

export interface MeanFit {
  readonly mean: Float64Array;
  readonly shifts: readonly { readonly start: number; readonly size: number }[];
  readonly hasCurve: boolean;
  /** Summed over the sets of terms that were met. */
  readonly logEvidence: number;
  /** The part of that which the sets with shifts have. */
  readonly probabilityOfShift: number;
}

/** Chebyshev's polynomials, of the share of the span that has passed. */
export const curvesAt = (shares: Float64Array): Float64Array[] =>
  CURVE_ODDS.map((_, k) => shares.map((share) => Math.cos((k + 1) * Math.acos(2 * share - 1))));

const evidencesOf = (sets: readonly MeanTerms[]): number[] => sets.map(({ logEvidence }) => logEvidence);
const bestOf = (sets: readonly MeanTerms[]): MeanTerms => sets[indexOfLargest(evidencesOf(sets))];

export class MeanSearch {
  private readonly curves: Term[];
  private readonly level: MeanTerms;

  constructor(
    values: Float64Array,
    curves: readonly Float64Array[],
    private readonly whitener: Whitener,
  ) {
    const column = new Float64Array(values.length).fill(1);
    this.level = MeanTerms.none(values, whitener).with(termOf(whitener, { column, prior: LEVEL_VARIANCE, logOdds: 0 }));
    this.curves = curves.map((own, curve) =>
      termOf(whitener, { column: own, curve, prior: TERM_VARIANCE, logOdds: Math.log(CURVE_ODDS[curve]) }),
    );
  }

  /** Greedily from the level alone, and from each list of suspected shifts. */
  fit(suspects: readonly (readonly number[])[]): MeanFit {
    const lists = new Map([[], ...suspects].map((list) => [list.toSorted((a, b) => a - b).join(), list]));
    const chains = [...lists.values()].map((list) => this.chain(list));
    const chain = chains[indexOfLargest(chains.map((sets) => logSumExp(evidencesOf(sets))))];
    const rough = bestOf(chain);
    const best = this.polished(rough);
    const met = chain.map((set) => (set === rough ? best : set));
    const logEvidence = logSumExp(evidencesOf(met));
    const mean = new Float64Array(best.residuals.length);
    for (const term of best.terms) addScaled(mean, best.sizeOf(term), term.column);
    return {
      mean,
      shifts: best.terms.flatMap((term) => (term.shift ? [{ start: term.shift, size: best.sizeOf(term) }] : [])),
      hasCurve: best.terms.some(({ curve }) => curve !== undefined),
      logEvidence,
      probabilityOfShift: Math.exp(logSumExp(evidencesOf(met.filter(({ shifts }) => shifts.length > 0))) - logEvidence),
    };
  }

  private chain(suspects: readonly number[]): MeanTerms[] {
    const sets = [this.level];
    for (let k = 0, best = 0; k < MOST_TERMS && (k < suspects.length || k - best < PATIENCE); k++) {
      const next = this.next(sets[k], suspects[k]);
      if (!next) break;
      sets.push(next);
      if (next.logEvidence > sets[best].logEvidence) best = k + 1;
    }
    return sets;
  }

  /** Each term in turn is dropped, or swapped for the best in its place, since it was chosen without the later ones. */
  private polished(rough: MeanTerms): MeanTerms {
    return rough.terms.slice(1, -1).reduce((best, dropped) => {
      const others = best.terms.slice(1).filter((term) => term !== dropped);
      const without = others.reduce((set, term) => set.with(term), this.level);
      return bestOf([best, without, this.next(without) ?? best]);
    }, rough);
  }

  /** With the best further term, or with a shift near the `suspect`. A shift's evidence is summed over its places. */
  private next(set: MeanTerms, suspect?: number): MeanTerms | undefined {
    const { terms, residuals, energies, shifts } = set;
    const n = residuals.length;
    const margin = Math.max(FEWEST_ROWS, Math.round(SHORTEST_LEVEL * n));
    const gains = this.whitener.withSteps(residuals);
    for (let t = 0; t < n; t++)
      gains[t] = Math.abs(t - (suspect ?? t)) > margin ? -Infinity : gainOf(gains[t], energies[t], TERM_VARIANCE);
    for (const at of [0, n, ...shifts]) gains.fill(-Infinity, Math.max(0, at - margin + 1), at + margin);
    const shiftGain = logSumExp(gains) + Math.log((SHIFT_ODDS * (shifts.length + 1)) / n);
    const curves = suspect && shiftGain > -Infinity ? [] : this.curves.filter((curve) => !terms.includes(curve));
    const curveGains = curves.map((curve) => set.gainFrom(curve));
    if (Math.max(...curveGains) > shiftGain) return set.with(curves[indexOfLargest(curveGains)]);
    if (!(shiftGain > -Infinity)) return undefined;
    const shift = indexOfLargest(gains);
    const column = new Float64Array(n).fill(1, shift);
    return set.with(termOf(this.whitener, { column, shift, prior: TERM_VARIANCE, logOdds: shiftGain - gains[shift] }));
  }
}
