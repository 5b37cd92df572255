import { cutTo, firstFew, InputError, type Warning } from '@hurstlab/core';
import { APPLIES_TO, type ReadOptions } from './options.ts';

const MOST_NAMES_LISTED = 4;
const LONGEST_QUOTED = 50;

/** Text from a file, fit for a message of one line. */
export function quote(text: string): string {
  return JSON.stringify(cutTo(LONGEST_QUOTED, text));
}

export function listed(names: readonly string[]): string {
  return firstFew(names.map(quote), MOST_NAMES_LISTED);
}

/** How advice names an option, with or without a value: as a key of a spec, or as a flag. */
export type Wording = (key: string, value?: string | number) => string;

export const AS_KEYS: Wording = (key, value) => (value === undefined ? key : `${key}: ${value}`);

/** For the middle of a sentence, where a bare key would read as one of its words. */
export function optionInWords(wording: Wording, key: string, value?: string | number): string {
  const words = wording(key, value);
  if (words === AS_KEYS(key, value)) return `the option "${words}"`;
  return words.endsWith(',') ? words.slice(0, -1) : words;
}

/** The sentence that ends a note on a guess. `ways` are keys, each with its value where only one would do. */
export function toChange(wording: Wording, ...ways: readonly Parameters<Wording>[]): string {
  return `To change that, use ${ways.map((way) => optionInWords(wording, ...way)).join(' or ')}.`;
}

/** A refusal that one of a few values of an option would settle, so that a page can offer them. */
export interface Question {
  /** Without any advice. */
  readonly message: string;
  readonly option: keyof ReadOptions;
  readonly choices: readonly string[];
}

/** One reading of a file: what was asked, and what was guessed. */
export class Reading {
  /** The series that each note is about. */
  private readonly subjects = new Map<string, Set<string>>();
  private readonly used = new Set<keyof ReadOptions>();
  readonly warnings: Warning[] = [];
  /** The first that arose. */
  asked: Question | undefined;
  /** Where there are several, a description of each that was found so far. */
  readonly tables: string[] = [];

  constructor(
    /** How messages name the file. */
    readonly source: string,
    readonly options: ReadOptions,
    readonly option: Wording = AS_KEYS,
  ) {}

  /** The same note on several series is given once. */
  note(text: string, series?: string): void {
    const names = this.subjects.get(text) ?? new Set();
    this.subjects.set(text, series === undefined ? names : names.add(series));
  }

  toChange(key: keyof ReadOptions, value?: string | number): string {
    return toChange(this.option, [key, value]);
  }

  /** For a guess that may well be wrong, and would change the results. */
  warn(code: string, message: string): void {
    if (!this.warnings.some((given) => given.message === message)) this.warnings.push({ code, message });
  }

  /** Nothing that looks like data is left out with a mere note. */
  warnOfLeftOut(what: string, advice: string): void {
    this.warn('data-left-out', `This looks like data, but was not read: ${what}. ${advice}.`);
  }

  /** `advice` goes on from the `cause`, and brings its own punctuation. */
  question(cause: string, advice: string, option: keyof ReadOptions, choices: readonly string[]): InputError {
    this.asked ??= { message: `${cause}.`, option, choices };
    return new InputError(cause + advice);
  }

  /** The value of an option that applies to few files, at the place where it does. */
  use<Key extends keyof typeof APPLIES_TO>(key: Key): ReadOptions[Key] {
    this.used.add(key);
    return this.options[key];
  }

  refuseUnused(): void {
    for (const [key, subject] of Object.entries(APPLIES_TO) as [keyof ReadOptions, string][])
      if (this.options[key] !== undefined && !this.used.has(key))
        throw new InputError(
          `${this.option(key)} applies to ${subject}, so it has no effect on ${this.source}. Remove it.`,
          [key],
        );
  }

  get notes(): string[] {
    return [...this.subjects].map(([text, names]) => (names.size > 0 ? `In ${listed([...names])}, ${text}` : text));
  }
}
