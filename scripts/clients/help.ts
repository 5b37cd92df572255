// What the help of both clients says of an argument.
import { describeSchema, type Kind, type Registry, type Schema } from '../../packages/core/src/index.ts';
import { literal, type Language } from '../../packages/serve/src/languages.ts';
import type { Argument, Special } from '../../packages/serve/src/signatures.ts';

export const HEADER = 'Written by `npm run generate`, from packages/serve/src/signatures.ts.';

const FUNCTION =
  'Each takes the values, and returns estimates by parameter: a number each, or its `estimate` with an `sd`, or with a `lower` and an `upper`. Its other arguments are options that the spec may set, but `level` and `seed` are supplied.';

const FORMS: Readonly<Record<Language, Partial<Record<Special, string>>>> = {
  python: {
    series: 'A pandas Series, whose index is its times, or any sequence. NaN is a gap.',
    frame: 'A DataFrame, a dict of sequences, or an array with a column for each series. NaN is a gap.',
    rowTimes: 'By default they are the index or, where that only numbers the rows, a column of dates.',
    functions: FUNCTION,
    spec: 'A dict has the keys of the file.',
  },
  r: {
    series: 'A vector, a `ts`, a `zoo`, or a data frame with a column of times and one of values. `NA` is a gap.',
    frame: 'A data frame, a matrix, a `ts`, a `zoo` or a named list. `NA` is a gap.',
    rowTimes: 'By default they are those of `x`, or its column of dates.',
    times: 'For a data frame, it may be the name of a column.',
    functions: FUNCTION,
    spec: 'A list has the keys of the file.',
  },
};

export function kindIn(schema: Schema): Kind | undefined {
  return schema.contribution ?? (schema.items ?? Object.values(schema.patternProperties ?? {})[0])?.contribution;
}

export function idsOf(registry: Registry, kind: Kind): string[] {
  return registry.list(kind).map(({ contribution }) => contribution.id);
}

/** Only a single value stands in a signature. */
export function defaultOf({ default: value }: Argument, language: Language): string {
  return literal(language, typeof value === 'object' ? null : (value ?? null));
}

export function helpOf(argument: Argument, language: Language, registry: Registry): string {
  const { description, special, type, anyOf } = argument;
  const kind = kindIn(argument);
  const isRanged = (type === 'integer' || type === 'number') && (argument.maximum ?? argument.exclusiveMaximum);
  const sentences = [
    `${description}.`,
    special && FORMS[language][special],
    (isRanged || anyOf?.every((arm) => arm.const)) && `It is ${describeSchema(argument)}.`,
    kind &&
      `Give an id, or \`${literal(language, { use: 'id', option: 1 })}\`. \`${language === 'r' ? 'hl_' : 'hl.'}describe\` lists an id's options.`,
    kind && `The ids are ${idsOf(registry, kind).join(', ')}.`,
  ];
  return sentences.filter(Boolean).join(' ');
}

/** Items as lines of at most `width`, each after the indent. */
export function wrapped(items: readonly string[], indent: string, width: number = 120): string {
  const lines = [indent + items[0]];
  for (const item of items.slice(1))
    if (lines[lines.length - 1].length + 1 + item.length > width) lines.push(indent + item);
    else lines[lines.length - 1] += ` ${item}`;
  return lines.join('\n');
}
