import { availableParallelism } from 'node:os';
import { InputError, type Executor, type Registry } from '@hurstlab/core';
import { serveQueue } from '@hurstlab/executor-bullmq';
import { contributionsIn, threadExecutor, type Plan, type PluginSource } from '@hurstlab/harness';
import { createRegistry, VERSION } from './built-ins.ts';
import { loadPlugins, type LoadedPlugin } from './load-plugins.ts';
import { WORKER } from './run.ts';

interface QueuedJob {
  /** Of hurstlab. */
  readonly version: string;
  readonly plan: Plan;
}

export interface WorkerOptions {
  readonly jobs?: number;
  /** The only plugins that it loads. */
  readonly plugins?: readonly string[];
  /** The only argument lists that it runs. */
  readonly commands?: readonly (readonly string[])[];
  readonly log: (line: string) => void;
}

export function queueExecutor(registry: Registry, url: string, concurrency?: number): Executor {
  const executor = registry.create('executor', { use: 'bullmq', url, ...(concurrency && { concurrency }) });
  return { open: (plan) => executor.open({ version: VERSION, plan: plan as Plan } satisfies QueuedJob) };
}

const labelOf = ({ version, hash }: PluginSource): string => `${version ? `version ${version}, ` : ''}source ${hash}`;

function ownCopyOf(wanted: PluginSource, loaded: readonly LoadedPlugin[]): LoadedPlugin {
  const own = loaded.find(({ source }) => source.name === wanted.name);
  if (!own) throw new InputError(`it lacks the plugin "${wanted.name}". Start it with --plugin PATH.`);
  if (own.source.version === wanted.version && own.source.hash === wanted.hash) return own;
  throw new InputError(
    `its plugin "${wanted.name}" (${labelOf(own.source)}) differs from the run's (${labelOf(wanted)}). Start it with the same files.`,
  );
}

/** The plan comes from outside, so its references are spelt out here, with the defaults that the threads will use. */
function requireAllowed(plan: Plan, registry: Registry, commands: readonly (readonly string[])[]): void {
  const resolved = [
    plan.methods.map(({ model, estimator, priors }) => [
      model && registry.resolve('model', model),
      registry.resolve('estimator', estimator),
      Object.values(priors).map((prior) => registry.resolve('prior', prior)),
    ]),
    plan.cases.map((source) => [
      source.kind !== 'data' && registry.resolve('model', source.model),
      source.transform.map((transform) => registry.resolve('transform', transform)),
    ]),
    plan.tests.map((test) => registry.resolve('test', test)),
    plan.backtest,
    plan.cluster,
  ];
  for (const { entry, options } of contributionsIn(resolved, registry)) {
    const { id, runsOutsideCode } = entry.contribution;
    if (!runsOutsideCode) continue;
    if (!('run' in options))
      throw new InputError(`"${id}" runs outside code but has no "run" list to allow. Run this spec without --queue.`);
    const argv = JSON.stringify(options.run);
    if (!commands.some((allowed) => JSON.stringify(allowed) === argv))
      throw new InputError(`it may not run ${argv}. If you trust that, start it with --allow-command '${argv}'.`);
  }
}

/** Serves a queue until the process ends. No path in a plan is used: plugins and directory are the worker's own. */
export async function startWorker(url: string, options: WorkerOptions): Promise<void> {
  const { jobs = availableParallelism(), plugins = [], commands = [], log } = options;
  const directory = process.cwd();
  const registryOf = (loaded: LoadedPlugin[]): Registry =>
    createRegistry(
      loaded.map(({ plugin }) => plugin),
      { directory },
    );
  // A faulty plugin is reported now, and not at the first run.
  registryOf(await loadPlugins(plugins, directory));

  const executor: Executor = {
    async open(job) {
      const { version, plan } = job as QueuedJob;
      if (version !== VERSION)
        throw new InputError(`it has hurstlab ${VERSION}, and the run has ${version}. Install the same on both.`);
      // The threads read the files as they are now, so those are what is hashed.
      const loaded = await loadPlugins(plugins, directory);
      const own = (plan.plugins ?? []).map((wanted) => ownCopyOf(wanted, loaded));
      requireAllowed(plan, registryOf(own), commands);
      return threadExecutor(WORKER, jobs).open({ ...plan, plugins: own.map(({ source }) => source), directory });
    },
  };
  await serveQueue({ url, threads: jobs, executor, log });
}
