import type { Result, RollingSummary } from '@hurstlab/harness';
import { formatNumber, formatPValue, pathPrecision, percent } from './format.ts';
import { fitLabel, withScenario } from './labels.ts';
import { textTable } from './text-table.ts';

/** With more paths than this, the table speaks alone. */
const MOST_DESCRIBED = 3;

/** A p-value below this is more than a near miss. */
const PLAIN_EVIDENCE = 0.01;

const rounded = (value: number, summary: RollingSummary): string => formatNumber(value, pathPrecision(summary));

function evidenceSentence(
  { parameter, windows, failures, least, greatest }: RollingSummary,
  { lower, upper, outside, pValue }: NonNullable<RollingSummary['ifConstant']>,
): string {
  // Results of earlier releases have none.
  const p = pValue === undefined ? '' : ` (p ${pValue < 0.001 ? '< 0.001' : `= ${formatPValue(pValue)}`})`;
  const excess = Math.max(lower - least, greatest - upper);
  if (outside === 0)
    return excess > 0
      ? `Only windows with larger errors of their own lie beyond, so this is no evidence of a change${p}.`
      : `This path stays inside, so it is no evidence of a change${p}.`;
  const meaning = pValue !== undefined && pValue >= PLAIN_EVIDENCE ? 'is only weak evidence of' : 'points to';
  return `This path leaves that band in ${outside} of ${windows - failures} windows, by at most ${Number(excess.toPrecision(1))}${p}. That ${meaning} a change in ${parameter}, or a shift or an outlier there.`;
}

/** What a path of estimates does, against what it would do by chance. */
export function wanderSentences(summary: RollingSummary, level: number): string {
  const { parameter, window, step, windows, failures, leftOut, least, greatest, ifConstant } = summary;
  const count = windows - failures;
  if (count === 1) return `In the one window of ${window} values, ${parameter} is ${rounded(least, summary)}.`;
  const range = `Over ${count} windows of ${window} values, ${parameter} runs from ${rounded(least, summary)} to ${rounded(greatest, summary)}.${leftOut ? ` Left out as nearly empty: ${leftOut} more.` : ''}`;
  const caution =
    step < window
      ? `Overlapping windows share their noise, so estimates wander in slow swings even when ${parameter} is constant`
      : `Estimates differ from window to window even when ${parameter} is constant`;
  if (!ifConstant) return `${range} ${caution}; this method has no standard errors to say by how much.`;
  const { lower, upper } = ifConstant;
  return `${range} ${caution}: by chance alone they would range from ${rounded(lower, summary)} to ${rounded(upper, summary)}, and pass that in at most about ${percent(1 - level)} of series. ${evidenceSentence(summary, ifConstant)}`;
}

/** What the paths show: each of a few, or a count of many. */
export function rollingSentences({ series = [], rollingSummaries: summaries = [], level }: Result): string[] {
  if (summaries.length <= MOST_DESCRIBED)
    return summaries.map(
      (row) => `${summaries.length > 1 ? `${rowLabel(row, series.length > 1)}: ` : ''}${wanderSentences(row, level)}`,
    );
  const banded = summaries.filter(({ ifConstant }) => ifConstant);
  const leaving = banded.filter(({ ifConstant }) => ifConstant?.outside).length;
  const count = ` Of ${banded.length} paths with a band, ${leaving || 'none'} left it, and by chance alone up to about ${percent(1 - level)} would.`;
  return [
    `Windows wander even when nothing changes: only a path that leaves its band is evidence of a change.${banded.length > 0 ? count : ''}`,
  ];
}

/** The terminal's account of the windows, as paragraphs. */
export function rollingText(result: Result): string[] {
  const { series = [], rollingSummaries: summaries = [] } = result;
  if (summaries.length === 0) return [];
  const rows = summaries.map((row) => [
    series.length > 1 ? row.series : '',
    fitLabel(row),
    row.parameter,
    String(row.windows),
    ...[row.mean, row.least, row.greatest].map((value) => rounded(value, row)),
    row.ifConstant ? `${rounded(row.ifConstant.lower, row)} to ${rounded(row.ifConstant.upper, row)}` : '',
    String(row.ifConstant?.outside ?? ''),
    formatPValue(row.ifConstant?.pValue),
    row.failures > 0 ? String(row.failures) : '',
    String(row.leftOut ?? ''),
  ]);
  const header = [
    'series',
    'method',
    'parameter',
    'windows',
    'mean',
    'least',
    'greatest',
    'band if constant',
    'windows outside',
    'p',
    'failures',
    'left out',
  ];
  return [
    rollingSentences(result).join('\n'),
    `Windows of ${summaries[0].window} values, ${summaries[0].step} apart\n${textTable(header, rows, 3)}`,
  ];
}

function rowLabel({ series, method, scenario }: RollingSummary, isPanel: boolean): string {
  return `${withScenario(method, scenario)}${isPanel ? ` on "${series}"` : ''}`;
}
