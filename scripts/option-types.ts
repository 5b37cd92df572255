// The built-ins' options as TypeScript, from their schemas.
import type { Kind, Registry, Schema } from '../packages/core/src/index.ts';

const TYPED: readonly Kind[] = [
  'model',
  'estimator',
  'test',
  'transform',
  'prior',
  'analysis',
  'jointEstimator',
  'jointAnalysis',
];

function typeOf(schema: Schema): string {
  if (schema.contribution) return 'Reference';
  if (schema.const !== undefined) return JSON.stringify(schema.const);
  if (schema.anyOf) return schema.anyOf.map(typeOf).join(' | ');
  if (schema.type === 'array') return `readonly (${typeOf(schema.items ?? {})})[]`;
  if (schema.type === 'object') return schema.properties ? membersOf(schema) : 'Readonly<Record<string, unknown>>';
  return schema.type === 'integer' ? 'number' : (schema.type ?? 'unknown');
}

const comment = (text: string | undefined): string => (text ? `/** ${text.replaceAll('*/', '* /')} */\n` : '');

function membersOf({ properties = {}, required = [] }: Schema): string {
  const members = Object.entries(properties).map(([name, option]) => {
    const isNeeded = required.includes(name) && option.default === undefined;
    return `${comment(option.description)}readonly ${name}${isNeeded ? '' : '?'}: ${typeOf(option)};`;
  });
  return members.length > 0 ? `{\n${members.join('\n')}\n}` : 'Record<never, never>';
}

export function optionTypes(registry: Registry): string {
  const kinds = TYPED.map((kind) => {
    const ids = registry
      .list(kind)
      .map(({ contribution: { id, description }, schema }) => `${comment(description)}'${id}': ${membersOf(schema)};`);
    return `${kind}: {\n${ids.join('\n')}\n};`;
  });
  return `// Written by \`npm run generate\`.
import type { Reference } from '@hurstlab/core';

/** By kind and id. */
export interface BuiltInOptions {\n${kinds.join('\n')}\n}\n`;
}
