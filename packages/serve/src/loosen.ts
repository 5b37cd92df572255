import { isRecord, type Registry, type Schema } from '@hurstlab/core';
import { METHOD, SIMULATE, SPEC } from '@hurstlab/harness';

// R cannot tell a value from a vector of one, nor an empty list from an empty mapping. The schema can.

/** With the parts that a spec checks only once each `each` is expanded. */
const WHOLE_SPEC: Schema = {
  ...SPEC,
  properties: {
    ...SPEC.properties,
    simulate: SIMULATE,
    methods: { type: 'object', patternProperties: { '': METHOD } },
  },
};

/** The value, with a list or a mapping wherever the schema allows nothing else. Whatever is still wrong is left for the checks. */
export function loosened(schema: Schema, value: unknown, registry: Registry): unknown {
  const again = (inner: Schema | undefined, item: unknown): unknown => (inner ? loosened(inner, item, registry) : item);
  if (value === null || ArrayBuffer.isView(value)) return value;
  if (isRecord(value) && 'each' in value)
    return { ...value, each: [value.each].flat().map((item) => again(schema, item)) };
  if (schema.contribution)
    return isRecord(value) && typeof value.use === 'string'
      ? again(registry.lookUp(schema.contribution, value.use)?.schema, value)
      : value;
  if (schema.anyOf) {
    const isListOnly =
      schema.anyOf.some(({ type }) => type === 'array') && !schema.anyOf.some(({ type }) => takes(type, value));
    return again(
      schema.anyOf.find(({ type }) => (isListOnly ? type === 'array' : takes(type, value))),
      value,
    );
  }
  if (schema.type === 'array') return [value].flat().map((item) => again(schema.items, item));
  if (schema.type !== 'object') return value;
  if (Array.isArray(value) && value.length === 0) return {};
  if (!isRecord(value)) return value;
  const [ofAnyKey] = Object.values(schema.patternProperties ?? {});
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, again(schema.properties?.[key] ?? ofAnyKey, item)]),
  );
}

function takes(type: string | undefined, value: unknown): boolean {
  const own = Array.isArray(value) ? 'array' : typeof value;
  return type === undefined || type === own || (type === 'integer' && own === 'number');
}

export function loosenSpec(spec: Record<string, unknown>, registry: Registry): void {
  Object.assign(spec, loosened(WHOLE_SPEC, spec, registry));
}
