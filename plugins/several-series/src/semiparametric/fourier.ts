import { InputError } from '@hurstlab/core';
import { bandwidthFor, type Bandwidth } from '@hurstlab/inference';
import { demean, dot, median, ordinateCount, realDft } from '@hurstlab/numerics';

// A series' transform over a band is one real vector, with the real and imaginary parts of each w_j side by side. The
// inner product of two such vectors is then Σ Re(w_aj conj w_bj).

/** The frequencies λ_j = 2πj/n for j = 1…m. */
export interface Band {
  readonly m: number;
  /** ν_j = log λ_j − their mean. */
  readonly logs: Float64Array;
  /** −(π − λ_j)/2, the argument of 1 − e^{iλ_j}. */
  readonly phases: Float64Array;
  /** c_m = Σ ν_j², which tends to m and gives truer standard errors. */
  readonly spread: number;
}

/** Power this far below that of the whole series is rounding error. */
const VANISHING = 1e-24;

export function bandOf(n: number, m: number): Band {
  const frequencies = new Float64Array(m).map((_, j) => (2 * Math.PI * (j + 1)) / n);
  const logs = demean(frequencies.map(Math.log));
  return { m, logs, phases: frequencies.map((frequency) => (frequency - Math.PI) / 2), spread: dot(logs, logs) };
}

/** One number of frequencies for all the columns. Under `auto` it is the median of what each would choose. */
export function commonBandwidth(bandwidth: Bandwidth, columns: readonly Float64Array[], least: number): number {
  const asked = bandwidth === 'auto' ? columns : columns.slice(0, 1);
  const counts = asked.map((values) => bandwidthFor(bandwidth, values, least, ordinateCount(values.length)));
  return Math.floor(median(Float64Array.from(counts)));
}

/** w_j = (2πn)^(−1/2) Σ x_t exp(+itλ_j) for j = 1…m, but for a phase that all series share. */
export function transformOf(values: Float64Array, m: number): Float64Array {
  const transform = realDft(values).slice(2, 2 * m + 2);
  const scale = 1 / Math.sqrt(2 * Math.PI * values.length);
  for (let i = 0; i < transform.length; i += 2) {
    transform[i] *= scale;
    transform[i + 1] *= -scale;
  }
  return transform;
}

/** Refuses a series that has nothing in the band. */
export function requirePower(transform: Float64Array, values: Float64Array, name: string): void {
  if (dot(transform, transform) / transform.length > (VANISHING * dot(values, values)) / values.length) return;
  throw new InputError(
    `${name} does not vary at the lowest frequencies, as happens when a series is exactly periodic or polynomial. Check that these are the columns you meant.`,
  );
}

/** Multiplies each w_j by λ_j^d exp(−i(π − λ_j)d/2), which is (1 − B)^d near the origin, up to a constant. */
export function filtered(
  transform: Float64Array,
  { m, logs, phases }: Band,
  d: number,
  output: Float64Array = new Float64Array(2 * m),
): Float64Array {
  // The phases are evenly spaced, so each turn follows from the last.
  const step = d * (phases[1] - phases[0]);
  const stepCos = Math.cos(step);
  const stepSin = Math.sin(step);
  let cos = Math.cos(d * phases[0]);
  let sin = Math.sin(d * phases[0]);
  for (let j = 0; j < m; j++) {
    const gain = Math.exp(d * logs[j]);
    const re = gain * transform[2 * j];
    const im = gain * transform[2 * j + 1];
    output[2 * j] = re * cos - im * sin;
    output[2 * j + 1] = re * sin + im * cos;
    const next = cos * stepCos - sin * stepSin;
    sin = sin * stepCos + cos * stepSin;
    cos = next;
  }
  return output;
}

/** Multiplies each w_j by re_j + i im_j. */
export function multiplied(
  transform: Float64Array,
  re: Float64Array,
  im: Float64Array,
  output: Float64Array = new Float64Array(transform.length),
): Float64Array {
  for (let j = 0; j < re.length; j++) {
    output[2 * j] = transform[2 * j] * re[j] - transform[2 * j + 1] * im[j];
    output[2 * j + 1] = transform[2 * j] * im[j] + transform[2 * j + 1] * re[j];
  }
  return output;
}

export function refuseCollinear(): never {
  throw new InputError(
    'at the lowest frequencies one series is a combination of the others, as when two differ only by a trend or a cycle. Leave one of them out.',
  );
}
