import type { Estimate, Series } from '@hurstlab/core';
import { normalQuantile } from '@hurstlab/numerics';
import { MEMORIES, memoryAt, SURE, type Memory } from './evidence/average.ts';
import { yearsPerRow } from './features/calendar.ts';
import { FOUND, SHORTEST, type Judgement } from './judge.ts';
import { capitalised, duration, intervalName, listed, probability, subjectInWords, twoPlaces } from './words.ts';

/** A shift below the first of these has lost, and one above the second is worth a word. */
const [LOST, POSSIBLE] = [0.1, 0.3];
/** Below this many values, a series is told that its length is the trouble. */
const SHORT = 150;
/** A shorter reach, in rows, is not worth a sentence. */
const LEAST_REACH = 3;

/** For one series, and for its changes or logarithms. */
const ANSWERS: Readonly<Record<Memory, readonly [string, string]>> = {
  antipersistent: [
    'is antipersistent: it reverts faster than noise, as after too much differencing',
    'are antipersistent: they revert faster than noise, as after too much differencing',
  ],
  short: ['has short memory, not long', 'have short memory, not long'],
  long: ['has long memory', 'have long memory'],
  'unit-root': ['has a unit root, like a random walk', 'have a unit root, like a random walk'],
  smoother: ['is smoother than a random walk', 'are smoother than a random walk'],
};

const NAMES: Readonly<Record<Memory, string>> = {
  antipersistent: 'antipersistence',
  short: 'short memory',
  long: 'long memory',
  'unit-root': 'a unit root',
  smoother: 'something smoother than a random walk',
};

const TERMS: Readonly<Record<string, string>> = {
  trend: 'trend',
  shift: 'level shift',
  season: 'season',
  cycle: 'cycle',
};

export const EXACT_PATTERN =
  'The series follows an exact pattern, so nothing random is left to have memory. Check that this is the column you meant.';

export function tooShort(count: number): string {
  return `The series is too short to judge: it has ${count} values, and it takes ${SHORTEST} at the least, and some hundreds for a clear answer.`;
}

function whyUnclear({ probabilities, doubt }: Judgement): string {
  const [first, second] = MEMORIES.toSorted((a, b) => probabilities[b] - probabilities[a]);
  // A probability that just falls short must not be rounded up to the one that an answer needs.
  const shown = (value: number): number => (value < SURE ? Math.min(value, SURE - 0.01) : value);
  const [one, other] = [first, second].map(
    (memory) => `${NAMES[memory]} (${probability(shown(probabilities[memory]))})`,
  );
  if (doubt === 'noise') return `${one} is likeliest, but noise may be hiding long memory`;
  if (doubt === 'no band')
    return `no model that was tried fits even its slowest movements, and ${NAMES[first]} only comes nearest`;
  if (doubt === 'misfit') return `${NAMES[first]} comes nearest, but that model leaves its residuals correlated`;
  return `the data cannot tell ${one} from ${other}`;
}

function answer(series: Series, judgement: Judgement): string {
  const { memory, probabilities, findings, count } = judgement;
  if (count < SHORTEST) return tooShort(count);
  const isPlural = Boolean(series.derivation);
  const subject = subjectInWords(series);
  if (memory === 'unclear') return `The answer is unclear for ${subject}: ${whyUnclear(judgement)}.`;
  const terms = Object.entries(TERMS).flatMap(([kind, name]) => {
    const { length } = findings.filter((finding) => finding.kind === kind);
    return length === 0 ? [] : length === 1 ? name : `${name}s`;
  });
  const apart =
    terms.length > 0 && memory !== 'unit-root'
      ? `apart from ${isPlural ? 'their' : 'its'} ${listed(terms, 'and')}, `
      : '';
  return capitalised(
    `${apart}${subject} ${ANSWERS[memory][Number(isPlural)]} (${probability(probabilities[memory])}).`,
  );
}

export function describeMemory({ estimate, lower, upper }: Estimate, level: number): string {
  const range =
    lower === undefined ? '' : ` (${intervalName(level)} ${twoPlaces(lower)} to ${twoPlaces(upper as number)})`;
  // Only a stationary series has a Hurst exponent, of d + ½.
  const hurst = Math.abs(Number(twoPlaces(estimate))) < 0.5 ? `, so H = ${twoPlaces(estimate + 0.5)}` : '';
  return `d = ${twoPlaces(estimate)}${range}${hurst}.`;
}

/** 1 − 10/n, with the distance from 1 rounded to one digit. */
function nearUnitRoot(count: number): number {
  const distance = Number((10 / count).toPrecision(1));
  return Number((1 - distance).toFixed(8));
}

function meaning({ memory, probabilities, d, count, doubt }: Judgement): string[] {
  if (count < SHORTEST || doubt === 'no band' || doubt === 'misfit') return [];
  if (memory === 'unit-root')
    return [`An AR root above about ${nearUnitRoot(count)} would look the same in ${count} values.`];
  if (memory === 'smoother' && d.upper > 1.45) return ['The comparison ends at d = 1.5, and d may be higher.'];
  if (memory === 'unclear')
    return [
      ...(probabilities['unit-root'] + probabilities.smoother >= SURE ? ['Either way it is not stationary.'] : []),
      count < SHORT
        ? `With ${count} values the series is too short to tell them apart, which takes some hundreds.`
        : 'They differ only in the slowest movements, so it takes a longer record to separate them: about four times as long would halve the interval.',
    ];
  if (memory !== 'long') return [];
  if (d.upper < 0.5) return ['That memory is stationary (d below ½).'];
  if (d.lower >= 0.5) return ['It is not stationary (d above ½), though shocks do fade in the end.'];
  return ['It may or may not be stationary: the interval reaches across ½.'];
}

/** What the record can show, and on which spans it was judged. */
function limits(series: Series, { memory, reach, shortestSpan, doubt }: Judgement): string[] {
  const record = duration(series, series.values.length, 6);
  const end = memory === 'short' ? ', and then die away' : `; ${record} cannot show where they end`;
  return [
    ...(reach >= LEAST_REACH ? [`Correlations last at least ${duration(series, reach, 2)}${end}.`] : []),
    ...(shortestSpan && doubt !== 'no band'
      ? [
          `This holds over spans of more than about ${duration(series, Math.round(shortestSpan), 2)}. Faster movements follow other rules, and were left out.`,
        ]
      : []),
  ];
}

/** The rivals that were examined and not found, and the one that could not be. */
function unfound(series: Series, { shift, shiftPlace, findings, count, doubt, model }: Judgement): string[] {
  const years = yearsPerRow(series) ?? NaN;
  const mayBeYearly = years * series.values.length < 2 && !model.seasons.some(({ name }) => name === 'yearly');
  const hasPattern = findings.some(({ kind, period }) => period && kind !== 'moving-sum');
  const lost = [...(shift < LOST ? ['a level shift'] : []), ...(hasPattern || mayBeYearly ? [] : ['a fixed season'])];
  return [
    ...(shift >= POSSIBLE && shift < FOUND && shiftPlace
      ? [`Its level may shift, near ${shiftPlace} (${probability(shift)}).`]
      : []),
    ...(lost.length > 0 && count >= SHORT && doubt !== 'no band' ? [`There is no sign of ${listed(lost, 'or')}.`] : []),
    ...(mayBeYearly && count >= SHORTEST
      ? [
          'The record is shorter than two years, so it cannot rule out a yearly season, which would look like a trend or like memory.',
        ]
      : []),
  ];
}

/** The verdict that one estimate would give alone, were its error normal. */
function memoryFrom({ estimate, sd }: Estimate): Memory | undefined {
  if (!sd) return undefined;
  const percentiles = Array.from({ length: 100 }, (_, k) => memoryAt(estimate + sd * normalQuantile((k + 0.5) / 100)));
  return MEMORIES.find((memory) => percentiles.filter((one) => one === memory).length >= 100 * SURE);
}

function comparison({ memory, model, d }: Judgement, others: readonly (readonly [string, Estimate])[]): string[] {
  if (others.length === 0) return [];
  const estimates = others.map(([method, { estimate }]) => `${method} ${twoPlaces(estimate)}`).join(', ');
  const given =
    model.degree + model.shifts.length + model.seasons.length > 0 ? ', with the fitted mean taken out,' : '';
  const agrees = (other: Estimate): boolean =>
    memoryFrom(other) === memory && (other.lower ?? NaN) <= d.upper && (other.upper ?? NaN) >= d.lower;
  if (others.every(([, other]) => agrees(other))) return [`The other methods${given} agree (${estimates}).`];
  const hasDynamics = model.p + model.q > 0 || model.seasonal !== undefined || model.theta !== undefined;
  const caution = hasDynamics ? ' They make no allowance for its short-run dynamics.' : '';
  return [`For comparison, simpler methods${given} give ${estimates}.${caution}`];
}

/** The answer; d; what the record can show; the slope and what else was found, and was not; and how simpler methods compare. */
export function sentencesOf(
  series: Series,
  judgement: Judgement,
  level: number,
  slope: string,
  others: readonly (readonly [string, Estimate])[],
): string[] {
  const { findings, count } = judgement;
  return [
    answer(series, judgement),
    describeMemory(judgement.d, level),
    ...meaning(judgement),
    ...(count < SHORTEST ? [] : limits(series, judgement)),
    slope,
    ...findings.flatMap(({ kind, message }) => (kind === 'trend' ? [] : message)),
    ...unfound(series, judgement),
    ...comparison(judgement, others),
  ];
}
