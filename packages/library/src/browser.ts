import type { CheckOptions, CheckReport } from '@hurstlab/conformance';
import { InputError, type Contribution, type Plugin } from '@hurstlab/core';
import {
  Catalogue,
  harnessModule,
  Runner,
  SERVICES,
  type Files,
  type Outputs,
  type PluginLoader,
  type Result,
  type RunOptions,
  type Storage,
  type Threads,
} from '@hurstlab/harness';
import { Container } from 'inversify';
import { BUILT_INS, RELEASE } from './built-ins.ts';
import { checkPluginWith } from './check-plugin.ts';

function needsNode(what: string, instead: string): never {
  throw new InputError(`${what} needs Node, and this is hurstlab's browser build. ${instead}`);
}

const noFiles = (): never =>
  needsNode('reading a file', 'Give the numbers, as an array or as data.values in a spec object.');
const noOutput = (): never => needsNode('out', 'Remove it, and keep the result that run returns.');

/** It does not load `libraryModule`, whose reports would be bundled for nothing. */
function browserContainer(): Container {
  const container = new Container({ defaultScope: 'Singleton' });
  container.load(harnessModule);
  for (const plugin of BUILT_INS) container.bind(SERVICES.builtIn).toConstantValue(plugin);
  container.bind(SERVICES.release).toConstantValue(RELEASE);
  container.bind<Files>(SERVICES.files).toConstantValue({
    read: noFiles,
    library: noFiles,
    resolve: (name) => name,
    folderOf: () => '.',
    stampOf: noFiles,
    hashOf: noFiles,
  });
  container.bind<Storage>(SERVICES.storage).toConstantValue({ open: noOutput, shardAt: noOutput });
  container.bind<Outputs>(SERVICES.outputs).toConstantValue({ filesOf: noOutput });
  container.bind<Threads>(SERVICES.threads).toConstantValue({
    cores: 1,
    executor: () => needsNode('a worker thread, for jobs or a timeout,', 'Remove those.'),
  });
  container.bind<PluginLoader>(SERVICES.pluginLoader).toConstantValue({
    load: async (specifiers) =>
      specifiers.length === 0
        ? []
        : needsNode('loading a plugin by name', 'Import it, and pass it in the option plugins.'),
  });
  return container;
}

export async function run(spec: string | object, options?: RunOptions): Promise<Result> {
  return (await browserContainer().get(Runner).run(spec, options)).result;
}

export const readSeries: () => never = noFiles;

export const localExecutor = (): never => needsNode('localExecutor', 'Do that work in a Node process.');

export function checkPlugin(subject: Plugin | Contribution, options?: CheckOptions): Promise<CheckReport> {
  return checkPluginWith(new Catalogue(BUILT_INS, RELEASE), subject, options);
}

export {
  analyse,
  analyseJoint,
  fit,
  fitJoint,
  forecast,
  generate,
  residuals,
  simulate,
  test,
  transform,
} from './portable.ts';
