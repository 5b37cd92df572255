import { InputError } from '@hurstlab/core';

export const MOST_ROWS = 5_000_000;
const MOST_CELLS = 25_000_000;
const MOST_COLUMNS = 20_000;
/** Fewer rows of numbers than this, beside a longer table, are facts about it. */
export const FEWEST_IN_A_SERIES = 10;
/** Guesses about a file rest on this many of its rows. */
export const SAMPLED_ROWS = 200;

export function checkSize(source: string, rows: number, cells: number): void {
  // One row more, for the header.
  if (rows > MOST_ROWS + 1 || cells > MOST_CELLS)
    throw new InputError(`${source} passes the limit of ${MOST_ROWS} rows or ${MOST_CELLS} cells. Split it.`);
}

export function checkWidth(source: string, columns: number): void {
  if (columns > MOST_COLUMNS)
    throw new InputError(
      `${source} passes the limit of ${MOST_COLUMNS} columns. Put each series in a column, with a row for each time.`,
    );
}

/** As a spreadsheet names it, such as B11. Columns count from 0. */
export function cellName(line: number, column: number): string {
  const letters = (index: number): string =>
    index < 0 ? '' : letters(Math.floor(index / 26) - 1) + String.fromCharCode(65 + (index % 26));
  return `${letters(column)}${line}`;
}

/** Rows of text of any width. They share one array, which takes half the memory of an array each. */
export class Grid {
  /** The line of the file on which each row stands. */
  readonly lines: number[] = [];
  private readonly cells: string[] = [];
  private readonly starts: number[] = [0];

  constructor(
    private readonly source: string,
    /** Undefined for a workbook or JSON, where a short row is no fault. */
    readonly delimiter?: string,
    readonly isSheet: boolean = false,
  ) {}

  add(row: readonly string[], line: number): void {
    checkSize(this.source, this.lines.length + 1, this.cells.length + row.length);
    for (const cell of row) this.cells.push(cell?.trim() ?? '');
    this.starts.push(this.cells.length);
    this.lines.push(line);
  }

  /** Those rows alone. */
  only(rows: readonly number[]): Grid {
    const grid = new Grid(this.source, this.delimiter, this.isSheet);
    for (const row of rows) grid.add(this.row(row), this.lines[row]);
    return grid;
  }

  width(row: number): number {
    return this.starts[row + 1] - this.starts[row];
  }

  /** Without the empty cells at its end. */
  usedWidth(row: number): number {
    return this.row(row).findLastIndex(Boolean) + 1;
  }

  cell(row: number, column: number): string {
    return column < this.width(row) ? this.cells[this.starts[row] + column] : '';
  }

  row(row: number): string[] {
    return this.cells.slice(this.starts[row], this.starts[row + 1]);
  }

  isBlank(row: number): boolean {
    for (let i = this.starts[row]; i < this.starts[row + 1]; i++) if (this.cells[i] !== '') return false;
    return true;
  }
}

export function indices(count: number): number[] {
  return Array<number>(Math.max(0, count))
    .fill(0)
    .map((_, i) => i);
}

/** At most `count` items, evenly spread. */
export function sample<Item>(items: readonly Item[], count: number = SAMPLED_ROWS): readonly Item[] {
  return items.length <= count ? items : indices(count).map((i) => items[Math.floor((i * items.length) / count)]);
}

/** Each number less the one before it. */
export function stepsOf(numbers: readonly number[]): number[] {
  return numbers.slice(1).map((number, i) => number - numbers[i]);
}

/** The commonest value; of equals, the one that got there first. */
export function commonest(values: readonly number[]): number {
  const counts = new Map<number, number>();
  let best = values[0];
  for (const value of values) {
    counts.set(value, (counts.get(value) ?? 0) + 1);
    if (counts.get(value)! > counts.get(best)!) best = value;
  }
  return best;
}
