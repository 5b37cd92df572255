import { mean, median } from '@hurstlab/numerics';

// Stretches and values that were not measured as the rest were, and that a fluctuation takes at face value.

/** Gaussian noise has so many second differences in a row this small about once in 10⁸ values. */
const [SHORTEST_RUN, SMALL] = [8, 0.12];
/** A run is this much smoother than so many values on each side. The quiet parts of a cascade grow quiet by degrees. */
const [SMOOTHER, SIDE] = [0.05, 16];
/** In standard deviations of the noise. */
const FAR = 5;
/** The median of |x − y| for two standard normal values. */
const MEDIAN_STEP = 0.6745 * Math.SQRT2;

/** For each value, the number of the nearly straight run that it lies in, as where a gap was interpolated; 0 for none. */
export function straightRuns(values: Float64Array): Int32Array {
  const bends = values.subarray(2).map((value, t) => Math.abs(value - 2 * values[t + 1] + values[t]));
  const small = SMALL * mean(bends);
  const runs = new Int32Array(values.length);
  for (let start = 0, end = 0; start < bends.length; start = ++end) {
    while (end < bends.length && bends[end] <= small) end++;
    if (end - start < SHORTEST_RUN) continue;
    const sides = [bends.subarray(Math.max(0, start - SIDE), start), bends.subarray(end, end + SIDE)];
    const own = mean(bends.subarray(start, end));
    if (sides.every((side) => side.length === 0 || own <= SMOOTHER * mean(side))) runs.fill(start + 1, start, end + 2);
  }
  return runs;
}

/** With each value that lies far from the median of the five around it replaced by that median (Hampel's filter). */
export function withoutOutliers(values: Float64Array): { cleaned: Float64Array; count: number; first: number } {
  const steps = values.subarray(1).map((value, t) => Math.abs(value - values[t]));
  const limit = (FAR * median(steps)) / MEDIAN_STEP;
  const cleaned = values.slice();
  let [count, first] = [0, -1];
  // Where most values repeat, there is no noise to measure by.
  for (let t = 0; t < values.length && limit > 0; t++) {
    const start = Math.max(0, Math.min(values.length - 5, t - 2));
    let [above, below] = [0, 0];
    for (let k = start; k < start + 5; k++) {
      above += Number(values[t] - values[k] > limit);
      below += Number(values[k] - values[t] > limit);
    }
    if (Math.max(above, below) < 3) continue;
    cleaned[t] = median(values.slice(start, start + 5));
    if (count++ === 0) first = t;
  }
  return { cleaned, count, first };
}
