import { InputError } from '@hurstlab/core';
import Papa from 'papaparse';
import type { Table } from './table.ts';

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const DATE = /^\d{4}-\d\d/;
const GAP = /^(NA|NaN|)$/;

export function isNumber(cell: string): boolean {
  return NUMBER.test(cell) && Number.isFinite(Number(cell));
}

export function isGap(cell: string): boolean {
  return GAP.test(cell);
}

/** Comma-separated text with one header row. */
export function parseCsv(text: string, source: string): Table {
  const { data, errors } = Papa.parse<string[]>(text.trimEnd(), { delimiter: ',' });
  if (errors.length > 0)
    throw new InputError(`${source}:${(errors[0].row ?? 0) + 1}: ${errors[0].message}. Check the quotes.`);
  const [header = [], ...rows] = data.map((row) => row.map((cell) => cell.trim()));
  if (rows.length === 0)
    throw new InputError(`${source} has no rows of data. It needs a header row, then one row for each time.`);
  if (header.every((cell) => isNumber(cell) || DATE.test(cell)))
    throw new InputError(`${source}:1: the first row holds numbers. Put a row of column names above it.`);
  if (header.length === 1 && /[;\t]/.test(header[0]))
    throw new InputError(
      `${source}:1: the columns are not separated by commas. Save the file as comma-separated text.`,
    );
  // A quoted cell may hold line breaks.
  let line = 1;
  const lines = data.slice(0, -1).map((row) => (line += row.join('').split('\n').length));
  const ragged = rows.findIndex((row) => row.length !== header.length);
  if (ragged >= 0) {
    throw new InputError(
      `${source}:${lines[ragged]}: the row has ${rows[ragged].length} cells and the header has ${header.length}. Give every row the same number.`,
    );
  }
  if (!/^transform:?$/i.test(rows[0][0])) return { source, header, rows, lines };
  const codes = rows[0].map((cell) => (/^[1-7]$/.test(cell) ? Number(cell) : undefined));
  return { source, header, rows: rows.slice(1), lines: lines.slice(1), codes };
}
