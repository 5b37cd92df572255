import { brief, fixed, formatValue, gapIndices, type Block, type TestOutcome } from '@hurstlab/core';
import { FORMAT_VERSION, type FitResult, type Result, type VerdictResult } from '@hurstlab/harness';
import { RELEASE, toList, type NotedFit } from '@hurstlab/library';
import { blockText, fitText } from '@hurstlab/report';
import type { ForecastStep } from '@hurstlab/inference';
import type { Arguments } from './messages.ts';
import { SIGNATURES } from './signatures.ts';
import { blockTables, tableOfRows, type Table } from './tables.ts';

// What our clients print and tabulate of one result, so that neither formats a number or flattens a record.

/** A client draws the charts itself, and has no report to send the reader to. */
export const withoutCharts = (blocks: readonly Block[] = []): Block[] => blocks.filter(({ kind }) => kind !== 'chart');

export const levelOf = ({ level }: Arguments): number => (level ?? SIGNATURES.fit.optional.level.default) as number;

/** Such as "arfima(p: 1) by mle". */
function methodName({ model }: NotedFit, args: Arguments): string {
  const estimator = formatValue(args.estimator ?? RELEASE.defaults.estimator);
  return model ? `${formatValue(args.model ?? model.use)} by ${estimator}` : estimator;
}

/** As an entry of a result's `fits`. */
export function asRow(fit: NotedFit, series: string, method: string): FitResult {
  return { ...fit, series, method, scenario: {}, status: 'ok' } as FitResult;
}

/** As if a run had found these. */
export function asResult(level: number, sections: Partial<Result>): Result {
  return {
    formatVersion: FORMAT_VERSION,
    level,
    provenance: { hurstlab: RELEASE.version, plugins: [], seed: 0 },
    ...sections,
  };
}

/** What R's logLik must carry for its AIC and BIC to be ours: AIC = 2k − 2ℓ, and BIC = k log n − 2ℓ. */
function countsOf({ parameters, logLikelihood = NaN, criteria = {} }: NotedFit, present: number): object {
  const k = Math.round(criteria.aic / 2 + logLikelihood);
  return {
    parameters: Number.isNaN(k) ? Object.values(parameters).filter((one) => !one.fixed).length : k,
    observations: k > 0 && 'bic' in criteria ? Math.round(Math.exp((criteria.bic + 2 * logLikelihood) / k)) : present,
  };
}

export function parametersTable({ parameters }: Pick<NotedFit, 'parameters'>): Table {
  const estimates = Object.entries(parameters).map(([parameter, estimate]) => ({ parameter, ...estimate }));
  return tableOfRows(estimates, ['parameter', 'estimate', 'sd', 'lower', 'upper']);
}

export function fitView(fit: NotedFit, args: Arguments): object {
  const values = args.values as Float64Array;
  const gaps = gapIndices(values).length;
  const method = methodName(fit, args);
  const subject = [
    `${args.name === undefined ? '' : `"${args.name}": `}${values.length - gaps} values${gaps > 0 ? ` and ${gaps} gaps` : ''}`,
    ...(fit.transform
      ? [
          `after ${toList(args.transform as [])
            .map(formatValue)
            .join(', ')}`,
        ]
      : []),
  ];
  const row = asRow({ ...fit, blocks: withoutCharts(fit.blocks) }, '', `${method}, on ${subject.join(', ')}`);
  return {
    method,
    text: fitText(row, levelOf(args), false),
    counts: countsOf(fit, values.length - gaps),
    tables: {
      parameters: parametersTable(fit),
      diagnostics: fit.diagnostics?.length ? tableOfRows(fit.diagnostics.map((one) => ({ ...one }))) : undefined,
      orders: fit.orders?.length ? tableOfRows(fit.orders) : undefined,
    },
    blockTables: blockTables(fit.blocks),
  };
}

export function verdictView({ conclusion, findings = [], blocks }: VerdictResult): object {
  return {
    text: [conclusion.join('\n'), ...withoutCharts(blocks).map(blockText)].join('\n\n'),
    tables: { findings: tableOfRows(findings, ['kind', 'row', 'time', 'period', 'message']) },
    blockTables: blockTables(blocks),
  };
}

export function testView(
  { statistic, pValue, blocks }: TestOutcome,
  { test }: Arguments,
  nullHypothesis: string,
): object {
  const method = formatValue(test);
  const lines = [
    `${method}: statistic ${brief(statistic)}, p-value ${pValue < 1e-4 ? '< 0.0001' : fixed(pValue, 4)}`,
    `Null hypothesis: ${nullHypothesis}`,
  ];
  return {
    method,
    nullHypothesis,
    text: [lines.join('\n'), ...withoutCharts(blocks).map(blockText)].join('\n\n'),
    blockTables: blockTables(blocks),
  };
}

const FORECAST_COLUMNS = ['mean', 'median', 'sd', 'lower', 'upper'];

export function forecastView(steps: readonly ForecastStep[]): object {
  const rows = steps.map(({ step, time, original, ...own }) => ({
    ...own,
    ...(original &&
      Object.fromEntries(FORECAST_COLUMNS.map((key) => [`original.${key}`, Reflect.get(original, key) ?? NaN]))),
  }));
  return { tables: { forecast: tableOfRows(rows, FORECAST_COLUMNS) } };
}
