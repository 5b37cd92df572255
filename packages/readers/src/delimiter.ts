import { InputError } from '@hurstlab/core';
import Papa from 'papaparse';
import { isGap, isNumber, isValue } from './cells.ts';
import { commentMark } from './comments.ts';
import { SAMPLED_ROWS } from './grid.ts';
import { quote, type Reading } from './reading.ts';

/** No text holds it, so each line is one cell. */
const NONE = '\0';
const NAMED: Readonly<Record<string, string>> = {
  comma: ',',
  semicolon: ';',
  tab: '\t',
  '\\t': '\t',
  space: ' ',
  none: NONE,
};
const SAMPLED_CHARACTERS = 200_000;
/** Added to a score, it settles a tie and no more. */
const HEADER_BONUS = 1e-6;

export function split(line: string, delimiter: string): string[] {
  if (delimiter === ' ') {
    // A time of day belongs to the date before it.
    const cells = line.match(/"[^"]*"|\S+(?: \d\d?:\d\d\S*)?/g) ?? [];
    return cells.map((cell) => cell.replace(/^"(.*)"$/, '$1'));
  }
  const isPlain = line !== '' && !line.includes('"');
  const cells = isPlain
    ? line.split(delimiter)
    : (Papa.parse<string[]>(line, { delimiter, newline: '\n' }).data[0] ?? []);
  return cells.map((cell) => cell.trim());
}

/** The rows of a CSV file that hurstlab wrote, in which there is nothing to guess. */
export function csvRows(text: string): string[][] {
  return Papa.parse<string[]>(text, { delimiter: ',', newline: '\n' }).data;
}

/** Undefined while a quote is open. Spaces may stand before a quoted cell. */
export function splitQuoted(line: string, delimiter: string): string[] | undefined {
  const tight = line.replaceAll(`${delimiter} "`, `${delimiter}"`).replace(/^ +"/, '"').replace(/" $/, '"');
  const { data, errors } = new Papa.Parser({ delimiter, newline: '\n' }).parse(tight, 0, false) as Papa.ParseResult<
    string[]
  >;
  if (errors.some(({ code }) => code === 'InvalidQuotes')) return line.split(delimiter);
  return errors.length > 0 ? undefined : data[0];
}

/** The one that is stated, by name or as itself, or else a guess. */
export function delimiterOf(text: string, stated: string | undefined, reading: Reading): string {
  if (stated !== undefined) {
    const delimiter = Object.hasOwn(NAMED, stated) ? NAMED[stated] : stated;
    if (delimiter.length === 1 && !/["\n\r\ufeff]/.test(delimiter)) return delimiter;
    throw new InputError(`${quote(delimiter)} cannot be the delimiter. Give one character, tab, space or none.`);
  }
  const delimiter = guessDelimiter(text, reading);
  if (delimiter !== ',' && delimiter !== NONE)
    reading.note(
      `Cells were split at ${delimiter === ' ' ? 'spaces' : delimiter === '\t' ? 'tabs' : quote(delimiter)}. ${reading.toChange('delimiter')}`,
    );
  return delimiter;
}

/** The share of cells that are numbers, dates or gaps, with a bonus where the header is as wide as the data. */
function scoreOf(rows: readonly string[][]): number {
  const start = rows.findIndex((row) => row.some(isValue));
  const body = rows.slice(Math.floor(Math.max(start, 0) / 2 + rows.length / 4));
  const share =
    body.reduce((sum, row) => sum + row.filter((cell) => isValue(cell) || isGap(cell)).length / row.length, 0) /
    body.length;
  const isHeaded = start > 0 && rows[start - 1].length === rows[start].length && /\p{L}/u.test(rows[start - 1].join());
  return (share || 0) + (isHeaded ? HEADER_BONUS : 0);
}

/** Whether lines such as 12,5 are plainly two columns: the first rises, or there are several names above them. */
function areColumns(rows: readonly string[][]): boolean {
  const isRising = rows.every((row, i) => row.length === 2 && (i === 0 || Number(row[0]) > Number(rows[i - 1][0])));
  const start = rows.findIndex((row) => row.some(isValue));
  const headers = [rows[0], ...rows.slice(0, start).slice(-1)];
  return isRising || headers.some((row) => row.length > 1 && !row.some(isValue));
}

function guessDelimiter(text: string, reading: Reading): string {
  const comment = commentMark(reading);
  const lines = text
    .slice(0, SAMPLED_CHARACTERS)
    .split('\n')
    .filter((line) => line.trim() && !comment.test(line))
    .slice(0, SAMPLED_ROWS);
  const withDigits = lines.filter((line) => /\d/.test(line));
  // Unlike commas and spaces, these never stand inside a number or a date.
  const evident = ['\t', ';', '|'].find(
    (mark) =>
      withDigits.filter((line) => split(line.trim(), mark).length > 1 && split(line, mark).some(isValue)).length >
      withDigits.length / 2,
  );
  if (evident) return evident;
  const candidates = [',', ' ', NONE, ';', '\t'].map((delimiter) => {
    const rows = lines.map((line) => split(line, delimiter));
    return { delimiter, rows, score: scoreOf(rows) };
  });
  const best = candidates.reduce((a, b) => (b.score > a.score ? b : a));
  const mayBeDecimalCommas =
    best.delimiter === ',' &&
    candidates.some(({ delimiter, score }) => delimiter === NONE && score === best.score) &&
    withDigits.every((line) => isNumber(line.trim())) &&
    best.rows.some((row) => row.length > 1);
  if (mayBeDecimalCommas && !areColumns(best.rows))
    throw reading.question(
      `${reading.source}: ${quote(withDigits[0])} may be one number or two columns`,
      `. Say which with ${reading.option('delimiter', 'none')} or ${reading.option('delimiter', 'comma')}.`,
      'delimiter',
      ['none', 'comma'],
    );
  return best.rows.every((row) => row.length === 1 || !row.some(isValue)) ? NONE : best.delimiter;
}
