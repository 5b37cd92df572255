import type { Result } from '@hurstlab/harness';
import { findingKinds, warningCodes } from './labels.ts';
import { distinct } from './lists.ts';

/** Its `scenario` and its `order` stand for a column for each of their keys. */
export type Row = Readonly<Record<string, unknown>>;

function prefixed(prefix: string, fields: object = {}): Row {
  return Object.fromEntries(Object.entries(fields).map(([key, value]) => [`${prefix}.${key}`, value]));
}

function jointTables({ jointFits = [], jointTests = [], jointVerdicts = [] }: Result): Record<string, readonly Row[]> {
  return {
    'joint-fits': jointFits.map(({ scenario, method, status, logLikelihood, criteria, order, warnings, error }) => ({
      scenario,
      method,
      status,
      logLikelihood,
      ...criteria,
      order,
      warnings: warningCodes({ warnings }) || undefined,
      error,
    })),
    'joint-estimates': jointFits.flatMap(({ scenario, method, parameters }) =>
      Object.entries(parameters).map(([parameter, estimate]) => ({ scenario, method, parameter, ...estimate })),
    ),
    'joint-forecasts': jointFits.flatMap(({ scenario, method, forecast = [] }) =>
      forecast.map((step) => ({ scenario, method, ...step })),
    ),
    'joint-tests': jointTests.map((test) => ({
      ...test,
      series: undefined,
      warnings: warningCodes(test) || undefined,
      blocks: undefined,
    })),
    'joint-verdicts': jointVerdicts.map(({ status, rank, equalMemory, conclusion, warnings, error }) => ({
      status,
      rank: rank ?? undefined,
      equalMemory,
      conclusion: conclusion.join(' '),
      warnings: warningCodes({ warnings }) || undefined,
      error,
    })),
    relations: jointVerdicts.flatMap(({ relations = [] }) =>
      relations.flatMap(({ equation, series, coefficients, constant, slope, d }) =>
        Object.entries(coefficients).map(([on, range]) => ({
          equation,
          series,
          on,
          ...range,
          constant,
          slope,
          ...prefixed('d', d),
        })),
      ),
    ),
  };
}

/** The rows of each table, by the name of its file. */
export function tablesOf(result: Result, drawsPathOf?: ReadonlyMap<number, string>): Record<string, readonly Row[]> {
  const { fits = [], tests = [], study = [], rejections = [], selections = [], problems = [] } = result;
  return {
    fits: fits.map(
      ({ scenario, series, method, status, error, logLikelihood, criteria, likelihoodOf, order, warnings }, i) => ({
        scenario,
        series,
        method,
        status,
        logLikelihood,
        ...criteria,
        order,
        warnings: warningCodes({ warnings }) || undefined,
        error,
        draws: drawsPathOf?.get(i),
        likelihoodOf,
      }),
    ),
    estimates: fits.flatMap(({ scenario, series, method, parameters }) =>
      Object.entries(parameters).map(([parameter, estimate]) => ({ scenario, series, method, parameter, ...estimate })),
    ),
    tests: tests.map((test) => ({ ...test, warnings: warningCodes(test) || undefined, blocks: undefined })),
    diagnostics: fits.flatMap(({ scenario, series, method, diagnostics = [] }) =>
      diagnostics.map((diagnostic) => ({ scenario, series, method, ...diagnostic })),
    ),
    plots: fits.flatMap(({ scenario, series, method, plots = [] }) =>
      plots.flatMap(({ title, lines }) =>
        lines.flatMap((line) =>
          line.x.map((x, i) => ({ scenario, series, method, plot: title, line: line.name, x, y: line.y[i] })),
        ),
      ),
    ),
    clusters: (result.clusters ?? []).flatMap(({ scenario, method, parameter, groups }) =>
      groups.flatMap(({ cluster, centre, members }) =>
        members.map(({ series, estimate }) => ({ scenario, series, method, parameter, estimate, cluster, centre })),
      ),
    ),
    orders: fits.flatMap(({ scenario, series, method, orders = [] }) =>
      orders.map((order) => ({ scenario, series, method, order })),
    ),
    forecasts: fits.flatMap(({ scenario, series, method, forecast = [] }) =>
      forecast.map(({ original, median, ...step }) => ({
        scenario,
        series,
        method,
        ...step,
        ...prefixed('original', original),
        median,
      })),
    ),
    backtest: (result.backtest ?? []).map(({ dm, warnings, cw, mcs, mcsShare, qlike, scale, ...row }) => ({
      ...row,
      ...prefixed('dm', dm),
      warnings: warnings?.join(' ') || undefined,
      qlike,
      ...prefixed('cw', cw),
      ...prefixed('mcs', mcs),
      mcsShare,
      scale,
    })),
    verdicts: (result.verdicts ?? []).map(
      ({ probabilities, d, findings, conclusion, subject, reach, trend, change, ...row }) => ({
        ...row,
        ...prefixed('probability', probabilities),
        ...prefixed('d', d),
        findings: findingKinds({ findings }) || undefined,
        conclusion: conclusion.join(' '),
        warnings: row.warnings && warningCodes({ warnings: row.warnings }),
        next: undefined,
        blocks: undefined,
        subject,
        ...prefixed('reach', reach),
        ...prefixed('trend.perRow', trend?.perRow),
        ...prefixed('trend.perYear', trend?.perYear),
        'trend.probabilityRising': trend?.probabilityRising,
        'change.probability': change?.probability,
      }),
    ),
    changes: (result.verdicts ?? []).flatMap(({ series, change }) =>
      (change?.points ?? []).map(({ before, after, ...point }) => ({
        series,
        ...point,
        ...prefixed('before', before),
        ...prefixed('after', after),
      })),
    ),
    findings: (result.verdicts ?? []).flatMap(({ series, findings = [] }) =>
      findings.map((finding) => ({ series, ...finding })),
    ),
    ...jointTables(result),
    paired: result.paired ?? [],
    leaders: result.leaders ?? [],
    'verdict-rates': result.verdictRates ?? [],
    wins: result.wins ?? [],
    'forecast-scores': result.forecastScores ?? [],
    'bayes-factors': result.bayesFactors ?? [],
    study,
    rejections,
    selections,
    problems: problems.map((problem) => ({ ...problem, fixes: undefined })),
  };
}

/** One column for each key of any row. */
export function columnsOf(rows: readonly Row[]): { header: string[]; flat: Row[] } {
  const flat: Row[] = rows.map(({ scenario, order, ...rest }) => ({
    ...(scenario as Row),
    ...rest,
    ...(order as Row),
  }));
  return { header: distinct(flat.flatMap((row) => Object.keys(row).filter((key) => row[key] !== undefined))), flat };
}
