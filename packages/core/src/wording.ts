import { distance } from 'fastest-levenshtein';

// How messages and tables show values.

/** A spec value, on one line and without quotes. */
export function formatValue(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(formatValue).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const { use, ...options } = value as Record<string, unknown>;
  const listed = Object.entries(options)
    .map(([key, item]) => `${key}: ${formatValue(item)}`)
    .join(', ');
  if (use === undefined) return `{${listed}}`;
  return listed ? `${formatValue(use)}(${listed})` : formatValue(use);
}

/** As `toFixed`, but never "-0.00", and empty for a missing value. */
export function fixed(value: number | undefined, decimals: number): string {
  return value?.toFixed(decimals).replace(/^-(?=[0.]+$)/, '') ?? '';
}

const MOST_CHOICES_LISTED = 20;

/** The sentence that follows "unknown X": the nearest valid name where one is near, and the choices. */
export function suggest(given: string, choices: readonly string[]): string {
  if (choices.length === 0) return 'None is accepted here.';
  const gap = (choice: string): number => distance(given.toLowerCase(), choice.toLowerCase());
  const nearest = choices.reduce((best, choice) => (gap(choice) < gap(best) ? choice : best));
  const isNear = given !== '' && gap(nearest) <= Math.max(2, given.length / 2);
  const listed = choices.slice(0, MOST_CHOICES_LISTED).join(', ') + (choices.length > MOST_CHOICES_LISTED ? ', …' : '');
  return `${isNear ? `Did you mean "${nearest}"? ` : ''}Choices: ${listed}.`;
}

/** A number as a message should show it. */
export function brief(value: number): string {
  return String(Number(value.toPrecision(4)));
}

/** Undefined for what JSON cannot hold, such as a function, a BigInt or a cycle. */
function jsonOf(value: unknown): string | undefined {
  try {
    return JSON.stringify(value);
  } catch {
    return undefined;
  }
}

/** What a message says it found: JSON, cut short. */
export function describeValue(value: unknown): string {
  if (value === null || value === undefined) return 'nothing';
  const text = typeof value === 'number' ? String(value) : (jsonOf(value) ?? typeof value);
  return text.length > 60 ? `${text.slice(0, 57)}…` : text;
}

/** A sentence that is to stand inside another. */
export function withoutStop(sentence: string): string {
  return sentence.endsWith('.') ? sentence.slice(0, -1) : sentence;
}

/** As a shell needs it. Double quotes serve every shell, where nothing inside them would be expanded. */
export function shellWord(word: string): string {
  if (/^[\p{L}\p{N}_.,:/=@+-]+$/u.test(word)) return word;
  // A backslash is safe there unless another, or the closing quote, follows it. Windows' shell knows no single quotes.
  return /["$`!]|\\(\\|\n|$)/.test(word) ? `'${word.replaceAll("'", "'\\''")}'` : `"${word}"`;
}

/** "A", "A and B", or "A, B and C". */
export function inWords(words: readonly string[]): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} and ${words.at(-1)}`;
}

const MOST_NAMED = 5;

/** The same, with a count in place of all but the first few of many. */
export function someOf(words: readonly string[]): string {
  const rest = words.length - MOST_NAMED + 1;
  return inWords(rest > 1 ? [...words.slice(0, MOST_NAMED - 1), `${rest} more`] : words);
}

/** "A, B, C and 4 more". */
export function firstFew(names: readonly string[], most: number): string {
  return names.slice(0, most).join(', ') + (names.length > most ? ` and ${names.length - most} more` : '');
}

/** A whole number with its thousands marked. `toLocaleString` would load the locales, which slows a short command. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** "1 warning", "2,000 warnings". */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function cutTo(longest: number, text: string): string {
  return text.length > longest ? `${text.slice(0, longest - 1)}…` : text;
}

/** With the separator "-", jointTest becomes joint-test. */
export function splitWords(name: string, separator: string): string {
  return name.replace(/(?<=[a-z])[A-Z]/g, (letter) => separator + letter.toLowerCase());
}
