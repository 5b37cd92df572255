import { InputError } from '@hurstlab/core';
import { matrixOf, minimise, shifted, type Matrix } from '@hurstlab/numerics';
import { Slice, type Evaluated } from './likelihood.ts';
import type { Memories } from './model.ts';
import type { Sample } from './sample.ts';

export const LEAST_MEMORY = 0.01;
export const MOST_MEMORY = 2;

export interface Shape {
  readonly lags: number;
  readonly rank: number;
  readonly freeB: boolean;
}

export interface Maxima {
  readonly chosen: Evaluated;
  /** From the highest down, with the chosen one. */
  readonly all: readonly Evaluated[];
}

export type Preference = 'largest-b' | 'highest';

/** In log likelihood. */
export const FINE = 1e-8;
export const ROUGH = 3e-3;
const SLOPE_STEP = 1e-5;
/** Maxima nearer than this in d and b are one. */
const SAME = 0.02;
/**
 * With a surplus lag, the true maximum and a false one each gain half of a χ²(p²) over the shorter model, so that their
 * difference has a standard deviation of p at most. A maximum within so many of those of the highest may be the true one.
 */
const RIVAL_REACH = 2.5;

/** Of the size of a series' changes. Smaller shocks are what a search leaves of none at all. */
const LEAST_SHOCK = 1e-5;

const RANGE = MOST_MEMORY - LEAST_MEMORY;
// A sine keeps d and b in their range, and lets a smooth search end on its edge.
const memoryAt = (angle: number): number => LEAST_MEMORY + RANGE * Math.sin(angle) ** 2;
const angleOf = (memory: number): number =>
  Math.asin(Math.sqrt(Math.min(0.995, Math.max(0.005, (memory - LEAST_MEMORY) / RANGE))));
const memoriesAt = ([first, second = first]: readonly number[]): Memories => ({
  d: memoryAt(first),
  b: memoryAt(second),
});

export type Start = Memories & { readonly levels: Matrix };

/** The nearest maximum uphill from a start. */
export function climb(
  sample: Sample,
  { lags, rank, freeB }: Shape,
  start: Start,
  tolerance: number,
): Evaluated | undefined {
  let best: Evaluated | undefined;
  let latest: Evaluated | undefined;
  const objective = (point: readonly number[]): number => {
    latest = new Slice(sample, memoriesAt(point), lags).maximise((best ?? start).levels, rank, tolerance / 100);
    if (latest && !(best && best.logLikelihood > latest.logLikelihood)) best = latest;
    return latest ? -latest.logLikelihood : Infinity;
  };
  const gradient = (point: readonly number[]): number[] => {
    const { levels, logLikelihood } = latest as Evaluated;
    const at = (i: number, step: number): number =>
      new Slice(sample, memoriesAt(shifted(point, i, step)), lags).regress(levels, rank)?.logLikelihood ??
      logLikelihood;
    return point.map((_, i) =>
      tolerance < ROUGH
        ? (at(i, -SLOPE_STEP) - at(i, SLOPE_STEP)) / (2 * SLOPE_STEP)
        : (logLikelihood - at(i, SLOPE_STEP)) / SLOPE_STEP,
    );
  };
  const point = (freeB ? [start.d, start.b] : [start.d]).map(angleOf);
  // Without lags the information of d is π²/6 for each value. Lags take most of it away.
  const variance = (lags + 1) ** 2 / (6 * sample.rows * sample.count);
  const inverseHessian = matrixOf(point.length, point.length, (i, j) => (i === j ? variance * 10 ** i : 0));
  // The guessed curvature may be too great, so that a search expects less than there is to gain.
  minimise(objective, point, { tolerance: tolerance / 30, gradient, inverseHessian });
  return best;
}

/** The points of a grid that are higher than all their neighbours. */
function peaksOfGrid(sample: Sample, { lags, rank, freeB }: Shape): Evaluated[] {
  const [size, spacing] = freeB ? [10, 0.2] : [20, 0.1];
  const memory = (index: number): number => 0.05 + spacing * index;
  const grid = matrixOf(size, freeB ? size : 1, () => 0).map((row, i) =>
    row.map((_, j) =>
      new Slice(sample, { d: memory(i), b: memory(freeB ? j : i) }, lags).maximise(
        sample.startingLevels(),
        rank,
        ROUGH,
      ),
    ),
  );
  const height = (i: number, j: number): number => grid[i]?.[j]?.logLikelihood ?? -Infinity;
  const isPeak = (i: number, j: number): boolean =>
    [-1, 0, 1].every((down) => [-1, 0, 1].every((across) => height(i + down, j + across) <= height(i, j)));
  return grid.flatMap((row, i) => row.flatMap((point, j) => (point && isPeak(i, j) ? point : [])));
}

/**
 * Surplus lags give the likelihood several maxima of about one height, of which that with the largest b is the true one
 * (Carlini and Santucci de Magistris 2019).
 */
export function findMaxima(sample: Sample, shape: Shape, preference: Preference, tolerance: number = FINE): Maxima {
  const tied = shape.freeB ? findMaxima(sample, { ...shape, freeB: false }, preference, ROUGH).all : [];
  const all = [...peaksOfGrid(sample, shape), ...tied]
    .flatMap((start) => climb(sample, shape, start, tolerance) ?? [])
    .sort((first, second) => second.logLikelihood - first.logLikelihood)
    .filter((one, k, found) => found.findIndex(({ d, b }) => Math.hypot(d - one.d, b - one.b) < SAME) === k);
  if (all.length === 0 || all[0].factor.some((row, a) => row[a] < LEAST_SHOCK * Math.sqrt(sample.rows)))
    throw new InputError(
      'the past of these series gives one of them exactly, so no FCVAR fits. Leave out any that is a line, a count or a lagged copy of another.',
    );
  const isRival = ({ logLikelihood }: Evaluated): boolean =>
    all[0].logLikelihood - logLikelihood < RIVAL_REACH * sample.count;
  const chosen =
    preference === 'highest' ? all[0] : all.filter(isRival).reduce((kept, one) => (one.b > kept.b ? one : kept));
  return { chosen, all };
}
