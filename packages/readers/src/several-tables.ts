import { isGap, isPlainNumber, isValue, shapeOf } from './cells.ts';
import { chooseAmong } from './choose-table.ts';
import { FEWEST_IN_A_SERIES, indices, type Grid } from './grid.ts';
import type { Reading } from './reading.ts';

/** Rows of data, and the titles and header above them. */
interface Block {
  readonly above: number[];
  readonly data: number[];
}

const FEWEST_ROWS = 2;

/** A row of words alone; or, where spaces part the cells, a sentence with a year in it. */
function isWordy(grid: Grid, row: number): boolean {
  const first = grid.cell(row, 0);
  if (isPlainNumber(first) || /^\d{4}-\d\d/.test(first)) return false;
  const cells = grid.row(row);
  const isTimeBeforeValue = (cell: string, i: number): boolean =>
    cell.length >= 4 && isValue(cell) && i + 1 < cells.length && (isPlainNumber(cells[i + 1]) || isGap(cells[i + 1]));
  if (cells.every(isGap) || cells.some(isPlainNumber))
    return (
      grid.delimiter === ' ' &&
      cells.length > 3 &&
      !cells.some(isTimeBeforeValue) &&
      cells.filter(isValue).length < cells.length / 3 &&
      cells.slice(0, 3).every((cell) => !isValue(cell))
    );
  return !cells.some(isValue);
}

function blocksOf(grid: Grid): Block[] {
  const blocks: Block[] = [{ above: [], data: [] }];
  for (let row = 0; row < grid.lines.length; row++) {
    if (grid.isBlank(row)) continue;
    const isAbove = isWordy(grid, row);
    if (isAbove && blocks[blocks.length - 1].data.length > 0) blocks.push({ above: [], data: [] });
    blocks[blocks.length - 1][isAbove ? 'above' : 'data'].push(row);
  }
  return blocks;
}

/** Whether a block begins a table, and is not the rest of the last one after a page break or a faulty row. */
function beginsTable(grid: Grid, table: Block, { above, data }: Block): boolean {
  if (data.length < FEWEST_ROWS) return false;
  const width = grid.usedWidth(data.at(-1)!);
  if (Math.max(width, grid.usedWidth(table.data.at(-1)!)) < 2) return false;
  const header = grid.row(above.at(-1)!);
  const isSameHeader = table.above.some((row) => grid.row(row).join() === header.join());
  const isParted =
    above.length > 1 || grid.lines[above[0]] > grid.lines[table.data.at(-1)!] + 1 || data[0] > above[0] + 1;
  const isHeaded = header.filter(Boolean).length >= Math.max(1, width - 1) && header.length > 1;
  // One row of values may be part of a header in several rows, unless it has a header and a blank line of its own.
  if (table.data.length < FEWEST_ROWS && !(isHeaded && table.above.length === 1 && above.length === 1)) return false;
  if (isHeaded && !isSameHeader && isParted) return true;
  const [key, earlier] = [grid.cell(data.at(-1)!, 0), table.data.map((row) => grid.cell(row, 0))];
  // Files of one form that were joined end to end are a long panel, or have repeated times.
  if (!isValue(key) || (isSameHeader && !isParted)) return false;
  const startsAgain =
    data.slice(0, 2).every((row) => earlier.includes(grid.cell(row, 0))) && new Set(earlier).size === earlier.length;
  return startsAgain || shapeOf(key) !== shapeOf(earlier.at(-1)!);
}

/** The rows of one table, where a file holds several, each under a heading of its own. */
export function chooseTable(grid: Grid, reading: Reading): Grid {
  const { options } = reading;
  // These count rows from the ends of the file.
  if (reading.use('table') === undefined && (options.header ?? options.footer) !== undefined) return grid;
  const tables: Block[] = [];
  for (const block of blocksOf(grid)) {
    const last = tables.at(-1);
    if (!last || beginsTable(grid, last, block)) tables.push(block);
    else for (const row of block.data) last.data.push(row);
  }
  if (tables.length === 1) return grid;
  const starts = tables.map(({ above }, k) => (k === 0 ? 0 : above[0]));
  const longest = tables.reduce((most, { data }) => Math.max(most, data.length), 0);
  const isSeries = ({ data }: Block): boolean =>
    data.length === longest ||
    (data.length >= Math.min(FEWEST_IN_A_SERIES, longest / 2) && isValue(grid.cell(data.at(-1)!, 0)));
  const isMostlyValues = (row: number): boolean =>
    grid.row(row).filter(isValue).length >=
    (grid.delimiter === ' ' ? 0.6 * grid.width(row) : Math.min(2, grid.width(row)));
  const outlines = tables.map(({ above, data }, k) => ({
    line: grid.lines[starts[k]],
    rows: data.length,
    isDescription: data.length < FEWEST_IN_A_SERIES && data.filter(isMostlyValues).length < FEWEST_ROWS,
    title: grid.row(above[0] ?? starts[k]).join(' '),
  }));
  const chosen = chooseAmong(outlines, tables.findIndex(isSeries), reading);
  return grid.only(indices(starts[chosen + 1] ?? grid.lines.length).slice(starts[chosen]));
}
