import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { InputError, messageOf } from '@hurstlab/core';
import { stringify } from 'yaml';
import { FORMAT_VERSION } from './results/document.ts';
import type { CheckedSpec } from './spec/schema.ts';

/** Marks a directory as ours, and lists what the last run wrote there. */
const MANIFEST = 'hurstlab-run.json';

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
    throw error instanceof InputError
      ? error
      : new InputError(`cannot write ${file} (${messageOf(error)}). Choose another place.`);
  }
}

export function toJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

/** Where a run keeps its files. Opened before the work, so that a bad place costs no time. */
export class RunDirectory {
  private readonly earlier: readonly string[];

  constructor(private readonly path: string) {
    this.earlier = this.readManifest();
    this.writeManifest(this.earlier);
  }

  /** Replaces the last run's files. Anything else in the directory is left alone. */
  write(files: ReadonlyMap<string, string>): void {
    for (const [name, text] of files) writeAtomically(join(this.path, name), text);
    for (const name of this.earlier) if (!files.has(name)) rmSync(join(this.path, name), { force: true });
    this.writeManifest([...files.keys()]);
  }

  /** The spec as a file that runs from this directory. */
  specText(spec: CheckedSpec): string {
    const data = spec.data && { ...spec.data, file: relative(this.path, spec.data.file).replaceAll(sep, '/') };
    const { version, name, seed, level, ...rest } = { ...spec, data };
    return stringify({ version, name, seed, level, ...rest }, { aliasDuplicateObjects: false });
  }

  private readManifest(): string[] {
    let isEmpty = true;
    let manifest: { formatVersion: number; files: string[] } | undefined;
    if (existsSync(this.path) && !statSync(this.path).isDirectory())
      throw new InputError(`${this.path} is a file, and results need a directory. Choose a new or empty one.`);
    try {
      isEmpty = !existsSync(this.path) || readdirSync(this.path).length === 0;
      if (existsSync(join(this.path, MANIFEST))) manifest = JSON.parse(readFileSync(join(this.path, MANIFEST), 'utf8'));
    } catch (error) {
      throw new InputError(
        `cannot use ${this.path} for results (${messageOf(error)}). Choose a new or empty directory.`,
      );
    }
    if (isEmpty) return [];
    if (!manifest)
      throw new InputError(`${this.path} holds files that hurstlab did not write. Choose a new or empty directory.`);
    if (manifest.formatVersion > FORMAT_VERSION)
      throw new InputError(`${this.path} was written by a newer hurstlab. Update, or choose another directory.`);
    if (!Array.isArray(manifest.files))
      throw new InputError(`${join(this.path, MANIFEST)} is damaged. Choose a new or empty directory.`);
    return manifest.files.filter((name) => resolve(this.path, name).startsWith(resolve(this.path) + sep));
  }

  private writeManifest(files: readonly string[]): void {
    writeAtomically(join(this.path, MANIFEST), toJson({ formatVersion: FORMAT_VERSION, files }));
  }
}
