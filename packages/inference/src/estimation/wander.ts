import type { Estimate, Interval } from '@hurstlab/core';
import { LOG_TWO_PI, mean, median, normalCdf } from '@hurstlab/numerics';

/** The path of one parameter's estimates through the windows of a series. */
export interface Wander {
  readonly mean: number;
  readonly least: number;
  readonly greatest: number;
  /**
   * Were the parameter constant, the whole path would lie within this with probability `level`, and would stray as far as it
   * does with probability `pValue`.
   */
  readonly ifConstant?: Interval & { readonly outside: number; readonly pValue: number };
}

const normalDensity = (x: number): number => Math.exp(-(x * x + LOG_TWO_PI) / 2);

/**
 * P(max |Z_k| < c) over `count` windows, where neighbours have the correlation 1 − `shift`. An estimate is nearly a sum
 * over its window, so its path is locally a random walk, which crosses a high level c at the rate c φ(c) ν(c √(2 shift))
 * (Siegmund and Yakir, 2007). Independent windows bound that from below.
 */
function probabilityWithin(c: number, count: number, shift: number): number {
  const single = 2 * normalCdf(c) - 1;
  const half = c * Math.sqrt(shift / 2);
  const overshoot = (normalCdf(half) - 0.5) / half / (half * normalCdf(half) + normalDensity(half));
  return Math.max(single ** count, single * Math.exp(-2 * (count - 1) * shift * c * normalDensity(c) * overshoot));
}

/** From m frequencies, an estimate of memory has an sd of about 1/(2√m) and a skewness of about −2/√m. */
const SKEWNESS_OVER_SD = 4;

/** A window whose standard error is so many times the usual one, as where a gap cuts it short, is judged by its own. */
const LESS_SURE = 1.1;

/** `shift` is the step over the window. Without standard errors, nothing is said of a constant parameter. */
export function wanderOf(path: readonly Estimate[], shift: number, level: number, isMemory: boolean): Wander {
  const values = Float64Array.from(path, ({ estimate }) => estimate).sort();
  const range = { mean: mean(values), least: values[0], greatest: values[values.length - 1] };
  const errors = path.flatMap(({ sd }) => sd ?? []);
  if (path.length < 2 || errors.length < path.length / 2) return range;
  const sd = median(Float64Array.from(errors));
  // A sharp window edge makes a path rougher than the overlap implies, and a rough path crosses more often.
  const roughness = mean(path.slice(1).map(({ estimate }, k) => (estimate - path[k].estimate) ** 2)) / (2 * sd * sd);
  const within = (c: number): number => probabilityWithin(c, path.length, Math.max(shift, roughness || 0));
  let [low, high] = [0, 10];
  while (high - low > 1e-9) {
    const middle = (low + high) / 2;
    if (within(middle) < level) low = middle;
    else high = middle;
  }
  // Cornish and Fisher's correction, on the side of the long tail: c deviations reach down to c + skew (c² − 1) of them.
  const skewOf = (error: number): number => (isMemory ? (SKEWNESS_OVER_SD * error) / 6 : 0);
  const distances = path.map(({ estimate, sd: own = sd }) => {
    const error = own > LESS_SURE * sd ? own : sd;
    const [z, skew] = [(estimate - range.mean) / error || 0, skewOf(error)];
    return z >= 0 ? z : (2 * (skew - z)) / (1 + Math.sqrt(1 + 4 * skew * (skew - z)));
  });
  const furthest = distances.reduce((a, b) => Math.max(a, b), 1e-9);
  return {
    ...range,
    ifConstant: {
      lower: range.mean - sd * (high + skewOf(sd) * (high * high - 1)),
      upper: range.mean + sd * high,
      outside: distances.filter((distance) => distance > high).length,
      pValue: 1 - within(Math.min(furthest, 40)),
    },
  };
}
