import { formatValue } from '@hurstlab/core';
import type { BayesFactor, FitResult, TestResult } from '@hurstlab/harness';
import { NOT_COMPARABLE } from '../comparison-text.ts';
import { forecastPrecision, formatDetail, hasHurst, percent } from '../format.ts';
import { fitLabel, memoryName, testLabel, withScenario } from '../labels.ts';
import { groupBy } from '../lists.ts';
import { testsTable } from '../shared-tables.ts';
import { decimal, measured, pValue, table, type Cell } from '../table.ts';
import type { Part } from './parts.ts';

export const DETAILS: string = 'Details';

interface Rows {
  readonly fits: readonly FitResult[];
  readonly tests: readonly TestResult[];
  readonly factors: readonly BayesFactor[];
}

/** A table for each set of values that likelihoods are of, since criteria of different values do not compare. */
function modelTables(fits: readonly FitResult[], series: (row: FitResult) => Cell): Part[] {
  const described = fits.filter((fit) => fit.order ?? fit.logLikelihood ?? fit.criteria ?? fit.probabilities);
  const usual = described.find(({ likelihoodOf }) => likelihoodOf)?.likelihoodOf ?? '';
  const groups = [...groupBy(described, ({ likelihoodOf = usual }) => likelihoodOf)];
  const tables = groups.flatMap(([values, group]) =>
    table(groups.length > 1 ? `Models, by the likelihood of ${values}` : 'Models', group, {
      series,
      method: fitLabel,
      order: ({ order }) => order && formatValue(order),
      'log likelihood': (fit) => decimal(fit.logLikelihood, 2),
      AIC: (fit) => decimal(fit.criteria?.aic, 2),
      BIC: (fit) => decimal(fit.criteria?.bic, 2),
      'log evidence': (fit) => decimal(fit.criteria?.logEvidence, 2),
      probabilities: (fit) =>
        Object.entries(fit.probabilities ?? {})
          .map(([statement, value]) => `P(${statement}) = ${value.toFixed(3)}`)
          .join(', '),
    }),
  );
  return groups.length > 1 ? [NOT_COMPARABLE, ...tables] : tables;
}

/** Estimates, model comparisons, tests and forecasts. Those of a panel name the series in each row. */
export function dataTables({ fits, tests, factors }: Rows, level: number, isPanel: boolean): Part[] {
  const series = (row: { series: string }): string | undefined => (isPanel ? row.series : undefined);
  const [lower, upper] = [`${percent(level)} lower`, `${percent(level)} upper`];
  const estimates = fits.flatMap((fit) =>
    Object.entries(fit.parameters).map(([parameter, estimate]) => ({ ...fit, parameter, ...estimate })),
  );
  const steps = fits.flatMap((fit) =>
    (fit.forecast ?? []).map((step) => ({ ...fit, ...step, scale: forecastPrecision(step) })),
  );
  const details = [
    ...fits.map((fit) => ({ ...fit, label: fitLabel(fit) })),
    ...tests.map((test) => ({ ...test, label: `test ${testLabel(test)}` })),
  ].flatMap(({ series: of, label, details: own = {} }) =>
    Object.entries(own).map(([name, value]) => ({ series: of, label, name, value })),
  );
  return [
    ...table('Estimates', estimates, {
      series,
      method: fitLabel,
      parameter: (row) => (row.fixed ? `${row.parameter} (fixed)` : row.parameter),
      estimate: (row) => measured(row.estimate, row.sd),
      sd: (row) => measured(row.sd, row.sd),
      [lower]: (row) => measured(row.lower, row.sd),
      [upper]: (row) => measured(row.upper, row.sd),
      'H = d + 0.5': (row) =>
        row.parameter === memoryName(row) && hasHurst(row.estimate) ? measured(row.estimate + 0.5, row.sd) : undefined,
      'R-hat': (row) => decimal(row.rhat, 3),
      'ESS bulk': (row) => decimal(row.essBulk),
      'ESS tail': (row) => decimal(row.essTail),
    }),
    ...modelTables(fits, series),
    ...table(
      'Residual checks (a small p-value speaks against the model)',
      fits.flatMap((fit) => (fit.diagnostics ?? []).map((diagnostic) => ({ ...fit, ...diagnostic }))),
      {
        series,
        method: fitLabel,
        test: (row) => row.test,
        'looks for': (row) => row.looksFor,
        statistic: (row) => decimal(row.statistic, 2),
        df: (row) => decimal(row.degreesOfFreedom),
        'p-value': (row) => pValue(row.pValue),
      },
    ),
    ...table('Bayes factors (a positive logarithm favours the method)', factors, {
      series,
      method: fitLabel,
      against: (row) => withScenario(row.against, row.againstScenario),
      'log factor': (row) => decimal(row.logBayesFactor, 2),
      MCSE: (row) => decimal(row.mcse, 2),
    }),
    ...testsTable(tests, isPanel),
    ...table(DETAILS, details, {
      series,
      of: (row) => row.label,
      detail: (row) => row.name,
      value: ({ value }) => (typeof value === 'number' ? { value, text: formatDetail(value) } : String(value)),
    }),
    ...table('Forecasts', steps, {
      series,
      method: fitLabel,
      step: (row) => decimal(row.step),
      time: (row) => row.time,
      mean: (row) => measured(row.mean, row.scale),
      median: (row) => measured(row.median, row.scale),
      [lower]: (row) => measured(row.lower, row.scale),
      [upper]: (row) => measured(row.upper, row.scale),
      variance: (row) => measured(row.variance),
      'original median': (row) => measured(row.original?.median),
      'original lower': (row) => measured(row.original?.lower),
      'original upper': (row) => measured(row.original?.upper),
    }),
  ];
}
