import { InputError, suggest } from '@hurstlab/core';
import { folded } from './cells.ts';
import { indices } from './grid.ts';
import { quote, type Reading } from './reading.ts';
import { cellsOf, cleanName, columnsNamed, findColumn, type Table, type Times } from './table.ts';
import { holdsNumbers } from './values.ts';

/** The series of a long panel. */
export interface Groups {
  readonly column: number;
  /** The rows of each chosen group. */
  readonly rows: ReadonlyMap<string, number[]>;
  /** Whether `column` named a group, and not a column. */
  readonly tookColumn: boolean;
}

const GROUP_NAME = /^(.*[ _])?(id|group|series|station|code)$/i;

function rowsBy(table: Table, column: number): Map<string, number[]> {
  const rows = new Map<string, number[]>();
  cellsOf(table, column).forEach((cell, row) => {
    const group = rows.get(cell);
    if (group) group.push(row);
    else rows.set(cell, [row]);
  });
  return rows;
}

/** The column within whose groups repeated times no longer repeat. */
function guessColumn(table: Table, times: Times | undefined, free: readonly number[]): number | undefined {
  if (!times || times.keys.every((key, i) => i === 0 || key > times.keys[i - 1])) return undefined;
  if (new Set(times.keys).size > 0.75 * times.keys.length) return undefined;
  return free.find((column) => {
    if (holdsNumbers(table, column) && !GROUP_NAME.test(table.header[column])) return false;
    const groups = [...rowsBy(table, column).values()];
    return (
      groups.length <= times.keys.length / 2 &&
      groups.every((rows) => new Set(rows.map((row) => times.keys[row])).size === rows.length)
    );
  });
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
  const isStated = group !== undefined && isColumn(group);
  const free = indices(table.header.length).filter((i) => !timeColumns.includes(i));
  const column =
    group === 'none' ? undefined : isStated ? findColumn(table, group, source) : guessColumn(table, times, free);
  if (column === undefined) {
    // With no groups for it to name, `group` is a column that is not there, and this says so.
    if (group !== undefined && group !== 'none') findColumn(table, group, source);
    if (select !== undefined)
      throw new InputError(
        `${source} has no groups to select from. Name their column with ${reading.option('group')}.`,
      );
    return undefined;
  }
  if (!isStated)
    reading.note(
      `The file was read as a long panel, whose series ${quote(table.header[column])} names; ${reading.option('group')} changes that.`,
    );
  const rows = rowsBy(table, column);
  const names = [...rows.keys()];
  // A group's name is understood wherever it is given.
  const tookColumn =
    select === undefined && wanted !== undefined && wanted !== 'all' && ![wanted].flat().some(isColumn);
  const chosen = select ?? (group !== undefined && !isStated ? group : tookColumn ? wanted : undefined);
  if (chosen === undefined && wanted === undefined && !isStated)
    throw reading.question(
      `${source} holds ${names.length} series`,
      `, so say which with ${reading.option('select')}, or take them all with ${reading.option('column', 'all')}. ${suggest('', names.map(cleanName))}`,
      'select',
      names,
    );
  if (chosen === undefined) return { column, rows, tookColumn };
  const entries = [chosen].flat().map((key): [string, number[]] => {
    const name = rows.has(String(key)) ? String(key) : names.find((other) => folded(other) === folded(String(key)));
    if (name === undefined)
      throw new InputError(
        `${source} has no group ${quote(String(key))}. ${suggest(String(key), names.map(cleanName))}`,
      );
    return [name, rows.get(name)!];
  });
  return { column, rows: new Map(entries), tookColumn };
}
