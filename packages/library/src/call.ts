import {
  describeValue,
  InputError,
  isRecord,
  suggest,
  Type,
  validate,
  type Fix,
  type Plugin,
  type Reference,
  type Registry,
  type Warning,
} from '@hurstlab/core';
import { SPEC, type Catalogue } from '@hurstlab/harness';
import { dot } from '@hurstlab/numerics';

// What the functions on arrays share: checking their arguments, and making a series of them.

/** Numbers in time order; NaN, null and undefined are gaps. */
export type Observations = ArrayLike<number | null | undefined>;

/** A label for each value. */
export type Times = ArrayLike<string | number | Date>;

/** What a function gives, with where its rows lie and what it warns of. A program gets the value alone. */
export interface Placed<Value> {
  readonly value: Value;
  /** The row of the given values, from 1, at which it starts. Absent where a transform has merged rows. */
  readonly firstRow?: number;
  /** There, the row of the merged series at which it starts, if that is not the first. */
  readonly mergedRow?: number;
  /** Of its own rows. */
  readonly times?: readonly string[];
  /** On demand, since each fix is tried by planning it. */
  warnings?(): readonly Warning[];
}

const SETTINGS = Type.Pick(SPEC, ['seed', 'level']);

/** Refuses any key but `known`. The options are validated in parts, and no part knows every name to suggest. */
export function openCall(
  catalogue: Catalogue,
  name: string,
  options: { readonly seed?: number; readonly level?: number; readonly plugins?: readonly Plugin[] },
  known: readonly string[],
): { registry: Registry; seed: number; level: number } {
  const noun = `option of ${name}`;
  if (!isRecord(options as unknown))
    throw new InputError(`expected the options { ${known.join(', ')} }, but found ${describeValue(options)}.`);
  const stray = Object.keys(options).find((key) => !known.includes(key));
  if (stray !== undefined) throw new InputError(`"${stray}" is not a known ${noun}. ${suggest(stray, known)}`);
  const { seed, level, plugins } = options;
  return {
    ...validate(SETTINGS, { level, seed }, noun),
    registry: plugins === undefined ? catalogue.shared : catalogue.registry(plugins),
  };
}

function hasInfinity(values: Float64Array): boolean {
  if (Number.isFinite(dot(values, values))) return false;
  for (let t = 0; t < values.length; t++) if (Math.abs(values[t]) === Infinity) return true;
  return false;
}

export function toNumbers(values: Observations, name: string): Float64Array {
  if (values instanceof Float64Array && !hasInfinity(values)) return new Float64Array(values);
  if (typeof values !== 'object' || values?.length === undefined)
    throw new InputError(`${name} must be an array of numbers, but found ${describeValue(values)}.`);
  const numbers = new Float64Array(values.length);
  for (let index = 0; index < numbers.length; index++) {
    const value = values[index] ?? NaN;
    if (typeof value !== 'number' || Math.abs(value) === Infinity)
      throw new InputError(`${name}[${index}] is ${describeValue(value)}. Give a finite number, or NaN for a gap.`);
    numbers[index] = value;
  }
  return numbers;
}

export function toLabels(times: Times | undefined, count: number): string[] | undefined {
  if (times === undefined) return undefined;
  if (typeof times !== 'object' || times?.length !== count)
    throw new InputError(`times must be an array of ${count} dates or numbers, one for each value.`);
  return Array.from(times, (time, index) => {
    if (typeof time === 'string') return time;
    if ((typeof time !== 'number' && !(time instanceof Date)) || !Number.isFinite(Number(time)))
      throw new InputError(
        `times[${index}] is ${describeValue(time)}. Give a Date, a number, or text such as 2024-01-31.`,
      );
    return typeof time === 'number' ? String(time) : time.toISOString().replace(/(T00:00:00)?\.000Z$|Z$/, '');
  });
}

/** One transform may stand for a list of them. */
export function toList(transforms: Reference | readonly Reference[] = []): readonly Reference[] {
  return [transforms].flat();
}

export function mergesRows(registry: Registry, transforms: readonly Reference[]): boolean {
  return transforms.some((one) => registry.create('transform', one).inputLength);
}

/** A fix for a function's options, which have no `methods` or `data` around them. An empty path stands for several options. */
export function localFix({ path, value }: Fix): Fix {
  if (path[0] === 'tests') return { path: ['test'], value };
  return { path: path.slice(path[0] === 'methods' ? 2 : path[0] === 'data' ? 1 : 0), value };
}

export function withoutFixes({ code, message }: Warning): Warning {
  return { code, message };
}

export function withLocalFixes(warning: Warning): Warning {
  return warning.fixes ? { ...warning, fixes: warning.fixes.map(localFix) } : warning;
}
