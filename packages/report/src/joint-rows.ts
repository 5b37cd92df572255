import { firstFew } from '@hurstlab/core';
import type { FitResult, JointFitResult, Result, TestResult, VerdictResult } from '@hurstlab/harness';
import { percent } from './format.ts';
import { fitLabel } from './labels.ts';
import { decimal, measured, table, type Table } from './table.ts';

// What was found of several series together, in the shape of what is found of one, so that the same code shows both.

const MOST_NAMED = 6;

export function frameLabel(names: readonly string[]): string {
  return firstFew(names, names.length > MOST_NAMED ? MOST_NAMED - 1 : MOST_NAMED);
}

export interface JointRows {
  readonly fits: FitResult[];
  readonly tests: TestResult[];
  readonly verdicts: VerdictResult[];
}

export function jointRows({ jointFits = [], jointTests = [], jointVerdicts = [] }: Result): JointRows {
  return {
    fits: jointFits.map((fit) => ({ ...fit, series: frameLabel(fit.series), roles: {}, forecast: undefined })),
    tests: jointTests.map((test) => ({ ...test, series: frameLabel(test.series) })),
    verdicts: jointVerdicts.map(({ series, status, error, conclusion, warnings, blocks }) => ({
      series: frameLabel(series),
      status,
      error,
      conclusion,
      warnings,
      blocks,
    })),
  };
}

/** Whether anything was asked of the series one at a time. */
export function hasSingleRows({ fits, tests, verdicts, jointFits, jointTests, jointVerdicts }: Result): boolean {
  return Boolean(fits ?? tests ?? verdicts) || !(jointFits ?? jointTests ?? jointVerdicts);
}

export function jointForecastTables(fit: JointFitResult, level: number): Table[] {
  const scaleOf = ({ lower, upper }: { lower: number; upper: number }): number => (upper - lower) / 4;
  return table(`Forecasts by ${fitLabel(fit)}`, fit.forecast ?? [], {
    series: (row) => row.series,
    step: (row) => decimal(row.step),
    time: (row) => row.time,
    mean: (row) => measured(row.mean, scaleOf(row)),
    [`${percent(level)} lower`]: (row) => measured(row.lower, scaleOf(row)),
    [`${percent(level)} upper`]: (row) => measured(row.upper, scaleOf(row)),
  });
}
