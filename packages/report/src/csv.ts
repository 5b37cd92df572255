import { formatValue, type Block, type Draws } from '@hurstlab/core';
import type { FitDraws, Result } from '@hurstlab/harness';
import { gatheredIn, pointsOf, tablesOnly } from './blocks.ts';
import { printable } from './format.ts';
import { columnsOf, tablesOf, type Row } from './result-tables.ts';

const LONGEST_STEM = 60;
/** On Windows these are devices, whatever follows the dot. */
export const DEVICE_NAME: RegExp = /^(con|prn|aux|nul|(com|lpt)\d)$/i;

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function csvCell(value: unknown): string {
  if (value === undefined) return '';
  if (typeof value === 'number') return Number.isNaN(value) ? 'NA' : String(value);
  const text = printable(formatValue(value).replace(/^(?!-[\d.]+$)[=+\-@\t\r]/, "'$&"));
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function csvLine(cells: readonly unknown[]): string {
  return `${cells.map(csvCell).join(',')}\n`;
}

function tidyCsv(rows: readonly Row[]): string {
  const { header, flat } = columnsOf(rows);
  return csvLine(header) + flat.map((row) => csvLine(header.map((key) => row[key]))).join('');
}

/** In the layout that R's `posterior` reads. */
function drawsCsv({ chains, columns }: Draws): string {
  const values = Object.values(columns);
  const length = values[0].length / chains;
  const lines = Array.from(values[0], (_, i) =>
    csvLine([Math.floor(i / length) + 1, (i % length) + 1, i + 1, ...values.map((column) => column[i])]),
  );
  return csvLine(['.chain', '.iteration', '.draw', ...Object.keys(columns)]) + lines.join('');
}

/** A file for `name` in a folder, and none of those that are `taken`, which it joins. */
function freePath(folder: string, name: string, taken: Set<string>): string {
  const stem = name
    .replace(/[^\p{L}\p{N}_-]+/gu, '_')
    .slice(0, LONGEST_STEM)
    .replace(DEVICE_NAME, '$&_');
  let path = `${folder}/${stem}.csv`;
  // Some file systems do not tell upper case from lower.
  for (let copy = 2; taken.has(path.toLowerCase()); copy++) path = `${folder}/${stem}-${copy}.csv`;
  taken.add(path.toLowerCase());
  return path;
}

/** In folders, where no name that a plugin chooses can be that of one of our own tables. */
function blockFiles(result: Result): [path: string, text: string][] {
  const taken = new Set<string>();
  const folders = { tables: tablesOnly, charts: (block: Block) => (block.kind === 'chart' ? [pointsOf(block)] : []) };
  return Object.entries(folders).flatMap(([folder, tablesIn]) =>
    gatheredIn(result, tablesIn).map(({ name, columns, rows }): [string, string] => [
      freePath(folder, name, taken),
      [columns, ...rows].map((row) => csvLine(Array.from(row, (cell) => cell ?? undefined))).join(''),
    ]),
  );
}

/** The file for the draws of each fit that has them, by the fit's index. */
function drawsPaths({ fits = [], series: all }: Result, draws: readonly FitDraws[]): Map<number, string> {
  const paths = new Map<number, string>();
  const taken = new Set<string>();
  for (const { fit } of draws) {
    const { series, method } = fits[fit];
    paths.set(fit, freePath('draws', all?.length === 1 ? method : `${series}-${method}`, taken));
  }
  return paths;
}

/** The CSV files of a run directory, by name. */
export function csvFiles(result: Result, draws: readonly FitDraws[]): Map<string, string> {
  const paths = drawsPaths(result, draws);
  const files = new Map(draws.map((set) => [paths.get(set.fit)!, drawsCsv(set)]));
  for (const [name, rows] of Object.entries(tablesOf(result, paths)))
    if (rows.length > 0) files.set(`${name}.csv`, tidyCsv(rows));
  return new Map([...files, ...blockFiles(result)]);
}
