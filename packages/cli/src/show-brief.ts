import type { Run } from '@hurstlab/harness';
import { briefOf, type Brief, type FixWording } from '@hurstlab/report';
import { setExitCode } from './show-run.ts';
import { print, remark } from './terminal.ts';

const MOST_LINES = 20;
/** A smaller window is taken to be of this size, the classic terminal's. */
const LEAST = { rows: 24, columns: 80 };

type Line = readonly [say: (line: string) => void, text: string];

/** Long lines wrap, and the first must not scroll away. The prompt takes a row too. */
function fitsScreen(lines: readonly Line[]): boolean {
  const { rows, columns } = process.stdout;
  const width = Math.max(LEAST.columns, columns);
  const taken = lines.reduce((total, [, text]) => total + Math.max(1, Math.ceil(text.length / width)), 0);
  return lines.length <= MOST_LINES && (!rows || taken < Math.max(LEAST.rows, rows));
}

/** For a person at a terminal. `chosen` is the method that they chose, if any. */
export function printBrief(run: Run, wording: FixWording, report: string, chosen?: string): void {
  const { result, notices = [] } = run;
  const linesOf = ({ answer, problems, tally, leftOut }: Brief): Line[] => [
    ...answer.map((text): Line => [print, text]),
    ...(answer.length > 0 ? [[remark, ''] as const] : []),
    ...[...problems, ...notices.map((notice) => `note: ${notice}`)].map((text): Line => [remark, text]),
    [remark, `The report is ${report}, and --details adds ${leftOut}.`],
    ...(tally.length > 0 ? ['', ...tally] : []).map((text): Line => [print, text]),
  ];
  const brief = briefOf(result, { chosen, wording, fits: (one) => fitsScreen(linesOf(one)) });
  for (const [say, text] of linesOf(brief)) say(text);
  setExitCode(run);
}
