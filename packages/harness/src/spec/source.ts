import {
  describeValue,
  detailOf,
  faultsOf,
  InputError,
  isRecord,
  together,
  withDetail,
  type Path,
} from '@hurstlab/core';
import { AS_KEYS, readText, STANDARD_INPUT, type Wording } from '@hurstlab/readers';
import type { Files } from '../services/files.ts';
import { DEEPEST_NESTING, LARGEST_SPEC } from './limits.ts';
import { misreading, otherDepth } from './misreadings.ts';
import { BACKSLASH_ADVICE } from './syntax.ts';
import { offsetOf, parseYaml, type Parsed } from './yaml.ts';

/** A spec's value, and where each part of it came from. */
export class SpecSource {
  /** For a spec that a command made from its flags, advice names those. */
  wording: Wording = AS_KEYS;
  private readonly overrides: { path: Path; text: string }[] = [];

  private constructor(
    readonly value: Record<string, unknown>,
    private readonly file?: string,
    private readonly parsed?: Parsed,
  ) {}

  static fromFile(files: Files, file: string): SpecSource {
    const parsed = parseYaml(readText(files, file, LARGEST_SPEC), file);
    if (!isRecord(parsed.value)) {
      throw parsed.faultAt(0, 'this is not a spec. A spec is a YAML mapping with data or simulate, and methods.');
    }
    // Aliases are copied apart, so that an override changes one place only.
    return new SpecSource(unshared(parsed.value, file), file, parsed);
  }

  static fromObject(value: object): SpecSource {
    if (!isRecord(value))
      throw new InputError(`a spec is the path of a YAML file, or an object, but found ${describeValue(value)}.`);
    return new SpecSource(unshared(value, 'the object given'));
  }

  /** Applies `PATH=VALUE`, where the path is dotted and the value is YAML. */
  set(assignment: string): void {
    const match = /^([^=.]+(?:\.[^=.]+)*)=(.*)$/s.exec(assignment);
    if (!match || match[1].includes('__proto__'))
      throw new InputError(`--set ${assignment}: write it as PATH=VALUE, such as simulate.n=500.`);
    const path = match[1].split('.');
    let holder = this.value;
    path.forEach((key, depth) => {
      if (Array.isArray(holder) && !(/^\d+$/.test(key) && Number(key) <= holder.length)) {
        throw new InputError(
          `--set ${assignment}: ${path.slice(0, depth).join('.')} is a list, so "${key}" must be a position from 0 to ${holder.length}.`,
        );
      }
      const existing = Object.hasOwn(holder, key) ? holder[key] : undefined;
      if (depth === path.length - 1) holder[key] = parseYaml(match[2], `--set ${match[1]}`).value;
      // An id that is given an option becomes { use: id }.
      else if (typeof existing !== 'object' || existing === null)
        holder[key] = typeof existing === 'string' ? { use: existing } : {};
      holder = holder[key] as Record<string, unknown>;
    });
    this.overrides.push({ path, text: assignment });
  }

  /** A file that the spec names at `path`: relative to the spec, or to the working directory if it was overridden. */
  resolveFile(files: Files, name: string, path: Path): string {
    if (name === STANDARD_INPUT) return name;
    if (/\p{Cc}/u.test(name)) throw new InputError(BACKSLASH_ADVICE, path);
    return files.resolve(name, this.file && !this.overrideOf(path) ? files.folderOf(this.file) : undefined);
  }

  /** The same faults in the order of the file, each led by file, line and column. */
  locate(error: InputError): InputError {
    const offset = ({ path }: InputError): number => (this.parsed ? offsetOf(this.parsed.document, path) : 0);
    return together(
      faultsOf(error)
        .toSorted((a, b) => offset(a) - offset(b))
        .map((fault) => this.locateOne(fault)),
    );
  }

  private locateOne(fault: InputError): InputError {
    const { path, message } = fault;
    const detail = { ...detailOf(fault), bare: message };
    const override = this.overrideOf(path);
    if (override) return withDetail(new InputError(`--set ${override}: ${message}`, path), detail);
    const within = [path.join('.'), message].filter(Boolean).join(': ');
    if (!this.parsed) return withDetail(new InputError(within, path), detail);
    const { document, text, faultAt } = this.parsed;
    const offset = offsetOf(document, path);
    const slip = misreading(document, text, path, offset);
    if (slip) return faultAt(slip.offset, slip.message, path);
    return faultAt(offset, [within, otherDepth(this.value, path)].filter(Boolean).join(' '), path, detailOf(fault));
  }

  private overrideOf(path: Path): string | undefined {
    const shares = (other: Path): boolean => other.every((key, i) => i >= path.length || String(path[i]) === key);
    // An error above an override is that override's doing only if the file has nothing there.
    const isInFile = this.parsed === undefined || path.length === 0 || this.parsed.document.hasIn(path);
    return this.overrides.findLast(
      (override) => shares(override.path) && (override.path.length <= path.length || !isInFile),
    )?.text;
  }
}

function unshared(value: Record<string, unknown>, file: string): Record<string, unknown> {
  const copy = (item: unknown, depth: number): unknown => {
    if (depth > DEEPEST_NESTING)
      throw new InputError(
        `${file}: the spec nests more than ${DEEPEST_NESTING} levels deep. Check for an alias inside its own anchor.`,
      );
    // A program's series may be a typed array, with NaN for its gaps.
    const isList = Array.isArray(item) || (ArrayBuffer.isView(item) && 'length' in item);
    if (isList)
      return Array.from(item as ArrayLike<unknown>, (inner) =>
        Number.isNaN(inner) || inner === undefined ? null : copy(inner, depth + 1),
      );
    return isRecord(item)
      ? Object.fromEntries(Object.entries(item).map(([key, inner]) => [key, copy(inner, depth + 1)]))
      : item;
  };
  return copy(value, 0) as Record<string, unknown>;
}
