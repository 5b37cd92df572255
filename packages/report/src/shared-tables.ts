import { formatValue } from '@hurstlab/core';
import type { Result, TestResult } from '@hurstlab/harness';
import { methodLabel, scenarioLabel, testLabel } from './labels.ts';
import { decimal, pValue, table, type Table } from './table.ts';

// The tables that are the same in the terminal and on the page.

export function testsTable(tests: readonly TestResult[], isPanel: boolean): Table[] {
  return table('Tests', tests, {
    series: (row) => (isPanel ? row.series : undefined),
    test: testLabel,
    'null hypothesis': (row) => row.null,
    statistic: (row) => decimal(row.statistic, 3) ?? 'failed',
    'p-value': (row) => pValue(row.pValue),
  });
}

export function ordersChosenTable({ selections = [] }: Result): Table[] {
  return table('Orders chosen', selections, {
    scenario: scenarioLabel,
    method: methodLabel,
    order: (row) => formatValue(row.order),
    share: (row) => decimal(row.share, 3),
  });
}
