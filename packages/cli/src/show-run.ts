import { toJson, type PlannedSpec, type Progress, type Run, type Watch } from '@hurstlab/harness';
import { conclusionLines, isPanel, problemLines, resultText, warningLines, type FixWording } from '@hurstlab/report';
import { EXIT } from './exit-codes.ts';
import { onInterrupt } from './interrupt.ts';
import { ProgressBar } from './progress-bar.ts';
import { print, remark, write } from './terminal.ts';

const TICK_MS = 250;

/** Shows a bar while the action runs. One that `isQuiet` leaves nothing on the screen. */
export function withProgress<Outcome>(
  out: string | undefined,
  action: (onProgress: (progress: Progress) => void, watch: Watch) => Promise<Outcome>,
  isQuiet: boolean = false,
): Promise<Outcome> {
  onInterrupt(
    out === undefined
      ? 'Nothing was stored; with --out DIR, a run can be resumed.'
      : `Finished tasks are stored in ${out}: run the same command again to resume.`,
  );
  const bar = new ProgressBar(process.stderr);
  const timer = setInterval(() => bar.tick(), TICK_MS).unref();
  let isFirst = !isQuiet;
  return action(
    (progress) => {
      if (isFirst && progress.resumed > 0)
        remark(`Resuming: ${progress.resumed} of ${progress.total} tasks are stored already.`);
      isFirst = false;
      bar.update(progress);
    },
    (activity) => bar.begin(activity),
  ).finally(() => {
    clearInterval(timer);
    bar.clear();
  });
}

export interface Printing {
  readonly json?: boolean;
  /** Suits fixes to the command that was typed. */
  readonly wording?: FixWording;
  /** Standard output is taken by data, so there are no tables, and the conclusion goes to standard error. */
  readonly isTaken?: boolean;
}

export function setExitCode({ fruitless, shortages }: Run): void {
  if (fruitless.length > 0 || shortages > 0) process.exitCode = EXIT.noResult;
}

/**
 * The spec's own warnings were printed before the work. On a terminal the conclusion comes before the tables, though a panel ends
 * in its tally. In a pipe it is the end of the output, where scripts look for it.
 */
export function printRun(run: Run, { json, wording, isTaken }: Printing = {}): void {
  const { result, lateWarnings, notices = [] } = run;
  const conclusion = json ? '' : conclusionLines(result).join('\n');
  const isAnswerFirst = process.stdout.isTTY && !isTaken && !isPanel(result);
  if (conclusion && isAnswerFirst) print(`${conclusion}\n`);
  if (!isTaken) write(json ? toJson(result) : resultText(result));
  for (const line of problemLines({ ...result, warnings: lateWarnings }, wording)) remark(line);
  for (const notice of notices) remark(`note: ${notice}`);
  if (conclusion && !isAnswerFirst) (isTaken ? remark : print)(`\n${conclusion}`);
  setExitCode(run);
}

export function printWarnings({ plan }: PlannedSpec): void {
  const series = plan.cases.flatMap((source) => (source.kind === 'data' ? source.series : []));
  for (const line of warningLines(plan.warnings ?? [], series)) remark(line);
}
