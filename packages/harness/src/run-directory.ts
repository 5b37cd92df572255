import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { InputError, messageOf } from '@hurstlab/core';
import { stringify } from 'yaml';
import { FORMAT_VERSION } from './results/document.ts';
import type { CheckedSpec } from './spec/schema.ts';
import { acquireLock } from './store/lock.ts';
import { TaskLog, writeFailure } from './store/task-log.ts';
import type { Shard } from './tasks/ledger.ts';

const MANIFEST = 'hurstlab-run.json';
const LOCK = 'hurstlab.lock';
export const TASK_LOG = 'tasks.jsonl';
export const SPEC_FILE = 'spec.yaml';
/** What a run that was killed in its first moment can leave behind. */
const LEFTOVER = /^hurstlab(\.lock|-run\.json\.\d+\.tmp)$/;

/** Marks a directory as ours. */
export interface Manifest {
  readonly formatVersion: number;
  /** What the last run wrote, apart from the tasks. */
  readonly files: readonly string[];
  /** `plan` is a hash of the whole run that this is a shard of. */
  readonly shard?: Shard & { readonly plan: string };
}

/** Writes beside the file and renames, so that a reader never sees half of it. */
export function writeAtomically(file: string, pieces: string | Iterable<string>): void {
  const temporary = `${file}.${process.pid}.tmp`;
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(temporary, '');
    for (const piece of typeof pieces === 'string' ? [pieces] : pieces) writeFileSync(temporary, piece, { flag: 'a' });
    renameSync(temporary, file);
  } catch (error) {
    if (existsSync(temporary)) rmSync(temporary);
    throw error instanceof InputError ? error : writeFailure(file, error);
  }
}

export function toJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

/** Undefined for a directory that is absent or empty; an error for one that is not ours. */
export function readManifest(path: string): Manifest | undefined {
  if (!existsSync(path)) return undefined;
  if (!statSync(path).isDirectory())
    throw new InputError(`${path} is a file, and results need a directory. Choose a new or empty one.`);
  let manifest: Manifest | undefined;
  try {
    if (readdirSync(path).every((name) => LEFTOVER.test(name))) return undefined;
    if (existsSync(join(path, MANIFEST))) manifest = JSON.parse(readFileSync(join(path, MANIFEST), 'utf8'));
  } catch (error) {
    throw new InputError(`cannot use ${path} for results (${messageOf(error)}). Choose a new or empty directory.`);
  }
  if (!manifest)
    throw new InputError(`${path} holds files that hurstlab did not write. Choose a new or empty directory.`);
  if (manifest.formatVersion > FORMAT_VERSION)
    throw new InputError(`${path} was written by a newer hurstlab. Update, or choose another directory.`);
  if (!Array.isArray(manifest.files))
    throw new InputError(`${join(path, MANIFEST)} is damaged. Choose a new or empty directory.`);
  return manifest;
}

/** Where a run keeps its files, locked until it is closed. Opened before the work, so that a bad place costs no time. */
export class RunDirectory {
  readonly log: TaskLog;
  private readonly earlier: readonly string[];
  private readonly unlock: () => void;

  constructor(private readonly path: string) {
    const manifest = readManifest(path);
    this.earlier = (manifest?.files ?? []).filter((name) => resolve(path, name).startsWith(resolve(path) + sep));
    if (!manifest) this.writeManifest([]);
    this.unlock = acquireLock(join(path, LOCK));
    this.log = new TaskLog(join(path, TASK_LOG));
  }

  /** Replaces the last run's files. Anything else in the directory is left alone. */
  write(files: ReadonlyMap<string, string>, shard?: Manifest['shard']): void {
    for (const [name, text] of files) writeAtomically(join(this.path, name), text);
    for (const name of this.earlier) if (!files.has(name)) rmSync(join(this.path, name), { force: true });
    this.writeManifest([...files.keys()], shard);
  }

  /** The spec as a file that runs from this directory. */
  specText(spec: CheckedSpec): string {
    const local = (file: string): string =>
      isAbsolute(file) ? relative(this.path, file).replaceAll(sep, '/') || '.' : file;
    const { version, name, seed, level, plugins, workingDirectory, ...rest } = {
      ...spec,
      data: spec.data && { ...spec.data, file: local(spec.data.file) },
    };
    const code = {
      plugins: plugins.length > 0 ? plugins.map(local) : undefined,
      workingDirectory: workingDirectory && local(workingDirectory),
    };
    return stringify({ version, name, seed, level, ...code, ...rest }, { aliasDuplicateObjects: false });
  }

  close(): void {
    this.log.close();
    this.unlock();
  }

  private writeManifest(files: readonly string[], shard?: Manifest['shard']): void {
    writeAtomically(join(this.path, MANIFEST), toJson({ formatVersion: FORMAT_VERSION, files, shard }));
  }
}
