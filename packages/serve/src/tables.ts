import { formatValue, type Block, type Schema, type TableBlock } from '@hurstlab/core';
import { RESULT, type Result } from '@hurstlab/harness';
import { columnsOf, gatheredIn, tablesOf, tablesOnly, type Row } from '@hurstlab/report';
import { snakeCase } from './languages.ts';

// Results as columns, of which a client makes a data frame in one call.

/** A column is numbers with NaN for an empty cell, whole numbers, truth values, or text with null for one. */
export type Table = Record<string, Float64Array | number[] | boolean[] | (string | null)[]>;
export type Tables = Record<string, Table>;

function countsIn({ properties = {}, items }: Schema): string[] {
  const own = Object.entries(properties).flatMap(([key, inner]) =>
    inner.type === 'integer' ? [key] : countsIn(inner),
  );
  return items ? countsIn(items) : own;
}

/** The fields of a result that are whole by their nature, as a coverage of 1 is not. */
const COUNTS: ReadonlySet<string> = new Set(countsIn(RESULT));

function columnOf(cells: readonly unknown[], isCount: boolean = false): Table[string] {
  const areAll = (type: string): boolean =>
    cells.every((cell) => cell === undefined || cell === null || typeof cell === type);
  if (isCount && cells.length > 0 && cells.every(Number.isSafeInteger)) return cells as number[];
  if (areAll('number')) return Float64Array.from(cells, (cell) => (cell ?? NaN) as number);
  if (areAll('boolean')) return cells.map((cell) => (cell ?? null) as boolean);
  return cells.map((cell) => (cell === undefined || cell === null ? null : formatValue(cell)));
}

/** The last key of a scenario's path, such as d, where that is no other column's name. */
function namesOf(header: readonly string[], paths: ReadonlySet<string>): string[] {
  const short = header.map((key) => (paths.has(key) ? key.slice(key.lastIndexOf('.') + 1) : key));
  const isClear = (k: number): boolean =>
    short.indexOf(short[k]) === short.lastIndexOf(short[k]) && Number.isNaN(Number(short[k]));
  return header.map((key, k) => (paths.has(key) ? (isClear(k) ? short[k] : key) : snakeCase(key).replaceAll('.', '_')));
}

/** `always` names columns to have even where no row does. */
export function tableOfRows(rows: readonly Row[], always: readonly string[] = []): Table {
  const { header: found, flat } = columnsOf(rows);
  const header = [...new Set([...always, ...found])];
  const keysIn = (field: string): Set<string> => new Set(rows.flatMap((row) => Object.keys(row[field] ?? {})));
  const [paths, orders] = [keysIn('scenario'), keysIn('order')];
  const names = namesOf(header, paths);
  const isCount = (key: string): boolean => COUNTS.has(key) || paths.has(key) || orders.has(key);
  return Object.fromEntries(
    header.map((key, k) => [
      names[k],
      columnOf(
        flat.map((row) => row[key]),
        isCount(key),
      ),
    ]),
  );
}

function byName(tables: readonly TableBlock[]): Tables {
  const columnsIn = ({ columns, rows }: TableBlock): Table =>
    Object.fromEntries(columns.map((name, k) => [name, columnOf(rows.map((row) => row[k]))]));
  const isRepeat = (k: number): boolean => tables.findIndex(({ name }) => name === tables[k].name) < k;
  return Object.fromEntries(
    tables.map((table, k) => [isRepeat(k) ? `${table.name}-${k + 1}` : table.name, columnsIn(table)]),
  );
}

export function blockTables(blocks: readonly Block[] = []): Tables {
  return byName(blocks.flatMap(tablesOnly));
}

/** Those that a run directory has as CSV, and that have rows. */
export function runTables(result: Result): { tables: Tables; blockTables: Tables } {
  const rolling = (result.rolling ?? []).flatMap(({ parameters, warnings, status, ...window }) =>
    status === 'ok'
      ? Object.entries(parameters).map(([parameter, estimate]) => ({ ...window, parameter, ...estimate }))
      : [window],
  );
  const filled = Object.entries({ ...tablesOf(result), rolling }).filter(([, rows]) => rows.length > 0);
  return {
    tables: Object.fromEntries(filled.map(([name, rows]) => [name.replaceAll('-', '_'), tableOfRows(rows)])),
    blockTables: byName(gatheredIn(result, tablesOnly)),
  };
}
