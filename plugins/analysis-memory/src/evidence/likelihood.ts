import { addScaled, dot } from '@hurstlab/numerics';
import type { Process } from '../rivals/dynamics.ts';
import type { Column, Frame, Term } from './frame.ts';

/** What every rival is fitted to. */
export interface Data {
  readonly frame: Frame;
  readonly series: Column;
  /** Terms of the mean that every rival has. */
  readonly shared: readonly Term[];
  /** The likelihood is raised to this power, which is below 1 where the values say less than Gaussian ones would. */
  readonly power: number;
}

/** Below this share of the series' own sum of squares, residuals are rounding error. */
export const ROUNDING = 1e-13;
/** The diagonal of the terms' products is raised by this share, so that collinear terms can still be solved for. */
export const RIDGE = 1e-10;

/** Eliminates rows `from` to `to` of a symmetric matrix, held as its lower triangle, and leaves the pivots on the diagonal. */
function eliminate(matrix: Float64Array, size: number, from: number, to: number): void {
  for (let k = from; k < to; k++) {
    for (let i = k + 1; i < size; i++) {
      const factor = matrix[i * size + k] / matrix[k * size + k];
      for (let j = k + 1; j <= i; j++) matrix[i * size + j] -= factor * matrix[j * size + k];
    }
  }
}

/** The likelihood of a process, with the variance and the coefficients of some terms integrated out. */
export class MarginalLikelihood {
  /** The frame's ends, the shared terms, and its own. */
  readonly terms: readonly Term[];
  /** Of the process last seen: the inverse spectrum at each pool, and the residual sum of squares. */
  readonly precisions: Float64Array;
  residualSquares: number = NaN;
  private readonly products: readonly Float64Array[];
  private readonly gram: Float64Array;
  private readonly work: Float64Array;

  constructor(
    readonly data: Data,
    own: readonly Term[],
  ) {
    const { frame, series, shared } = data;
    this.terms = [...frame.basis.ends, ...shared, ...own];
    const columns = [...this.terms, series];
    this.products = columns.flatMap((a, i) => columns.slice(0, i + 1).map((b) => frame.products(a, b)));
    [this.gram, this.work] = [0, 1].map(() => new Float64Array(columns.length ** 2));
    this.precisions = new Float64Array(frame.frequencies.length);
  }

  /** The degrees of freedom, times the power. */
  get count(): number {
    const { frame, power } = this.data;
    return power * (frame.freedom - frame.basis.ends.length);
  }

  /** Up to a constant that all rivals share. */
  at(process: Process): number {
    const { gram, work, terms, precisions, products } = this;
    const { frame, power } = this.data;
    // The first `flat` terms have flat priors, and the series is the last row.
    const [size, flat] = [terms.length + 1, frame.basis.ends.length];
    const last = size * size - 1;
    let logDeterminant = this.setProcess(process);
    for (let i = 0, pair = 0; i < size; i++)
      for (let j = 0; j <= i; j++) gram[i * size + j] = dot(precisions, products[pair++]);
    const floor = ROUNDING * gram[last];
    eliminate(gram, size, 0, flat);
    for (let k = 0; k < flat; k++) logDeterminant += Math.log(gram[k * size + k]);

    // The priors of the terms are not scaled by the variance, so they meet the likelihood at its estimate.
    work.set(gram);
    for (let k = flat; k < size - 1; k++) work[k * size + k] *= 1 + RIDGE;
    eliminate(work, size, flat, size - 1);
    const variance = Math.max(floor, work[last]) / this.count;
    for (let k = flat; k < size - 1; k++) gram[k * size + k] += variance / terms[k].variance;
    eliminate(gram, size, flat, size - 1);
    let penalty = 0;
    for (let k = flat; k < size - 1; k++) penalty += Math.log((gram[k * size + k] * terms[k].variance) / variance);
    this.residualSquares = Math.max(floor, gram[last]);
    const value = -(power * logDeterminant + penalty + this.count * Math.log(this.residualSquares)) / 2;
    return Number.isFinite(value) ? value : -Infinity;
  }

  /** The posterior means of the terms' coefficients. */
  coefficientsAt(process: Process): number[] {
    this.at(process);
    const { gram, terms } = this;
    const size = terms.length + 1;
    const coefficients = terms.map((_, k) => gram[(size - 1) * size + k]);
    for (let k = size - 2; k >= 0; k--) {
      for (let i = k + 1; i < size - 1; i++) coefficients[k] -= gram[i * size + k] * coefficients[i];
      coefficients[k] /= gram[k * size + k];
    }
    return coefficients;
  }

  /** The posterior mean and standard deviation of the last term's coefficient. */
  lastCoefficientAt(process: Process): { mean: number; sd: number } {
    const { length } = this.terms;
    const mean = this.coefficientsAt(process)[length - 1];
    const information = this.gram[(length - 1) * (length + 2)];
    return { mean, sd: Math.sqrt(this.residualSquares / (this.count / this.data.power - length) / information) };
  }

  /** The cosine coefficients of the series less its fitted terms. The ends stay as they are unless `withoutEnds`. */
  residualsAt(process: Process, withoutEnds: boolean): Float64Array {
    const residuals = this.data.series.cosines.slice();
    this.coefficientsAt(process).forEach((coefficient, k) => {
      if (withoutEnds || k >= this.data.frame.basis.ends.length)
        addScaled(residuals, -coefficient, this.terms[k].cosines);
    });
    return residuals;
  }

  /** The same without the ends, each divided by its standard deviation under the process, up to a constant. */
  whitenedAt(process: Process): Float64Array {
    return this.data.frame.weighted(this.residualsAt(process, true), this.precisions, true);
  }

  /** Writes the precisions, and returns the sum of the log spectrum over all frequencies. */
  private setProcess(process: Process): number {
    const { precisions } = this;
    const { frame } = this.data;
    const [spectrum, sizes] = [frame.spectrumOf(process), frame.freedoms];
    let total = 0;
    // One logarithm serves a run of pools of one size, for as long as their product stays far from overflow.
    for (let j = 0, product = 1; j < sizes.length; j++) {
      product *= precisions[j] = 1 / spectrum[j];
      if (j + 1 < sizes.length && sizes[j + 1] === sizes[j] && product < 1e100 && product > 1e-100) continue;
      total -= sizes[j] * Math.log(product);
      product = 1;
    }
    return total;
  }
}
