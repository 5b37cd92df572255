// What keeps a few values, or a model that is only roughly right, from making the likelihood too sure.
import { convolve, mean } from '@hurstlab/numerics';
import { Whitener, type Regime } from './whitener.ts';

/** The first rows have no past to be predicted from. */
const UNPREDICTED = 2;
/** In standard deviations: a larger shock counts as one of this size, and a value this far from its neighbours is a spike. */
const [LARGEST_SHOCK, SPIKE] = [3, 4];
/** The score of d is summed over batches of so many rows, or fewer where that leaves fewer batches than this. */
const [BATCH, FEWEST_BATCHES] = [12, 100];

/** The inverse variances of the shocks, with less for the largest. */
export function weightsOf(squares: Float64Array, variances: Float64Array): Float64Array {
  return variances
    .map((variance, t) => 1 / Math.max(variance, squares[t] / LARGEST_SHOCK ** 2))
    .fill(0, 0, UNPREDICTED);
}

/** How far each spike stands from what the rows on both sides predict. A large shock that the later rows follow is no spike. */
export function spikesIn(deviations: Float64Array, regimes: readonly Regime[], variances: Float64Array): Float64Array {
  const whitener = new Whitener(regimes, variances.map((variance) => 1 / variance).fill(0, 0, 1));
  const shocks = whitener.apply(deviations);
  const [products, energies] = [whitener.withImpulses(shocks), whitener.energies('impulses')];
  const sizes = products.map((product, t) => (t > 0 ? Math.abs(product) / Math.sqrt(energies[t]) : 0));
  return sizes.map((size, t) => {
    const isSpike = size > SPIKE && size >= Math.max(sizes[t - 1], sizes[t + 1] ?? 0, Math.abs(shocks[t]));
    return isSpike ? products[t] / energies[t] : 0;
  });
}

/**
 * What the likelihood is raised to, so that d gets its true variance: the information over the variance of the score
 * w ε_t Σ ε_{t−k}/k. The variance is taken less its standard error, so that a right model mostly keeps all its weight.
 */
export function powerOf(shocks: Float64Array, weights: Float64Array): number {
  const n = shocks.length;
  const past = convolve(
    shocks.map((_, k) => (k > 0 ? 1 / k : 0)),
    shocks.map((shock, t) => (t < UNPREDICTED ? 0 : shock)),
  );
  const scores = past.map((value, t) => weights[t] * shocks[t] * value);
  const [centre, information] = [mean(scores), mean(past.map((value, t) => weights[t] * value * value))];
  const batch = Math.max(1, Math.min(BATCH, Math.floor(n / FEWEST_BATCHES)));
  let squares = 0;
  for (let t = 0, total = 0; t < n; t++) {
    total += scores[t] - (t >= batch ? scores[t - batch] : centre);
    squares += total * total;
  }
  const inflation = squares / (n * batch * information) / (1 + Math.sqrt((2 * batch) / n));
  return inflation > 1 ? 1 / inflation : 1;
}
