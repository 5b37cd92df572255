import { seriesCount, tasksPerSeries, type Plan } from '../plan/plan.ts';
import type { Dispatcher } from './dispatcher.ts';
import type { Batch, Outcome } from './task-runner.ts';

/** Long enough to hide the cost of a message, and short enough to share the end of a run evenly. */
const BATCH_SECONDS = 0.05;
const LARGEST_BATCH = 2000;

/** Keeps every worker busy until the plan is done. Batches start at one task, and grow while tasks prove cheap. */
export async function runTasks(
  plan: Plan,
  dispatcher: Dispatcher,
  receive: (batch: Batch, outcomes: readonly Outcome[]) => void,
): Promise<void> {
  const width = tasksPerSeries(plan);
  let caseIndex = 0;
  let start = 0;
  let size = 1;

  const nextBatch = (): Batch => {
    const total = seriesCount(plan.cases[caseIndex]) * width;
    // Ending on a whole series saves simulating it twice.
    const wanted = size >= width ? Math.floor((start + size) / width) * width : start + size;
    const batch = { caseIndex, start, end: Math.min(total, wanted) };
    start = batch.end;
    if (start === total) [caseIndex, start, size] = [caseIndex + 1, 0, 1];
    return batch;
  };

  const lane = async (): Promise<void> => {
    while (caseIndex < plan.cases.length) {
      const batch = nextBatch();
      const began = performance.now();
      const outcomes = await dispatcher.run(batch);
      const affordable = (BATCH_SECONDS * 1000 * outcomes.length) / (performance.now() - began);
      if (batch.caseIndex === caseIndex) size = Math.max(1, Math.floor(Math.min(affordable, 2 * size, LARGEST_BATCH)));
      receive(batch, outcomes);
    }
  };
  await Promise.all(Array.from({ length: dispatcher.concurrency }, lane));
}
