import { chooseAmong } from './choose-table.ts';
import { grainOf, parseDate } from './dates.ts';
import { indices } from './grid.ts';
import { steadyClock } from './local-clock.ts';
import type { Reading } from './reading.ts';
import { cellsOf, onlyRows, rowsBy, someCells, type Table, type Times } from './table.ts';

// Tables with no heading between them, which only their times tell apart.

/** Fewer rows than this are a fault in a table, and no table of their own. */
const FEWEST_ROWS = 3;

/** A thirteenth month or a fifth quarter is the year's mean. */
const WHOLE_YEAR = /^(M13|Q05)$/;

function choose(table: Table, parts: readonly number[][], usual: number, reading: Reading): number[] {
  const outlines = parts.map((rows) => ({
    line: table.lines[rows[0]],
    rows: rows.length,
    title: table.header.map((_, column) => table.cell(rows[0], column)).join(' '),
  }));
  return parts[chooseAmong(outlines, usual, reading)];
}

/** Where one column dates the same years by year, by quarter and by month: the rows of one kind, by default the commonest. */
export function ofOneFrequency(table: Table, timeColumns: readonly number[], reading: Reading): Table {
  const [column, period] = timeColumns;
  if (timeColumns.length === 2) {
    const byKind = rowsBy(cellsOf(table, period).map((cell) => WHOLE_YEAR.test(cell)));
    const parts = [byKind.get(false), byKind.get(true)];
    if (!parts[0] || !parts[1]) return table;
    const chosen = choose(table, [parts[0], parts[1]], 0, reading);
    const kept = onlyRows(table, chosen);
    return chosen === parts[0] ? kept : { ...kept, cell: (row, at) => (at === period ? '1' : kept.cell(row, at)) };
  }
  if (timeColumns.length !== 1) return table;
  const some = [...someCells(table, column), table.cell(table.lines.length - 1, column)];
  if (new Set(some.map(grainOf)).size === 1) return table;
  const cells = cellsOf(table, column);
  const byGrain = rowsBy(cells.map(grainOf));
  const parts = [...byGrain.values()];
  if (byGrain.has(undefined) || parts.some((rows) => rows.length < FEWEST_ROWS)) return table;
  // A record that goes on more finely than it began is still one series.
  const moments = parts.map((rows) => rows.map((row) => parseDate(cells[row], 'dmy')).sort((a, b) => a - b));
  const overlap = moments.some((a) => moments.some((b) => a !== b && a[0] <= b[0] && b[0] <= a.at(-1)!));
  if (!overlap && !byGrain.has('year')) return table;
  const longest = parts.reduce((best, rows, k) => (rows.length > parts[best].length ? k : best), 0);
  return onlyRows(table, choose(table, parts, longest, reading));
}

/** Where the times start again, as in two versions of a record: the rows of one, by default the first. */
export function ofOneRun(table: Table, times: Times | undefined, reading: Reading): number[] {
  const all = indices(table.lines.length);
  const { repeated, order = 'time' } = reading.options;
  if (!times || repeated !== undefined || order !== 'time') return all;
  const { keys } = times;
  const direction = Math.sign(keys[1] - keys[0]);
  const starts = all.filter((row) => row === 0 || direction * (keys[row] - keys[row - 1]) < 0);
  if (starts.length === 1 || starts.length > all.length / FEWEST_ROWS) return all;
  if (times.areDates && steadyClock(all, keys)) return all;
  const runs = starts.map((start, k) => all.slice(start, starts[k + 1]));
  const parts = [runs[0]];
  let seen = new Set(runs[0].map((row) => keys[row]));
  for (const run of runs.slice(1)) {
    const part = parts[parts.length - 1];
    const shared = run.filter((row) => seen.has(keys[row])).length;
    const isParted = table.lines[run[0]] > table.lines[run[0] - 1] + 1;
    // Downloads that were joined end to end share only a few rows.
    const isAnother = shared >= FEWEST_ROWS && (isParted || shared >= Math.min(part.length, run.length) / 2);
    if (isAnother) seen = new Set();
    if (isAnother) parts.push(run);
    else for (const row of run) part.push(row);
    for (const row of run) seen.add(keys[row]);
  }
  return parts.length === 1 ? all : choose(table, parts, 0, reading);
}
