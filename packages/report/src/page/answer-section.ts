import { fixed, isOmitted } from '@hurstlab/core';
import type { ReportData, Result, VerdictResult } from '@hurstlab/harness';
import { percent } from '../format.ts';
import { findingKinds } from '../labels.ts';
import { distinct } from '../lists.ts';
import { decimal, table, type Cell } from '../table.ts';
import type { Part, Chart, ChartSpec } from './parts.ts';
import { partOf } from './block-parts.ts';
import { along, layer, layered } from './charts.ts';
import { seriesChart } from './series-charts.ts';

function probabilityChart({ probabilities = {} }: VerdictResult): Chart[] {
  const bars = Object.entries(probabilities).map(([answer, value]) => ({ answer, value, label: fixed(value, 2) }));
  const place = {
    x: along('value', 'probability', { scale: { domain: [0, 1] } }),
    y: { field: 'answer', type: 'nominal', title: null, sort: null, axis: { ticks: false, labelPadding: 6 } },
  };
  const spec = (): ChartSpec =>
    layered(
      [
        layer(bars, { type: 'bar' }, place),
        layer(bars, { type: 'text', align: 'left', dx: 4 }, { ...place, text: { field: 'label' } }),
      ],
      34 * bars.length,
    );
  return bars.length > 0
    ? [{ title: 'How probable each answer is', caption: 'Averaged over every explanation that was weighed.', spec }]
    : [];
}

/** Whether the report opens with charts of this result's one series. */
export function hasLoneVerdict({ series = [], verdicts = [] }: Result): boolean {
  return series.length === 1 && verdicts[0]?.probabilities !== undefined;
}

/** What stands beside the conclusion: one series with its probabilities, or a row for each series of a panel. */
export function answerParts(result: Result, data: ReportData): Part[] {
  const { series = [], verdicts = [], fits = [], level } = result;
  const ofAll = result.blocks ?? result.jointVerdicts?.[0].blocks;
  if (ofAll) return ofAll.map((block) => partOf(block));
  const [first] = data.series;
  const own = (verdicts[0]?.blocks ?? []).map((block) => partOf(block));
  if (hasLoneVerdict(result))
    return [
      ...(first && !isOmitted(first) ? [seriesChart(first, fits)] : []),
      ...probabilityChart(verdicts[0]),
      ...own,
    ];
  if (series.length < 2) return own;
  const answers = distinct(verdicts.flatMap(({ probabilities = {} }) => Object.keys(probabilities)));
  return table('The answer for each series', verdicts, {
    series: (row) => row.series,
    answer: (row) => row.memory ?? (row.error && 'failed'),
    d: (row) => decimal(row.d?.estimate, 2),
    [`${percent(level)} lower`]: (row) => decimal(row.d?.lower, 2),
    [`${percent(level)} upper`]: (row) => decimal(row.d?.upper, 2),
    ...Object.fromEntries(
      answers.map((answer) => [`P(${answer})`, (row: VerdictResult): Cell => decimal(row.probabilities?.[answer], 2)]),
    ),
    found: findingKinds,
  });
}
