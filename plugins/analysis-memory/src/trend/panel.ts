import type { Block, Panel, Verdict } from '@hurstlab/core';
import type { Range } from '../evidence/average.ts';
import { spanOf } from '../slope-words.ts';
import { percent } from '../words.ts';
import { isSettled } from './assess.ts';
import { rangeCells, rangeColumns } from './blocks.ts';

/** Benjamini and Hochberg's adjusted p-values: the least false discovery rate at which each would be a discovery. */
export function falseDiscoveryRates(pValues: readonly number[]): number[] {
  const rates = new Array<number>(pValues.length);
  let least = 1;
  [...pValues.keys()]
    .sort((a, b) => pValues[b] - pValues[a])
    .forEach(
      (index, k) => (rates[index] = least = Math.min(least, (pValues[index] * pValues.length) / (pValues.length - k))),
    );
  return rates;
}

const counted = (count: number): string => `${count || 'none'} ${count > 1 ? 'are' : 'is'}`;

/** One table of all the slopes. Twice the probability of the less likely sign serves as each one's p-value. */
export function trendsOfPanel({ members, level }: Panel): Verdict {
  const answered = members.flatMap(({ series, verdict }) =>
    verdict?.trend ? { series, ...verdict.trend, d: verdict.d } : [],
  );
  if (answered.length === 0)
    return { conclusion: ['No series has enough values, or enough that is random, for a slope.'] };
  const rates = falseDiscoveryRates(answered.map(({ probabilityRising: p }) => 2 * Math.min(p, 1 - p)));
  const words = answered.map(({ perRow }, k) =>
    rates[k] > 1 - level ? 'unsettled' : perRow.estimate > 0 ? 'rising' : 'falling',
  );
  const longest = answered.reduce((a, b) => (b.series.values.length > a.series.values.length ? b : a));
  const span = spanOf(longest.series).name;
  const bySeries = new Map(
    answered.map(({ series, perRow, probabilityRising, d }, k) => [
      series,
      [
        words[k],
        ...rangeCells(perRow as Range, spanOf(series, false, span).rows),
        ...[probabilityRising, rates[k]].map((share) => Number(share.toFixed(4))),
        d ? Number(d.estimate.toFixed(2)) : null,
      ],
    ]),
  );
  const table: Block = {
    kind: 'table',
    name: 'trends',
    title: 'The slope of each series',
    columns: ['series', 'answer', ...rangeColumns(span, level), 'P(rising)', 'false discovery rate', 'd'],
    rows: members.map(({ series }) => [
      series.name,
      ...(bySeries.get(series) ?? ['none', ...new Array<null>(6).fill(null)]),
    ]),
  };
  const [rising, falling] = ['rising', 'falling'].map((word) => words.filter((one) => one === word).length);
  const more = answered.filter(({ perRow }) => isSettled(perRow as Range)).length - rising - falling;
  const lacking = members.length - answered.length;
  const conclusion = [
    `Of ${answered.length} series, ${counted(rising)} rising and ${counted(falling)} falling, at a false discovery rate of ${percent(1 - level)}.`,
    ...(more > 0
      ? [`Taken alone, ${more} more would seem to have a trend, but among so many that may be chance.`]
      : []),
    ...(lacking > 0 ? [`For ${lacking} more there is no answer.`] : []),
  ];
  return { conclusion, blocks: [table] };
}
