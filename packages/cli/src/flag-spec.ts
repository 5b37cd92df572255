import { basename } from 'node:path';
import { detailOf, InputError, isRecord, mapFaults, shellWord, type Fix } from '@hurstlab/core';
import { flowYaml, parseYaml } from '@hurstlab/harness';
import { STANDARD_INPUT } from '@hurstlab/readers';
import type { FixWording } from '@hurstlab/report';
import { readOptionsOf } from './read-flags.ts';

// A command that takes a file builds a spec from its flags. The user never saw that spec, so messages name the flags.

/** A flag's value is YAML, as in a spec. */
export function flagValue(flag: string, text: string): unknown {
  try {
    return parseYaml(text, `--${flag}`).value;
  } catch {
    throw new InputError(`--${flag}: cannot read ${text}. Write an id, or "{use: id, option: value}".`);
  }
}

/** The values of these flags, with undefined for any that was not given. */
export function flagValues(flags: Readonly<Record<string, unknown>>, names: readonly string[]): unknown[] {
  return names.map((name) => (flags[name] === undefined ? undefined : flagValue(name, flags[name] as string)));
}

/** The `data` of the spec. */
export function dataOf(file: string, flags: Record<string, unknown> & { readonly transform?: string }): object {
  return {
    file,
    ...readOptionsOf(flags),
    ...(flags.transform && { transform: flagValue('transform', `[${flags.transform}]`) }),
  };
}

/** The keys with which the spec of a command on a file begins. */
export function specOn(file: string, flags: Parameters<typeof dataOf>[1]): object {
  const name = file === STANDARD_INPUT ? 'Standard input' : basename(file);
  return { name, plugins: flags.plugin, data: dataOf(file, flags), seed: flags.seed };
}

const FLAGGED = [
  'transform',
  'column',
  'model',
  'estimator',
  'from',
  'to',
  'window',
  'step',
  'count',
  'length',
  'demand',
];
const FLAG_OF_KEY: Readonly<Record<string, string>> = {
  transformCodes: 'transform-codes',
  forecast: 'horizon',
  analysis: 'analysis',
  plugins: 'plugin',
};

const typed = (flag: string, text: string): string => `--${flag} ${shellWord(text)}`;

/** The flags that, added to the command, do what a fix would do to its spec. Undefined where there are none. */
function flagsFor({ path, value }: Fix): string | undefined {
  const [section, key] = [path[0], path.at(-1)];
  if (section === 'data' && key === 'transform') return typed(key, (value as unknown[]).map(flowYaml).join());
  if (section === 'forecast') return typed('horizon', String((value as { horizon: number }).horizon));
  if (section !== 'methods') return undefined;
  const stated = Object.entries(path.length > 2 ? { [String(key)]: value } : (value as object));
  const hasFlags = stated.every(([name]) => name === 'model' || name === 'estimator');
  return hasFlags ? stated.map(([name, reference]) => typed(name, flowYaml(reference))).join(' ') : undefined;
}

export const AS_FIX_FLAGS: FixWording = (fixes) => {
  const flags = fixes.flatMap((fix) => flagsFor(fix) ?? []);
  return flags.length > 0 ? `Try ${flags.join('; or ')}` : undefined;
};

/** Leads each fault with the flag that caused it, in place of its path in the spec. `given` has the flags' values. */
export function byFlag(error: unknown, given: Readonly<Record<string, unknown>> = {}): unknown {
  if (!(error instanceof InputError)) return error;
  return mapFaults(error, (fault) => {
    const flag =
      fault.path.map(String).find((key) => FLAGGED.includes(key)) ??
      FLAG_OF_KEY[fault.path[Number(fault.path[0] === 'data')]];
    const { bare = fault.message, options } = detailOf(fault);
    const mended = options && isRecord(given[flag]) && typed(flag, flowYaml({ ...given[flag], ...options }));
    const line = mended ? `${bare} [Try ${mended}]` : bare;
    return new InputError(flag && !line.startsWith(`--${flag}`) ? `--${flag}: ${line}` : line);
  });
}
