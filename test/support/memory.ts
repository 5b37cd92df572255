// A platform that lives in memory, for the harness's unit tests.
import { definePlugin, InputError } from '@hurstlab/core';
import { harnessModule, Runner, SERVICES } from '@hurstlab/harness';
import { RELEASE } from '@hurstlab/library';
import { LIBRARIES } from '@hurstlab/readers/libraries';
import { followUpsPlugin } from '../../plugins/follow-ups/src/index.ts';
import { Container } from 'inversify';

export function memoryFiles(contents: Record<string, string | Uint8Array>) {
  const reads: string[] = [];
  return {
    reads,
    read(file: string) {
      reads.push(file);
      if (!(file in contents)) throw new InputError(`cannot read ${file}.`);
      return new Uint8Array(Buffer.from(contents[file]));
    },
    library: (name) => LIBRARIES[name],
    resolve: (name: string) => name,
    folderOf: () => '.',
    stampOf: (file: string) => contents[file]?.toString(),
    hashOf: (file: string) => contents[file]?.toString(),
  };
}

function memoryStorage() {
  const places = new Map<string, { lines: string[]; outputs?: ReadonlyMap<string, string> }>();
  return {
    places,
    open(place: string) {
      const stored = places.get(place) ?? { lines: [] };
      places.set(place, stored);
      return {
        tasks: {
          read: () => [...stored.lines],
          append: (line) => stored.lines.push(line),
          clear: () => (stored.lines = []),
        },
        scratch: { put: (numbers) => () => numbers },
        pathTo: (file: string) => file,
        write: (_spec, outputs) => ((stored.outputs = outputs), []),
        close() {},
      };
    },
  };
}

/** The harness with no built-in but the follow-ups and `contributions`, and one thread. */
export function memoryHarness(contributions, contents = {}) {
  const [files, storage] = [memoryFiles(contents), memoryStorage()];
  const container = new Container();
  container.load(harnessModule);
  container.bind(SERVICES.files).toConstantValue(files);
  container.bind(SERVICES.storage).toConstantValue(storage);
  container.bind(SERVICES.threads).toConstantValue({ cores: 1 });
  container.bind(SERVICES.pluginLoader).toConstantValue({ load: async () => [] });
  container.bind(SERVICES.builtIn).toConstantValue(definePlugin({ name: 'toys', contributions }));
  container.bind(SERVICES.builtIn).toConstantValue(followUpsPlugin);
  container.bind(SERVICES.release).toConstantValue({ version: '0', defaults: RELEASE.defaults });
  container.bind(SERVICES.outputs).toConstantValue({ filesOf: async () => new Map() });
  return { files, storage, runner: container.get(Runner) };
}
