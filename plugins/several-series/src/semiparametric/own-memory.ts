import type { Band } from './fourier.ts';

const MOST_STEPS = 100;
const LONGEST_STEP = 0.5;
/** Newton's error is about the square of its last step. */
const SHORT_STEP = 1e-5;
/** Where one frequency holds all the power there is no minimum, and the search stops here. */
const FARTHEST = 4;

/**
 * The local Whittle estimate (Robinson, 1995) from a transform that is already at hand. It minimises the convex
 * log Σ |w_j|² exp(2dν_j), whose slope and curvature are twice the mean and four times the variance of ν under its terms.
 */
export function ownMemory(transform: Float64Array, { m, logs }: Pick<Band, 'm' | 'logs'>, start: number = 0): number {
  let [d, below, above] = [start, -FARTHEST, FARTHEST];
  for (let iteration = 0; iteration < MOST_STEPS; iteration++) {
    let total = 0;
    let first = 0;
    let second = 0;
    for (let j = 0; j < m; j++) {
      const term = (transform[2 * j] ** 2 + transform[2 * j + 1] ** 2) * Math.exp(2 * d * logs[j]);
      total += term;
      first += term * logs[j];
      second += term * logs[j] * logs[j];
    }
    const step = -first / (2 * Math.max(second - (first * first) / total, Number.MIN_VALUE));
    if (Math.abs(step) < SHORT_STEP) return d + step;
    if (step > 0) below = d;
    else above = d;
    const next = d + Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, step));
    d = next > below && next < above ? next : (below + above) / 2;
  }
  return d;
}

export const ownMemorySd = ({ spread }: Pick<Band, 'spread'>): number => 1 / (2 * Math.sqrt(spread));
