import { addScaled, cumulateInPlace, demean, mean, variance } from '@hurstlab/numerics';
import type { CalendarPeriod } from './calendar.ts';
import { Peaks } from './peaks.ts';
import type { Sample } from './sample.ts';
import type { Season } from './seasons.ts';
import { areClustered } from '../evidence/clustering.ts';
import { Folding, type Wave } from './waves.ts';

/** How the standard deviation of the shocks moves with time. */
export interface Spread {
  /** Its logarithm has these waves. `ratio` is its greatest value over its least. */
  readonly season?: Season & { readonly waves: readonly Wave[]; readonly ratio: number };
  /** From that index of the series on, it is `ratio` times as large. */
  readonly change?: { readonly index: number; readonly ratio: number };
}

/** The height that a harmonic of the shocks' sizes needs. */
const HEIGHT = 8;
const [MOST_HARMONICS, FEWEST_CYCLES] = [3, 5];
/** The variance must double over a season, or treble at a change. Less would widen an interval by little more than a tenth. */
const [LEAST_SEASONAL, LEAST_CHANGE] = [Math.SQRT2, Math.sqrt(3)];
/** The standard errors that a change needs, and the share of the record on each side of it. */
const [CLEAR, SHORTEST_PART] = [5, 0.1];
/** No shock counts for more than so many times the mean size. */
const LARGEST = 6;
const SCORING_STEPS = 3;

function relative(sizes: Float64Array): Float64Array {
  const usual = mean(sizes);
  return sizes.map((size) => Math.min(LARGEST, size / usual));
}

/** The season that stands out most in the `sizes`, fitted to the logarithmic mean of the `measured` ones by Fisher's scoring. */
function seasonIn(
  sizes: Float64Array,
  measured: Float64Array,
  sample: Sample,
  periods: readonly Omit<Season, 'harmonics'>[],
): [Spread['season'], Float64Array] | undefined {
  const even = new Peaks(sample.clock(), demean(sizes));
  const [found] = periods
    .filter(({ period }) => sample.span >= FEWEST_CYCLES * period)
    .map((candidate) => {
      const peaks = candidate.jumps ? new Peaks(sample.clock(candidate.jumps), demean(sizes)) : even;
      const all = Array.from({ length: Math.min(MOST_HARMONICS, Math.floor(candidate.period / 2)) }, (_, k) => k + 1);
      const heights = all.map((harmonic) => peaks.height(harmonic / candidate.period));
      return { ...candidate, harmonics: all.filter((_, k) => heights[k] > HEIGHT), height: Math.max(...heights) };
    })
    .sort((a, b) => b.height - a.height);
  if (!found?.harmonics.length) return undefined;
  const { period, harmonics, name, jumps } = found;
  const folding = new Folding(sample.clock(jumps), period);
  const logs = new Float64Array(sizes.length);
  for (let step = 0; step < SCORING_STEPS; step++) {
    const scores = relative(measured.map((size, i) => size * Math.exp(-logs[i])));
    addScaled(logs, 1, folding.sum(harmonics, folding.fit(scores, harmonics)));
  }
  const ratio = Math.exp(logs.reduce((a, b) => Math.max(a, b)) - logs.reduce((a, b) => Math.min(a, b)));
  return ratio < LEAST_SEASONAL
    ? undefined
    : [{ period, harmonics, name, jumps, waves: folding.fit(logs, harmonics), ratio }, logs];
}

/** The likeliest single change in the mean size. Sizes that still cluster on both sides of it are volatility, and no change. */
function changeIn(sizes: Float64Array): { at: number; ratio: number } | undefined {
  const n = sizes.length;
  const totals = cumulateInPlace(sizes.slice());
  const meansAt = (t: number): number[] => [totals[t - 1] / t, (totals[n - 1] - totals[t - 1]) / (n - t)];
  let [at, least] = [0, Infinity];
  const margin = Math.max(15, Math.ceil(SHORTEST_PART * n));
  for (let t = margin; t <= n - margin; t += Math.ceil(n / 5000)) {
    const [before, after] = meansAt(t);
    const deviance = t * Math.log(before) + (n - t) * Math.log(after);
    if (deviance < least) [at, least] = [t, deviance];
  }
  const [before, after] = meansAt(at);
  const size = Math.abs(Math.log(after / before));
  if (!(size > Math.log(LEAST_CHANGE) && size < Infinity)) return undefined;
  const evened = sizes.map((value, t) => value / (t < at ? before : after));
  const error = Math.sqrt(variance(evened) * (1 / at + 1 / (n - at)));
  return size > CLEAR * error && !areClustered(evened) ? { at, ratio: after / before } : undefined;
}

/**
 * The spread that the shocks show, if it is not constant, and its logarithm at each value of the sample. Its season is
 * measured on the `deviations` from the mean, since a river's shocks vary more from month to month than its level does.
 */
export function spreadOf(
  shocks: Float64Array,
  deviations: Float64Array,
  sample: Sample,
  periods: readonly (CalendarPeriod | Season)[],
): { spread: Spread; logs: Float64Array } | undefined {
  const sizes = relative(shocks.map(Math.abs));
  const [season, logs] = (periods.length > 0 && seasonIn(sizes, demean(deviations).map(Math.abs), sample, periods)) || [
    undefined,
    sizes.map(() => 0),
  ];
  const found = changeIn(season ? sizes.map((size, i) => size * Math.exp(-logs[i])) : sizes);
  if (!season && !found) return undefined;
  if (found) for (let i = found.at; i < logs.length; i++) logs[i] += Math.log(found.ratio);
  return {
    spread: { season, change: found && { index: sample.places[found.at], ratio: found.ratio } },
    logs: demean(logs),
  };
}
