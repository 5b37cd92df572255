import type { Executor, Registry } from '@hurstlab/core';
import { tasksPerSeries, type Plan } from '../plan/plan.ts';
import { cellKeys } from '../store/cell-keys.ts';
import type { TaskLog } from '../store/task-log.ts';
import { Dispatcher } from './dispatcher.ts';
import { decode } from './encoding.ts';
import { Ledger, type Shard } from './ledger.ts';
import { runTasks } from './schedule.ts';
import type { Outcome } from './task-runner.ts';

export interface Progress {
  readonly done: number;
  readonly total: number;
  /** Of those done, how many an earlier run had stored. */
  readonly resumed: number;
  /** How far the current fit has come, where it is spread over the workers. */
  readonly pieces?: { readonly done: number; readonly total: number };
}

export interface RunSetting {
  readonly registry: Registry;
  /** Without one nothing is computed: the stored outcomes are taken as they are, failures of any kind included. */
  readonly executor?: Executor;
  /** Of hurstlab. */
  readonly version: string;
  readonly log?: TaskLog;
  readonly shard?: Shard;
  readonly onProgress?: (progress: Progress) => void;
}

export type Receive = (caseIndex: number, replication: number, procedure: number, outcome: Outcome) => void;

/** Hands over each task's outcome once: from the log where it is stored, and otherwise from the workers. */
export async function completeTasks(
  plan: Plan,
  setting: RunSetting,
  receive: Receive,
): Promise<Progress & { workers: number }> {
  const { registry, executor, version, log, shard, onProgress } = setting;
  const width = tasksPerSeries(plan);
  const ledger = new Ledger(plan, shard);
  const accept = (caseIndex: number, task: number, outcome: Outcome): void => {
    if (!ledger.isDue(caseIndex, task)) return;
    ledger.markDone(caseIndex, task);
    receive(caseIndex, Math.floor(task / width), task % width, outcome);
  };

  const keys = log ? cellKeys(plan, registry, version) : [];
  const cellsByKey = new Map<string, [number, number][]>();
  keys.forEach((row, c) => row.forEach((key, p) => cellsByKey.set(key, [...(cellsByKey.get(key) ?? []), [c, p]])));
  // A crash or a timeout may not happen again, so such a failure stands only if nothing can be run.
  const transient: Parameters<typeof accept>[] = [];
  for (const { cells, tasks, outcomes } of log?.records() ?? []) {
    tasks.forEach((stored, i) => {
      for (const [c, p] of cellsByKey.get(cells[stored % cells.length]) ?? []) {
        const task = Math.floor(stored / cells.length) * width + p;
        if (outcomes[i].transient) transient.push([c, task, outcomes[i]]);
        else accept(c, task, outcomes[i]);
      }
    });
  }
  if (!executor) for (const failure of transient) accept(...failure);

  const resumed = ledger.done;
  const progress = (): Progress => ({ done: ledger.done, total: ledger.total, resumed });
  onProgress?.(progress());
  if (!executor || ledger.done === ledger.total) return { ...progress(), workers: 0 };
  const workers = await executor.open(plan);
  let isOpen = true;
  try {
    const dispatcher = new Dispatcher(
      plan,
      registry,
      workers,
      ({ caseIndex, tasks }, encoded) => {
        if (!isOpen) throw new Error('the run has ended');
        log?.append(keys[caseIndex], tasks, encoded);
        decode<Outcome[]>(encoded).forEach((outcome, i) => accept(caseIndex, tasks[i], outcome));
        onProgress?.(progress());
      },
      (done, total) => onProgress?.({ ...progress(), pieces: { done, total } }),
    );
    await runTasks(plan, ledger, dispatcher);
  } finally {
    isOpen = false;
    await workers.close();
  }
  return { ...progress(), workers: workers.concurrency };
}
