import { quantileOfSorted } from '@hurstlab/numerics';

/** How far a row of summaries is from the observed one: a Euclidean distance for each group of columns. */
export interface Metric {
  readonly observed: Float64Array;
  /** What each column is multiplied by. */
  readonly weights: Float64Array;
  /** The column just past each group. */
  readonly ends: readonly number[];
}

/** For each group, the squared distance of each row of the table; Infinity for a failed simulation. */
export function distancesOf(table: Float32Array, { observed, weights, ends }: Metric): Float32Array[] {
  const width = observed.length;
  return ends.map((end, group) => {
    const start = ends[group - 1] ?? 0;
    const distances = new Float32Array(table.length / width);
    for (let row = 0; row < distances.length; row++) {
      let total = 0;
      for (let k = start, at = row * width + start; k < end; k++, at++) {
        const gap = (table[at] - observed[k]) * weights[k];
        total += gap * gap;
      }
      distances[row] = Number.isNaN(total) ? Infinity : total;
    }
    return distances;
  });
}

/** One over each column's interquartile range, which heavy tails leave alone; 0 for a column that does not vary. */
export function spreadWeights(table: Float32Array, width: number): Float64Array {
  return new Float64Array(width).map((_, k) => {
    const sorted = new Float32Array(table.length / width)
      .map((_value, row) => table[row * width + k])
      .filter(Number.isFinite)
      .sort();
    const spread = quantileOfSorted(sorted, 0.75) - quantileOfSorted(sorted, 0.25);
    return spread > 0 ? 1 / spread : 0;
  });
}

/** The distance within which a share of them lie. */
export function thresholdOf(distances: Float32Array, share: number): number {
  return distances.slice().sort()[Math.max(0, Math.ceil(share * distances.length - 1e-9) - 1)];
}

/** Of the candidates, by default all, the share that is nearest. Failed simulations are never kept. */
export function nearest(distances: Float32Array, share: number, candidates?: readonly number[]): number[] {
  const threshold = thresholdOf(
    candidates ? Float32Array.from(candidates, (index) => distances[index]) : distances,
    share,
  );
  return within(distances, threshold, candidates);
}

export function within(distances: Float32Array, threshold: number, candidates?: readonly number[]): number[] {
  const isKept = (index: number): boolean => distances[index] <= threshold && distances[index] < Infinity;
  if (candidates) return candidates.filter(isKept);
  const kept: number[] = [];
  for (let index = 0; index < distances.length; index++) if (isKept(index)) kept.push(index);
  return kept;
}
