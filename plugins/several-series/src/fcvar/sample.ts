import { addScaled, CausalFilter, difference, innerProduct, variance, type Matrix } from '@hurstlab/numerics';
import { gramOf } from '../shared/algebra.ts';
import { filtersOf, lagsOf, weightsOf, type Coefficients, type Memories } from './model.ts';

/** The series that are fitted. Each starts at 0 and has changes of variance 1, so that no result depends on units. */
export class Sample {
  readonly count: number;
  readonly rows: number;
  /** A series as given is `origin` + `scale` × its column. */
  readonly origins: number[];
  readonly scales: number[];
  readonly columns: Float64Array[];
  /** The deterministic terms: 1 for a level, or 2 with a trend. */
  readonly terms: number;
  private readonly convolvers: CausalFilter[];
  private latest?: { key: string; filtered: Float64Array[] };

  constructor(given: readonly Float64Array[], hasTrend: boolean) {
    this.count = given.length;
    this.rows = given[0].length;
    this.terms = hasTrend ? 2 : 1;
    this.origins = given.map((values) => values[0]);
    this.scales = given.map((values) => {
      const changes = difference(values);
      const largest = changes.reduce((most, change) => Math.max(most, Math.abs(change)), 0);
      return largest * (Math.sqrt(variance(changes.map((change) => change / largest))) || 1);
    });
    this.columns = given.map((values, a) => values.map((value) => (value - this.origins[a]) / this.scales[a]));
    this.convolvers = this.columns.map((column) => {
      const convolver = new CausalFilter(this.rows);
      convolver.setKernel(column);
      return convolver;
    });
  }

  /** Where a search for the levels starts: the first row, and the rise from there to the last. */
  startingLevels(): Matrix {
    return [this.columns.map(() => 0), this.columns.map((column) => column[this.rows - 1])].slice(0, this.terms);
  }

  /** Of series a at row t, from 0. */
  levelAt({ levels }: Coefficients, a: number, t: number): number {
    return levels[0][a] + (this.terms > 1 ? (levels[1][a] * t) / this.rows : 0);
  }

  /** Each filter of each series, filter by filter, and then each filter of each deterministic term. */
  filtered(memories: Memories, lags: number): Float64Array[] {
    const key = `${memories.d} ${memories.b} ${lags}`;
    if (this.latest?.key === key) return this.latest.filtered;
    const filters = filtersOf(memories, lags, this.rows);
    const filtered = [
      ...filters.flatMap((weights) => this.convolvers.map((convolver) => convolver.apply(weights).slice())),
      ...filters.flatMap((weights) => this.ofTerms(weights)),
    ];
    this.latest = { key, filtered };
    return filtered;
  }

  gram(memories: Memories, lags: number): Matrix {
    return gramOf(this.filtered(memories, lags));
  }

  residuals(coefficients: Coefficients): Float64Array[] {
    const { count, terms } = this;
    const filtered = this.filtered(coefficients, lagsOf(coefficients));
    return weightsOf(coefficients).map((weights) => {
      const residual = new Float64Array(this.rows);
      weights.forEach((weight, column) => weight !== 0 && addScaled(residual, weight, filtered[column]));
      for (let j = 0; j * count < weights.length; j++)
        for (const [s, level] of coefficients.levels.entries()) {
          const weight = innerProduct(level, weights.slice(j * count));
          addScaled(residual, -weight, filtered[weights.length + j * terms + s]);
        }
      return residual;
    });
  }

  /** A filter of 1 is the running sum of its weights, and that of t/n follows by another. */
  private ofTerms(weights: Float64Array): Float64Array[] {
    const [level, trend] = [new Float64Array(this.rows), new Float64Array(this.terms > 1 ? this.rows : 0)];
    for (let t = 0, total = 0; t < level.length; t++) level[t] = total += weights[t];
    for (let t = 1; t < trend.length; t++) trend[t] = trend[t - 1] + level[t - 1] / this.rows;
    return this.terms > 1 ? [level, trend] : [level];
  }
}
