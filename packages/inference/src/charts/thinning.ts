import { momentOf, type Correlogram, type Point, type Recent, type Series, type SeriesCharts } from '@hurstlab/core';
import { mean, periodogram, sampleAutocovariance } from '@hurstlab/numerics';

// Reduces a series and its periodogram to as many points as a chart can show.

const STRETCHES = 800;
const FEWEST_RECENT = 40;
const MOST_LAGS = 100;
/** Ordinates are averaged within bins whose ends have this ratio. */
const BIN_RATIO = 1.02;

function pointAt(x: number, value: number): Point {
  return { x, y: Number.isNaN(value) ? null : value };
}

/** The positions of the least and greatest value of each stretch, so that no spike is lost. */
function extremes(values: Float64Array): number[] {
  if (values.length <= 2 * STRETCHES) return [...values.keys()];
  return Array.from({ length: STRETCHES }, (_, s) => {
    const [start, end] = [s, s + 1].map((k) => Math.floor((k * values.length) / STRETCHES));
    let [low, high] = [start, start];
    for (let t = start; t < end; t++) {
      if (values[t] < values[low] || Number.isNaN(values[low])) low = t;
      if (values[t] > values[high] || Number.isNaN(values[high])) high = t;
    }
    return low === high ? [low] : [Math.min(low, high), Math.max(low, high)];
  }).flat();
}

export function thinSeries({ values, times }: Series): Pick<SeriesCharts, 'axis' | 'points' | 'isThinned'> {
  const kept = extremes(values);
  const labels = kept.map((t) => times?.[t] ?? 'none');
  const axes = [
    ['time', labels.map(Number)],
    ['date', labels.map(momentOf)],
  ] as const;
  const [axis, places] =
    axes.find(([, xs]) => xs.every((x, i) => x > (xs[i - 1] ?? -Infinity))) ??
    (['position', kept.map((t) => t + 1)] as const);
  return { axis, points: kept.map((t, i) => pointAt(places[i], values[t])), isThinned: kept.length < values.length };
}

/** As many as set off a forecast of `horizon` steps. */
export function lastValues({ values, times }: Series, horizon: number): Recent {
  const first = Math.max(0, values.length - Math.max(FEWEST_RECENT, 3 * horizon));
  return Array.from(values.subarray(first), (value, i) => ({
    ...pointAt(first + i + 1 - values.length, value),
    time: times?.[first + i],
  }));
}

export function correlogram(values: Float64Array): Correlogram {
  const n = values.length;
  const [total, ...lagged] = sampleAutocovariance(values, 1 + Math.min(MOST_LAGS, Math.floor(n / 4)));
  if (!(total > 0) || lagged.length === 0) throw new Error('the series is constant or too short.');
  return { n, points: lagged.map((covariance, k) => ({ x: k + 1, y: covariance / total })) };
}

/** By frequency in cycles a step. */
export function binnedPeriodogram(values: Float64Array): Point[] {
  const { frequencies, ordinates } = periodogram(values);
  const points: Point[] = [];
  for (let start = 0, end = 1; start < ordinates.length; start = end, end = Math.ceil(end * BIN_RATIO)) {
    const power = mean(ordinates.subarray(start, end));
    if (power > 0) points.push({ x: mean(frequencies.subarray(start, end)) / (2 * Math.PI), y: power });
  }
  if (points.length < 2) throw new Error('the series is constant or too short.');
  return points;
}
