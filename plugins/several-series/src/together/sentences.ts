import { fixed, type Relation } from '@hurstlab/core';
import { listed } from '../shared/frames.ts';
import type { Memory } from '../shared/memories.ts';
import type { Candidate } from './relations.ts';
import type { Evidence, Weighed } from './weighing.ts';

const NUMBERS = ['no', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight'];
const counted = (count: number, noun: string): string => `${NUMBERS[count]} ${noun}${count > 1 ? 's' : ''}`;

const withInterval = ({ estimate, lower, upper }: Relation['d']): string =>
  `${fixed(estimate, 2)} (${fixed(lower, 2)} to ${fixed(upper, 2)})`;

export function memorySentence(
  names: readonly string[],
  memories: readonly Memory[],
  isEqual: boolean | undefined,
  hasTrend: boolean,
): string {
  const each = listed(names.map((name, a) => `${fixed(memories[a].estimate, 2)} for ${name}`));
  const equality =
    isEqual === undefined
      ? ''
      : isEqual
        ? ' A test at the lowest frequencies cannot tell them apart.'
        : ' These differ by more than chance.';
  return `The memory d${hasTrend ? ', about a straight line,' : ''} is ${each}.${equality}`;
}

export function seasonSentences(periods: readonly number[]): string[] {
  if (periods.length === 0) return [];
  const rows = listed(periods.map((period) => String(Number(period.toFixed(2)))));
  return [`All of this is about the series less ${periods.length > 1 ? 'seasons' : 'a season'} of ${rows} rows.`];
}

export function relationSentence({ equation, d, usualD }: Candidate): string {
  const { lower = d.estimate, upper = d.estimate } = d;
  const fate =
    upper < 0.5
      ? `so departures from it ${lower <= 0 ? 'die out' : 'fade, but slowly'}`
      : upper < 1
        ? 'so departures from it can last very long'
        : 'so the relation may tie only the changes of the series, and let their levels drift apart';
  if (usualD === undefined) return `${equation}. This error has d = ${withInterval(d)}, ${fate}.`;
  return `${equation}. In the long run this error has d = ${withInterval(d)}, ${fate}. Over shorter spans it looks like d = ${fixed(usualD, 2)}.`;
}

export function answerSentence(
  names: readonly string[],
  { rank, doubt, loners, ties }: Weighed,
  evidence: Evidence,
): string {
  const all = listed(names);
  if (rank === 0)
    return `No lasting relation was found ${names.length > 2 ? 'among' : 'between'} ${all}. They may still move together in the short run.`;
  if (rank !== null) {
    const trends = names.length - rank - loners.length;
    const upshot =
      loners.length > 0
        ? ''
        : trends === 1
          ? ', so they share one persistent component'
          : `, which leaves ${counted(trends, 'persistent component')}`;
    return `${loners.length > 0 ? `Among ${all} there ${rank > 1 ? 'are' : 'is'}` : `${all} are tied by`} ${counted(rank, 'lasting relation')}${upshot}.`;
  }
  const lead = `It is unclear how many lasting relations tie ${all}.`;
  if (doubt === 'hidden-relation')
    return `${lead} ${listed(loners.map((a) => names[a]))} have less memory than the rest, and may be tied to each other. Analyse them on their own.`;
  if (doubt === 'empty-relation')
    return `${lead} The tests count ${NUMBERS[evidence.byFcvar]}, but what FCVAR fits either gives the other series no clear weight, or leaves an error much like the series. Level shifts or a slow return to the mean can do that.`;
  if (doubt === 'unequal-memory')
    return `${lead} The tests find a relation between series that do not have the same memory, which cannot last. Chance can do that, or noise that hides the memory of one.`;
  const shared = Math.min(ties.length, evidence.byVarianceRatio);
  const most = (count: number): string =>
    count === names.length ? 'that each returns to its own level' : count === 0 ? 'none' : NUMBERS[count];
  return `${lead} FCVAR finds ${most(evidence.byFcvar)}, and the variance ratio test finds ${most(evidence.byVarianceRatio)}${shared > 0 && loners.length === 0 ? `, so both find at least ${NUMBERS[shared]}` : ''}.`;
}

export function lonerSentences(names: readonly string[], { loners, rank }: Weighed, { byFcvar }: Evidence): string[] {
  if (rank === null || loners.length === 0) return [];
  if (byFcvar === names.length)
    return ['FCVAR finds that each series returns to its own level in the end. That is no relation between them.'];
  const verb = loners.length > 1 ? 'are' : 'is';
  return [
    `${listed(loners.map((a) => names[a]))} ${verb} less persistent than the rest. A test of rank counts that as a relation, but it ties no series to another.`,
  ];
}

export function supportSentences({ rank, loners }: Weighed, { weakSupport }: Evidence): string[] {
  if (!rank || weakSupport === undefined || loners.length > 0) return [];
  return [
    `That count rests on FCVAR. The variance ratio test has less power, and falls short by itself (p = ${fixed(weakSupport, 2)}).`,
  ];
}
