import type { Periodogram } from '@hurstlab/numerics';

/** Pools are at most 1/24 of the band wide, and narrower towards either end, where spectra bend most. */
const POOLS_ACROSS = 24;
const POOL_GROWTH = 0.5;

/** Neighbouring Fourier frequencies gathered into a few dozen pools, whatever their number. */
export class Pooling {
  readonly frequencies: Float64Array;
  /** Ordinates in each pool. They are powers of two, so that equal weights come in runs. */
  readonly weights: Float64Array;

  constructor({ frequencies }: Pick<Periodogram, 'frequencies'>) {
    const count = frequencies.length;
    const centres: number[] = [];
    const weights: number[] = [];
    for (let start = 0; start < count;) {
      const room = Math.min(POOL_GROWTH * Math.min(start, count - start), count / POOLS_ACROSS);
      const weight = 2 ** Math.floor(Math.log2(Math.max(1, room)));
      centres.push((frequencies[start] + frequencies[start + weight - 1]) / 2);
      weights.push(weight);
      start += weight;
    }
    this.frequencies = Float64Array.from(centres);
    this.weights = Float64Array.from(weights);
  }

  /** The mean ordinate of each pool. */
  means(ordinates: Float64Array): Float64Array {
    const { weights } = this;
    const means = new Float64Array(weights.length);
    for (let pool = 0, j = 0; pool < weights.length; pool++) {
      let total = 0;
      for (const end = j + weights[pool]; j < end; j++) total += ordinates[j];
      means[pool] = total / weights[pool];
    }
    return means;
  }
}
