import { InputError } from '@hurstlab/core';
import Papa from 'papaparse';
import type { Table } from './table.ts';

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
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
  if (header.every(isNumber))
    throw new InputError(`${source}:1: the first row holds numbers. Put a row of column names above it.`);
  const ragged = rows.findIndex((row) => row.length !== header.length);
  if (ragged >= 0) {
    throw new InputError(
      `${source}:${ragged + 2}: the row has ${rows[ragged].length} cells and the header has ${header.length}. Give every row the same number.`,
    );
  }
  return { source, header, rows, lines: rows.map((_, i) => i + 2) };
}
