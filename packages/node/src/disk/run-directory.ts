import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { InputError, messageOf } from '@hurstlab/core';
import {
  FORMAT_VERSION,
  hashOf,
  toJson,
  type FileText,
  type RunStore,
  type ShardMark,
  type Storage,
} from '@hurstlab/harness';
import { LineFile } from './line-file.ts';
import { acquireLock, releaseLock } from './lock.ts';
import { ScratchFile } from './scratch-file.ts';
import { isSameFile, remove, writeAtomically } from './writing.ts';

const MANIFEST = 'hurstlab-run.json';
const LOCK = 'hurstlab.lock';
const TASK_LOG = 'tasks.jsonl';
const SCRATCH = 'hurstlab.scratch';
const SPEC_FILE = 'spec.yaml';
/** What a run that was killed in its first moment can leave behind. */
const LEFTOVER = /^hurstlab(\.lock|-run\.json\.\d+\.tmp)$/;

/** Marks a directory as ours. */
interface Manifest {
  readonly formatVersion: number;
  /** What the last run wrote, apart from the tasks. */
  readonly files: readonly string[];
  /** Which of them is its spec, with a hash that tells whether the user has edited it since. */
  readonly spec?: { readonly file: string; readonly hash: string };
  readonly shard?: ShardMark;
}

/** Undefined for a directory that is absent or empty; an error for one that is not ours. */
function readManifest(path: string): Manifest | undefined {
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

const SPEC_NAME = /^spec(\.resolved(-\d+)?)?\.yaml$/;

/** The spec that a directory's last run had. */
export function specFileIn(path: string): string {
  let name: unknown;
  try {
    name = readManifest(path)?.spec?.file;
  } catch {
    // A report needs no manifest.
  }
  return join(path, typeof name === 'string' && SPEC_NAME.test(name) ? name : SPEC_FILE);
}

/** Where a run keeps its files, locked until it is closed. Opened before the work, so that a bad place costs no time. */
class RunDirectory implements RunStore {
  readonly tasks: LineFile;
  readonly scratch: ScratchFile;
  private readonly earlier: Manifest | undefined;
  private readonly unlock: () => void;

  constructor(private readonly path: string) {
    this.earlier = readManifest(path);
    if (!this.earlier) this.writeManifest({ files: [] });
    this.unlock = acquireLock(join(path, LOCK));
    this.tasks = new LineFile(join(path, TASK_LOG));
    this.scratch = new ScratchFile(join(path, SCRATCH));
  }

  pathTo(file: string): string {
    return isAbsolute(file) ? relative(this.path, file).replaceAll(sep, '/') || '.' : file;
  }

  write(spec: string, outputs: ReadonlyMap<string, FileText>, shard?: ShardMark): string[] {
    const { path } = this;
    let specFile = SPEC_FILE;
    for (let k = 1; this.mayBeEdited(specFile, spec); k++) specFile = `spec.resolved${k > 1 ? `-${k}` : ''}.yaml`;
    const files = new Map<string, FileText>([[specFile, spec], ...outputs]);
    // Where case does not count, a file of the last run may be one of this run under another spelling.
    const spellings = new Map([...files.keys()].map((name) => [name.toLowerCase(), name]));
    const isStale = (name: string): boolean => {
      const twin = spellings.get(name.toLowerCase());
      const isInside = resolve(path, name).startsWith(resolve(path) + sep);
      const isUsers = SPEC_NAME.test(name) && this.mayBeEdited(name, spec);
      return isInside && !isUsers && !files.has(name) && !(twin && isSameFile(join(path, name), join(path, twin)));
    };
    // One file that a spreadsheet holds open does not cost the others.
    const faults = new Map<string, unknown>();
    const attempt = (name: string, action: (file: string) => void): void => {
      try {
        action(join(path, name));
      } catch (error) {
        faults.set(name, error);
      }
    };
    for (const [name, text] of files) attempt(name, (file) => writeAtomically(file, text));
    for (const name of this.earlier?.files.filter(isStale) ?? []) attempt(name, remove);
    const kept = new Set([...files.keys(), ...faults.keys()]);
    const written = faults.has(specFile) ? this.earlier?.spec : { file: specFile, hash: hashOf(spec) };
    try {
      this.writeManifest({ files: [...kept], spec: written, shard });
    } catch (error) {
      faults.set(MANIFEST, error);
    }
    for (const fault of faults.values()) throw fault;
    if (specFile === SPEC_FILE) return [];
    return [
      `${join(path, SPEC_FILE)} may hold changes of yours, so it was left alone. The spec of this run is ${join(path, specFile)}.`,
    ];
  }

  close(): void {
    this.tasks.close();
    this.scratch.close();
    this.unlock();
  }

  /** Whether a spec is there that is neither the one to be written nor known to be the last run's. */
  private mayBeEdited(name: string, wanted: string): boolean {
    const file = join(this.path, name);
    if (!existsSync(file)) return false;
    const text = statSync(file).isFile() ? readFileSync(file, 'utf8') : '';
    const recorded = this.earlier?.spec;
    return text !== wanted && !(recorded?.file === name && recorded.hash === hashOf(text));
  }

  private writeManifest(fields: Omit<Manifest, 'formatVersion'>): void {
    writeAtomically(join(this.path, MANIFEST), toJson({ formatVersion: FORMAT_VERSION, ...fields }));
  }
}

/** After a thread of this process was stopped in a run: its lock would otherwise last as long as the process. */
export function abandonRun(path: string): void {
  if (existsSync(join(path, LOCK))) releaseLock(join(path, LOCK));
}

export const diskStorage: Storage = {
  open: (path) => new RunDirectory(path),
  shardAt(path) {
    const shard = readManifest(path)?.shard;
    return shard && { ...shard, specFile: specFileIn(path), tasks: new LineFile(join(path, TASK_LOG)) };
  },
};
