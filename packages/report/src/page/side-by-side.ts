import { formatValue } from '@hurstlab/core';
import type { FitResult } from '@hurstlab/harness';
import { onlyForecasts } from '../asked/forecasts.ts';
import { areComparable } from '../comparison-text.ts';
import { formatNumber, withError } from '../format.ts';
import { fitLabel } from '../labels.ts';
import { distinct } from '../lists.ts';
import { decimal, type Cell, type Table } from '../table.ts';

type Line = readonly [name: string, cell: (fit: FitResult) => Cell];

function estimateOf(fit: FitResult, name: string): Cell {
  if (!Object.hasOwn(fit.parameters, name)) return undefined;
  const { estimate: value, sd, fixed } = fit.parameters[name];
  return { value, sd, text: fixed ? `${formatNumber(value)} (fixed)` : withError(value, sd) };
}

/** Criteria of different values do not compare, so each set of values has rows of its own. */
function criteriaLines(fits: readonly FitResult[]): Line[] {
  const sets = areComparable(fits) ? [undefined] : distinct(fits.flatMap(({ likelihoodOf }) => likelihoodOf ?? []));
  return sets.flatMap((values) => {
    const line = (name: string, of: (fit: FitResult) => number | undefined): Line => [
      values ? `${name}, of ${values}` : name,
      (fit) => (values === undefined || (fit.likelihoodOf ?? sets[0]) === values ? decimal(of(fit), 2) : undefined),
    ];
    return [
      line('log likelihood', (fit) => fit.logLikelihood),
      line('AIC', (fit) => fit.criteria?.aic),
      line('BIC', (fit) => fit.criteria?.bic),
    ];
  });
}

/** As a paper has them: a column for each method on one series, and a row for each parameter and criterion. */
export function sideBySide(all: readonly FitResult[]): Table[] {
  const fits = all.filter((fit) => fit.status === 'ok' && !onlyForecasts(fit));
  if (fits.length === 0) return [];
  const names = distinct(fits.flatMap(({ parameters }) => Object.keys(parameters)));
  const bases = distinct(fits.flatMap(({ evidenceBasis }) => evidenceBasis ?? []));
  const lines: Line[] = [
    ...names.map((name): Line => [name, (fit) => estimateOf(fit, name)]),
    ['order', ({ order }) => order && formatValue(order)],
    ...criteriaLines(fits),
    ['log evidence', (fit) => (bases.length < 2 ? decimal(fit.criteria?.logEvidence, 2) : undefined)],
  ];
  return [
    {
      title: `${fits.length > 1 ? 'Models side by side' : 'The fitted model'} (standard deviations in parentheses)`,
      header: ['parameter', ...fits.map(fitLabel)],
      rows: lines.filter(([, cell]) => fits.some(cell)).map(([name, cell]) => [name, ...fits.map(cell)]),
    },
  ];
}
