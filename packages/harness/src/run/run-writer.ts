import { Document, isCollection } from 'yaml';
import { CellKeys } from '../execution/cell-keys.ts';
import { OutsideCode } from '../execution/outside-code.ts';
import { hashOf } from '../plan/hash.ts';
import { seriesCount } from '../plan/plan.ts';
import type { PlannedSpec } from '../plan/planner.ts';
import { toJson } from '../format/document.ts';
import type { Files } from '../services/files.ts';
import type { FileText, RunStore, Scratch, Storage } from '../services/storage.ts';
import type { CheckedSpec } from '../spec/schema.ts';
import type { Run } from './run-plan.ts';

/** Makes the files that people read, such as tables and a report. */
export interface Outputs {
  /** By name. `spec` is the run's, as YAML. */
  filesOf(run: Run, spec: string, scratch: Scratch): Promise<ReadonlyMap<string, FileText>>;
}

/** Holds the store at `place` for as long as the action takes. */
export async function withStore<Done>(
  storage: Storage,
  place: string,
  action: (store: RunStore) => Promise<Done>,
): Promise<Done> {
  const store = storage.open(place);
  try {
    return await action(store);
  } finally {
    store.close();
  }
}

/** The spec as a file that runs from where it is stored. `starter` goes on from its methods. */
export function specText(spec: CheckedSpec, store: RunStore, starter?: string): string {
  const { version, name, seed, level, plugins, workingDirectory, ...rest } = {
    ...spec,
    data: spec.data && { ...spec.data, file: spec.data.file && store.pathTo(spec.data.file) },
  };
  const code = {
    plugins: plugins.length > 0 ? plugins.map((file) => store.pathTo(file)) : undefined,
    workingDirectory: workingDirectory && store.pathTo(workingDirectory),
  };
  const document = new Document({ version, name, seed, level, ...code, ...rest }, { aliasDuplicateObjects: false });
  const values = document.getIn(['data', 'values']);
  if (isCollection(values)) values.flow = true;
  if (!starter) return document.toString();
  document.delete('methods');
  if (Object.keys(spec.methods).length > 0)
    document.set('methods', document.createNode(spec.methods, { aliasDuplicateObjects: false }));
  return document.toString() + starter;
}

/** Writes every file of a finished run. */
export async function writeRun(store: RunStore, outputs: Outputs, spec: CheckedSpec, run: Run): Promise<Run> {
  const text = specText(spec, store, run.starter);
  const files = new Map<string, FileText>([
    ['result.json', toJson(run.result)],
    ['timings.json', toJson(run.timings)],
    ...(await outputs.filesOf(run, text, store.scratch)),
  ]);
  return { ...run, notices: store.write(text, files) };
}

/** A hash that all the shards of one run share. */
export function runIdentity({ plan, registry }: PlannedSpec, files: Files, version: string): string {
  const { cells } = new CellKeys(plan, new OutsideCode(plan, registry, files), version);
  return hashOf([cells, plan.cases.map(seriesCount), plan.name, plan.backtest, plan.cluster]);
}
