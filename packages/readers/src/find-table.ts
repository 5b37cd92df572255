import { counted, InputError } from '@hurstlab/core';
import { isNumber } from './cells.ts';
import { monthOf } from './dates.ts';
import { cellName, indices, type Grid } from './grid.ts';
import { findCodes, findNameRow, headerOf, headerRepeats, isNumberedHeader } from './header.ts';
import { optionInWords, quote, toChange, type Reading } from './reading.ts';
import { RowKinds } from './row-kinds.ts';
import type { Table } from './table.ts';

/** The notes below a table of years take no more rows than this. */
const LONGEST_TRAILER = 30;

function described(grid: Grid, rows: readonly number[], where: string): string {
  return `${counted(rows.length, 'row')} ${where}, from line ${grid.lines[rows[0]]} (${quote(grid.row(rows[0]).join(' ').trim())})`;
}

/** Positions in the list of filled rows: where what passes for data begins, where the data do, and where they end. */
function edgesOf(
  grid: Grid,
  filled: readonly number[],
  kinds: RowKinds,
  { source, options: { header, footer }, option }: Reading,
): { outer: number; start: number; end: number; gapCode?: number } {
  const outer = header ?? filled.findIndex(kinds.isData);
  let [start, end] = [outer, footer === undefined ? filled.findLastIndex(kinds.isData) + 1 : filled.length - footer];
  if (start < 0 || start >= end)
    throw new InputError(
      `${source} has no rows of data. Check ${option('delimiter')}, ${option('header')} and ${option('footer')}.`,
    );
  if (header === undefined) while (start < end - 1 && kinds.isPreamble(filled[start], filled[start + 1])) start++;
  if (footer !== undefined) return { outer, start, end };
  // Whatever follows the code for a gap is a note, unless it fills a row.
  for (let k = end - 1; k > Math.max(start, end - LONGEST_TRAILER) && grid.usedWidth(filled[k]) < kinds.width; k--) {
    const gapCode = kinds.gapCodeIn(filled[k]);
    if (gapCode !== undefined) return { outer, start, end: k, gapCode };
  }
  while (end - 1 > start && (kinds.isFootnote(filled[end - 1]) || !kinds.isData(filled[end - 1]))) end--;
  return { outer, start, end };
}

/**
 * A number beyond the header is refused, since a stray delimiter may have moved the cells before it. So is a row that stops
 * short of a column of values, unless its time and its delimiters show which cells it has.
 */
function checkRagged(
  grid: Grid,
  rows: readonly number[],
  header: readonly string[],
  kinds: RowKinds,
  footer: number,
  reading: Reading,
): void {
  const { source, option } = reading;
  const isLong = (row: number): boolean =>
    grid.width(row) > header.length && grid.row(row).slice(header.length).some(isNumber);
  const isShort = (row: number): boolean =>
    grid.width(row) < kinds.width && kinds.columns.some((column) => column >= grid.width(row)) && !grid.isBlank(row);
  const ragged = rows.filter((row) => isLong(row) || isShort(row));
  const last = rows.at(-1)!;
  if (isShort(last) && rows.length > 1 && (kinds.hasTime(last) || header.filter(monthOf).length >= 12)) {
    ragged.pop();
    reading.note(
      `The last row ends early, and its missing cells were read as gaps. To leave it out, use ${optionInWords(option, 'footer', footer + 1)}.`,
    );
  }
  const faulty = ragged.find((row) => isLong(row) || grid.delimiter === ' ' || !kinds.hasTime(row));
  if (faulty !== undefined)
    throw new InputError(
      `${source}:${grid.lines[faulty]}: the row has ${counted(grid.width(faulty), 'cell')} and the table has ${header.length}. Give every row the same number, with NA for a gap, or say what separates the cells with ${option('delimiter')}.`,
    );
  if (ragged.length > 0)
    reading.warn(
      'short-rows',
      `The file has ${described(grid, ragged, `of fewer than ${kinds.width} cells`)}. The missing cells were taken to be the last ones, and read as gaps. If others are missing, write NA in their places.`,
    );
}

/** The table among a file's titles, units, blank rows and footers. */
export function findTable(grid: Grid, reading: Reading): Table {
  const { source, options, option } = reading;
  const all = indices(grid.lines.length);
  const filled = all.some((row) => grid.isBlank(row)) ? all.filter((row) => !grid.isBlank(row)) : all;
  const kinds = new RowKinds(grid, filled, reading);
  const { outer, start: top, end, gapCode } = edgesOf(grid, filled, kinds, reading);
  const isNumbered = options.header === undefined && top === 0 && isNumberedHeader(grid, filled.slice(0, end), reading);
  const start = top + Number(isNumbered);
  const [above, below] = [filled.slice(0, start), filled.slice(end)];
  let rows = filled.slice(start, end);
  const nameRow =
    options.header === undefined && !isNumbered ? findNameRow(grid, above, rows, kinds, reading) : above.at(0);
  const header = headerOf(grid, nameRow, above, rows, kinds, reading);
  const coded = findCodes(grid, above);

  const leaveOut = (left: readonly number[], suspects: readonly number[], where: string, advice: string): void => {
    if (left.length > 0) reading.note(`Left out: ${described(grid, left, where)}.${advice}`);
    if (suspects.length > 0)
      reading.warnOfLeftOut(
        described(grid, suspects, where),
        `Write it as the other rows are, or state ${left === below ? option('footer', below.length) : suspects.at(-1)! < (nameRow ?? Infinity) ? option('skip', grid.lines[suspects.at(-1)!]) : option('header')}`,
      );
  };
  if (options.header === undefined) {
    const titles = above.filter((row) => row !== nameRow && row !== coded?.row);
    const suspects = titles.filter(
      (row) => row < filled[outer] && kinds.looksLikeData(row, kinds.key === undefined && row > (nameRow ?? Infinity)),
    );
    leaveOut(titles, suspects, 'above the data', ` ${toChange(option, ['skip'], ['header'])}`);
    if (nameRow !== undefined && kinds.isDoubtfulHeader(nameRow)) leaveOut([], [nameRow], 'taken for the header', '');
    if (nameRow === undefined)
      reading.note(`The file has no header, so its columns go by position. ${reading.toChange('header')}`);
  }
  if (options.footer === undefined) {
    const suspects = below.filter((row) => kinds.looksLikeData(row, gapCode === undefined));
    leaveOut(below, suspects, 'below the data', ` ${reading.toChange('footer')}`);
  }
  const repeats = nameRow === undefined ? new Set<number>() : headerRepeats(grid, nameRow, above, rows);
  leaveOut([...repeats], [], 'with the header again', '');
  if (repeats.size > 0) rows = rows.filter((row) => !repeats.has(row));
  if (rows.length === 0) throw new InputError(`${source} has no rows of data. Check ${option('header')}.`);

  const blanks = filled[end - 1] - filled[start] + 1 - (end - start);
  // A blank line after every value is double spacing.
  if (header.length === 1 && blanks > 0 && blanks < rows.length - 1) {
    const kept = new Set(rows);
    rows = indices(filled[end - 1] + 1).filter((row) => row >= filled[start] && (kept.has(row) || grid.isBlank(row)));
    reading.note(
      `In the only column, ${counted(blanks, 'blank line')} became gaps. ${reading.toChange('missing', 'drop')}`,
    );
  }
  if (grid.delimiter !== undefined) checkRagged(grid, rows, header, kinds, below.length, reading);
  return {
    header,
    codes: coded?.codes,
    delimiter: grid.delimiter,
    gapCodes: gapCode === undefined ? undefined : [gapCode],
    place: grid.isSheet ? (row, column) => cellName(grid.lines[rows[row]], column) : undefined,
    lines: rows.map((row) => grid.lines[row]),
    cell: (row, column) => grid.cell(rows[row], column),
  };
}
