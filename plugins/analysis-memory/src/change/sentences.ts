import type { ChangePoint, Series } from '@hurstlab/core';
import { whereIs } from '../findings.ts';
import { intervalName, probability as inWords, subjectInWords, twoPlaces } from '../words.ts';

/** A change is claimed, and dated, above this probability. */
export const CLAIMED = 0.5;
/** From here on it is stated without a "probably"; and below the other, nothing speaks for it. */
export const [SURE, DOUBTFUL] = [0.9, 0.25];
export const FEWEST_VALUES = 100;
/**
 * Half of the moves of this size, in the middle of 1,000 values of fractional noise, are found. It falls as n to this power,
 * faster than 1/√n, since a short record also fails to rule out a change of an AR term. Both are from simulation.
 */
const [VISIBLE, VISIBLE_POWER] = [0.17, -0.75];
const LEAST_VISIBLE = 0.1;
/** A Bayes factor within e to this power of 1 settles nothing. */
const EVEN = 1.1;
const COUNTS = ['once', 'twice', 'three times'];

/** All that the sentences say. */
export interface Reading {
  readonly probability: number;
  /** The likeliest changes, whether or not they are claimed, and the probability of just so many if there are any. */
  readonly points: readonly ChangePoint[];
  readonly probabilityOfCount: number;
  readonly logOddsOfDrift: number;
  /** How many independent Gaussian shocks the record is worth. */
  readonly worth: number;
}

const whereRowIs = (series: Series, row: number): string => whereIs(series, row - (series.firstRow ?? 1));
const withInterval = ({ estimate, lower = NaN, upper = NaN }: ChangePoint['before']): string =>
  `${twoPlaces(estimate)} (${twoPlaces(lower)} to ${twoPlaces(upper)})`;

export function tooShort(series: Series, count: number): string {
  return `There are too few values of ${subjectInWords(series)} to tell whether d changes: it takes ${FEWEST_VALUES} at the least, and there ${count === 1 ? 'is' : 'are'} ${count}.`;
}

export function exactPattern(series: Series): string {
  return `Nothing in ${subjectInWords(series)} is random, so there is no memory that could change. Check that this is the column you meant.`;
}

function pointSentence(series: Series, point: ChangePoint, level: number): string {
  const { row, lowerRow, upperRow, before, after } = point;
  const [at, from, to] = [row, lowerRow, upperRow].map((one) => whereRowIs(series, one));
  const verb = after.estimate > before.estimate ? 'rises' : 'falls';
  return `At ${at} (${intervalName(level)} ${from} to ${to}), d ${verb} from ${withInterval(before)} to ${withInterval(after)}.`;
}

function manner({ logOddsOfDrift, probabilityOfCount }: Reading): string[] {
  const count = probabilityOfCount < 0.7 ? ['The number of changes is uncertain.'] : [];
  if (logOddsOfDrift < -EVEN)
    return [...count, 'Sudden change explains the record better than a gradual drift of d does.'];
  const how = logOddsOfDrift > EVEN ? 'better than' : 'about as well as';
  return [
    ...count,
    `A gradual drift of d explains the record ${how} sudden change does, so the change need not have a date.`,
  ];
}

/** The move of d that is found half the time, in a record worth so many shocks. */
export const visibleMove = (worth: number): number =>
  Math.max(LEAST_VISIBLE, VISIBLE * (worth / 1000) ** VISIBLE_POWER);

function blindSpot(worth: number): string {
  const visible = Math.round(20 * visibleMove(worth)) / 20;
  return `would usually hide a move of less than about ${visible}, and a larger one near either end or beside short-run dynamics.`;
}

export function sentencesOf(series: Series, reading: Reading, level: number): string[] {
  const { probability, points, worth } = reading;
  const subject = subjectInWords(series);
  if (probability > CLAIMED)
    return [
      `The memory of ${subject} ${probability < SURE ? 'probably ' : ''}changes (${inWords(probability)}), most likely ${COUNTS[points.length - 1]}.`,
      ...points.map((point) => pointSentence(series, point, level)),
      ...manner(reading),
    ];
  const chance = probability < 0.01 ? 'under 0.01' : twoPlaces(probability);
  if (probability < DOUBTFUL)
    return [
      `No change is found in the memory of ${subject}: the probability of one is ${chance}.`,
      `That does not show that d is constant, since this record ${blindSpot(worth)}`,
    ];
  const [{ row, before, after }] = points;
  return [
    `It is unclear whether the memory of ${subject} changes: the probability that it does is ${chance}.`,
    `If it does, d most likely ${after.estimate > before.estimate ? 'rises' : 'falls'} near ${whereRowIs(series, row)}.`,
    `This record ${blindSpot(worth)}`,
  ];
}
