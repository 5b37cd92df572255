import { cumulateInPlace, demean, mean } from '@hurstlab/numerics';

const SMALLEST_BOX = 10;
const FEWEST_BOXES = 4;
const SIZES = 16;

/** From 10 to n/4, evenly spaced in the logarithm. Chosen by the number of boxes, so that few values are left over. */
export function boxSizes(n: number): number[] {
  const ratio = n / SMALLEST_BOX / FEWEST_BOXES;
  const counts = Array.from({ length: SIZES }, (_, i) => Math.floor(FEWEST_BOXES * ratio ** (i / (SIZES - 1)) + 1e-9));
  return [...new Set(counts.map((count) => Math.floor(n / count)))].reverse();
}

/** F(s) for each size: the root mean square of the cumulated series about a straight line in each box of s values. */
export function fluctuations(values: Float64Array, sizes: readonly number[]): number[] {
  const profile = cumulateInPlace(demean(values));
  return sizes.map((size) => {
    const boxes = Math.floor(profile.length / size);
    const middle = (size - 1) / 2;
    const spread = (size * (size * size - 1)) / 12;
    let residual = 0;
    for (let start = 0; start < boxes * size; start += size) {
      // Measured from the box's chord, so that a steep profile costs no digits.
      const origin = profile[start];
      const rise = (profile[start + size - 1] - origin) / (size - 1);
      let total = 0;
      let moment = 0;
      let squares = 0;
      for (let t = 0; t < size; t++) {
        const y = profile[start + t] - origin - rise * t;
        total += y;
        moment += (t - middle) * y;
        squares += y * y;
      }
      residual += squares - (total * total) / size - (moment * moment) / spread;
    }
    return Math.sqrt(residual / (boxes * size));
  });
}

/** α, the least-squares slope of log F(s) on log s. */
export function scalingExponent(sizes: readonly number[], fluctuation: readonly number[]): number {
  const logs = sizes.map(Math.log);
  const centre = mean(logs);
  let [products, squares] = [0, 0];
  logs.forEach((x, i) => {
    products += (x - centre) * Math.log(fluctuation[i]);
    squares += (x - centre) ** 2;
  });
  return products / squares;
}
