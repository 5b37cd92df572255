// How much of a value carries over to the next: z = ρ_s z₋₁ + σ_s (c·h(z₋₁) + exp(b·z₋₁) e), with σ_s² = 1 − ρ_s².
import { dot, mean, sum, variance } from '@hurstlab/numerics';

/** In standard deviations. Beyond it the bend and the spread stay as they are, so that no path can run away. */
const REACH = 2;
const LARGEST_CORRELATION = 0.999;
/** An estimate keeps 1 − so many of its squared standard errors over its square, so that chance mostly leaves nothing. */
const DOUBT = 2;
/** A season with fewer pairs has the correlation of all. */
const FEWEST_PAIRS = 6;

/** A standardised value, the one before it, and its season. */
export interface Pair {
  readonly before: number;
  readonly value: number;
  readonly season: number;
}

const clipped = (z: number, limit: number = REACH): number => Math.max(-limit, Math.min(limit, z));
const shrinkage = (square: number, noise: number): number =>
  square > DOUBT * noise ? 1 - (DOUBT * noise) / square : 0;

function correlationOf(pairs: readonly Pair[]): number {
  const [x, y] = (['before', 'value'] as const).map((key) => Float64Array.from(pairs, (pair) => pair[key]));
  return clipped(dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y)) || 0, LARGEST_CORRELATION);
}

/** Fisher's transforms of the seasons' correlations have a variance of 1/(pairs − 3). Each of their harmonics is shrunk by it. */
function correlationsBySeason(pairs: readonly Pair[], count: number): number[] {
  const groups = Array.from({ length: count }, (): Pair[] => []);
  for (const pair of pairs) groups[pair.season].push(pair);
  const overall = correlationOf(pairs);
  const fisher = groups.map((group) => Math.atanh(group.length < FEWEST_PAIRS ? overall : correlationOf(group)));
  const noise = mean(groups.map(({ length }) => 1 / (Math.max(length, FEWEST_PAIRS) - 3)));
  const smooth = fisher.map(() => mean(fisher));
  for (let k = 1; 2 * k <= count; k++) {
    const waves = (2 * k < count ? [Math.cos, Math.sin] : [Math.cos]).map((wave) => {
      const column = Float64Array.from(fisher, (_, s) => wave((2 * Math.PI * k * s) / count));
      return column.map((value) => value / Math.sqrt(dot(column, column)));
    });
    const sizes = waves.map((wave) => dot(wave, Float64Array.from(fisher)));
    const kept = shrinkage(sum(sizes.map((size) => size * size)), waves.length * noise);
    waves.forEach((wave, w) => wave.forEach((value, s) => (smooth[s] += kept * sizes[w] * value)));
  }
  return smooth.map((value) => clipped(Math.tanh(value), LARGEST_CORRELATION));
}

/** The slope of y on x, shrunk by White's standard error. */
function shrunkSlope(x: Float64Array, y: Float64Array): number {
  const [centre, level] = [mean(x), mean(y)];
  const products = x.map((value, t) => (value - centre) * (y[t] - level));
  const covariance = mean(products);
  return (shrinkage(covariance ** 2, variance(products) / x.length) * covariance) / variance(x) || 0;
}

export class CarryOver {
  readonly correlations: readonly number[];
  /** The correlation that all seasons are given. */
  readonly usual: number;
  /** c and b. */
  readonly bend: number;
  readonly fanning: number;
  /** The means of |z₋₁| and of exp(2b·z₋₁), which keep the shocks' mean and variance. */
  private readonly usualSize: number;
  private readonly usualVariance: number;

  constructor(pairs: readonly Pair[], seasons: number) {
    this.correlations = correlationsBySeason(pairs, seasons);
    this.usual = mean(this.correlations);
    const before = Float64Array.from(pairs, (pair) => clipped(pair.before));
    const sizes = before.map(Math.abs);
    const shocks = Float64Array.from(pairs, ({ before, value, season }) => {
      const rho = this.correlations[season];
      return (value - rho * before) / Math.sqrt(1 - rho * rho);
    });
    this.usualSize = mean(sizes);
    this.bend = shrunkSlope(sizes, shocks);
    // For a normal z, the slope of exp(2bz) on z is 2b times its mean.
    const squares = shocks.map((shock, t) => (shock - this.bend * (sizes[t] - this.usualSize)) ** 2);
    this.fanning = shrunkSlope(before, squares) / (2 * mean(squares)) || 0;
    this.usualVariance = mean(before.map((z) => Math.exp(2 * this.fanning * z)));
  }

  /** The mean and the standard deviation of a value of that season, given the one before. */
  after(before: number, season: number): [mean: number, sd: number] {
    const [rho, z] = [this.correlations[season], clipped(before)];
    const sd = Math.sqrt(1 - rho * rho);
    return [
      rho * before + sd * this.bend * (Math.abs(z) - this.usualSize),
      (sd * Math.exp(this.fanning * z)) / Math.sqrt(this.usualVariance),
    ];
  }
}
