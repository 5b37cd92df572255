import { fixed, formatValue } from '@hurstlab/core';
import type { BayesFactor, FitResult } from '@hurstlab/harness';
import { withScenario } from './labels.ts';
import { textTable } from './text-table.ts';

const LEAST_PROBABILITY_SHOWN = 0.01;

/** The posterior over orders, where a fit has one. */
export function ordersText({ orders = [] }: FitResult): string {
  const rows = orders
    .filter(({ probability }) => probability >= LEAST_PROBABILITY_SHOWN)
    .map(({ probability, mcse, ...order }) => [formatValue(order), `${fixed(probability, 3)} ± ${fixed(mcse, 3)}`]);
  return rows.length > 0 ? textTable(['order', 'probability'], rows) : '';
}

export const NOT_COMPARABLE: string =
  'Log likelihoods and information criteria compare only between methods whose likelihoods are of the same values. To compare the others, use a backtest.';

export function areComparable(fits: readonly FitResult[]): boolean {
  return new Set(fits.flatMap(({ likelihoodOf }) => likelihoodOf ?? [])).size < 2;
}

/** Bayes factors between the fits of one series, and why some fits do not compare. */
export function comparisonText(fits: readonly FitResult[], factors: readonly BayesFactor[]): string {
  const rows = factors.map(({ method, scenario, against, againstScenario, logBayesFactor, mcse }) => [
    withScenario(method, scenario),
    withScenario(against, againstScenario),
    `${fixed(logBayesFactor, 2)} ± ${fixed(mcse, 2)}`,
  ]);
  const bases = new Set(fits.map(({ evidenceBasis }) => evidenceBasis).filter(Boolean));
  const lines = [
    rows.length > 0 &&
      `Bayes factors (a positive logarithm favours the method)\n${textTable(['method', 'against', 'log factor'], rows, 2)}`,
    !areComparable(fits) && NOT_COMPARABLE,
    bases.size > 1 &&
      'Evidences are compared only between methods that share their likelihood, differences and improper priors.',
  ];
  return lines.filter(Boolean).join('\n');
}
