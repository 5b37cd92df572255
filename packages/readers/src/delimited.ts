import { counted, InputError } from '@hurstlab/core';
import { isNumber, isValue } from './cells.ts';
import { commentMark, noteComments } from './comments.ts';
import { delimiterOf, split, splitQuoted } from './delimiter.ts';
import { checkSize, commonest, Grid, MOST_ROWS, SAMPLED_ROWS } from './grid.ts';
import { quote, type Reading } from './reading.ts';

const MOST_LINES = MOST_ROWS + 1;
const MOST_LINES_IN_A_CELL = 100;

/** Hands out one line at a time, since a list of a million lines is costly. */
class Lines {
  private position: number = 0;

  constructor(
    private readonly text: string,
    /** Of the line last handed out, in the whole file. */
    public number: number,
    private readonly source: string,
  ) {}

  get hasMore(): boolean {
    return this.position < this.text.length;
  }

  next(): string {
    const end = this.text.indexOf('\n', this.position);
    const line = this.text.slice(this.position, end < 0 ? undefined : end);
    this.position += line.length + 1;
    if (++this.number > MOST_LINES)
      throw new InputError(`${this.source} passes the limit of ${MOST_ROWS} rows. Split it.`);
    return line;
  }
}

/** Without the lines to skip, Excel's line that declares the delimiter, and DOS's end-of-file mark. */
function bodyOf(whole: string, skip: number): { text: string; skipped: number; declared?: string } {
  let [start, skipped] = [0, 0];
  for (; skipped < skip && start < whole.length; skipped++) start = whole.indexOf('\n', start) + 1 || whole.length;
  const declared = /^"?sep=(.)"?\n/.exec(whole.slice(start, start + '"sep=;"\n'.length));
  if (declared) [start, skipped] = [start + declared[0].length, skipped + 1];
  return { text: whole.slice(start).replaceAll('\x1a', '').trimEnd(), skipped, declared: declared?.[1] };
}

function countOf(mark: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) count++;
  return count;
}

/** Refuses a file beyond the limits before its cells are made. With quotes, they cannot be counted so. */
function checkSizeEarly(text: string, delimiter: string, source: string): void {
  if (text.length <= MOST_ROWS || text.includes('"')) return;
  const lines = countOf('\n', text) + 1;
  checkSize(source, lines, delimiter === ' ' ? 0 : lines + countOf(delimiter, text));
}

function usualWidth(text: string, delimiter: string): number {
  const rows = text.split('\n', SAMPLED_ROWS).map((line) => split(line, delimiter));
  return commonest(rows.filter((row) => row.some(isValue)).map((row) => row.length));
}

const endsOf = (line: string): number[] => [...line.matchAll(/\S+/g)].map((cell) => cell.index + cell[0].length);

/** A short row whose cells all end where some of a full row's do shows which of them are blank. */
function withBlanks(row: string[], line: string, full: string, width: number): string[] {
  const ends = endsOf(full);
  const places = endsOf(line).map((end) => ends.indexOf(end));
  const isAligned = ends.length === width && places.length === row.length && places[0] === 0 && !places.includes(-1);
  if (!isAligned || places.at(-1) === row.length - 1 || !row.some(isValue)) return row;
  return ends.map((_, column) => row[places.indexOf(column)] ?? '');
}

/** Aligned names may hold single spaces. `full` is the last line that had all its cells. */
function alignedRow(line: string, full: string, width: number): string[] {
  const row = split(line, ' ');
  if (!(row.length > width)) return row.length < width ? withBlanks(row, line, full, width) : row;
  const widelySpaced = line.trim().split(/\s{2,}/);
  return widelySpaced.length === width ? widelySpaced : row;
}

/** A quoted cell may hold line breaks, and then the row takes further lines. */
function separatedRow(first: string, delimiter: string, lines: Lines, source: string): string[] {
  if (!first.includes('"')) return first.split(delimiter);
  const start = lines.number;
  for (let text = first; ; text += `\n${lines.next()}`) {
    const cells = splitQuoted(text, delimiter);
    if (cells) return cells;
    if (!lines.hasMore || lines.number - start > MOST_LINES_IN_A_CELL)
      throw new InputError(`${source}:${start}: a quoted cell is never closed. Check the quotes.`);
  }
}

function warnOfCommentedRows(comments: Map<number, string>, grid: Grid, width: number, reading: Reading): void {
  const firstLine = grid.lines.find((_, row) => grid.row(row).some(isValue)) ?? 0;
  const rows = [...comments].filter(([line, text]) => {
    const cells = split(text, grid.delimiter!);
    // A sentence may hold a year or two, and then a row is told from it by the rows around it.
    const isAmongRows = line > firstLine || cells.filter(isValue).length > cells.length / 2;
    return (
      isAmongRows &&
      cells.length >= width / 2 &&
      cells.filter(isValue).length >= Math.min(2, width) &&
      cells.some(isNumber)
    );
  });
  if (rows.length > 0)
    reading.warnOfLeftOut(
      `${counted(rows.length, 'comment line')}, from line ${rows[0][0]} (${quote(rows[0][1])})`,
      `Remove the mark to read it, or state the mark with ${reading.option('comment')} to end this warning`,
    );
}

/** Text whose cells are separated by one character, or aligned with spaces. */
export function parseDelimited(whole: string, reading: Reading): Grid {
  const { source, options } = reading;
  const { text, skipped, declared } = bodyOf(whole, options.skip ?? 0);
  const delimiter = delimiterOf(text, options.delimiter ?? declared, reading);
  checkSizeEarly(text, delimiter, source);
  const width = usualWidth(text, delimiter);
  const mark = commentMark(reading);
  const comments = new Map<number, string>();
  const grid = new Grid(source, delimiter);
  const lines = new Lines(text, skipped, source);
  let [full, lastComment] = ['', 0];
  while (lines.hasMore) {
    const line = lines.next();
    const { number } = lines;
    if (mark.test(line)) {
      comments.set(number, line.replace(mark, ''));
      if (comments.get(number)!.trim()) lastComment = number;
      continue;
    }
    const row = delimiter === ' ' ? alignedRow(line, full, width) : separatedRow(line, delimiter, lines, source);
    if (row.length === width && !row.includes('')) full = line;
    if (grid.lines.length === 0 && row.every((cell) => cell.trim() === '')) continue;
    // The last comment above the first values may be their header. A sentence has spaces, so it must stand right above.
    const isNear = lastComment > 0 && (lastComment === number - 1 || delimiter !== ' ');
    if (grid.lines.length === 0 && isNear && width > 1 && row.some(isValue)) {
      const names = split(comments.get(lastComment)!, delimiter);
      if (names.length === width && !names.some(isValue)) {
        comments.delete(lastComment);
        grid.add(names, lastComment);
      }
    }
    grid.add(row, number);
  }
  noteComments(comments.size, [...comments.keys()][0], reading);
  if (options.comment === undefined) warnOfCommentedRows(comments, grid, width, reading);
  return grid;
}
