import { InputError, presentValues, withGapsAt, type Series } from '@hurstlab/core';
import {
  cholesky,
  difference,
  indexOfLargest,
  matrixOf,
  sampleAutocovariance,
  sum,
  variance,
} from '@hurstlab/numerics';
import { calendarPeriods } from '../features/calendar.ts';
import { giantsIn } from '../features/outliers.ts';
import { Sample } from '../features/sample.ts';
import { offsetForZeros, onScale, type Scale } from '../features/scale.ts';
import { findSeasons } from '../features/season-search.ts';
import type { Season } from '../features/seasons.ts';
import { Process } from './process.ts';
import { search } from './search.ts';
import { SHAPES, type Shape, type ShapeName } from './shapes.ts';
import { Spread } from './spread.ts';
import { Stage } from './stage.ts';

/** One rival on one scale, as it was fitted. */
export interface Member {
  readonly rival: ShapeName;
  readonly weight: number;
  readonly scale?: Scale;
  readonly p: number;
  /** Of a season that drifts. */
  readonly lag?: number;
  readonly point: readonly number[];
}

export interface Blend {
  /** One with no harmonics has no fixed pattern, but may have a spread. */
  readonly seasons: readonly Season[];
  readonly members: readonly Member[];
}

const FEWEST_VALUES = 12;
const [LONGEST_AR, LONGEST_LAG] = [12, 400];
/** A season of up to so many rows gets all its harmonics, and a longer one those that stand out. */
const MOST_IN_FULL = 24;
/** In log likelihood, for each parameter: between Akaike's price and Schwarz's. */
const PRICE = 1.5;
/**
 * Likelihoods are of one step, and no rival is true, so the posterior is too sharp for forecasts. Its logarithm is divided by
 * this times √n.
 */
const TEMPERING = 1 / 3;
/** A rival with less than this share of the best one's weight is dropped. */
const LEAST_WEIGHT = 0.03;
/** Logarithms carry growth too far unless they fit plainly better, and wild shocks on that scale have no usable mean. */
const [STEEP_PRIOR, WILD_SHOCKS] = [0.1, 0.15];
/** Within a narrower range than this, a power is nearly a straight line. */
const LEAST_RATIO = 1.2;

/** Undefined for a series that is negative somewhere, or hardly varies. */
function rootScale(values: Float64Array): Scale | undefined {
  const present = presentValues(values).sort();
  const [least, greatest] = [present[0], present[present.length - 1]];
  if (least < 0 || greatest < LEAST_RATIO * least) return undefined;
  return { lambda: 0.5, ...(least === 0 && { offset: offsetForZeros(present) }) };
}

function seasonsIn(series: Series, scale: Scale | undefined): Season[] {
  const calendar = calendarPeriods(series);
  const plain = withGapsAt(series.values, giantsIn(series.values));
  const sample = new Sample(scale ? plain.map((value) => onScale(value, scale)) : plain);
  const found = sample.unit > 0 ? findSeasons(sample, calendar).seasons : [];
  const inFull = (season: Season): Season =>
    Number.isInteger(season.period) && season.period <= MOST_IN_FULL
      ? { ...season, harmonics: Array.from({ length: season.period >> 1 }, (_, k) => k + 1) }
      : season;
  const unseen = calendar.filter(({ period }) => !found.some((season) => season.period === period));
  return [...found.map(inFull), ...unseen.map((period) => ({ ...period, harmonics: [] }))];
}

/** The order of an autoregression with the least AIC. */
function longOrder(values: Float64Array): number {
  const most = Math.min(LONGEST_AR, Math.floor(values.length / 10));
  const gamma = sampleAutocovariance(values, most + 1);
  // The diagonal of the Cholesky factor holds the standard deviation of the shocks at each order.
  const factor = cholesky(matrixOf(most + 1, most + 1, (i, j) => gamma[Math.abs(i - j)]));
  return factor ? indexOfLargest(factor.map((row, p) => -values.length * Math.log(row[p]) - p)) : 0;
}

/** Every rival on one scale, with its log evidence as its weight. Undefined if its shocks pass `mostShock` there. */
function rivalsOn(stage: Stage, seasons: readonly Season[], mostShock: number = Infinity): Member[] | undefined {
  const { n, counted, scale } = stage;
  const lag = seasons.find(
    ({ period, jumps }) => Number.isInteger(period) && period <= Math.min(LONGEST_LAG, n / 3) && !jumps,
  )?.period;
  const pilot = search(new Process(SHAPES['long memory with AR'], 1, lag, stage.values, n), counted);
  if (stage.unit * Math.sqrt(variance(pilot.shocks.filter((_, t) => counted[t] > 0))) > mostShock) return undefined;
  // One spread for all, so that their likelihoods differ by their dynamics alone.
  const { trust, logSlope } = new Spread(pilot.shocks, stage, seasons);
  return (Object.entries(SHAPES) as [ShapeName, Shape][]).flatMap(([rival, shape]) => {
    const p = shape.p === 'long' ? longOrder(shape.d === 1 ? difference(stage.values) : stage.values) : shape.p;
    const process = new Process(shape, p, lag, stage.values, n);
    const size = process.coordinates.length;
    if ((shape.p === 'long' && p <= 2) || (size > sum(counted) / 3 && p + shape.q > 1)) return [];
    const { point, logLikelihood } = search(process, trust);
    const weight = logLikelihood + stage.logSlope + logSlope - PRICE * size;
    return Number.isFinite(weight) ? { rival, weight, scale, p, lag, point } : [];
  });
}

/** Fits every rival on the series' own scale and, if it is never negative, on that of roots and on a steeper one. */
export function blendFor(series: Series): Blend {
  const { values } = series;
  const count = presentValues(values).length;
  if (count < FEWEST_VALUES)
    throw new InputError(
      `the series has ${count} values, and auto needs ${FEWEST_VALUES}. Use more data, or the model random-walk.`,
    );
  const root = rootScale(values);
  const seasons = seasonsIn(series, root);
  const plain = new Stage(values, undefined, seasons);
  const on = (scale: Scale, mostShock?: number): Member[] | undefined =>
    rivalsOn(new Stage(values, scale, seasons), seasons, mostShock);
  const all = [
    ...rivalsOn(plain, seasons)!,
    ...(root ? [...on(root)!, ...(on({ ...root, lambda: 0 }, WILD_SHOCKS) ?? on({ ...root, lambda: 0.25 })!)] : []),
  ];
  if (all.length === 0) throw new InputError('no rival could be fitted. Check that this is the column you meant.');
  const best = Math.max(...all.map(({ weight }) => weight));
  const temperature = Math.max(1, TEMPERING * Math.sqrt(plain.rows.length));
  const weights = all.map(
    ({ rival, scale, weight }) =>
      SHAPES[rival].prior * ((scale?.lambda ?? 1) < 0.5 ? STEEP_PRIOR : 1) * Math.exp((weight - best) / temperature),
  );
  const kept = weights.map((weight) => (weight >= LEAST_WEIGHT * Math.max(...weights) ? weight : 0));
  const members = all.flatMap((member, k) => (kept[k] > 0 ? { ...member, weight: kept[k] / sum(kept) } : []));
  return { seasons, members: members.sort((a, b) => b.weight - a.weight) };
}
