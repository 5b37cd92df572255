import { matrixOf, type Matrix } from './matrix.ts';

/** How many equally weighted points the weighted ones are worth (Kish, 1965). */
export function effectiveSize(weights: Iterable<number>): number {
  let total = 0;
  let squares = 0;
  for (const weight of weights) {
    total += weight;
    squares += weight * weight;
  }
  return squares > 0 ? (total * total) / squares : 0;
}

/** The weighted mean of points, and their weighted covariance about it. */
export function weightedMoments(
  points: readonly (readonly number[])[],
  weights: readonly number[],
): { centre: number[]; scatter: Matrix } {
  const size = points[0].length;
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const centre = points[0].map((_, i) => points.reduce((sum, point, n) => sum + weights[n] * point[i], 0) / total);
  const lower = matrixOf(size, size, () => 0);
  points.forEach((point, n) => {
    for (let i = 0; i < size; i++) {
      const weighted = (weights[n] / total) * (point[i] - centre[i]);
      for (let j = 0; j <= i; j++) lower[i][j] += weighted * (point[j] - centre[j]);
    }
  });
  return { centre, scatter: matrixOf(size, size, (i, j) => lower[Math.max(i, j)][Math.min(i, j)]) };
}
