import type { Series } from '@hurstlab/core';
import { UNIT_ROOT_FROM, type Range } from '../evidence/average.ts';
import type { Rise } from '../evidence/slope.ts';
import { yearsPerRow } from '../features/calendar.ts';
import { isLogarithm } from '../features/scale.ts';
import { FOUND } from '../judge.ts';
import { rateInWords, slopeARow, slopeInWords, spanOf } from '../slope-words.ts';
import { capitalised, duration, intervalName, probability, significant, subjectInWords, twoPlaces } from '../words.ts';
import { isSettled, type Assessment } from './assess.ts';
import { LONGEST_FACTOR } from './settling.ts';

export function directionOf(slope: Range): 'rising' | 'falling' | 'unsettled' {
  return !isSettled(slope) ? 'unsettled' : slope.estimate > 0 ? 'rising' : 'falling';
}

/** A shift above this probability is worth a word. */
const POSSIBLE = 0.3;

const ofItsSign = ({ probabilityRising }: Rise): string =>
  probability(Math.max(probabilityRising, 1 - probabilityRising));

function answer(series: Series, { judgement }: Assessment, level: number): string[] {
  const { slope, model } = judgement;
  const isPlural = Boolean(series.derivation);
  const subject = subjectInWords(series);
  const apart =
    model.shifts.length > 0 ? `apart from ${model.shifts.length > 1 ? 'shifts' : 'a shift'} of level, ` : '';
  const words = slopeInWords(series, slopeARow(series, judgement), level);
  const first = isSettled(slope)
    ? `${apart}${subject} ${isPlural ? 'are' : 'is'} ${directionOf(slope)} (${ofItsSign(slope)}), with a slope of ${words}.`
    : `${apart}the record does not settle whether ${subject} ${isPlural ? 'have' : 'has'} a trend: the slope is ${words}, and it is upward with ${probability(slope.probabilityRising)}.`;
  const rate = isLogarithm(model.scale) ? [`That is ${rateInWords(series, slope, level)}.`] : [];
  return [capitalised(first), ...rate];
}

/** How much wider the interval is than those that take no long memory into account. */
function cost(series: Series, { judgement, claims: { leastSquares, corrected } }: Assessment): string {
  const widthOf = ({ lower, upper }: Range): number => upper - lower;
  const own = slopeARow(series, judgement);
  const times = (claim: Range): string => `${Number((widthOf(own) / widthOf(claim)).toPrecision(2))} times as wide`;
  const isFooled = (claim: Range | undefined): boolean => claim !== undefined && isSettled(claim) && !isSettled(own);
  const second = corrected ? `, and ${times(corrected)} as after an AR(1) correction` : '';
  const fooled = isFooled(corrected)
    ? ' Both would claim a trend.'
    : isFooled(leastSquares)
      ? ' Least squares would claim a trend.'
      : '';
  return `That interval is ${times(leastSquares)} as that of least squares${second}.${fooled}`;
}

function noise({ judgement: { d } }: Assessment, level: number): string {
  const memory = `d = ${twoPlaces(d.estimate)} (${intervalName(level)} ${twoPlaces(d.lower)} to ${twoPlaces(d.upper)})`;
  return d.estimate >= UNIT_ROOT_FROM
    ? `It wanders, with ${memory}, so the slope is a drift, and it need not return to any line.`
    : `About its trend it has ${memory}.`;
}

function pace(series: Series, { judgement, bend }: Assessment): string {
  const { slope, model } = judgement;
  const isRate = isLogarithm(model.scale);
  const own = isRate ? 'rate of growth' : model.scale ? 'slope of its square roots' : 'slope';
  if (!isSettled(bend))
    return `There is no clear sign that the ${own} changes with time: it increases with ${probability(bend.probabilityRising)}.`;
  const ends = [-1, 1].map((side) => slope.estimate + (side * bend.estimate) / 2);
  const { name, rows } = spanOf(series, isRate);
  const [first, last] = ends.map((end) =>
    isRate ? `${significant(100 * Math.expm1(rows * end), 2)}%` : significant(rows * end, 2),
  );
  const turn = bend.estimate > 0 ? 'It falls, and then rises' : 'It rises, and then falls';
  const speed = `The ${slope.estimate > 0 ? 'rise' : 'fall'} ${bend.estimate * slope.estimate > 0 ? 'speeds up' : 'slows down'}`;
  return `${ends[0] * ends[1] < 0 && !isSettled(slope) ? turn : speed} (${ofItsSign(bend)}): along a parabola, the ${own} goes from about ${first} ${name} at the start to ${last} at the end.`;
}

function wait(series: Series, { judgement, lengthFactor }: Assessment): string[] {
  if (isSettled(judgement.slope)) return [];
  const n = series.values.length;
  const have = duration(series, n, 6);
  const upshot =
    lengthFactor === undefined
      ? `not even ${LONGEST_FACTOR} times these ${have} would settle its sign`
      : lengthFactor < 1.1
        ? `a record a little longer than these ${have} would settle its sign`
        : `it would take about ${duration(series, lengthFactor * n, 2)} to settle its sign, where the record has ${have}`;
  return [`If the slope stayed as estimated, ${upshot}.`];
}

function limits(series: Series, { judgement: { shift, shiftPlace, model } }: Assessment): string[] {
  const years = (yearsPerRow(series) ?? NaN) * series.values.length;
  return [
    ...(shift >= POSSIBLE && shift < FOUND && shiftPlace
      ? [`Its level may shift, near ${shiftPlace} (${probability(shift)}), and the interval allows for that.`]
      : []),
    ...(years < 2 && !model.seasons.some(({ name }) => name === 'yearly')
      ? ['The record is shorter than two years, so it cannot tell a trend from part of a yearly season.']
      : []),
  ];
}

/** The answer; what memory costs; the noise; whether the rise speeds up; how long to wait; and what else was found. */
export function trendSentences(series: Series, assessment: Assessment, level: number): string[] {
  return [
    ...answer(series, assessment, level),
    cost(series, assessment),
    noise(assessment, level),
    pace(series, assessment),
    ...wait(series, assessment),
    ...assessment.judgement.findings.map(({ message }) => message),
    ...limits(series, assessment),
  ];
}
