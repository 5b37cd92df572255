import type { Series } from '@hurstlab/core';
import type { Draw, Range } from '../evidence/average.ts';
import { scaled, trendCoefficient, type Rise } from '../evidence/slope.ts';
import { examine } from '../examine.ts';
import { judgementOf, type Judgement } from '../judge.ts';
import { isBare } from '../rivals/dynamics.ts';
import { claimedSlopes, type Claims } from './least-squares.ts';
import { lengthToSettle } from './settling.ts';

/** The answer on a series' trend, as plain data. Slopes are for each row. */
export interface Assessment {
  /** With a line in every rival, and the slope of all of them. */
  readonly judgement: Judgement;
  /** Of a parabola on the scale that was judged: its slope at the last row less that at the first. */
  readonly bend: Rise;
  /** In the units of the series. */
  readonly claims: Claims;
  /** Where the sign is unsettled: how many times as long the record would have to be, if any length in reach would do. */
  readonly lengthFactor?: number;
}

/** Enough for the far tails, which a panel's false discovery rate rests on. */
const DRAWS = 240;
/**
 * Memory under noise has this many times the weight that it has in the verdict. There it needs evidence before it is named;
 * here it is what most often hides behind a false trend. Without it, the interval covers 88% of such series of 200 values.
 */
const NOISY_WEIGHT = 10;
/**
 * A strong AR(1) has more weight too, since the verdict gives most of its prior to rivals that look alike and make the interval
 * needlessly wide. The weight of a random walk keeps that from lowering its own coverage.
 */
const [RED_WEIGHT, WALK_WEIGHT, STRONG] = [12, 4, 0.7];

function weightOf({ rival: { dynamics }, process }: Draw): number {
  if (dynamics.isNoisy) return NOISY_WEIGHT;
  if (dynamics.memory === 1 && isBare(dynamics)) return WALK_WEIGHT;
  const isRed = dynamics.memory === 0 && dynamics.orders?.p === 1 && dynamics.orders.q === 0;
  return isRed && process.phi[0] > STRONG ? RED_WEIGHT : 1;
}

export const isSettled = ({ lower, upper }: Range): boolean => lower > 0 || upper < 0;

/** Undefined for a series with nothing random in it. */
export function assess(series: Series, level: number): Assessment | undefined {
  const examination = examine(series, true);
  if (!examination) return undefined;
  const { band, average, seasonal } = examination;
  const draws = average.typical(DRAWS, () => true, weightOf);
  const [line, parabola] = ([1, 2] as const).map((degree) => trendCoefficient(band.survey, draws, degree));
  const perRow = seasonal.sample.unit / seasonal.sample.span;
  const rise = line.summary(level);
  const judgement = judgementOf(series, examination, level);
  const { model } = judgement;
  return {
    judgement: { ...judgement, slope: scaled(rise, perRow), model: { ...model, holdsSlope: model.degree === 1 } },
    // The parabola is 4s², with s from −½ to ½.
    bend: scaled(parabola.summary(level), 8 * perRow),
    claims: claimedSlopes(series.values, seasonal.seasons, level),
    lengthFactor: isSettled(rise) ? undefined : lengthToSettle(line, rise.estimate, band.survey.setting.frame.n, level),
  };
}
