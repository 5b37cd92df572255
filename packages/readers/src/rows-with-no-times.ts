import { folded, isGap, isNumber, isValue } from './cells.ts';
import { monthOf } from './dates.ts';
import { indices, sample, type Grid } from './grid.ts';
import { timeNumber } from './numeric-times.ts';
import type { Reading } from './reading.ts';

export type Rows = Pick<Grid, 'lines' | 'row'> & Partial<Pick<Grid, 'delimiter' | 'isSheet'>>;

/** Where the series of a table lie, when each is in a row. */
export interface Across {
  /** The row of headings, or with none the first row of values. */
  readonly top: number;
  readonly heading: 'times' | 'names' | undefined;
  /** The columns that hold the values. */
  readonly times: readonly number[];
}

/** Fewer numbers than this in a row are hardly a series. A year, its months and their mean stay below it. */
const FEWEST_VALUES = 15;
const SEARCHED_ROWS = 50;
/** Neighbours are plainly closer one way if they differ by less than this share of what they do the other way. */
const CLOSER = 0.75;

export function widthOf(grid: Rows, top: number): number {
  return grid.lines.reduce((most, _, row) => (row < top ? most : Math.max(most, grid.row(row).length)), 0);
}

/** Such as V2, V3, …, or 1, 2, …. */
export function areNumbered(names: readonly string[]): boolean {
  const [, stem, first] = /^(\D*)(\d+)$/.exec(names[0] ?? '') ?? [];
  return (
    names.length > 3 &&
    first !== undefined &&
    names.every((name, k) => name.startsWith(stem) && Number(name.slice(stem.length)) === Number(first) + k)
  );
}

/** The median distance between neighbours along the rows, over that down the columns. */
function roughnessAcross(grid: Rows, rows: readonly number[], columns: readonly number[]): number {
  const [across, down]: number[][] = [[], []];
  for (const row of sample(rows.slice(1), 30)) {
    const [cells, above] = [grid.row(row), grid.row(row - 1)];
    for (const column of sample(columns.slice(1), 100)) {
      const [value, left, up] = [cells[column], cells[column - 1], above[column]].map((cell) => timeNumber(cell ?? ''));
      if (Number.isNaN(value + left + up)) continue;
      across.push(Math.abs(value - left));
      down.push(Math.abs(value - up));
    }
  }
  const [a, b] = [across, down].map((steps) => steps.sort((x, y) => x - y)[steps.length >> 1]);
  return a / b || (a === b ? 1 : 0);
}

/**
 * A name at the start of each row and many numbers after it, under numbered headings or none. Nothing in such a table says
 * which way time runs, so it goes by which neighbours are closer, and else by which way is longer.
 */
export function withNoTimes(grid: Rows, reading: Reading): Across | undefined {
  const isNamed = (cells: readonly string[]): boolean =>
    /^\p{L}/u.test(cells[0] ?? '') && !isGap(cells[0]) && !isValue(cells[0]) && monthOf(cells[0]) === 0;
  const isSeries = (cells: readonly string[]): boolean =>
    isNamed(cells) && cells.filter(isNumber).length >= FEWEST_VALUES;
  const first = indices(Math.min(SEARCHED_ROWS, grid.lines.length)).find((row) => isSeries(grid.row(row)));
  if (first === undefined) return undefined;
  const start = grid.row(first).findIndex(isNumber);
  const top = areNumbered(grid.row(first).slice(start)) || first === 0 ? first : first - 1;
  const names = grid.row(top);
  const isHeaded = areNumbered(names.slice(start));
  if (!isHeaded && top < first && names.length > FEWEST_VALUES) return undefined;
  const rows = indices(grid.lines.length).slice(isHeaded ? top + 1 : first);
  const some = sample(rows).map((row) => grid.row(row));
  const labels = some.filter(isNamed).map((cells) => cells.slice(0, start));
  const isUnique = new Set(labels.map(String)).size === labels.length && labels.length > 0.8 * some.length;
  // Whoever names a heading has seen the table, and wants that column.
  const wanted = [reading.options.column ?? []].flat();
  const namesColumn = wanted.some(
    (key) => typeof key === 'number' || (isHeaded && names.some((name) => folded(name) === folded(key))),
  );
  if (!isUnique || labels.some((cells) => cells.some(isValue)) || namesColumn) return undefined;
  const times = indices(widthOf(grid, first)).slice(start);
  const roughness = roughnessAcross(grid, rows, times);
  if (roughness > 1 / CLOSER) return undefined;
  const isAcross = roughness < CLOSER || times.length > rows.length;
  if (roughness >= CLOSER)
    reading.warn(
      'layout-in-doubt',
      `The file has no times, and a series may lie in each row or in each column. It was read by ${isAcross ? 'rows' : 'columns'}, which are the longer. Say which with ${reading.option('layout', 'rows')} or ${reading.option('layout', 'columns')}.`,
    );
  return isAcross ? { top: isHeaded ? top : first, heading: isHeaded ? 'names' : undefined, times } : undefined;
}
