import { fixed, formatValue, type Estimate } from '@hurstlab/core';
import type { FitResult, Result } from '@hurstlab/harness';
import { blockText, ownersIn, panelBlocks } from './blocks.ts';
import { areComparable, comparisonText, ordersText } from './comparison-text.ts';
import { forecastText } from './forecast-text.ts';
import { formatDetail, formatNumber, hasHurst, percent } from './format.ts';
import { fitLabel, memoryName } from './labels.ts';
import { distinct, groupBy } from './lists.ts';
import { testsTable } from './shared-tables.ts';
import { MOST_SERIES_IN_FULL, tableText, textTable } from './text-table.ts';

/** What verdicts show beside their conclusions, as paragraphs. */
export function verdictText({ series = [], verdicts, blocks: ofPanel }: Result): string[] {
  if (ofPanel) return ofPanel.map(blockText);
  const owners = ownersIn({ verdicts });
  if (series.length > MOST_SERIES_IN_FULL) return panelBlocks(owners).map(blockText);
  return owners.flatMap(({ series: name, blocks }) => [
    series.length > 1 ? `Of "${name}":` : '',
    ...blocks.map(blockText),
  ]);
}

/** The terminal's account of a run on real data, as paragraphs. */
export function dataText({ series = [], fits = [], bayesFactors = [], tests = [], level }: Result): string[] {
  if (series.length > MOST_SERIES_IN_FULL) {
    const byMethod = groupBy(fits, fitLabel);
    return [
      ...[...byMethod].map(([method, group]) => `${method}\n${panelTable(group, level)}`),
      ...testsTable(tests, true).map(tableText),
      ...panelBlocks(ownersIn({ fits, tests })).map(blockText),
    ];
  }
  return series.flatMap(({ name, n, missing }) => {
    const own = <Row extends { series: string }>(rows: readonly Row[]): Row[] =>
      rows.filter((row) => row.series === name);
    return [
      `Series "${name}": ${n} values${missing > 0 ? ` and ${missing} gaps` : ''}`,
      ...own(fits).map((fit) => fitText(fit, level, !areComparable(own(fits)))),
      comparisonText(own(fits), own(bayesFactors)),
      ...testsTable(own(tests), false).map(tableText),
      ...ownersIn({ tests: own(tests) }).map(({ label, blocks }) => [label, ...blocks.map(blockText)].join('\n')),
    ];
  });
}

function estimateCells({ estimate, sd, lower, upper, fixed: isFixed }: Estimate, shift: number = 0): string[] {
  const show = (value: number | undefined): string => formatNumber(value === undefined ? value : value + shift, sd);
  return [
    show(estimate),
    isFixed ? 'fixed' : formatNumber(sd, sd),
    lower === undefined ? '' : `${show(lower)} to ${show(upper)}`,
  ];
}

export function parameterTable(fit: FitResult, level: number): string {
  const rows = Object.entries(fit.parameters).flatMap(([name, estimate]) => {
    const row = [
      name,
      ...estimateCells(estimate),
      fixed(estimate.rhat, 3),
      fixed(estimate.essBulk, 0),
      fixed(estimate.essTail, 0),
    ];
    return name === memoryName(fit) && hasHurst(estimate.estimate)
      ? [row, [`H = ${name} + ½`, ...estimateCells(estimate, 0.5)]]
      : [row];
  });
  return textTable(
    ['parameter', 'estimate', 'sd', `${percent(level)} interval`, 'R-hat', 'ESS bulk', 'ESS tail'],
    rows,
  );
}

/** The log likelihood, the information criteria and the evidence. */
function measuresOf(fit: FitResult, namesValues: boolean): string[] {
  const { logEvidence, logEvidenceMcse, ...criteria } = fit.criteria ?? {};
  const measures = Object.entries({ 'log likelihood': fit.logLikelihood, ...criteria })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name.length === 3 ? name.toUpperCase() : name} ${fixed(value, 2)}`);
  if (logEvidence !== undefined) measures.push(`log evidence ${fixed(logEvidence, 2)} ± ${fixed(logEvidenceMcse, 2)}`);
  return namesValues && fit.likelihoodOf ? [...measures, `of ${fit.likelihoodOf}`] : measures;
}

export function fitTitle(fit: FitResult): string {
  return fit.order && !ordersText(fit)
    ? `${fitLabel(fit)}, with the chosen order ${formatValue(fit.order)}`
    : fitLabel(fit);
}

export function fitText(fit: FitResult, level: number, namesValues: boolean): string {
  if (fit.status === 'failed') return `${fitLabel(fit)}: failed`;
  const probabilities = Object.entries(fit.probabilities ?? {}).map(
    ([statement, value]) => `P(${statement}) = ${fixed(value, 3)}`,
  );
  const details = Object.entries(fit.details ?? {}).map(([name, value]) => `${name} ${formatDetail(value)}`);
  const lines = [
    fitTitle(fit),
    parameterTable(fit, level),
    ordersText(fit),
    ...[probabilities, measuresOf(fit, namesValues), details]
      .filter((items) => items.length > 0)
      .map((items) => `  ${items.join(', ')}`),
    forecastText(fit, level),
    ...(fit.blocks ?? []).map(blockText),
  ];
  return lines.filter(Boolean).join('\n');
}

function panelTable(fits: readonly FitResult[], level: number): string {
  const [first, ...others] = distinct(fits.flatMap((fit) => Object.keys(fit.parameters)));
  const rows = fits.map(({ series, parameters, status, warnings }) => [
    series,
    ...(parameters[first] ? estimateCells(parameters[first]) : ['', '', '']),
    ...others.map((name) => formatNumber(parameters[name]?.estimate, parameters[name]?.sd)),
    status === 'failed' ? 'failed' : distinct(warnings.map(({ code }) => code)).join(' '),
  ]);
  return textTable(['series', first ?? '', 'sd', `${percent(level)} interval`, ...others, 'warnings'], rows);
}
