import { convolve, fractionalWeights, fromPartialAutocorrelations, memoise } from '@hurstlab/numerics';
import type { Shape } from './shapes.ts';

/** A free d lies in this range. */
const [LOWEST_D, HIGHEST_D] = [-0.5, 1.5];
const FLAT = 30;

/** One number of a process, on the whole real line, with a normal prior. */
interface Coordinate {
  readonly name: string;
  readonly start: number;
  readonly sd: number;
}

/** Filters in place by 1 − Σ c_k B^(k·lag), or by its inverse. */
function filter(values: Float64Array, coefficients: readonly number[], lag: number, isInverse: boolean): void {
  const n = values.length;
  // Most filters have one term, which is quicker without the inner loop.
  if (coefficients.length === 1) {
    const [c] = coefficients;
    if (isInverse) for (let t = lag; t < n; t++) values[t] += c * values[t - lag];
    else for (let t = n - 1; t >= lag; t--) values[t] -= c * values[t - lag];
    return;
  }
  if (!isInverse) {
    for (let t = n - 1; t >= lag; t--)
      for (let k = 0, s = t - lag; k < coefficients.length && s >= 0; k++, s -= lag)
        values[t] -= coefficients[k] * values[s];
    return;
  }
  for (let t = lag; t < n; t++)
    for (let k = 0, s = t - lag; k < coefficients.length && s >= 0; k++, s -= lag)
      values[t] += coefficients[k] * values[s];
}

function differenced(values: Float64Array, d: number): Float64Array {
  if (!Number.isInteger(d)) return convolve(fractionalWeights(d, new Float64Array(values.length)), values);
  const result = values.slice();
  for (let pass = 0; pass < Math.abs(d); pass++) filter(result, [1], 1, d < 0);
  return result;
}

/**
 * A rival on one series, which is at its mean before it starts: φ(B)(1 − ΦB^s)(1 − B)^d (u − mean) = θ(B)(1 − ΘB^s) e. The
 * seasonal pair lets a season drift from the fixed one that was taken out of u.
 */
export class Process {
  readonly coordinates: readonly Coordinate[];
  /** The series, a level and a line, after (1 − B)^d. */
  private readonly columnsAt: (d: number) => Float64Array[];

  /** `values` has zeros in place of those that are to come, after the first `n`. */
  constructor(
    readonly shape: Shape,
    private readonly p: number,
    private readonly lag: number | undefined,
    private readonly values: Float64Array,
    private readonly n: number,
  ) {
    const partials = (name: string, count: number, start: number = 0): Coordinate[] =>
      Array.from({ length: count }, (_, k) => ({ name, start: k === 0 ? start : 0, sd: k < 2 ? 1.5 : 0.3 }));
    this.coordinates = [
      { name: 'level', start: shape.d === 1 || shape.d === 2 ? values[0] : 0, sd: FLAT },
      ...(shape.hasLine ? [{ name: 'slope', start: 0, sd: FLAT }] : []),
      ...(shape.d === 'free' ? [{ name: 'd', start: -0.4, sd: 1.5 }] : []),
      ...partials('ar', p, shape.q > 0 ? 0.5 : 0),
      ...partials('ma', shape.q, shape.d === 2 ? 1.5 : 0.2),
      ...(lag ? [...partials('seasonal ar', 1, 1), ...partials('seasonal ma', 1, 0.8)] : []),
    ];
    const length = values.length;
    this.columnsAt = memoise((d: number) => {
      const level = fractionalWeights(d - 1, new Float64Array(length));
      // The line t/n is the level summed, one step late.
      const line = new Float64Array(length);
      for (let t = 1; t < length; t++) line[t] = line[t - 1] + level[t - 1] / n;
      return [differenced(values, d), level, line];
    }, 3);
  }

  memoryAt(point: readonly number[]): number {
    const { d } = this.shape;
    return d === 'free' ? LOWEST_D + (HIGHEST_D - LOWEST_D) / (1 + Math.exp(-this.part(point, 'd')[0])) : d;
  }

  /** Beyond the first n, those that would keep the series at zero. */
  shocks(point: readonly number[]): Float64Array {
    const [series, level, line] = this.columnsAt(this.memoryAt(point));
    const [height, slope] = [point[0], this.shape.hasLine ? point[1] : 0];
    const shocks = new Float64Array(series.length);
    for (let t = 0; t < shocks.length; t++) shocks[t] = series[t] - height * level[t] - slope * line[t];
    return this.throughArma(shocks, point, false);
  }

  /** What one shock does to the values to come. */
  response(point: readonly number[]): Float64Array {
    const weights = fractionalWeights(-this.memoryAt(point), new Float64Array(this.values.length - this.n));
    return this.throughArma(weights, point, true);
  }

  /** The values to come, with no further shocks. */
  forecast(point: readonly number[]): Float64Array {
    const idle = this.shocks(point).slice(this.n);
    return convolve(this.response(point), idle).map((value) => -value);
  }

  private throughArma(values: Float64Array, point: readonly number[], isInverse: boolean): Float64Array {
    const coefficients = (name: string): readonly number[] =>
      fromPartialAutocorrelations(this.part(point, name).map(Math.tanh));
    if (this.p > 0) filter(values, coefficients('ar'), 1, isInverse);
    if (this.shape.q > 0) filter(values, coefficients('ma'), 1, !isInverse);
    if (!this.lag) return values;
    filter(values, coefficients('seasonal ar'), this.lag, isInverse);
    filter(values, coefficients('seasonal ma'), this.lag, !isInverse);
    return values;
  }

  private part(point: readonly number[], name: string): number[] {
    return point.filter((_, k) => this.coordinates[k].name === name);
  }
}
