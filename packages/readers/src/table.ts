import { InputError, suggest, type Series } from '@hurstlab/core';
import { folded } from './cells.ts';
import type { DateOrder } from './dates.ts';
import { SAMPLED_ROWS } from './grid.ts';
import { quote } from './reading.ts';

/** Cells as text, under a header. */
export interface Table {
  /** A column with no name is called by its position. */
  readonly header: readonly string[];
  /** The line of the file on which each row stands. */
  readonly lines: readonly number[];
  /** Undefined for a workbook or JSON. */
  readonly delimiter?: string;
  /** FRED-MD's transformation code of each column. */
  readonly codes?: readonly (number | undefined)[];
  /** The numbers that the file itself declares to be gaps. */
  readonly gapCodes?: readonly number[];
  /** The columns that the format itself declares to name the series. */
  readonly keys?: readonly number[];
  /** A column that labels the rows. It is never a series, and gives the times where no other does. */
  readonly index?: number;
  /** Further names of each column. */
  readonly aliases?: readonly (readonly string[])[];
  readonly cell: (row: number, column: number) => string;
  /** Where a cell stands, if its row's line does not say: a spreadsheet's B11, or a line. */
  readonly place?: (row: number, column: number) => string;
}

/** The start of a message on one cell. */
export function cellPlace(table: Table, row: number, column: number, source: string): string {
  return `${source}:${table.place?.(row, column) ?? table.lines[row]}`;
}

/** A name as one line, with nothing that a terminal would obey. */
export function cleanName(name: string): string {
  return name.replace(/[\s\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu, ' ').trim();
}

export function columnName(name: string, column: number): string {
  return cleanName(name) || `column ${column + 1}`;
}

/** A time for each row: a plain number, or milliseconds from 1970. */
export interface Times {
  readonly keys: readonly number[];
  readonly areDates: boolean;
  /** Where times with several offsets were put in UTC. */
  readonly clockChanges?: Series['clockChanges'];
  /** How the file writes a date such as 01/02/03, and whether offsets were taken off. */
  readonly order?: DateOrder;
  readonly inUtc?: boolean;
  /** Where the file gives its dates as long numbers: the moment of such a number. */
  readonly fromNumber?: (number: number) => number;
}

export const UNNAMED = /^column \d+$/;

export function cellsOf(table: Table, column: number): string[] {
  return table.lines.map((_, row) => table.cell(row, column));
}

export function onlyRows(table: Table, rows: readonly number[]): Table {
  const { cell, place, lines } = table;
  return {
    ...table,
    lines: rows.map((row) => lines[row]),
    cell: (row, column) => cell(rows[row], column),
    place: place && ((row, column) => place(rows[row], column)),
  };
}

/** The rows that have each label. */
export function rowsBy<Label>(labels: readonly Label[]): Map<Label, number[]> {
  const rows = new Map<Label, number[]>();
  labels.forEach((label, row) => {
    const group = rows.get(label);
    if (group) group.push(row);
    else rows.set(label, [row]);
  });
  return rows;
}

/** The cells of a column in some rows, evenly spread. */
export function someCells(table: Table, column: number): string[] {
  const count = Math.min(SAMPLED_ROWS, table.lines.length);
  return Array.from({ length: count }, (_, i) => table.cell(Math.floor((i * table.lines.length) / count), column));
}

export function columnsNamed({ header, aliases = [] }: Table, key: string | number): number[] {
  if (typeof key === 'number' && key <= header.length) return [key - 1];
  const matching = (form: (name: string) => string): number[] =>
    header.flatMap((name, i) => (form(name) === form(String(key)) ? [i] : []));
  const named = header.includes(String(key)) ? matching(String) : matching((name) => folded(cleanName(name)));
  return named.length > 0
    ? named
    : aliases.flatMap((names, i) => (names.some((name) => folded(name) === folded(String(key))) ? [i] : []));
}

export function findColumn(table: Table, key: string | number, source: string): number {
  const found = columnsNamed(table, key);
  if (found.length === 1) return found[0];
  if (found.length > 1)
    throw new InputError(`${source} has several columns named "${key}". Choose one by its position.`);
  const isList =
    String(key).includes(',') &&
    String(key)
      .split(',')
      .every((part) => columnsNamed(table, part.trim()).length > 0);
  const advice = isList
    ? 'To choose several, name each by itself: repeat the flag, or give a list.'
    : suggest(String(key), table.header);
  throw new InputError(`${source} has no column ${typeof key === 'number' ? key : quote(key)}. ${advice}`);
}
