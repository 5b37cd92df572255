import { fixed } from '@hurstlab/core';
import { formatNumber, formatPValue } from './format.ts';

// A table as every renderer takes it: the terminal, CSV, LaTeX and the page.

/** A number is shown rounded, and saved to CSV in full. There an `sd` gets a column of its own. */
export type Cell = string | undefined | { readonly value: number; readonly text: string; readonly sd?: number };

export interface Table {
  readonly title: string;
  readonly header: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
}

/** Without the columns that are empty throughout, and nothing at all without rows. */
export function table<Row>(
  title: string,
  rows: readonly Row[],
  columns: Readonly<Record<string, (row: Row) => Cell>>,
): Table[] {
  const filled = Object.entries(columns).filter(([, cell]) => rows.some(cell));
  if (filled.length === 0) return [];
  return [
    { title, header: filled.map(([name]) => name), rows: rows.map((row) => filled.map(([, cell]) => cell(row))) },
  ];
}

/** Rounded as its uncertainty deserves. */
export function measured(value: number | undefined, uncertainty?: number): Cell {
  return value === undefined ? undefined : { value, text: formatNumber(value, uncertainty) };
}

export function decimal(value: number | undefined, decimals: number = 0): Cell {
  return value === undefined ? undefined : { value, text: fixed(value, decimals) };
}

export function pValue(value: number | undefined): Cell {
  return value === undefined ? undefined : { value, text: formatPValue(value) };
}

export function textOf(cell: Cell): string {
  return typeof cell === 'object' ? cell.text : (cell ?? '');
}

export function numericColumns({ header, rows }: Table): boolean[] {
  return header.map((_, c) => rows.some((row) => typeof row[c] === 'object'));
}
