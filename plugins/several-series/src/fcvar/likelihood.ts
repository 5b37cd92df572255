import {
  cholesky,
  choleskyInverse,
  choleskyLogDeterminant,
  choleskySolve,
  innerProduct,
  LOG_TWO_PI,
  matrixOf,
  minimise,
  solveLower,
  solveLowerTransposed,
  type Matrix,
} from '@hurstlab/numerics';
import { multiply, symmetricEigen, transpose } from '../shared/algebra.ts';
import { longRun, weightsOf, type Coefficients, type Memories } from './model.ts';
import type { Sample } from './sample.ts';

/** The likelihood at some coefficients, with the shocks' covariance at its best. It is that of the scaled series. */
export interface Evaluated extends Coefficients {
  readonly logLikelihood: number;
  /** The Cholesky factor of the residuals' sums of squares and products. */
  readonly factor: Matrix;
}

/** The likelihood at one d and b. All that it needs of the data is the inner products of the filtered columns. */
export class Slice {
  private readonly gram: Matrix;
  /** The number of filtered series, (k + 2)p. */
  private readonly width: number;

  constructor(
    private readonly sample: Sample,
    private readonly memories: Memories,
    private readonly lags: number,
  ) {
    this.gram = sample.gram(memories, lags);
    this.width = (lags + 2) * sample.count;
  }

  /** The best α, β and Γ for these levels, by reduced-rank regression. Undefined where the regressors are collinear. */
  regress(levels: Matrix, rank: number): Evaluated | undefined {
    const p = this.sample.count;
    const lower = cholesky(this.moments(levels));
    if (!lower) return undefined;
    const [long, own] = [this.width - 2 * p, this.width - p];
    const block = (row: number, column: number): Matrix => matrixOf(p, p, (i, j) => lower[row + i][column + j]);
    // Given the lags, S11 = L11 L11', S01 = L01 L11' and S00 = L01 L01' + L00 L00'.
    const [l11, l01, l00] = [block(long, long), block(own, long), block(own, own)];
    const directions = rank % p === 0 ? matrixOf(p, p, (i, j) => Number(i === j)) : strongestFirst(l00, l01);
    const loadings = multiply(l01, transpose(directions));
    const alpha = loadings.map((row) => row.slice(0, rank));
    const beta = transpose(
      directions.slice(0, rank).map((direction) => solveLowerTransposed(l11, direction)),
      p,
    );
    const rest = loadings.map((row, a) => [...l00[a], ...row.slice(rank)]);
    const factor = cholesky(matrixOf(p, p, (a, c) => innerProduct(rest[a], rest[c])));
    if (!factor) return undefined;
    const ofLags = lower.slice(0, long);
    const short = longRun({ alpha, beta }).map((row, a) =>
      solveLowerTransposed(
        ofLags,
        ofLags.map((_, j) => row.reduce((left, weight, c) => left - weight * lower[long + c][j], lower[own + a][j])),
      ),
    );
    return { ...this.memories, levels, alpha, beta, short, factor, logLikelihood: this.likelihoodOf(factor) };
  }

  /** The best of everything but d and b, climbing from some levels. */
  maximise(start: Matrix, rank: number, tolerance: number): Evaluated | undefined {
    const p = this.sample.count;
    let latest = this.regress(start, rank);
    const information = latest && cholesky(this.levelInformation(latest));
    if (!latest || !information) return latest;
    // The coordinates are in standard errors of the levels.
    const levelsAt = (point: readonly number[]): Matrix => {
      const move = solveLowerTransposed(information, point);
      return start.map((row, s) => row.map((level, a) => level + REACH * move[s * p + a]));
    };
    let best = latest;
    const objective = (point: readonly number[]): number => {
      if (point.some(Boolean)) latest = this.regress(levelsAt(point), rank);
      if (latest && latest.logLikelihood > best.logLikelihood) best = latest;
      return latest ? -latest.logLikelihood : Infinity;
    };
    // The other coefficients are at their best, so moving them adds nothing to the slope.
    const gradient = (): number[] =>
      solveLower(information, this.levelSlopes(latest as Evaluated).flat()).map((slope) => -REACH * slope);
    const size = information.length;
    const inverseHessian = matrixOf(size, size, (i, j) => Number(i === j) / REACH ** 2);
    minimise(objective, new Array(size).fill(0), { tolerance, gradient, inverseHessian });
    return best;
  }

  /** At any coefficients: the likelihood, and its derivatives by the levels and by C. */
  slopes(coefficients: Coefficients): { logLikelihood: number; levels: Matrix; weights: Matrix } | undefined {
    const weights = weightsOf(coefficients);
    const products = multiply(weights, this.moments(coefficients.levels));
    const factor = cholesky(multiply(products, transpose(weights)));
    if (!factor) return undefined;
    return {
      logLikelihood: this.likelihoodOf(factor),
      levels: this.levelSlopes({ ...coefficients, factor }),
      weights: this.byPrecision(factor, products).map((row) => row.map((value) => -value)),
    };
  }

  private likelihoodOf(factor: Matrix): number {
    const { rows, count } = this.sample;
    return (-rows / 2) * (count * (1 + LOG_TWO_PI - Math.log(rows)) + choleskyLogDeterminant(factor));
  }

  /** Ω⁻¹ times a matrix of p rows. */
  private byPrecision(factor: Matrix, matrix: Matrix): Matrix {
    const precision = choleskyInverse(factor).map((row) => row.map((value) => value * this.sample.rows));
    return multiply(precision, matrix);
  }

  /** The inner product of a filtered series, less its levels, with any column of the Gram matrix. */
  private crossed(levels: Matrix, series: number, column: number): number {
    const { count, terms } = this.sample;
    const row = this.gram[column];
    const first = this.width + Math.floor(series / count) * terms;
    let product = row[series];
    for (let s = 0; s < terms; s++) product -= levels[s][series % count] * row[first + s];
    return product;
  }

  /** The inner products of the filtered series, less their levels. */
  private moments(levels: Matrix): Matrix {
    const { count, terms } = this.sample;
    const { width } = this;
    const moments: Matrix = [];
    for (let i = 0; i < width; i++) {
      const ofTerms: number[] = [];
      for (let column = width; column < this.gram.length; column++) ofTerms.push(this.crossed(levels, i, column));
      const row: number[] = [];
      for (let j = 0; j < width; j++) {
        let product = this.crossed(levels, i, j);
        for (let s = 0; s < terms; s++) product -= levels[s][j % count] * ofTerms[Math.floor(j / count) * terms + s];
        row.push(product);
      }
      moments.push(row);
    }
    return moments;
  }

  private levelSlopes(at: Coefficients & Pick<Evaluated, 'factor'>): Matrix {
    const { count, terms, rows } = this.sample;
    const weights = weightsOf(at);
    const slopes = matrixOf(terms, count, () => 0);
    for (let j = 0; j < this.lags + 2; j++)
      for (let s = 0; s < terms; s++) {
        const crossed = weights[0].map((_, i) => this.crossed(at.levels, i, this.width + j * terms + s));
        // Ω⁻¹ Σ_t ε_t f_t, where f is this filter of this term.
        const pull = choleskySolve(
          at.factor,
          weights.map((row) => rows * innerProduct(row, crossed)),
        );
        for (let a = 0; a < count; a++)
          for (let c = 0; c < count; c++) slopes[s][c] += pull[a] * weights[a][j * count + c];
      }
    return slopes;
  }

  /** Of the levels, were all else known. */
  private levelInformation(at: Evaluated): Matrix {
    const { count, terms } = this.sample;
    const weights = weightsOf(at);
    const form = multiply(transpose(weights), this.byPrecision(at.factor, weights));
    return matrixOf(terms * count, terms * count, (first, second) => {
      const [s, u] = [Math.floor(first / count), Math.floor(second / count)];
      let total = 0;
      for (let j = 0; j < this.lags + 2; j++)
        for (let l = 0; l < this.lags + 2; l++)
          total +=
            this.gram[this.width + j * terms + s][this.width + l * terms + u] *
            form[j * count + (first % count)][l * count + (second % count)];
      return total;
    });
  }
}

/** Standard errors to a unit of the search's coordinates, which moves by about one unit at most. */
const REACH = 20;

/** The eigenvectors of W'W with W = L00⁻¹ L01, from the largest canonical correlation down. */
function strongestFirst(l00: Matrix, l01: Matrix): Matrix {
  const columns = transpose(l01).map((column) => solveLower(l00, column));
  const { length } = columns;
  return symmetricEigen(matrixOf(length, length, (i, j) => innerProduct(columns[i], columns[j]))).vectors.reverse();
}
