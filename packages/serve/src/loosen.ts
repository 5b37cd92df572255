import { isRecord, type Registry, type Schema } from '@hurstlab/core';
import { METHOD, SIMULATE, SPEC } from '@hurstlab/harness';

// R cannot tell a value from a vector of one, an empty list from an empty mapping, or a number that has kept a
// name from a mapping of one. The schema can.

/** With the parts that a spec checks only once each `each` is expanded. */
const WHOLE_SPEC: Schema = {
  ...SPEC,
  properties: {
    ...SPEC.properties,
    simulate: SIMULATE,
    methods: { type: 'object', patternProperties: { '': METHOD } },
  },
};

function takes({ type }: Schema, value: unknown): boolean {
  const own = Array.isArray(value) ? 'array' : typeof value;
  return type === undefined || type === own || (type === 'integer' && own === 'number');
}

/** The value, in the shape that the schema asks for. Whatever is still wrong is left for the checks. */
export function loosened(schema: Schema, value: unknown, registry: Registry): unknown {
  const again = (inner: Schema | undefined, item: unknown): unknown => (inner ? loosened(inner, item, registry) : item);
  const { contribution, anyOf, type, items, properties, patternProperties = {} } = schema;
  if (value === null || value === undefined || ArrayBuffer.isView(value)) return value;
  if (isRecord(value) && 'each' in value)
    return { ...value, each: [value.each].flat().map((item) => again(schema, item)) };
  if (contribution)
    return isRecord(value) && typeof value.use === 'string'
      ? again(registry.lookUp(contribution, value.use)?.schema, value)
      : value;
  if (anyOf)
    return again(
      anyOf.find((arm) => takes(arm, value)) ?? anyOf.find((arm) => arm.type === 'array') ?? anyOf[0],
      value,
    );
  if (type === 'array') return [value].flat().map((item) => again(items, item));
  if (!isRecord(value)) return type === 'object' && Array.isArray(value) && value.length === 0 ? {} : value;
  const entries = Object.entries(value);
  if (type !== 'object') return type !== undefined && entries.length === 1 ? entries[0][1] : value;
  const [ofAnyKey] = Object.values(patternProperties);
  return Object.fromEntries(entries.map(([key, item]) => [key, again(properties?.[key] ?? ofAnyKey, item)]));
}

export function loosenSpec(spec: Record<string, unknown>, registry: Registry): void {
  Object.assign(spec, loosened(WHOLE_SPEC, spec, registry));
}
