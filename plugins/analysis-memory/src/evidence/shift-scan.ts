import {
  addScaled,
  cholesky,
  cumulateInPlace,
  dot,
  indexOfLargest,
  innerProduct,
  inverseCosineTransform,
  logSumExp,
  realDft,
  solveLower,
} from '@hurstlab/numerics';
import type { Process } from '../rivals/dynamics.ts';
import type { Column, Term } from './frame.ts';
import { RIDGE, ROUNDING, type MarginalLikelihood } from './likelihood.ts';

/** A level lasts at least this many values. */
const SHORTEST_LEVEL = 5;
/** And this share of the record: between two shifts, where a briefer one is a burst, and at an end, which may cut it short. */
const [INNER_SHARE, OUTER_SHARE] = [0.04, 0.01];
/** Within this share of either end, a shift is less likely by `NEAR_END`. */
const [END_SHARE, NEAR_END] = [0.05, 0.2];

/** Beyond this length only some places are summed over, which is enough: a shift that matters then has one clear place. */
export const LONGEST_SUMMED = 5000;

function allowedPlaces(n: number, others: readonly number[]): Uint8Array {
  const [inner, outer] = [INNER_SHARE, OUTER_SHARE].map((share) => Math.max(SHORTEST_LEVEL, Math.round(share * n)));
  const isAllowed = new Uint8Array(n).fill(1, outer, n - outer + 1);
  for (const other of others) isAllowed.fill(0, Math.max(0, other - inner + 1), other + inner);
  return isAllowed;
}

export interface Scanned {
  /** Where the shift is most probable. */
  readonly best: number;
  /** The log Bayes factor for one more shift, anywhere. */
  readonly logFactor: number;
  /** The same, were it known to be at each place. */
  at(start: number): number;
}

/** Scores a level shift at every place at once, under one process. */
export class ShiftScan {
  private readonly precisions: Float64Array;
  /** Of each step with itself. */
  private readonly own: Float64Array;
  private readonly overlaps: Map<Column, Float64Array> = new Map();

  /** `variance` is that of a shift's prior. The `discounts` are taken from the log Bayes factor at each place. */
  constructor(
    private readonly likelihood: MarginalLikelihood,
    process: Process,
    private readonly variance: number,
    private readonly discounts?: Float64Array,
  ) {
    const { frame } = likelihood.data;
    const { n, stepScales } = frame.basis;
    likelihood.at(process);
    this.precisions = likelihood.precisions.slice();
    // sin²(λt) is (1 − cos 2λt)/2, so one Fourier transform gives every t.
    const terms = new Float64Array(n);
    terms.set(
      frame.weighted(
        stepScales.map((scale) => scale * scale),
        this.precisions,
      ),
      1,
    );
    const dft = realDft(terms);
    this.own = terms.map((_, t) => (dft[0] - dft[2 * Math.min(t, n - t)]) / 2);
  }

  /** Beside the `terms`, among which are the shifts at `others`. */
  beside(terms: readonly Term[], others: readonly number[]): Scanned {
    const { frame, series } = this.likelihood.data;
    const { n } = frame;
    const { count } = this.likelihood;
    const product = (a: Column, b: Column): number => dot(this.precisions, frame.products(a, b));
    const factor = cholesky(terms.map((a) => terms.map((b) => product(a, b) * (a === b ? 1 + RIDGE : 1)))) ?? [];
    const fitted = solveLower(
      factor,
      terms.map((term) => product(term, series)),
    );
    const squares = Math.max(
      product(series, series) - innerProduct(fitted, fitted),
      ROUNDING * product(series, series),
    );

    // Each step's product with the series and with itself, once the terms are projected out of it one by one.
    const [score, information] = [this.overlapsOf(series).slice(), this.own.slice()];
    const basis: Float64Array[] = [];
    factor.forEach((row, k) => {
      const unit = this.overlapsOf(terms[k]).slice();
      basis.forEach((earlier, j) => addScaled(unit, -row[j], earlier));
      for (let t = 0; t < n; t++) {
        unit[t] /= row[k];
        score[t] -= fitted[k] * unit[t];
        information[t] -= unit[t] * unit[t];
      }
      basis.push(unit);
    });

    const at = (t: number): number => {
      const explained =
        information[t] > 0 ? Math.min(1 - ROUNDING, (score[t] * score[t]) / (information[t] * squares)) : 0;
      // The variance of the shift's prior, over that of its estimate.
      const ratio = (Math.max(0, information[t]) * this.variance * count) / (squares * (1 - explained));
      return (
        -(Math.log1p(ratio) + count * Math.log1p((-explained * ratio) / (1 + ratio))) / 2 - (this.discounts?.[t] ?? 0)
      );
    };
    const isAllowed = allowedPlaces(n, others);
    // The log prior of one place.
    const [middle, end] = [1, NEAR_END].map((weight) => Math.log(weight / (n * (1 - 2 * END_SHARE * (1 - NEAR_END)))));
    const weightAt = (t: number): number =>
      isAllowed[t] ? at(t) + (Math.min(t, n - t) < END_SHARE * n ? end : middle) : -Infinity;
    const stride = Math.ceil(n / LONGEST_SUMMED);
    const weighted = new Float64Array(Math.ceil(n / stride)).map((_, k) => weightAt(k * stride));
    if (stride === 1) return { best: indexOfLargest(weighted), logFactor: logSumExp(weighted), at };
    let best = stride * indexOfLargest(weighted);
    // Between the places that were summed, only one that explains more than the best so far can do better.
    const explainedAt = (t: number): number => (score[t] * score[t]) / information[t];
    for (let t = 0, most = weightAt(best); t < n; t++)
      if (isAllowed[t] && explainedAt(t) > explainedAt(best) && weightAt(t) > most) [best, most] = [t, weightAt(t)];
    return { best, logFactor: Math.max(weightAt(best), logSumExp(weighted) + Math.log(stride)), at };
  }

  /** Of the step that starts at each t with the column. */
  private overlapsOf(column: Column): Float64Array {
    let overlaps = this.overlaps.get(column);
    if (!overlaps) {
      overlaps = inverseCosineTransform(this.likelihood.data.frame.weighted(column.cosines, this.precisions));
      cumulateInPlace(overlaps.reverse()).reverse();
      this.overlaps.set(column, overlaps);
    }
    return overlaps;
  }
}
