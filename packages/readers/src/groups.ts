import { InputError, suggest } from '@hurstlab/core';
import { folded } from './cells.ts';
import { indices } from './grid.ts';
import { findKeys, warnOfSplice } from './panel-keys.ts';
import { listed, quote, type Reading } from './reading.ts';
import { cleanName, columnsNamed, findColumn, rowsBy, type Table, type Times } from './table.ts';

/** The series of a long panel. */
export interface Groups {
  /** Those that together name a series. */
  readonly columns: readonly number[];
  /** The rows of each chosen group. */
  readonly rows: ReadonlyMap<string, number[]>;
  /** Whether `column` named a group, and not a column. */
  readonly tookColumn: boolean;
}

/** The group of that name, or else those that have it as one of their keys. */
function groupsNamed(key: string, table: Table, { columns, rows }: Groups, source: string): string[] {
  if (rows.has(key)) return [key];
  const names = [...rows.keys()];
  const whole = names.find((name) => folded(name) === folded(key));
  if (whole !== undefined) return [whole];
  const having = names.filter((name) =>
    columns.some((column) => folded(table.cell(rows.get(name)![0], column)) === folded(key)),
  );
  if (having.length > 0) return having;
  throw new InputError(`${source} has no group ${quote(key)}. ${suggest(key, names.map(cleanName))}`);
}

export function findGroups(
  table: Table,
  times: Times | undefined,
  timeColumns: readonly number[],
  reading: Reading,
): Groups | undefined {
  const {
    source,
    options: { group, select, column: wanted },
  } = reading;
  const isColumn = (key: string | number): boolean => columnsNamed(table, key).length > 0;
  const given = group === 'none' ? [] : [group ?? []].flat();
  const isStated = given.some(isColumn);
  const stated = isStated ? given.map((key) => findColumn(table, key, source)) : [];
  const free = indices(table.header.length).filter((i) => !timeColumns.includes(i));
  const columns = group === 'none' ? [] : findKeys(table, times, free, isStated ? stated : (table.keys ?? []), reading);
  if (columns.length === 0) {
    // With no groups for it to name, `group` is a column that is not there, and this says so.
    for (const key of given) findColumn(table, key, source);
    if (select !== undefined)
      throw new InputError(
        `${source} has no groups to select from. Name their column with ${reading.option('group')}.`,
      );
    if (group === undefined) warnOfSplice(table, free, reading);
    return undefined;
  }
  if (columns.length > stated.length)
    reading.note(
      `The file was read as a long panel, with a series for each value of ${listed(columns.map((i) => table.header[i]))}. ${reading.toChange('group')}`,
    );
  const rows = rowsBy(
    table.lines.map((_, row) =>
      columns
        .map((column) => table.cell(row, column))
        .join(' ')
        .trim(),
    ),
  );
  const names = [...rows.keys()];
  // A group's name is understood wherever it is given.
  const tookColumn =
    select === undefined && wanted !== undefined && wanted !== 'all' && ![wanted].flat().some(isColumn);
  const chosen = select ?? (given.length > 0 && !isStated ? given : tookColumn ? wanted : undefined);
  if (chosen === undefined && wanted === undefined && !isStated && names.length > 1)
    throw reading.question(
      `${source} holds ${names.length} series`,
      `, so say which with ${reading.option('select')}, or take them all with ${reading.option('column', 'all')}. ${suggest('', names.map(cleanName))}`,
      'select',
      names,
    );
  const all = { columns, rows, tookColumn };
  if (chosen === undefined) return all;
  const kept = [chosen].flat().flatMap((key) => groupsNamed(String(key), table, all, source));
  return { ...all, rows: new Map(kept.map((name) => [name, rows.get(name)!])) };
}
