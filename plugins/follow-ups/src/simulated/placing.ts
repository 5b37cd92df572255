import { quantileOfSorted } from '@hurstlab/numerics';

/** Where simulated series put a statistic: their median and central interval. */
export interface Spread {
  readonly lower: number;
  readonly median: number;
  readonly upper: number;
}

/** A statistic of the data, among the same of simulated series. */
export interface Placed extends Spread {
  readonly observed: number;
  /** The share of the simulated ones that lie below it. A tie counts half. */
  readonly shareBelow: number;
  readonly isOutside: boolean;
  /** From the median, in units of the distance to the end of the interval on that side. */
  readonly distance: number;
}

export interface Placing {
  readonly statistics: readonly Placed[];
  /** The share of simulated series whose furthest statistic lies as far out as the data's. It allows for their number. */
  readonly pValue: number;
}

/** Differences below this share of the values are rounding error. */
const ROUNDING = 1e-9;

/** Of the values that are not NaN. */
export function spreadOf(values: Float64Array, level: number): Spread {
  const sorted = values.filter((value) => !Number.isNaN(value)).sort();
  const [lower, median, upper] = [(1 - level) / 2, 0.5, (1 + level) / 2].map((share) =>
    sorted.length > 0 ? quantileOfSorted(sorted, share) : NaN,
  );
  return { lower, median, upper };
}

/** A statistic that is mostly one value has no interval to measure by, so the whole range of the simulated ones serves. */
function distanceFrom(column: Float64Array, { lower, median, upper }: Spread): (value: number) => number {
  const furthest = column.reduce((most, value) => Math.max(most, Math.abs(value - median) || 0), 0);
  const least = ROUNDING * Math.abs(median);
  const [down, up] = [median - lower, upper - median].map((side) => (side > least ? side : Math.max(furthest, least)));
  return (value) => (Math.abs(value - median) > least ? Math.abs(value - median) / (value < median ? down : up) : 0);
}

/** `simulated` has a row for each series, with the statistics in the order of `observed`. NaN takes no part. */
export function place(observed: ArrayLike<number>, simulated: readonly ArrayLike<number>[], level: number): Placing {
  const furthest = new Float64Array(simulated.length);
  const statistics = Array.from(observed, (own, k): Placed => {
    const column = Float64Array.from(simulated, (row) => row[k]);
    const spread = spreadOf(column, level);
    const distanceOf = distanceFrom(column, spread);
    let [below, known] = [0, 0];
    column.forEach((value, i) => {
      if (Number.isNaN(value + own)) return;
      furthest[i] = Math.max(furthest[i], distanceOf(value));
      below += value < own ? 1 : value === own ? 0.5 : 0;
      known++;
    });
    const distance = distanceOf(own);
    const isOutside = distance > 0 && (own < spread.lower || own > spread.upper);
    return { observed: own, ...spread, shareBelow: below / known, isOutside, distance };
  });
  const own = statistics.reduce((most, { distance }) => Math.max(most, distance), 0);
  return { statistics, pValue: (1 + furthest.filter((distance) => distance >= own).length) / (1 + simulated.length) };
}

export const percent = (share: number): string => `${Number((100 * share).toPrecision(6))}%`;

/** The columns of a table of placed statistics, after those that name them. */
export const placedColumns = (own: string, level: number): string[] => [
  own,
  `${percent(level)} lower`,
  'median',
  `${percent(level)} upper`,
  'share below',
];

export const placedCells = ({ observed, lower, median, upper, shareBelow }: Placed): number[] => [
  observed,
  lower,
  median,
  upper,
  shareBelow,
];

/** The names of those that lie outside their intervals, the furthest first, as far as a sentence can hold them. */
export function furthestOut(statistics: readonly Placed[], names: readonly string[]): string {
  const outside = [...statistics.keys()]
    .filter((k) => statistics[k].isOutside)
    .sort((a, b) => statistics[b].distance - statistics[a].distance)
    .map((k) => `${names[k]} is ${statistics[k].observed < statistics[k].median ? 'lower' : 'higher'}`);
  const more = outside.length > 3 ? `; and ${outside.length - 3} more lie outside` : '';
  return outside.slice(0, 3).join('; ') + more;
}
