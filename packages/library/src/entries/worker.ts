// What each worker thread runs.
import { workerData } from 'node:worker_threads';
import { TaskRunner, type Plan, type Work } from '@hurstlab/harness';
import { createRegistry } from '../built-ins.ts';

// Tinypool puts its own data first.
const runner = new TaskRunner(workerData[1] as Plan, createRegistry());

export default function answer(work: Work): Promise<unknown> {
  return runner.work(work);
}
