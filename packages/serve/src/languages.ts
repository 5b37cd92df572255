import { isRecord, splitWords, type Path } from '@hurstlab/core';

// How Python and R write an argument, so that a message can give one to type.

export const LANGUAGES = ['python', 'r'] as const;
export type Language = (typeof LANGUAGES)[number];

interface Syntax {
  /** What the argument `values` is called. */
  readonly series: string;
  readonly prefix: string;
  readonly equals: string;
  readonly assigns: string;
  readonly constants: Readonly<Record<string, string>>;
  readonly reserved: readonly string[];
  list(items: readonly string[], isPlain: boolean): string;
  mapping(fields: readonly (readonly [string, string])[]): string;
  member(key: string | number): string;
}

const isIndex = (key: string | number): boolean => /^\d+$/.test(String(key));
const nameInR = (key: string): string => (/^[a-z][\w.]*$/i.test(key) ? key : `\`${key}\``);

const SYNTAX: Readonly<Record<Language, Syntax>> = {
  python: {
    series: 'series',
    prefix: 'hl.',
    equals: '=',
    assigns: ' = ',
    constants: { true: 'True', false: 'False', null: 'None' },
    reserved: ['from'],
    list: (items) => `[${items.join(', ')}]`,
    mapping: (fields) => `{${fields.map(([key, value]) => `${JSON.stringify(key)}: ${value}`).join(', ')}}`,
    member: (key) => `[${isIndex(key) ? key : JSON.stringify(key)}]`,
  },
  r: {
    series: 'x',
    prefix: 'hl_',
    equals: ' = ',
    assigns: ' <- ',
    constants: { true: 'TRUE', false: 'FALSE', null: 'NULL' },
    reserved: [],
    list: (items, isPlain) => `${isPlain && items.length > 0 ? 'c' : 'list'}(${items.join(', ')})`,
    mapping: (fields) => `list(${fields.map(([key, value]) => `${nameInR(key)} = ${value}`).join(', ')})`,
    member: (key) => (isIndex(key) ? `[[${Number(key) + 1}]]` : `$${nameInR(String(key))}`),
  },
};

export function snakeCase(name: string): string {
  return splitWords(name, '_');
}

/** The clients' name for one of the library's options. */
export function argumentName(language: Language, key: string): string {
  const { series, reserved } = SYNTAX[language];
  return key === 'values' ? series : snakeCase(key) + (reserved.includes(key) ? '_' : '');
}

export function literal(language: Language, value: unknown): string {
  const { list, mapping, constants } = SYNTAX[language];
  const spell = (item: unknown): string => literal(language, item);
  if (Array.isArray(value))
    return list(
      value.map(spell),
      value.every((item) => typeof item !== 'object' && typeof item === typeof value[0]),
    );
  if (isRecord(value))
    return mapping(
      Object.entries(value)
        .filter(([, item]) => item !== undefined)
        .map(([key, item]) => [key, spell(item)]),
    );
  const text = JSON.stringify(value);
  return constants[text] ?? text;
}

/** As they would stand in a call. */
export function argumentsText(language: Language, args: Readonly<Record<string, unknown>>): string {
  return Object.entries(args)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => argumentName(language, key) + SYNTAX[language].equals + literal(language, value))
    .join(', ');
}

export function functionName(language: Language | undefined, call: string): string {
  return language ? SYNTAX[language].prefix + snakeCase(call) : call;
}

/** A call of one of the functions on a series. */
export function callText(language: Language, name: string, args: Readonly<Record<string, unknown>>): string {
  const { prefix, series } = SYNTAX[language];
  return `${prefix}${name}(${series}, ${argumentsText(language, args)})`;
}

/** An argument, or a part of one. */
export function placeText(language: Language, [first, ...rest]: Path): string {
  return argumentName(language, String(first)) + rest.map(SYNTAX[language].member).join('');
}

export function assignmentText(language: Language, path: Path, value: unknown): string {
  return placeText(language, path) + SYNTAX[language].assigns + literal(language, value);
}
