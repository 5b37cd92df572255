import { folded, isPlainNumber } from './cells.ts';
import { indices, sample, type Grid } from './grid.ts';
import { optionInWords, quote, type Reading } from './reading.ts';
import type { RowKinds } from './row-kinds.ts';
import { columnName, type Table } from './table.ts';
import { TIME_NAME } from './time-columns.ts';

/** Of the rows above the data, the one that names the most columns. */
export function findNameRow(
  grid: Grid,
  above: readonly number[],
  dataRows: readonly number[],
  { width, columns }: RowKinds,
  { options }: Reading,
): number | undefined {
  const wanted = [options.column ?? []].flat().map((key) => folded(String(key)));
  const widest = dataRows.reduce((most, row) => Math.max(most, grid.width(row)), width);
  const scores = above.map((row, i) => {
    const cells = grid.row(row);
    const named = cells.slice(width > 1 && cells.length >= width ? 1 : 0).filter(Boolean).length;
    const isShort = cells.length < (grid.delimiter === undefined ? width / 2 - 1 : width - 1);
    const isTitle =
      width > 1 &&
      cells.length === 1 &&
      grid.delimiter !== ' ' &&
      (width > 2 || /\s/.test(cells[0]) || !grid.delimiter);
    // Most rows may stop short of the last names, which are those of flags.
    const namesTime = [0, ...columns].some((column) => TIME_NAME.test(cells[column] ?? ''));
    const most = namesTime && grid.delimiter !== ' ' ? Infinity : namesTime || above.length === 1 ? widest : width;
    const isWide = grid.usedWidth(row) > most;
    if (named === 0 || isShort || isTitle || (grid.delimiter && isWide)) return 0;
    const isUnit = /^[([]/.test(cells.at(-1)!);
    const nearness = width === 1 ? i / above.length / 10 : 0;
    const isParted = above.at(-1)! - row > above.length - 1 - i;
    // The other terms are small, so that they only settle near ties.
    return (
      named +
      nearness +
      0.4 * (Number(namesTime) + Number(cells.some((cell) => wanted.includes(folded(cell))))) -
      0.2 * (Number(isUnit) + Number(isParted)) -
      0.3 * Number(cells.length < width)
    );
  });
  const best = scores.reduce((a, b) => Math.max(a, b), 0);
  return best > 0 ? above[scores.indexOf(best)] : undefined;
}

/** The name of each column. The names may be more than the cells of most rows. */
export function headerOf(
  grid: Grid,
  nameRow: number | undefined,
  above: readonly number[],
  dataRows: readonly number[],
  { width: usualWidth, key, columns }: RowKinds,
  reading: Reading,
): string[] {
  // A sheet has no commas to go astray, so a cell beyond the rest is in a column of its own.
  const width = grid.delimiter ? usualWidth : dataRows.reduce((most, row) => Math.max(most, grid.width(row)), 0);
  if (nameRow === undefined) return indices(width).map((i) => columnName('', i));
  let names = grid.row(nameRow);
  const endsInFlags = !columns.includes(usualWidth - 1) && TIME_NAME.test(names[key ?? -1] ?? '');
  // R gives its row names no heading, and nor do some tables their years.
  const isShifted =
    grid.delimiter &&
    names.length === usualWidth - 1 &&
    !endsInFlags &&
    sample(dataRows).some((row) => grid.cell(row, usualWidth - 1) !== '');
  if (isShifted) {
    names = ['', ...names];
    reading.note(
      `The header is one name short, so the first column was taken to label the rows. ${reading.toChange('time')}`,
    );
  }
  // Where names repeat, the row below tells them apart.
  const isRepeated = new Set(names.filter(Boolean)).size < names.filter(Boolean).length;
  const below = isRepeated ? above.find((row) => row > nameRow) : undefined;
  return indices(Math.max(width, names.findLastIndex(Boolean) + 1)).map((i) =>
    columnName([names[i], i > 0 && below !== undefined && grid.cell(below, i)].filter(Boolean).join(' '), i),
  );
}

/** FRED-MD's row of transformation codes. */
export function findCodes(grid: Grid, above: readonly number[]): { row: number; codes: Table['codes'] } | undefined {
  const row = above.find((one) => /^transform:?$/i.test(grid.cell(one, 0)));
  if (row === undefined) return undefined;
  return { row, codes: grid.row(row).map((cell) => (/^[1-7]$/.test(cell) ? Number(cell) : undefined)) };
}

/** The rows among the data that repeat the header, as after a page break, with the titles and units beside them. */
export function headerRepeats(
  grid: Grid,
  nameRow: number,
  above: readonly number[],
  dataRows: readonly number[],
): Set<number> {
  const textOf = (row: number): string => grid.row(row).join();
  const titles = new Set(above.map(textOf));
  const repeats = new Set(
    dataRows.filter((row) => grid.cell(row, 0) === grid.cell(nameRow, 0) && textOf(row) === textOf(nameRow)),
  );
  // The loop also visits the rows that it adds.
  for (const row of repeats)
    for (const beside of [row - 1, row + 1])
      if (beside > dataRows[0] && beside <= dataRows.at(-1)! && titles.has(textOf(beside))) repeats.add(beside);
  return repeats;
}

/** pandas heads columns that have no names 0, 1, …. Says whether the first row is that header, or warns that it may be. */
export function isNumberedHeader(grid: Grid, rows: readonly number[], reading: Reading): boolean {
  const first = grid.row(rows[0]);
  if (rows.length < 4 || !first.every((cell, column) => cell === String(column))) return false;
  const columns = first.map((_, column) =>
    sample(rows.slice(1))
      .map((row) => grid.cell(row, column))
      .filter(isPlainNumber),
  );
  const isFar = columns.some((cells, column) => {
    const values = cells.map(Number);
    const [low, high, next] = [Math.min(...values), Math.max(...values), Number(cells[0])];
    return (column < low || column > high) && Math.abs(next - column) > high - low && values.length >= 3;
  });
  const isDecimal = columns.every((cells) => cells.every((cell) => /[.e]/.test(cell)));
  const shown = quote(first.join(grid.delimiter));
  if (isFar && isDecimal)
    reading.note(
      `The first row, ${shown}, was read as the header that pandas writes. To read it as data, use ${optionInWords(reading.option, 'header', 0)}.`,
    );
  else if (isFar || isDecimal)
    reading.warn(
      'header-or-value',
      `The first row, ${shown}, was read as data, but pandas writes such a header. If it is one, say so with ${reading.option('header', 1)}.`,
    );
  return isFar && isDecimal;
}
