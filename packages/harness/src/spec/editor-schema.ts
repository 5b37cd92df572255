import { JOINT_KINDS, KINDS, referenceTo, type Kind, type Registry, type Schema } from '@hurstlab/core';
import { JOINT_METHOD, METHOD, SIMULATE, SIMULATED, SPEC } from './schema.ts';

type Json = Record<string, unknown>;

/** One JSON Schema for specs, composed from the loaded plugins, from which editors complete ids and options. */
export function editorSchema(registry: Registry): Json {
  const definitions: Json = {};
  // Each definition comes twice: plain, and for the sections in which `each` may stand for any value.
  for (const varying of [false, true]) {
    for (const kind of KINDS.filter((candidate) => candidate !== 'executor')) {
      definitions[definitionName(kind, varying)] = referenceSchema(registry, kind, varying);
    }
  }
  const method = convert(
    {
      ...METHOD,
      properties: { ...METHOD.properties, model: { anyOf: [METHOD.properties.model, { const: SIMULATED }] } },
    },
    true,
  );
  const spec = convert(SPEC, false);
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'hurstlab spec',
    ...spec,
    properties: {
      ...(spec.properties as Json),
      simulate: convert({ ...SIMULATE, properties: { ...SIMULATE.properties, model: orJoint('model') } }, true),
      analysis: convert({ ...orJoint('analysis'), description: SPEC.properties.analysis.description }, false),
      joint: {
        ...convert(SPEC.properties.joint, false),
        patternProperties: undefined,
        additionalProperties: convert(JOINT_METHOD, true),
      },
      methods: {
        ...convert(SPEC.properties.methods, false),
        patternProperties: undefined,
        additionalProperties: method,
      },
    },
    oneOf: [{ required: ['data'] }, { required: ['simulate'] }],
    definitions: { ...definitions, each: EACH },
  };
}

function orJoint(kind: keyof typeof JOINT_KINDS): Schema {
  return { anyOf: [referenceTo(kind), referenceTo(JOINT_KINDS[kind])] };
}

const EACH: Json = {
  type: 'object',
  description: 'Run every value in the list',
  properties: { each: { type: 'array', minItems: 1 } },
  required: ['each'],
  additionalProperties: false,
};

function definitionName(kind: Kind, varying: boolean): string {
  return varying ? `varying-${kind}` : kind;
}

function referenceSchema(registry: Registry, kind: Kind, varying: boolean): Json | false {
  const forms = registry.list(kind).flatMap(({ contribution: { id, description }, schema }) => {
    const { properties, required = [] } = convertBare(schema, varying) as { properties: Json; required?: string[] };
    const withOptions = {
      type: 'object',
      description,
      properties: { use: orEach({ const: id, description }, varying), ...properties },
      required: ['use', ...required],
      additionalProperties: false,
    };
    return required.length > 0 ? [withOptions] : [{ const: id, description }, withOptions];
  });
  return forms.length > 0 && { anyOf: forms };
}

function orEach(schema: Json, varying: boolean): Json {
  return varying ? { description: schema.description, anyOf: [schema, { $ref: '#/definitions/each' }] } : schema;
}

function convert(schema: Schema, varying: boolean): Json {
  return orEach(convertBare(schema, varying), varying);
}

function convertBare(schema: Schema, varying: boolean): Json {
  if (schema.contribution) return { $ref: `#/definitions/${definitionName(schema.contribution, varying)}` };
  const convertAll = (schemas?: Readonly<Record<string, Schema>>): Json | undefined =>
    schemas && Object.fromEntries(Object.entries(schemas).map(([key, inner]) => [key, convert(inner, varying)]));
  const required = schema.required?.filter((key) => schema.properties?.[key].default === undefined);
  return {
    ...schema,
    anyOf: schema.anyOf?.map((inner) => convertBare(inner, varying)),
    items: schema.items && convert(schema.items, varying),
    properties: convertAll(schema.properties),
    patternProperties: convertAll(schema.patternProperties),
    required: required?.length ? required : undefined,
  };
}
