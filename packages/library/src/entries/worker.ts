// What each worker thread runs.
import { workerData } from 'node:worker_threads';
import { TaskRunner, type Batch, type Outcome, type Plan } from '@hurstlab/harness';
import { createRegistry } from '../built-ins.ts';

// Tinypool puts its own data first.
const runner = new TaskRunner(workerData[1] as Plan, createRegistry());

export default function work(batch: Batch): Promise<Outcome[]> {
  return runner.run(batch);
}
