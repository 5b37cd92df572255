// What each worker thread runs.
import { serveThread, TaskRunner, type Plan, type Work } from '@hurstlab/harness';
import { createRegistry } from '../built-ins.ts';
import { loadPlugins } from '../load-plugins.ts';

await serveThread(async (job) => {
  const plan = job as Plan;
  const directory = plan.directory ?? process.cwd();
  const loaded = await loadPlugins(
    (plan.plugins ?? []).map(({ file }) => file),
    directory,
  );
  const runner = new TaskRunner(
    plan,
    createRegistry(
      loaded.map(({ plugin }) => plugin),
      { directory },
    ),
  );
  return (work) => runner.work(work as Work);
});
