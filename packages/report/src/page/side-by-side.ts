import { formatValue } from '@hurstlab/core';
import type { FitResult } from '@hurstlab/harness';
import { onlyForecasts } from '../asked/forecasts.ts';
import { areComparable } from '../comparison-text.ts';
import { formatNumber, withError } from '../format.ts';
import { fitLabel } from '../labels.ts';
import { distinct } from '../lists.ts';
import { decimal, type Cell, type Table } from '../table.ts';

function estimateOf(fit: FitResult, name: string): Cell {
  if (!Object.hasOwn(fit.parameters, name)) return undefined;
  const { estimate: value, sd, fixed } = fit.parameters[name];
  return { value, sd, text: fixed ? `${formatNumber(value)} (fixed)` : withError(value, sd) };
}

/** As a paper has them: a column for each method on one series, and a row for each parameter and criterion. */
export function sideBySide(all: readonly FitResult[]): Table[] {
  const fits = all.filter((fit) => fit.status === 'ok' && !onlyForecasts(fit));
  if (fits.length === 0) return [];
  const names = distinct(fits.flatMap(({ parameters }) => Object.keys(parameters)));
  const lines: [string, (fit: FitResult) => Cell][] = [
    ...names.map((name): [string, (fit: FitResult) => Cell] => [name, (fit) => estimateOf(fit, name)]),
    ['order', ({ order }) => order && formatValue(order)],
    ['log likelihood', (fit) => decimal(fit.logLikelihood, 2)],
    ['AIC', (fit) => decimal(fit.criteria?.aic, 2)],
    ['BIC', (fit) => decimal(fit.criteria?.bic, 2)],
    ['log evidence', (fit) => decimal(fit.criteria?.logEvidence, 2)],
    ['likelihood of', (fit) => (areComparable(fits) ? undefined : fit.likelihoodOf)],
  ];
  return [
    {
      title: `${fits.length > 1 ? 'Models side by side' : 'The fitted model'} (standard deviations in parentheses)`,
      header: ['parameter', ...fits.map(fitLabel)],
      rows: lines.filter(([, cell]) => fits.some(cell)).map(([name, cell]) => [name, ...fits.map(cell)]),
    },
  ];
}
