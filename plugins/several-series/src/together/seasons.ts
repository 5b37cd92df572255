import { momentOf, type Frame } from '@hurstlab/core';
import { addScaled, cumulateInPlace, demean, difference, leastSquares, median } from '@hurstlab/numerics';
import { columnsOf, rowCount } from '../shared/frames.ts';
import { sizeOf, standardised } from './lines.ts';

// A season hides the memory of a series, and two series that share nothing else look tied by it.

/** In rows. */
const CUSTOMARY = [4, 7, 12, 24, 52, 168, 365.25];
const YEAR = 365.25 * 86_400_000;
const LEAST_CYCLES = 4;
const MOST_HARMONICS = 12;
const MOST_NEIGHBOURS = 10;
/** Of the test of one frequency in one series. */
const SIZE = 1e-4;

/** More breaks than this share of the steps are part of the calendar, as weekends are. */
const MOST_BREAKS = 0.15;

/** Each row's number from 0, counting the rows that are missing from a dated record. */
function clockOf(frame: Frame): Float64Array {
  const rows = Float64Array.from({ length: rowCount(frame) }, (_, t) => t);
  if (!frame.times) return rows;
  const lengths = difference(Float64Array.from(frame.times, momentOf));
  const usual = median(lengths);
  const steps = lengths.map((length) => Math.max(1, Math.round(length / usual)));
  const clock = cumulateInPlace(Float64Array.from([0, ...steps]));
  const isSound =
    steps.filter((step) => step !== 1).length <= MOST_BREAKS * rows.length && clock[steps.length] < 2 * rows.length;
  return isSound ? clock : rows;
}

/** Where a row is missing, there is no change of one step, and 0 stands for it. */
function changesOn(clock: Float64Array, values: Float64Array): Float64Array {
  const changes = new Float64Array(clock[clock.length - 1]);
  demean(difference(standardised(values))).forEach((change, t) => {
    if (clock[t + 1] === clock[t] + 1) changes[clock[t]] = change;
  });
  return changes;
}

function candidatesOf({ times }: Frame, clock: Float64Array): number[] {
  const year = times
    ? (YEAR * clock[clock.length - 1]) / (momentOf(times[times.length - 1]) - momentOf(times[0]))
    : NaN;
  // A year of weeks or of trading days is no whole number of rows.
  const isOwn = year > 13 && Math.abs(year - 365.25) > 0.1;
  return [...CUSTOMARY.filter((period) => !isOwn || period !== 52), ...(isOwn ? [year] : [])].sort((a, b) => a - b);
}

function frequenciesOf(periods: readonly number[]): number[] {
  const all = periods.flatMap((period) =>
    Array.from({ length: Math.min(MOST_HARMONICS, Math.floor(period / 2)) }, (_, k) => (k + 1) / period),
  );
  return [...new Set(all)];
}

function powerAt(values: Float64Array, frequency: number): number {
  // Goertzel's recursion.
  const twice = 2 * Math.cos(2 * Math.PI * frequency);
  let [last, before] = [0, 0];
  for (const value of values) [last, before] = [value + twice * last - before, last];
  return last * last + before * before - twice * last * before;
}

/** An ordinate over the mean of k near it has the distribution F(2, 2k). The nearest two are left to a season that drifts. */
function standsOut(changes: Float64Array, frequency: number): boolean {
  const n = changes.length;
  const reach = Math.min(MOST_NEIGHBOURS, Math.floor((frequency * n) / 2));
  let around = 0;
  for (let j = 2; j < 2 + reach; j++)
    around += powerAt(changes, frequency - j / n) + powerAt(changes, frequency + j / n);
  return (1 + powerAt(changes, frequency) / around) ** (-2 * reach) < SIZE;
}

/** The sinusoids are fitted to the changes, so that no trend or wandering leaks into them. */
export function withoutSeasons(frame: Frame, periods: readonly number[]): Frame {
  if (periods.length === 0) return frame;
  const clock = clockOf(frame);
  const wave = (shape: (angle: number) => number, frequency: number): Float64Array =>
    clock.map((t) => shape(2 * Math.PI * frequency * t));
  const waves = frequenciesOf(periods).flatMap((frequency) =>
    (frequency < 0.5 ? [Math.cos, Math.sin] : [Math.cos]).map((shape) => wave(shape, frequency)),
  );
  const terms = [...waves.map((values) => difference(values)), difference(clock)];
  const series = frame.series.map((one) => {
    const size = sizeOf(one.values);
    const fit = leastSquares(difference(one.values.map((value) => value / size)), terms);
    const values = one.values.slice();
    if (fit) waves.forEach((own, k) => addScaled(values, -size * fit.coefficients[k], own));
    return { ...one, values };
  });
  return { ...frame, series };
}

/** The periods of the seasons that any of the series has. */
export function seasonsOf(frame: Frame): number[] {
  const periods: number[] = [];
  const clock = clockOf(frame);
  const changesLeft = (): Float64Array[] =>
    columnsOf(withoutSeasons(frame, periods)).map((values) => changesOn(clock, values));
  let left = changesLeft();
  for (const period of candidatesOf(frame, clock).filter((rows) => LEAST_CYCLES * rows <= rowCount(frame))) {
    const known = frequenciesOf(periods);
    const own = frequenciesOf([period]).filter((frequency) => frequency < 0.5 && !known.includes(frequency));
    if (!left.some((changes) => own.some((frequency) => standsOut(changes, frequency)))) continue;
    periods.push(period);
    left = changesLeft();
  }
  const isPartOf = (period: number, longer: number): boolean =>
    longer > period && frequenciesOf([period]).every((frequency) => frequenciesOf([longer]).includes(frequency));
  return periods.filter((period) => !periods.some((longer) => isPartOf(period, longer)));
}
