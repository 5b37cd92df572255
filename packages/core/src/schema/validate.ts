import type { Static, TSchema } from '@sinclair/typebox';
import type { ErrorObject } from 'ajv';
import { InputError, withDetail, type Path } from '../errors.ts';
import { together } from '../faults.ts';
import { describeValue, suggest } from '../wording.ts';
import { errorsIn, prebuiltCheck } from './checks.ts';
import { describeSchema } from './describe-schema.ts';
import type { Schema } from './schema.ts';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A copy of the value with the schema's defaults, or an InputError. `noun` says what a key is, as in "unknown key". */
export function validate<S extends TSchema>(schema: S, value: unknown, noun: string): Static<S> {
  const copy = copyOf(value);
  if (prebuiltCheck(schema)?.(copy)) return copy as Static<S>;
  const errors = errorsIn(schema, copy);
  if (errors.length === 0) return copy as Static<S>;
  throw together(byFault(errors).map((ofOneFault) => explain(mostTelling(ofOneFault), noun)));
}

function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (!isRecord(value)) return value;
  const given = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(given.map(([key, item]) => [key, copyOf(item)]));
}

const MOST_ERRORS_READ = 1000;

/** Ajv has an error for each arm of a union, and one for a key that is missing only because it is misspelt. */
function byFault(all: readonly ErrorObject[]): ErrorObject[][] {
  // A union's own error comes after those of its arms, so the outermost is the last.
  const unions = all
    .filter(({ keyword }) => keyword === 'anyOf')
    .slice(-MOST_ERRORS_READ)
    .reverse();
  const errors = all.slice(0, MOST_ERRORS_READ);
  const misspelt = new Set(
    errors.filter(({ keyword }) => keyword === 'additionalProperties').map(({ instancePath }) => instancePath),
  );
  const groups = new Map<string, ErrorObject[]>();
  for (const error of errors) {
    const { keyword, instancePath, schemaPath, params } = error;
    if (keyword === 'required' && misspelt.has(instancePath)) continue;
    const union = unions.find(
      (other) => schemaPath.startsWith(other.schemaPath) && `${instancePath}/`.startsWith(`${other.instancePath}/`),
    );
    const key = union?.instancePath ?? `${instancePath} ${params.additionalProperty ?? params.missingProperty ?? ''}`;
    groups.set(key, [...(groups.get(key) ?? []), error]);
  }
  return [...groups.values()];
}

/** An unknown key tells most; otherwise the deepest fault is the most exact, and a union sums up its arms. */
function mostTelling(errors: readonly ErrorObject[]): ErrorObject {
  const rank = (error: ErrorObject): number =>
    (error.keyword === 'additionalProperties' ? 1000 : 0) +
    2 * pathOf(error).length +
    (error.keyword === 'anyOf' ? 1 : 0);
  return errors.reduce((best, error) => (rank(error) > rank(best) ? error : best));
}

function pathOf(error: ErrorObject): Path {
  const keys = error.instancePath.split('/').slice(1);
  return keys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** Keywords that `describeSchema` does not put into words, so that Ajv's own message has to. */
const UNDESCRIBED = ['pattern', 'uniqueItems', 'minLength', 'maxLength', 'maxItems', 'multipleOf'];

function explain(error: ErrorObject, noun: string): InputError {
  const path = pathOf(error);
  const schema = error.parentSchema as Schema;
  if (error.keyword === 'additionalProperties') {
    const key = String(error.params.additionalProperty);
    return new InputError(`"${key}" is not a known ${noun}. ${suggest(key, Object.keys(schema.properties ?? {}))}`, [
      ...path,
      key,
    ]);
  }
  if (error.keyword === 'required') {
    const key = String(error.params.missingProperty);
    return new InputError(
      `"${key}" is a required ${noun}. Add it, as ${describeSchema(schema.properties?.[key] ?? {})}.`,
      path,
    );
  }
  const subject = path.length > 0 ? `"${path.findLast((key) => !/^\d+$/.test(String(key)))}" must be` : 'expected';
  const expected = describeSchema(schema);
  const rule = UNDESCRIBED.includes(error.keyword) ? ` (it ${error.message})` : '';
  const fault = new InputError(`${subject} ${expected}${rule}, but found ${describeValue(error.data)}.`, path);
  const takesList = [schema, ...(schema.anyOf ?? [])].some(({ type }) => type === 'array');
  return Array.isArray(error.data) && !takesList ? withDetail(fault, { listForOne: error.data }) : fault;
}
