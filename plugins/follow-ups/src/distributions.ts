import { presentValues, type Draws, type Marginal, type Point } from '@hurstlab/core';
import { mean, normalQuantile, quantileOfSorted, spacedIndices, variance } from '@hurstlab/numerics';

// Reduces residuals and a posterior to as many points as a chart can show.

const QUANTILES = 150;
const BINS = 40;
const DRAWS_SHOWN = 400;

/** Standardised order statistics against normal quantiles, evenly spaced in the latter so that the tails are kept. */
export function normalQuantiles(values: Float64Array): Point[] {
  const sorted = values.slice().sort();
  const [centre, sd] = [mean(values), Math.sqrt(variance(values))];
  const scoreOf = (rank: number): number => normalQuantile((rank + 0.5) / sorted.length);
  const step = (-2 * scoreOf(0)) / QUANTILES;
  const points: Point[] = [];
  sorted.forEach((value, rank) => {
    const x = scoreOf(rank);
    if (x - (points.at(-1)?.x ?? -Infinity) >= step) points.push({ x, y: (value - centre) / sd });
  });
  return points;
}

/** Nothing for a parameter that never moved. */
export function marginalOf(parameter: string, { chains, columns }: Draws): Marginal[] {
  const column = columns[parameter];
  const sorted = presentValues(column).sort();
  const [from, to] = [0.001, 0.999].map((probability) => quantileOfSorted(sorted, probability));
  if (!(to > from)) return [];
  const width = (to - from) / BINS;
  const counts = new Float64Array(BINS);
  for (const value of sorted)
    if (value >= from && value <= to) counts[Math.min(BINS - 1, Math.floor((value - from) / width))]++;
  const length = column.length / chains;
  const draws = spacedIndices(column.length, DRAWS_SHOWN).map((i) => ({
    chain: Math.floor(i / length) + 1,
    iteration: (i % length) + 1,
    value: column[i],
  }));
  return [
    {
      parameter,
      draws,
      density: Array.from(counts, (count, b) => ({ x: from + (b + 0.5) * width, y: count / (sorted.length * width) })),
    },
  ];
}
