// The variance of each shock. Dividing it out keeps a change of variance, or a storm, from passing for a change of d.
import { cumulateInPlace, indexOfLargest, mean, sumOfLogs, variance } from '@hurstlab/numerics';

export interface Volatility {
  readonly variances: Float64Array;
  /** From `start` on, the shocks are `ratio` times as large as just before. */
  readonly steps: readonly { readonly start: number; readonly ratio: number }[];
  /** Whether the variance also moves between those steps. */
  readonly isRestless: boolean;
}

/** A step must gain this much in log likelihood beyond log n, and have so many rows on each side. */
const [STEP_COST, FEWEST_ROWS] = [2, 20];
const MOST_HALVINGS = 3;
/** In rows. Each further span is three times the last. */
const SHORTEST_SPAN = 5;
/** What smoothing must gain in log likelihood. */
const SMOOTHING_COST = 3;
/** No square counts for more than so many times its variance, and no variance is less than this share of the mean. */
const [LARGEST, LEAST_SHARE] = [16, 1e-4];

/** The rows at which the mean of the squares steps, by binary segmentation. */
function stepsIn(squares: Float64Array, from: number, to: number, halvings: number): number[] {
  const part = squares.subarray(from, to);
  const n = part.length;
  if (halvings === 0 || n < 2 * FEWEST_ROWS) return [];
  const totals = cumulateInPlace(part.slice());
  const cost = (total: number, count: number): number => (count * Math.log(total / count)) / 2;
  const gains = new Float64Array(n);
  for (let t = FEWEST_ROWS, stride = Math.ceil(n / 4000); t <= n - FEWEST_ROWS; t += stride)
    gains[t] = cost(totals[n - 1], n) - cost(totals[t - 1], t) - cost(totals[n - 1] - totals[t - 1], n - t);
  const at = indexOfLargest(gains);
  // Gaussian squares have a variance of twice their squared mean. Heavier tails make every gain larger.
  const [before, after] = [mean(part.subarray(0, at)), mean(part.subarray(at))];
  const excess = Math.max(1, variance(part.map((square, t) => square / (t < at ? before : after))) / 2);
  if (!(gains[at] > excess * (Math.log(squares.length) + STEP_COST))) return [];
  return [
    ...stepsIn(squares, from, from + at, halvings - 1),
    from + at,
    ...stepsIn(squares, from + at, to, halvings - 1),
  ];
}

/** The mean of the other squares, with weights that fall exponentially on both sides, and one more square of 1. */
function smoothed(squares: Float64Array, span: number): Float64Array {
  const n = squares.length;
  const decay = 1 - 1 / span;
  const [totals, counts] = [new Float64Array(n), new Float64Array(n)];
  for (let t = 1; t < n; t++) {
    totals[t] = decay * totals[t - 1] + squares[t - 1];
    counts[t] = decay * counts[t - 1] + 1;
  }
  for (let t = n - 1, total = 0, count = 0; t >= 0; t--) {
    totals[t] = (totals[t] + total + 1) / (counts[t] + count + 1);
    total = decay * total + squares[t];
    count = decay * count + 1;
  }
  return totals;
}

function logLikelihood(squares: Float64Array, variances: Float64Array): number {
  let total = sumOfLogs(variances);
  for (let t = 0; t < squares.length; t++) total += squares[t] / variances[t];
  return -total / 2;
}

/** Cut down to what their neighbours make plausible. */
function tamed(squares: Float64Array): Float64Array {
  const usual = mean(squares);
  const relative = squares.map((square) => Math.max(LEAST_SHARE, square / usual));
  const local = smoothed(relative, 4 * SHORTEST_SPAN);
  return relative.map((square, t) => usual * Math.min(square, LARGEST * local[t]));
}

/** Steps first, and then the smoothing that predicts each square best from the others, if any does. */
export function volatilityOf(rawSquares: Float64Array): Volatility {
  const squares = tamed(rawSquares);
  const n = squares.length;
  const starts = [0, ...stepsIn(squares, 0, n, MOST_HALVINGS)];
  const levels = starts.map((start, k) => mean(squares.subarray(start, starts[k + 1])));
  const stepped = new Float64Array(n);
  starts.forEach((start, k) => stepped.fill(levels[k], start));
  const relative = squares.map((square, t) => square / stepped[t]);
  const candidates: Float64Array[] = [new Float64Array(n).fill(1)];
  for (let span = SHORTEST_SPAN; span < n / 4; span *= 3) candidates.push(smoothed(relative, span));
  const best = indexOfLargest(candidates.map((one, k) => logLikelihood(relative, one) - (k > 0 ? SMOOTHING_COST : 0)));
  return {
    variances: stepped.map((level, t) => level * candidates[best][t]),
    steps: starts.slice(1).map((start, k) => ({ start, ratio: Math.sqrt(levels[k + 1] / levels[k]) })),
    isRestless: best > 0,
  };
}
