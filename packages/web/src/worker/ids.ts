import { describeSchema, formatValue, KINDS, pluralInWords, type Schema } from '@hurstlab/core';
import { Catalogue, METHOD, SIMULATE, SPEC } from '@hurstlab/harness';
import type { Listed, Requests } from '../protocol/messages.ts';
import { webContainer } from './container.ts';

/** They are for outside code, which a page does not run. */
const KEYS_NOT_HERE = ['plugins', 'workingDirectory'];

/** The spec's own schema leaves these open, since they may hold an `each`. */
const SECTIONS: Readonly<Record<string, Schema>> = { simulate: SIMULATE, methods: METHOD };

function optionsOf({ properties = {}, required = [] }: Schema): Listed['options'] {
  return Object.entries(properties).map(([name, option]) => {
    const unstated =
      option.default !== undefined
        ? `; default ${formatValue(option.default)}`
        : required.includes(name)
          ? '; required'
          : '';
    return { name, accepts: describeSchema(option) + unstated, description: option.description ?? '' };
  });
}

/** All that a spec can name on this page. */
export function ids(): Requests['ids']['output'] {
  const registry = webContainer().get(Catalogue).registry();
  const keys = Object.entries<Schema>(SPEC.properties)
    .filter(([name]) => !KEYS_NOT_HERE.includes(name))
    .map(([name, key]) => ({
      name,
      description: key.description ?? SECTIONS[name]?.description ?? '',
      options: optionsOf(SECTIONS[name] ?? key),
    }));
  const kinds = KINDS.map((kind) => ({
    title: pluralInWords(kind),
    entries: registry
      .list(kind)
      .filter(({ contribution }) => !contribution.runsOutsideCode)
      .map(({ contribution: { id, description }, schema }) => ({ name: id, description, options: optionsOf(schema) })),
  }));
  return [{ title: 'keys of a spec', entries: keys }, ...kinds].filter(({ entries }) => entries.length > 0);
}
