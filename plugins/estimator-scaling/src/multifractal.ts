import { cosineTransform, inverseCosineTransform, mean, type Random } from '@hurstlab/numerics';
import type { Boxes } from './boxes.ts';
import { boxVariances, offsetsOf, slopeOnSize } from './fluctuation.ts';

/** How the q-th mean fluctuation grows with the box size. */
export interface Moment {
  readonly q: number;
  /** log F_q(s) for each size. */
  readonly logs: readonly number[];
  readonly h: number;
  /** The singularity strength, the derivative of q h(q). */
  readonly strength: number;
}

/** log F_q, and the derivative of q log F_q, which is the mean of log F under weights F^q (Chhabra and Jensen, 1989). */
function powerMean(logs: Float64Array, count: number, q: number): [log: number, tilted: number] {
  if (q === 0) return [mean(logs), mean(logs)];
  let largest = -Infinity;
  for (let i = 0; i < logs.length; i++) if (q * logs[i] > largest) largest = q * logs[i];
  let [total, tilted] = [0, 0];
  for (let i = 0; i < logs.length; i++) {
    const weight = Math.exp(q * logs[i] - largest);
    total += weight;
    tilted += weight * logs[i];
  }
  return [(largest + Math.log(total / (q > 0 ? count : logs.length))) / q, tilted / total];
}

/**
 * A box that does not vary counts as 0 for q > 0. For any other q it would decide the mean alone, and is left out. So is one
 * that lies within one of the straight `runs`.
 */
export function momentsOf(
  values: Float64Array,
  { sizes, order, ends }: Boxes,
  qs: readonly number[],
  runs?: Int32Array,
): { moments: Moment[]; flatShare: number } {
  let flatShare = 0;
  const bySize = sizes.map((size) => {
    const offsets = offsetsOf(values.length, size, ends);
    const count = offsets.length * Math.floor(values.length / size);
    // Those of the boxes that vary fill it from the front, and those of the straight ones follow.
    const logs = new Float64Array(count);
    const straight: number[] = [];
    let varied = 0;
    for (const offset of offsets)
      boxVariances(values.subarray(offset), size, order).forEach((variance, box) => {
        // A box's first value only sets its level.
        const second = offset + box * size + 1;
        if (variance === 0) return;
        if (runs?.[second] && runs[second] === runs[second + size - 2]) straight.push(Math.log(variance) / 2);
        else logs[varied++] = Math.log(variance) / 2;
      });
    logs.set(straight, varied);
    flatShare = Math.max(flatShare, 1 - varied / count);
    return qs.map((q) =>
      powerMean(logs.subarray(0, q > 0 || varied === 0 ? varied + straight.length : varied), count, q),
    );
  });
  const moments = qs.map((q, k) => {
    const [logs, tilted] = [0, 1].map((part) => bySize.map((means) => means[k][part]));
    return { q, logs, h: slopeOnSize(sizes, logs), strength: slopeOnSize(sizes, tilted) };
  });
  return { moments, flatShare };
}

/** Of the singularity spectrum, from the least q to the greatest. */
export function widthOf(moments: readonly Moment[]): number {
  return moments[0].strength - moments[moments.length - 1].strength;
}

/** The same values in a random order. */
export function shuffled(values: Float64Array, random: Random): Float64Array {
  const copy = values.slice();
  for (let t = copy.length - 1; t > 0; t--) {
    const other = random.integer(t + 1);
    const value = copy[t];
    copy[t] = copy[other];
    copy[other] = value;
  }
  return copy;
}

/** Nearly Gaussian series with the same spectrum. Cosines, unlike Fourier's waves, need the series' two ends not to meet. */
export function gaussianSurrogates(values: Float64Array): (random: Random) => Float64Array {
  const cosines = cosineTransform(values);
  return (random) => inverseCosineTransform(cosines.map((cosine) => (random.uniform() < 0.5 ? -cosine : cosine)));
}
