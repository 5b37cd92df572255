import { defineEstimator, definePlugin, InputError, suggest } from '@hurstlab/core';
import {
  harnessModule,
  IN_MEMORY,
  SERVICES,
  type Files,
  type FileText,
  type Lines,
  type PluginLoader,
  type Storage,
} from '@hurstlab/harness';
import { libraryModule } from '@hurstlab/library';
import { LIBRARIES } from '@hurstlab/readers/libraries';
import { Container } from 'inversify';
import { SPEC_NAME, type Upload } from '../protocol/messages.ts';
import { WEB_THREADS } from './threads.ts';

function droppedFiles(uploads: readonly Upload[]): Files {
  return {
    read(file, largest) {
      const found = uploads.find(({ name }) => name === file);
      const others = uploads.map(({ name }) => name).filter((name) => name !== SPEC_NAME);
      if (!found)
        throw new InputError(
          `this page has no file ${JSON.stringify(file)}. Open it in the first tab. ${suggest(file, others)}`,
        );
      if (found.bytes.length > largest)
        throw new InputError(`${file} is larger than the limit of ${largest / 1e6} MB. Split it.`);
      return found.bytes;
    },
    library: (name) => LIBRARIES[name],
    // A page has no folders, so a path stands for its last part, unless a file has that very name.
    resolve: (name) => (uploads.some((upload) => upload.name === name) ? name : name.replace(/^.*[/\\](?=.)/, '')),
    folderOf: () => '.',
    stampOf: () => undefined,
    hashOf: () => undefined,
  };
}

/** What a page has in place of a run directory. */
export interface Folder {
  readonly outputs: Map<string, Uint8Array>;
  /** Tasks are kept only once there is a list for them, since a study may have millions. */
  tasks?: string[];
}

function memoryStorage(folder: Folder): Storage {
  const tasks: Lines = {
    read: () => folder.tasks ?? [],
    append: (line) => void folder.tasks?.push(line),
    clear: () => void folder.tasks?.splice(0),
  };
  const keep = (name: string, text: FileText): unknown =>
    folder.outputs.set(name, new TextEncoder().encode(typeof text === 'string' ? text : [...text].join('')));
  return {
    shardAt: () => undefined,
    open: () => ({
      tasks,
      scratch: IN_MEMORY,
      pathTo: (file) => file,
      write(spec, files) {
        keep(SPEC_NAME, spec);
        for (const [name, text] of files) keep(name, text);
        return [];
      },
      close() {},
    }),
  };
}

/** Known by name, so that a spec that uses it is refused for what it is. */
const OUTSIDE_PROGRAMS = definePlugin({
  name: 'outside-programs',
  contributions: [
    defineEstimator({
      id: 'command',
      description: 'An outside program, which a page cannot start',
      runsOutsideCode: true,
      create() {
        throw new InputError('a page cannot start a program. Run this spec with the hurstlab command.');
      },
    }),
  ],
});

/** The program in a browser: the harness, the library, and what a page has in place of a disk and threads. */
export function webContainer(uploads: readonly Upload[] = [], folder: Folder = { outputs: new Map() }): Container {
  const container = new Container({ defaultScope: 'Singleton' });
  container.load(harnessModule, libraryModule);
  container.bind(SERVICES.files).toConstantValue(droppedFiles(uploads));
  container.bind(SERVICES.storage).toConstantValue(memoryStorage(folder));
  container.bind(SERVICES.threads).toConstantValue(WEB_THREADS);
  container.bind<PluginLoader>(SERVICES.pluginLoader).toConstantValue({ load: async () => [] });
  container.bind(SERVICES.builtIn).toConstantValue(OUTSIDE_PROGRAMS);
  return container;
}
