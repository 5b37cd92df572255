import { dot, mean } from '@hurstlab/numerics';

/** A fluctuation this small against the box's own values is rounding error. */
const ROUNDING = 1e-13;

/** Orthonormal polynomials of degree 2…order on 0…size − 1, by their three-term recurrence (Gram's polynomials). */
function higherPolynomials(size: number, order: number): Float64Array[] {
  if (order < 2) return [];
  const line = new Float64Array(size).map((_, t) => t - (size - 1) / 2);
  const all: Float64Array[] = [new Float64Array(size).fill(1), line];
  for (let k = 1; k < order; k++) {
    const beta = (k * k * (size * size - k * k)) / (4 * (4 * k * k - 1));
    all.push(line.map((x, t) => x * all[k][t] - beta * all[k - 1][t]));
  }
  return all.slice(2).map((polynomial) => {
    const length = Math.sqrt(dot(polynomial, polynomial));
    return polynomial.map((value) => value / length);
  });
}

/** For each whole box from the start: the mean square of the cumulated series about its polynomial; 0 if that is only rounding. */
export function boxVariances(values: Float64Array, size: number, order: number): Float64Array {
  const higher = higherPolynomials(size, order);
  const profile = new Float64Array(size);
  const middle = (size - 1) / 2;
  const spread = (size * (size * size - 1)) / 12;
  const variances = new Float64Array(Math.floor(values.length / size));
  for (let box = 0, start = 0; box < variances.length; box++, start += size) {
    // Cumulated within the box and about its chord, so that neither a level nor the rest of the series costs digits.
    let rise = 0;
    for (let t = 1; t < size; t++) rise += values[start + t];
    rise /= size - 1;
    let y = 0;
    let total = 0;
    let moment = 0;
    let squares = 0;
    for (let t = 1; t < size; t++) {
      profile[t] = y += values[start + t] - rise;
      total += y;
      moment += (t - middle) * y;
      squares += y * y;
    }
    let residual = squares - (total * total) / size - (moment * moment) / spread;
    for (let k = 0; k < higher.length; k++) residual -= dot(higher[k], profile) ** 2;
    const noise = ROUNDING * squares + size * (ROUNDING * size * rise) ** 2;
    variances[box] = residual > noise ? residual / size : 0;
  }
  return variances;
}

/** Boxes are cut from the start alone, or as many again from the end, so that no values are left over. */
export type Ends = 'start' | 'both';

/** Where each run of boxes begins. */
export function offsetsOf(n: number, size: number, ends: Ends): number[] {
  return ends === 'both' && n % size > 0 ? [0, n % size] : [0];
}

/** F(s) for each size: the root mean square over its boxes. */
export function fluctuations(
  values: Float64Array,
  sizes: readonly number[],
  order: number = 1,
  ends: Ends = 'start',
): number[] {
  return sizes.map((size) =>
    Math.sqrt(
      mean(
        offsetsOf(values.length, size, ends).map((offset) => mean(boxVariances(values.subarray(offset), size, order))),
      ),
    ),
  );
}

/** The least-squares slope on log s. */
export function slopeOnSize(sizes: readonly number[], heights: readonly number[]): number {
  const logs = sizes.map(Math.log);
  const centre = mean(logs);
  let [products, squares] = [0, 0];
  logs.forEach((x, i) => {
    products += (x - centre) * heights[i];
    squares += (x - centre) ** 2;
  });
  return products / squares;
}

/** The slopes over the smaller sizes and over the larger, which meet at the size `at`. */
export function halfSlopes(
  sizes: readonly number[],
  heights: readonly number[],
): { below: number; above: number; at: number } {
  const centre = Math.sqrt(sizes[0] * sizes[sizes.length - 1]);
  const firstAbove = sizes.findIndex((size) => size >= centre);
  const k = Math.max(1, Math.min(sizes.length - 2, firstAbove));
  const below = slopeOnSize(sizes.slice(0, k + 1), heights);
  return { below, above: sizes.length > 2 ? slopeOnSize(sizes.slice(k), heights.slice(k)) : below, at: sizes[k] };
}
