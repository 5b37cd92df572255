import type { Panel, Verdict } from '@hurstlab/core';
import { listed, twoPlaces } from '../words.ts';
import { CLAIMED, DOUBTFUL, SURE } from './sentences.ts';

const MOST_NAMED = 5;
const OTHER_CHANGES: Readonly<Record<string, string>> = {
  shift: 'mean',
  'variance-change': 'variance',
  'dynamics-change': 'short-run dynamics',
};

function rowOf({ series: { name }, verdict }: Panel['members'][number]): (string | number | null)[] {
  const points = verdict?.change?.points ?? [];
  const others = Object.keys(OTHER_CHANGES).filter((kind) => verdict?.findings?.some((one) => one.kind === kind));
  const inTurn = [...points.slice(0, 1).map(({ before }) => before), ...points.map(({ after }) => after)];
  return [
    name,
    verdict?.change ? Number(verdict.change.probability.toFixed(2)) : null,
    points.map(({ row, time }) => time ?? `row ${row}`).join(', '),
    inTurn.map(({ estimate }) => twoPlaces(estimate)).join(' to '),
    others.map((kind) => OTHER_CHANGES[kind]).join(', '),
  ];
}

/** A tally, and a row for each series. */
export function concludePanel({ members }: Panel): Pick<Verdict, 'conclusion' | 'blocks'> {
  const judged = members
    .flatMap(({ series: { name }, verdict }) =>
      verdict?.change ? [{ name, probability: verdict.change.probability }] : [],
    )
    .sort((a, b) => b.probability - a.probability);
  const claimed = judged.filter(({ probability }) => probability > CLAIMED);
  const sure = claimed.filter(({ probability }) => probability >= SURE).length;
  const unclear = judged.filter(({ probability }) => probability >= DOUBTFUL).length - claimed.length;
  const [rest, unjudged] = [judged.length - claimed.length - unclear, members.length - judged.length];
  const names = claimed.slice(0, MOST_NAMED).map(({ name }) => name);
  const more = claimed.length > MOST_NAMED ? [`${claimed.length - MOST_NAMED} more`] : [];
  const conclusion = [
    claimed.length > 0
      ? `The memory probably changes in ${claimed.length} of ${members.length} series: ${listed([...names, ...more], 'and')}.`
      : `No change of memory is found in any of the ${members.length} series.`,
    claimed.length > 0 &&
      `The probability is ${SURE} or more in ${sure || 'none'} of them. Among many series, a few pass ${CLAIMED} by chance.`,
    unclear > 0 && `It is unclear in ${unclear}.`,
    rest > 0 &&
      `${claimed.length + unclear > 0 ? `None is found in ${rest}, but a` : 'A'} short record can hide a large change.`,
    unjudged > 0 && `${unjudged} could not be judged, being too short, exact or faulty.`,
  ].filter((sentence) => sentence !== false);
  const columns = ['series', 'probability of a change', 'at', 'd', 'what else changes'];
  return {
    conclusion,
    blocks: [
      { kind: 'table', name: 'changes', title: 'Changes of d in each series', columns, rows: members.map(rowOf) },
    ],
  };
}
