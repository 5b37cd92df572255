import { setImmediate } from 'node:timers/promises';
import type { Executor, Registry } from '@hurstlab/core';
import type { Plan } from '../plan/plan.ts';
import { TaskRunner, type Work } from '../tasks/task-runner.ts';

/** Works on the calling thread, which saves starting one. */
export function inlineExecutor(registry: Registry): Executor {
  return {
    async open(job) {
      const runner = new TaskRunner(job as Plan, registry);
      return {
        concurrency: 1,
        // Yielding between batches lets signals and output through.
        run: (work) => setImmediate().then(() => runner.work(work as Work)),
        close: async () => {},
      };
    },
  };
}
