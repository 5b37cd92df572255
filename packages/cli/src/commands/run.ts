import { InputError, type Reference } from '@hurstlab/core';
import { Merger, Runner, type Run, type Shard } from '@hurstlab/harness';
import { container, queueAt, reportPath } from '@hurstlab/node';
import { flagValue } from '../flag-spec.ts';
import { EXIT } from '../exit-codes.ts';
import { printRun, printWarnings, withProgress } from '../show-run.ts';
import { remark } from '../terminal.ts';

export interface RunFlags {
  readonly out?: string;
  readonly jobs?: number;
  readonly set?: string[];
  readonly json?: boolean;
  readonly outsideCode?: boolean;
  readonly fresh?: boolean;
  readonly shard?: Shard;
  readonly queue?: string;
  readonly executor?: string;
}

function finish(run: Run, { json, out }: RunFlags): void {
  printRun(run, { json });
  if (out && run.fruitless.length === 0) remark(`\nThe results are in ${out}, and the report is ${reportPath(out)}`);
}

export async function runCommand(spec: string, flags: RunFlags): Promise<void> {
  const { json, shard, queue, executor, ...rest } = flags;
  if (queue !== undefined && executor !== undefined)
    throw new InputError('--queue is one executor, and --executor names another. Give one of them.');
  const options =
    queue === undefined
      ? { ...rest, executor: executor === undefined ? undefined : (flagValue('executor', executor) as Reference) }
      : { ...rest, jobs: undefined, executor: queueAt(queue, rest.jobs) };
  const { out } = options;
  const hooks = { keepThreadFree: true, onPlanned: printWarnings };
  if (!shard)
    return finish(
      await withProgress(out, (onProgress, watch) =>
        container.get(Runner).run(spec, { ...options, onProgress }, { ...hooks, watch }),
      ),
      flags,
    );
  if (out === undefined || json)
    throw new InputError(
      'a shard has no result of its own, only stored tasks. Give --out DIR and no --json, then use hurstlab merge.',
    );
  const { total, shortages, notices } = await withProgress(out, (onProgress, watch) =>
    container.get(Runner).runShard(spec, shard, { ...options, out, onProgress }, { ...hooks, watch }),
  );
  for (const notice of notices) remark(`note: ${notice}`);
  if (shortages > 0) return void (process.exitCode = EXIT.noResult);
  remark(
    `Shard ${shard.index}/${shard.count} is done: ${total} tasks in ${out}. Gather all ${shard.count} with hurstlab merge.`,
  );
}

export async function mergeCommand(paths: string[], flags: RunFlags & { out: string }): Promise<void> {
  finish(await container.get(Merger).merge(paths, flags.out, flags), flags);
}
