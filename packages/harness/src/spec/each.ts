import { detailOf, InputError, isRecord, mapAll, mapFaults, movedTo, type Path } from '@hurstlab/core';
import { shortened } from './outline.ts';
import { flowYaml } from './yaml.ts';

/** The value that each `each` took, by its dotted path. */
export type Scenario = Readonly<Record<string, unknown>>;

export interface Variant {
  readonly value: unknown;
  readonly scenario: Scenario;
  /** Turns a path in `value` into the path, in the spec as written, of what stands there. */
  writtenPath(path: Path): Path;
}

const MOST_VARIANTS = 100_000;
/** Its letters swapped, dropped, doubled or in another case. */
const MISSPELT_EACH = /^[each]{3,5}$/i;

/** Every combination of the `{ each: [...] }` inside a value that stands at `at`. The last one varies fastest. */
export function expand(value: unknown, at: Path, writtenAt: Path = at): Variant[] {
  if (isRecord(value) && 'each' in value) return expandEach(value, at, writtenAt);
  if (isRecord(value)) refuseMisspeltEach(value, writtenAt);
  const entries = Array.isArray(value) || isRecord(value) ? Object.entries(value) : [];
  let combinations: Variant[][] = [[]];
  for (const [key, item] of entries) {
    const variants = expand(item, [...at, key], [...writtenAt, key]);
    if (combinations.length * variants.length > MOST_VARIANTS) {
      throw new InputError(
        `the lists of each form more than ${MOST_VARIANTS} combinations. Shorten them, or split the spec.`,
        writtenAt,
      );
    }
    combinations = combinations.flatMap((parts) => variants.map((variant) => [...parts, variant]));
  }
  const keys = entries.map(([key]) => key);
  const assemble = (items: unknown[]): unknown => {
    if (Array.isArray(value)) return items;
    return isRecord(value) ? Object.fromEntries(keys.map((key, i) => [key, items[i]])) : value;
  };
  return combinations.map((parts) => ({
    value: assemble(parts.map((part) => part.value)),
    scenario: Object.assign({}, ...parts.map((part) => part.scenario)),
    writtenPath: (path) => parts[keys.indexOf(String(path[0]))]?.writtenPath(path.slice(1)) ?? [...writtenAt, ...path],
  }));
}

function refuseMisspeltEach(value: Record<string, unknown>, writtenAt: Path): void {
  const keys = Object.keys(value);
  const [key] = keys;
  if (keys.length === 1 && Array.isArray(value[key]) && MISSPELT_EACH.test(key))
    throw new InputError(`"${key}" is not a known key. Did you mean "each"?`, [...writtenAt, key]);
}

function expandEach(value: Record<string, unknown>, at: Path, writtenAt: Path): Variant[] {
  const { each, ...others } = value;
  const [stray] = Object.keys(others);
  if (stray !== undefined)
    throw new InputError(`"${stray}" cannot stand beside each. Move it into every item of the list.`, [
      ...writtenAt,
      stray,
    ]);
  if (!Array.isArray(each) || each.length === 0)
    throw new InputError('each takes a list of values, such as each: [0.1, 0.3].', [...writtenAt, 'each']);
  const seen = new Set<string>();
  return each.flatMap((item, index) =>
    expand(item, at, [...writtenAt, 'each', index]).map((variant) => {
      const text = JSON.stringify(variant.value);
      if (seen.has(text)) throw new InputError(`each lists ${text} twice. Remove one.`, [...writtenAt, 'each', index]);
      seen.add(text);
      return { ...variant, scenario: { [at.join('.')]: variant.value } };
    }),
  );
}

function withHintOfEach(fault: InputError): InputError {
  const { listForOne } = detailOf(fault);
  // A list of words in place of a whole section is no list of such sections.
  if (!listForOne?.length || (fault.path.length === 0 && !listForOne.every(isRecord))) return fault;
  const list = flowYaml(listForOne);
  return new InputError(
    `${fault.message} To try each in turn, write { each: ${shortened(list) === list ? list : '[…]'} }.`,
    fault.path,
  );
}

/** Builds something from each variant, and points any error at the spec as written. */
export function mapVariants<Built>(
  value: unknown,
  at: Path,
  build: (value: unknown, scenario: Scenario) => Built,
): Built[] {
  return mapAll(expand(value, at), (variant) => {
    try {
      return build(variant.value, variant.scenario);
    } catch (error) {
      throw error instanceof InputError
        ? mapFaults(error, (fault) => movedTo(variant.writtenPath(fault.path), withHintOfEach(fault)))
        : error;
    }
  });
}
