import { InputError, type Executor, type Registry } from '@hurstlab/core';
import { Catalogue, type Job, type LoadedPlugin, type PluginSource, type Work } from '@hurstlab/harness';
import { RELEASE } from '@hurstlab/library';
import { container } from '../container.ts';
import { referencesInPlan, referencesInWork, requireAllowed } from './allowed-commands.ts';
import { pluginLoader } from './plugin-loader.ts';
import { workerThreads } from './threads.ts';

export interface WorkerOptions {
  /** Threads; by default one a core. */
  readonly jobs?: number;
  /** The paths of the only plugins that it loads. */
  readonly plugins?: readonly string[];
  /** The only argument lists that it runs. */
  readonly commands?: readonly (readonly string[])[];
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

/** Threads that run only what the options allow. A faulty plugin is reported now, and not at the first job. */
export async function guardedThreads(options: WorkerOptions): Promise<Executor> {
  const { jobs = workerThreads.cores, plugins = [], commands = [] } = options;
  const threads = workerThreads.executor(jobs);
  const directory = process.cwd();
  const registryOf = (loaded: LoadedPlugin[]): Registry =>
    container.get(Catalogue).registry(
      loaded.map(({ plugin }) => plugin),
      { directory },
    );
  registryOf(await pluginLoader.load(plugins, directory));

  return {
    async open(job) {
      const { version, plan } = job as Job;
      if (version !== RELEASE.version)
        throw new InputError(
          `it has hurstlab ${RELEASE.version}, and the run has ${version}. Install the same on both.`,
        );
      // The threads read the files as they are now, so those are what is hashed.
      const loaded = await pluginLoader.load(plugins, directory);
      const own = (plan.plugins ?? []).map((wanted) => ownCopyOf(wanted, loaded));
      const registry = registryOf(own);
      requireAllowed(referencesInPlan(plan, registry), registry, commands);
      const workers = await threads.open({ ...plan, plugins: own.map(({ source }) => source), directory });
      return {
        ...workers,
        run(work, seconds) {
          requireAllowed(referencesInWork(work as Work, plan, registry), registry, commands);
          return workers.run(work, seconds);
        },
      };
    },
  };
}
