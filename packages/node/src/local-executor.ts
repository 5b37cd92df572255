import type { Executor } from '@hurstlab/core';
import type { WorkerOptions } from './workers/guarded-threads.ts';

/**
 * The far end of an executor: it opens the job that was carried to it, on threads of this process. No path in a job is
 * used, and no program in it is started unless it is allowed here.
 */
export async function localExecutor(options: WorkerOptions = {}): Promise<Executor> {
  // On demand, so that importing hurstlab/plugin stays light.
  return (await import('./workers/guarded-threads.ts')).guardedThreads(options);
}
