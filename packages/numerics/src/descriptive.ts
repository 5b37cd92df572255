import { nextPowerOfTwo } from './complex-dft.ts';
import { evenRealDft } from './real-dft.ts';

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

export function mean(values: ArrayLike<number>): number {
  return sum(values) / values.length;
}

/** The sample variance, with divisor n − 1. */
export function variance(values: ArrayLike<number>): number {
  const centre = mean(values);
  let squares = 0;
  for (let i = 0; i < values.length; i++) squares += (values[i] - centre) * (values[i] - centre);
  return squares / (values.length - 1);
}

export function demean(values: Float64Array): Float64Array {
  const centre = mean(values);
  const centred = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) centred[i] = values[i] - centre;
  return centred;
}

/** Σ a_i b_i over the length of `a`. Two running sums, so that the additions overlap. */
export function dot(a: Float64Array, b: Float64Array): number {
  const n = a.length;
  let even = 0;
  let odd = 0;
  for (let i = 1; i < n; i += 2) {
    even += a[i - 1] * b[i - 1];
    odd += a[i] * b[i];
  }
  return even + odd + (n % 2 === 1 ? a[n - 1] * b[n - 1] : 0);
}

/** target += factor × source. */
export function addScaled(target: Float64Array, factor: number, source: Float64Array): void {
  for (let i = 0; i < target.length; i++) target[i] += factor * source[i];
}

/** The quantile of sorted values, interpolated as R's default (type 7). */
export function quantileOfSorted(sorted: ArrayLike<number>, probability: number): number {
  const position = (sorted.length - 1) * probability;
  const below = Math.floor(position);
  if (position === below) return sorted[below];
  return sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
}

/** Sample autocovariances at lags 0…count − 1, about the mean and with divisor n. */
export function sampleAutocovariance(values: Float64Array, count: number = values.length): Float64Array {
  const n = values.length;
  const size = Math.max(4, nextPowerOfTwo(n + count));
  const padded = new Float64Array(size);
  padded.set(demean(values));
  const spectrum = new Float64Array(size + 2);
  const dft = evenRealDft(size);
  dft.forward(spectrum, padded);
  for (let i = 0; i < spectrum.length; i += 2) {
    spectrum[i] = (spectrum[i] * spectrum[i] + spectrum[i + 1] * spectrum[i + 1]) / n;
    spectrum[i + 1] = 0;
  }
  dft.inverse(padded, spectrum);
  return padded.slice(0, count);
}

/** How many of the sorted values lie below x. */
export function countBelow(sorted: Float64Array, x: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < x) low = middle + 1;
    else high = middle;
  }
  return low;
}
