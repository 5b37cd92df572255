import { Planner, TaskRunner, type Plan, type Work } from '@hurstlab/harness';
import { container } from './container.ts';
import { callerPlugins } from './workers/caller-estimators.ts';
import { serveThread } from './workers/threads.ts';

/** What each worker thread runs. */
export function main(): Promise<void> {
  return serveThread(async (job) => {
    const plan = job as Plan;
    const runner = new TaskRunner(plan, await container.get(Planner).registryOf(plan, callerPlugins()));
    return (work) => runner.work(work as Work);
  });
}
