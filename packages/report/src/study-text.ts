import { fixed } from '@hurstlab/core';
import type { Result } from '@hurstlab/harness';
import { studySentences, winnersTable } from './asked/winners.ts';
import { formatNumber, percent, withError } from './format.ts';
import { methodLabel, scenarioLabel, testLabel } from './labels.ts';
import { groupBy } from './lists.ts';
import { ordersChosenTable } from './shared-tables.ts';
import { tableText, titledTable } from './text-table.ts';

function shareWithError(share: number | undefined, error: number | undefined): string {
  return share === undefined ? '' : `${fixed(share, 3)} (${fixed(error, 3)})`;
}

function accuracyTables({ study = [], level }: Result): string[] {
  const header = [
    'method',
    'parameter',
    'truth',
    'mean',
    'bias',
    'RMSE',
    'mean sd',
    `${percent(level)} coverage`,
    'failures',
  ];
  return [...groupBy(study, scenarioLabel)].flatMap(([scenario, rows]) => {
    const cells = rows.map((row) => [
      methodLabel(row),
      row.parameter,
      formatNumber(row.truth),
      formatNumber(row.mean, row.meanMcse),
      withError(row.bias, row.biasMcse),
      withError(row.rmse, row.rmseMcse),
      formatNumber(row.meanSd, row.meanMcse),
      shareWithError(row.coverage, row.coverageMcse),
      row.failures > 0 ? String(row.failures) : '',
    ]);
    return titledTable(`${scenario ? `${scenario}: ` : ''}${rows[0].replications} series`, header, cells, 2);
  });
}

/** The terminal's account of a simulation study, as paragraphs. */
export function studyText(result: Result): string[] {
  const { rejections = [], verdictRates = [], level } = result;
  const paragraphs = [
    ...winnersTable(result, 'Best method, by RMSE', false).flatMap((winners) => [
      studySentences(result).join('\n'),
      tableText(winners),
    ]),
    ...accuracyTables(result),
    ...ordersChosenTable(result).map(tableText),
    ...titledTable(
      `Rejections at ${percent(1 - level)}`,
      ['scenario', 'test', 'null hypothesis', 'rate'],
      rejections.map((row) => [scenarioLabel(row), testLabel(row), row.null, shareWithError(row.rate, row.rateMcse)]),
      3,
    ),
    ...titledTable(
      'Verdicts',
      ['scenario', 'verdict', 'rate'],
      verdictRates.map((row) => [scenarioLabel(row), row.memory, shareWithError(row.rate, row.rateMcse)]),
      2,
    ),
  ];
  return paragraphs.length > 0 ? [...paragraphs, 'Monte Carlo standard errors are in parentheses.'] : [];
}
