import { Pooling } from '@hurstlab/inference';
import { ArfimaSpectrum, dot, sum } from '@hurstlab/numerics';
import type { Grid, Process } from '../rivals/dynamics.ts';

// The cosine transform drops the mean and leaves coefficients that are nearly independent, with the spectrum as their
// variances, for d from −½ to a little above 1, and roughly up to 3/2. At d = 0 and d = 1 that is exact.
// So the likelihood needs only the sums of their products over some dozens of pools of frequencies, whatever the
// length of the series. Up to d = 1 its d is on average within 0.2 standard errors of the exact restricted estimate.
// At d = 1.3 and 500 values it is 0.7 of them too high.

/** The series, or a term of its mean. */
export interface Column {
  readonly cosines: Float64Array;
}

/** A term whose coefficient is integrated out against a centred normal prior. An infinite variance is a flat prior. */
export interface Term extends Column {
  readonly variance: number;
}

/** The cosines of a series of n values. */
export class Basis {
  readonly frequencies: Float64Array;
  /** The transform is wrong mostly about the first and last value, so these two terms take them out. */
  readonly ends: readonly Term[];
  /** 1/(2 sin(λ/2)) at each frequency, times −√(2/n). */
  readonly stepScales: Float64Array;

  constructor(readonly n: number) {
    this.frequencies = new Float64Array(n - 1).map((_, j) => (Math.PI * (j + 1)) / n);
    this.stepScales = this.frequencies.map((frequency) => -Math.sqrt(0.5 / n) / Math.sin(frequency / 2));
    const first = this.frequencies.map((frequency) => Math.cos(frequency / 2));
    const last = first.map((value, j) => (j % 2 === 0 ? -value : value));
    this.ends = [first, last].map((cosines) => ({ cosines, variance: Infinity }));
  }

  /** The cosine coefficients of a column that is 0 before `start` and 1 from there on. */
  step(start: number): Float64Array {
    const { n, stepScales } = this;
    const cosines = new Float64Array(n - 1);
    for (let j = 1; j < n; j++) cosines[j - 1] = stepScales[j - 1] * Math.sin((Math.PI * ((j * start) % (2 * n))) / n);
    return cosines;
  }
}

export interface FrameOptions {
  /** Only the slower half of the cosines counts. */
  readonly isHalf?: boolean;
  /** Divides the width of every pool. */
  readonly fineness?: number;
  /** For each cosine, what its square is multiplied by to take a known factor out of the spectrum. */
  readonly weights?: Float64Array;
  /** For each cosine, the share of its degree of freedom that subtracting seasons has used up. */
  readonly spent?: Float64Array;
}

/** The cosines that count, gathered into pools. */
export class Frame implements Grid {
  readonly n: number;
  /** How many cosines count. */
  readonly top: number;
  /** Of each pool. */
  readonly frequencies: Float64Array;
  readonly distances: Float64Array;
  readonly freedoms: Float64Array;
  /** Of all the pools. */
  readonly freedom: number;
  private readonly sizes: Float64Array;
  private readonly arfima: ArfimaSpectrum;
  private readonly pooled: WeakMap<Column, WeakMap<Column, Float64Array>> = new WeakMap();

  constructor(
    readonly basis: Basis,
    readonly options: FrameOptions = {},
  ) {
    const { n } = basis;
    const { isHalf, fineness = 1, spent } = options;
    [this.n, this.top] = [n, isHalf ? Math.floor(n / 2) : n - 1];
    const least = n <= 2000 ? 1 : n <= 30_000 ? 2 : 4;
    const pooling = new Pooling(basis.frequencies.subarray(0, this.top), [], Math.max(least, fineness));
    [this.frequencies, this.sizes] = [pooling.frequencies, pooling.weights];
    this.distances = this.frequencies.map((frequency) => (2 * Math.sin(frequency / 2)) ** 2);
    this.freedoms = spent ? pooling.means(spent).map((lost, j) => this.sizes[j] * Math.max(0, 1 - lost)) : this.sizes;
    this.freedom = sum(this.freedoms);
    this.arfima = new ArfimaSpectrum(this.frequencies);
  }

  with(options: FrameOptions): Frame {
    return new Frame(this.basis, { ...this.options, ...options });
  }

  /** At each pool, and 1 for white noise. It is valid until the next call. */
  spectrumOf(process: Process): Float64Array {
    const spectrum = this.arfima.at(process, 2 * Math.PI);
    process.reshape?.(spectrum, this);
    return spectrum;
  }

  /** The sum of the products of two columns' coefficients, in each pool. */
  products(a: Column, b: Column): Float64Array {
    const known = this.pooled.get(a) ?? new WeakMap<Column, Float64Array>();
    this.pooled.set(a, known);
    let sums = known.get(b);
    if (!sums) {
      const first = this.options.weights ? this.weighted(a.cosines) : a.cosines;
      let end = 0;
      sums = this.sizes.map((size) => {
        const start = end;
        end += size;
        return dot(first.subarray(start, end), b.cosines.subarray(start, end));
      });
      known.set(b, sums);
    }
    return sums;
  }

  /** The coefficients, each times its own weight and the factor of its pool, or with `isRoot` the root of both. */
  weighted(cosines: Float64Array, factors?: Float64Array, isRoot: boolean = false): Float64Array {
    const { sizes, options } = this;
    const { weights } = options;
    const result = new Float64Array(cosines.length);
    for (let pool = 0, j = 0; pool < sizes.length; pool++) {
      const factor = (factors?.[pool] ?? 1) ** (isRoot ? 0.5 : 1);
      for (const end = j + sizes[pool]; j < end; j++) result[j] = factor * cosines[j];
    }
    if (weights) for (let j = 0; j < this.top; j++) result[j] *= isRoot ? Math.sqrt(weights[j]) : weights[j];
    return result;
  }
}
