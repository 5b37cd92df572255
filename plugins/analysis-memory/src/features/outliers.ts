import { presentValues, withGapsAt } from '@hurstlab/core';
import { difference, median, quantileOfSorted } from '@hurstlab/numerics';
import { isBare } from '../rivals/dynamics.ts';
import type { CalendarPeriod } from './calendar.ts';
import { Sample } from './sample.ts';
import { findSeasons } from './season-search.ts';
import { FEW_CYCLES, surveyWith, type Season, type Seasonal } from './seasons.ts';

/** An outlier is judged against the median of this many values on each side, which a level shift does not disturb. */
const REACH = 3;
/** A large value is no outlier in turbulent times, which are judged from this many changes on each side. */
const LOCAL_REACH = 25;
/** In standard deviations of a Gaussian series. */
const FAR = 6;
/** Where more than this share are far out, that is the nature of the series. */
const MOST_SHARE = 0.03;
/** |Δx| of Gaussian noise with unit variance stays below this four times in five. */
const USUAL_CHANGE = 1.81;
/** Outliers matter if they move d by this much, and by half a standard error. */
const LEAST_MOVE = 0.03;
/** A season with more harmonics than this has sharp edges. */
const SMOOTH_HARMONICS = 4;
/** A giant lies this many times beyond the range of the middle four fifths, which is found from so many values. */
const [GIANT, SAMPLED] = [1e5, 5000];

/** The places of a few values that dwarf all the others, as a code for a missing value may. The rest would be lost in their rounding. */
export function giantsIn(values: Float64Array): number[] {
  const present = presentValues(values);
  const stride = Math.ceil(present.length / SAMPLED);
  const sorted = present.filter((_, i) => i % stride === 0).sort();
  const [low, high] = [0.1, 0.9].map((share) => quantileOfSorted(sorted, share));
  const reach = GIANT * (high - low);
  const places: number[] = [];
  for (let t = 0; reach > 0 && t < values.length; t++)
    if (values[t] < low - reach || values[t] > high + reach) places.push(t);
  return places;
}

/** The indices of the values that lie far from their neighbours on both sides. */
function outliersIn(values: Float64Array): number[] {
  const changes = difference(values).map(Math.abs);
  const limitFrom = (some: Float64Array): number => (FAR * quantileOfSorted(some.slice().sort(), 0.8)) / USUAL_CHANGE;
  const around = (column: Float64Array, t: number, reach: number): Float64Array =>
    column.subarray(Math.max(0, t - reach), t + reach + 1);
  const limit = limitFrom(changes);
  const found: number[] = [];
  for (let t = 0; t < values.length; t++) {
    if (!(changes[t - 1] > limit / 3 || changes[t] > limit / 3)) continue;
    const distance = Math.abs(values[t] - median(around(values, t, REACH)));
    if (distance > limit && distance > limitFrom(around(changes, t, LOCAL_REACH))) found.push(t);
  }
  return limit > 0 && found.length <= Math.max(1, MOST_SHARE * values.length) ? found : [];
}

/** The d of the best rival that is fractional noise and no more. */
const plainMemory = ({ survey }: Seasonal): number =>
  survey.bestWhere(
    ({ dynamics, structure: { degree, shifts } }) =>
      dynamics.memory === 'free' && isBare(dynamics) && degree < 2 && shifts.length === 0,
  ).process.d;

const outlierPlaces = ({ adjusted, sample }: Seasonal): number[] =>
  outliersIn(adjusted).map((index) => sample.places[index]);

/** Leaves out the outliers, if that changes d. */
export function withoutOutliers(
  values: Float64Array,
  seasonal: Seasonal,
  calendar: readonly CalendarPeriod[],
): [Seasonal, outliers: number[]] {
  const { sample, seasons } = seasonal;
  // A few evenly spaced outliers pass for a season with sharp edges, whose waves hide some of them and make others.
  const isSpiky = ({ name, period, harmonics }: Season): boolean =>
    !name && sample.span / period < FEW_CYCLES && harmonics.length > SMOOTH_HARMONICS;
  const isSuspect = seasons.some(isSpiky);
  const outliers = outlierPlaces(
    isSuspect
      ? surveyWith(
          sample,
          seasons.filter(({ name }) => name),
        )
      : seasonal,
  );
  if (outliers.length === 0) return [seasonal, []];
  const again = findSeasons(new Sample(withGapsAt(values, outliers)), calendar);
  if (isSuspect && !again.seasons.some(isSpiky)) return [again, outliers];
  const least = Math.max(LEAST_MOVE, 0.4 / Math.sqrt(again.sample.length));
  return Math.abs(plainMemory(again) - plainMemory(seasonal)) > least ? [again, outliers] : [seasonal, []];
}
