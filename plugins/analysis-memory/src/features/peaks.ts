import { dot, median, minimiseOnInterval, realDft } from '@hurstlab/numerics';
import { fitSinusoid } from './waves.ts';

/** A peak is judged against this many Fourier frequencies on each side. */
const NEIGHBOURS = 24;

/** The periodogram of values at the ticks of a clock, between the Fourier frequencies too. Frequencies are in cycles a row. */
export class Peaks {
  private readonly powers: Float64Array;
  /** Points of the grid in one Fourier step. */
  private readonly density: number;
  private readonly size: number;

  constructor(
    private readonly clock: Float64Array,
    private readonly values: Float64Array,
  ) {
    const span = clock[clock.length - 1];
    this.size = (span > 100_000 ? 2 : 4) * 2 ** Math.ceil(Math.log2(span));
    this.density = this.size / span;
    const padded = new Float64Array(this.size);
    for (let i = 0; i < values.length; i++) padded[clock[i]] += values[i];
    const dft = realDft(padded);
    this.powers = new Float64Array(this.size / 2 + 1).map((_, j) => dft[2 * j] ** 2 + dft[2 * j + 1] ** 2);
  }

  /** The power over that of the frequencies around, which for noise is about exponential with mean 1. */
  height(frequency: number): number {
    const { powers, density, size } = this;
    const centre = Math.round(frequency * size);
    const count = Math.min(2 * NEIGHBOURS + 1, Math.floor((powers.length - 1) / density) - 1);
    const first = Math.max(density, Math.min(centre - NEIGHBOURS * density, powers.length - 1 - count * density));
    const around = new Float64Array(count).map((_, k) => powers[Math.round(first + k * density)]);
    // At a period of 2 the power has one degree of freedom, and twice the reach.
    return (powers[centre] * Math.LN2) / median(around) / (centre === size / 2 ? 2 : 1);
  }

  /** The share of the sum of squares in a sinusoid of that frequency. */
  share(frequency: number): number {
    return (2 * this.powers[Math.round(frequency * this.size)]) / (this.values.length * dot(this.values, this.values));
  }

  /** The frequency of the greatest power among those that are allowed, on the grid. */
  highest(isAllowed: (frequency: number) => boolean): number {
    const { powers, size } = this;
    let best = 0;
    for (let j = 1, most = 0; j < powers.length; j++)
      if (powers[j] > most && isAllowed(j / size)) [best, most] = [j, powers[j]];
    return best / size;
  }

  /** The best frequency within a step of the grid. */
  refine(frequency: number): number {
    const step = 1 / this.size;
    const loss = (trial: number): number => -fitSinusoid(this.values, this.clock, trial).explained;
    return minimiseOnInterval(loss, frequency - step, Math.min(0.5, frequency + step), 1e-3 * step).point;
  }
}
