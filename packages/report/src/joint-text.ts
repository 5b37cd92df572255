import type { Result } from '@hurstlab/harness';
import { blockText, ownersIn } from './blocks.ts';
import { fitText } from './data-text.ts';
import { jointForecastTables, jointRows } from './joint-rows.ts';
import { testsTable } from './shared-tables.ts';
import { tableText } from './text-table.ts';

/** The terminal's account of the series together, as paragraphs. */
export function jointText(result: Result): string[] {
  const { level, jointFits = [] } = result;
  const { fits, tests, verdicts } = jointRows(result);
  const first = [...fits, ...tests, ...verdicts].find(({ status }) => status === 'ok');
  if (!first) return [];
  return [
    `Together: ${first.series}`,
    ...fits.flatMap((fit, k) => [
      fitText(fit, level, false),
      ...jointForecastTables(jointFits[k], level).map(tableText),
    ]),
    ...testsTable(tests, false).map(tableText),
    ...ownersIn({ tests }).map(({ label, blocks }) => [label, ...blocks.map(blockText)].join('\n')),
    ...verdicts.flatMap(({ blocks = [] }) => blocks.map(blockText)),
  ];
}
