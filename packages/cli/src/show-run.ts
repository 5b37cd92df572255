import { toJson, type PlannedSpec, type Progress, type Run, type Watch } from '@hurstlab/harness';
import { problemLines, resultText, warningLine, type FixWording } from '@hurstlab/report';
import { EXIT } from './exit-codes.ts';
import { onInterrupt } from './interrupt.ts';
import { ProgressBar } from './progress-bar.ts';
import { print, remark, write } from './terminal.ts';

const TICK_MS = 250;

/** Shows a bar while the action runs. */
export function withProgress<Outcome>(
  out: string | undefined,
  action: (onProgress: (progress: Progress) => void, watch: Watch) => Promise<Outcome>,
): Promise<Outcome> {
  onInterrupt(
    out === undefined
      ? 'Nothing was stored; with --out DIR, a run can be resumed.'
      : `Finished tasks are stored in ${out}: run the same command again to resume.`,
  );
  const bar = new ProgressBar(process.stderr);
  const timer = setInterval(() => bar.tick(), TICK_MS).unref();
  let isFirst = true;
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

/**
 * `wording` suits fixes to the command that was typed. The spec's own warnings were printed before the work. Where standard
 * output `isTaken` by data, there are no tables, and the conclusion goes to standard error.
 */
export function printRun(
  { result, fruitless, shortages, lateWarnings, notices = [] }: Run,
  json: boolean = false,
  wording?: FixWording,
  isTaken: boolean = false,
): void {
  if (!isTaken) write(json ? toJson(result) : resultText(result));
  for (const line of problemLines({ ...result, warnings: lateWarnings }, wording)) remark(line);
  for (const notice of notices) remark(`note: ${notice}`);
  if (!json && result.conclusion) (isTaken ? remark : print)(`\n${result.conclusion.join('\n')}`);
  if (fruitless.length > 0 || shortages > 0) process.exitCode = EXIT.noResult;
}

export function printWarnings({ plan }: PlannedSpec): void {
  for (const warning of plan.warnings ?? []) remark(warningLine(warning));
}
