import type { Result } from '@hurstlab/harness';
import { tallyOf } from './asked/panel.ts';
import { clusterText } from './cluster-text.ts';
import { dataText, verdictText } from './data-text.ts';
import { contestText } from './forecast-text.ts';
import { jointText } from './joint-text.ts';
import { rollingText } from './rolling-text.ts';
import { studyText } from './study-text.ts';

/** The result as tables for standard output. Empty when nothing succeeded. */
export function resultText(result: Result): string {
  const succeeded = [...(result.fits ?? []), ...(result.tests ?? []), ...(result.rolling ?? [])].some(
    ({ status }) => status === 'ok',
  );
  const paragraphs = [
    ...(succeeded ? [...rollingText(result), ...clusterText(result)] : studyText(result)),
    ...contestText(result),
    ...(succeeded ? dataText(result) : []),
    ...verdictText(result),
    ...jointText(result),
  ].filter(Boolean);
  return paragraphs.length > 0 ? `${[result.name, ...paragraphs].filter(Boolean).join('\n\n')}\n` : '';
}

/** The lines that go with those tables: what the analysis concluded and, for a panel, a tally. */
export function conclusionLines(result: Result): string[] {
  return [...(result.conclusion ?? []), ...tallyOf(result)];
}
