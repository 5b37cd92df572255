// What changes beside d, and what else was allowed for.
import { presentValues, type Finding, type Series, type Warning } from '@hurstlab/core';
import { mean, median } from '@hurstlab/numerics';
import { onScale } from '../features/scale.ts';
import {
  factorFindings,
  gapFindings,
  outlierFindings,
  placed,
  scaleFindings,
  seasonFinding,
  shiftFinding,
  sizeIn,
  spreadFindings,
  whereIs,
} from '../findings.ts';
import { FOUND } from '../judge.ts';
import { WANDERING } from '../rivals/dynamics.ts';
import { commonest, regimesOf, turnsIn, type Account } from './account.ts';
import { MOST_D } from './cells.ts';
import type { Comparison } from './compare.ts';
import { blocksOf } from './history-prior.ts';
import type { Preparation } from './prepare.ts';
import type { Regime } from './whitener.ts';

/** More shifts or steps of the variance than this are not listed. */
const MOST_LISTED = 3;
/** Equal values in a run of this share of the record, and of so many rows, are a stretch with nothing random in it. */
const [STILL_SHARE, STILL_ROWS] = [0.04, 24];
/** A d this near the end of its prior may lie beyond it. */
const EDGE = 0.06;

function sizeWords({ examination: { scale, seasonal }, examined, unit }: Preparation): (size: number) => string {
  const centre = scale ? mean(presentValues(examined.values.map((value) => onScale(value, scale)))) : 0;
  return (size) => sizeIn(seasonal.sample.unit * unit * size, centre, scale);
}

/** A shift of a series that wanders is only a large shock. */
function shiftFindings(series: Series, prepared: Preparation, { fit, regimes }: Account): Finding[] {
  const wanders = (at: number): boolean =>
    [at - 1, at].every((row) => (regimes.findLast(({ start }) => start <= row) as Regime).d > WANDERING);
  const shifts = fit.shifts.filter(({ start }) => !wanders(start)).sort((a, b) => a.start - b.start);
  if (fit.probabilityOfShift < FOUND) return [];
  if (shifts.length > MOST_LISTED) {
    const message = `Its level shifts about ${shifts.length} times, which was allowed for.`;
    return [{ kind: 'shift', ...placed(series, prepared.indexOf(shifts[0].start)), message }];
  }
  const inWords = sizeWords(prepared);
  return shifts.map(({ start, size }) => shiftFinding(series, prepared.indexOf(start), size > 0, inWords(size)));
}

function varianceFindings(series: Series, prepared: Preparation, { volatility }: Comparison): Finding[] {
  const { spread, isEvened } = prepared.examination;
  const evened = isEvened && spread?.change ? [{ ...spread.change, index: prepared.stride * spread.change.index }] : [];
  const steps = [...evened, ...volatility.steps.map(({ start, ratio }) => ({ index: prepared.indexOf(start), ratio }))];
  if (volatility.isRestless || steps.length > MOST_LISTED)
    return [{ kind: 'variance-change', message: 'The size of its shocks varies over time, which was allowed for.' }];
  return steps.sort((a, b) => a.index - b.index).flatMap((change) => spreadFindings(series, { change }));
}

/** The weight of the last value in the best forecast, beyond what d gives it. */
const carryOver = ({ phi, theta }: Regime): number => phi[0] + theta;

/** Dated at the largest such change in each history that has one. */
function dynamicsFindings(series: Series, prepared: Preparation, { histories, grid }: Account): Finding[] {
  const { edges } = blocksOf(prepared.values.length);
  const moves = histories.flatMap((history) => {
    const regimes = regimesOf(history, grid, edges);
    return turnsIn(history, 'shortRun')
      .map((k) => ({ start: regimes[k].start, by: carryOver(regimes[k]) - carryOver(regimes[k - 1]) }))
      .sort((a, b) => Math.abs(b.by) - Math.abs(a.by))
      .slice(0, 1);
  });
  if (moves.length < FOUND * histories.length) return [];
  const likeliest = commonest(moves, ({ by }) => Math.sign(by)).map(({ start }) => start);
  const index = prepared.indexOf(Math.round(median(Float64Array.from(likeliest))));
  const message = `Its short-run dynamics change at about ${whereIs(series, index)}, which can pass for a change of d and was allowed for.`;
  return [{ kind: 'dynamics-change', ...placed(series, index), message }];
}

/** What was taken out beforehand. In a series of means, periods and places are not those of the record. */
function allowances(series: Series, prepared: Preparation): Finding[] {
  const { seasonal, scale, factor, outliers, spread } = prepared.examination;
  const message = `It is long enough to be judged by the means of each ${prepared.stride} rows, which have the same d.`;
  const inWords = sizeWords(prepared);
  const inRows =
    prepared.stride > 1
      ? [{ kind: 'averaged', period: prepared.stride, message }]
      : [
          ...seasonal.seasons.map((one, k) => seasonFinding(one, inWords(seasonal.amplitudes[k] / prepared.unit))),
          ...factorFindings(factor?.factor),
          ...spreadFindings(series, { season: spread?.season }),
          ...outlierFindings(series, outliers),
        ];
  return [...scaleFindings(scale), ...inRows, ...gapFindings(series)];
}

/** According to the likelier `account`. */
export function findingsOf(series: Series, prepared: Preparation, comparison: Comparison, account: Account): Finding[] {
  const trend = { kind: 'trend', message: 'Its mean follows a line or a smooth curve, which was allowed for.' };
  return [
    ...dynamicsFindings(series, prepared, account),
    ...shiftFindings(series, prepared, account),
    ...varianceFindings(series, prepared, comparison),
    ...(account.fit.hasCurve ? [trend] : []),
    ...allowances(series, prepared),
  ];
}

export function warningsOf(series: Series, { regimes }: Account): Warning[] {
  const { values } = series;
  const warnings: Warning[] = [];
  let still = { from: 0, to: 0 };
  for (let t = 1, from = 0; t < values.length; t++) {
    if (values[t] !== values[t - 1]) from = t;
    if (t - from > still.to - still.from) still = { from, to: t };
  }
  if (still.to - still.from + 1 >= Math.max(STILL_ROWS, STILL_SHARE * values.length))
    warnings.push({
      code: 'constant-stretch',
      message: `The series does not move from ${whereIs(series, still.from)} to ${whereIs(series, still.to)}. Such a stretch has no d, and can pass for a change of it. Analyse the rest alone.`,
    });
  if (regimes.some(({ d }) => d > MOST_D - EDGE))
    warnings.push({
      code: 'beyond-range',
      message: `d reaches ${MOST_D}, the most that is weighed, so a change above that would be missed. Analyse the differences of the series.`,
    });
  return warnings;
}
