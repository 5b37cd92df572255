import { CausalFilter, fractionalWeights, matrixOf, type Matrix } from '@hurstlab/numerics';
import { multiply, transpose } from '../shared/algebra.ts';

// With L = 1 − Δ^b and y the series less their levels, the model (Johansen and Nielsen 2012) is
//
//     Δ^d y = Π Δ^(d−b) L y + Σ_{i=1..k} Γ_i Δ^d L^i y + ε,   Π = αβ'.
//
// For a small b those regressors are nearly collinear. Since Δ^(d−b) L = Σ_{i=1..k} Δ^d L^i + Δ^(d−b) L^(k+1), the same
// model is held here as
//
//     Δ^d y = Π Δ^(d−b) L^(k+1) y + Σ_{i=1..k} (Γ_i + Π) Δ^d L^i y + ε.

export interface Memories {
  readonly d: number;
  readonly b: number;
}

export interface Dynamics extends Memories {
  /** p × r. */
  readonly alpha: Matrix;
  readonly beta: Matrix;
  /** p × kp: the matrices Γ_i + Π, side by side. */
  readonly short: Matrix;
}

export interface Coefficients extends Dynamics {
  /** Each series' level μ, and then, where there is a trend, a row of their rises over the sample. */
  readonly levels: Matrix;
}

export const lagsOf = ({ short }: Dynamics): number => short[0].length / short.length;

export const rankOf = ({ beta }: Dynamics): number => beta[0].length;

/** Π. */
export function longRun({ alpha, beta }: Pick<Dynamics, 'alpha' | 'beta'>): Matrix {
  return multiply(alpha, transpose(beta), beta.length);
}

/** The weights of the k + 2 filters: Δ^d L^i for i = 1..k, then Δ^(d−b) L^(k+1), and last Δ^d. */
export function filtersOf({ d, b }: Memories, lags: number, length: number): Float64Array[] {
  const lag = fractionalWeights(b, new Float64Array(length));
  for (let t = 0; t < length; t++) lag[t] = t === 0 ? 0 : -lag[t];
  const filter = new CausalFilter(length);
  filter.setKernel(lag);
  const lagged = (weights: Float64Array, times: number): Float64Array =>
    filter.apply(weights).slice().fill(0, 0, times);
  const own = fractionalWeights(d, new Float64Array(length));
  const filters: Float64Array[] = [];
  let long = d === b ? lag : lagged(fractionalWeights(d - b, new Float64Array(length)), 1);
  for (let i = 1; i <= lags; i++) {
    const [before, after] = [long, lagged(long, i + 1)];
    for (let t = 0; t < length; t++) before[t] -= after[t];
    filters.push(before);
    long = after;
  }
  return [...filters, long, own];
}

/** C, of p × (k + 2)p, such that ε is C times the filtered series in the order of `filtersOf`. */
export function weightsOf(dynamics: Pick<Dynamics, 'alpha' | 'beta' | 'short'>): Matrix {
  const { short } = dynamics;
  const [p, lagged, long] = [short.length, short[0].length, longRun(dynamics)];
  return matrixOf(p, lagged + 2 * p, (a, column) => {
    if (column < lagged) return -short[a][column];
    return column < lagged + p ? -long[a][column - lagged] : Number(column - lagged - p === a);
  });
}

/** The same Π, with the rows `leaders` of β an identity. Undefined where those rows are singular. */
export function solvedFor<Given extends Dynamics>(given: Given, leaders: readonly number[]): Given | undefined {
  const rank = leaders.length;
  const columns = transpose(given.beta, rank);
  // Gauss and Jordan's elimination among the relations.
  for (const [j, leader] of leaders.entries()) {
    const pivot = columns.reduce(
      (best, column, i) => (i >= j && Math.abs(column[leader]) > Math.abs(columns[best][leader]) ? i : best),
      j,
    );
    [columns[j], columns[pivot]] = [columns[pivot], columns[j]];
    const size = columns[j][leader];
    if (!(Math.abs(size) > 0)) return undefined;
    columns[j] = columns[j].map((value) => value / size);
    for (let i = 0; i < rank; i++)
      if (i !== j) columns[i] = columns[i].map((value, a, own) => value - own[leader] * columns[j][a]);
  }
  const alpha = longRun(given).map((row) => leaders.map((leader) => row[leader]));
  return { ...given, alpha, beta: transpose(columns, given.beta.length) };
}
