import { InputError, suggest } from '@hurstlab/core';
import { isFormula } from './cells.ts';
import { indices } from './grid.ts';
import type { ReadOptions } from './options.ts';
import { listed, quote, type Reading } from './reading.ts';
import { findColumn, someCells, UNNAMED, type Table } from './table.ts';
import { isCounter } from './time-columns.ts';
import { holdsNumbers } from './values.ts';

const namesOf = ({ header }: Table, columns: readonly number[]): string[] => columns.map((index) => header[index]);

/** The columns to read as series. Those `taken` for times, groups or covariates are read only if `column` names them. */
export function chooseColumns(
  table: Table,
  taken: readonly (number | undefined)[],
  column: ReadOptions['column'],
  reading: Reading,
): readonly number[] {
  const { source } = reading;
  const chosen =
    column === undefined || column === 'all'
      ? numericColumns(table, taken, reading)
      : namedColumns(table, [column].flat(), reading);
  const names = namesOf(table, chosen);
  if (column === undefined && chosen.length > 1)
    throw reading.question(
      `${source} has ${chosen.length} columns of values`,
      `, so say which with ${reading.option('column')}. ${suggest('', names)}`,
      'column',
      names,
    );
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name))
      throw new InputError(
        `two of the chosen columns are named "${name}". Choose one by its position, or rename it in ${source}.`,
      );
    seen.add(name);
  }
  return chosen;
}

function numericColumns(table: Table, taken: readonly (number | undefined)[], reading: Reading): number[] {
  const free = indices(table.header.length).filter((i) => !taken.includes(i));
  const isRowNames = (i: number): boolean =>
    i === 0 && free.length > 1 && UNNAMED.test(table.header[0]) && isCounter(table, 0);
  let chosen = free.filter((i) => holdsNumbers(table, i) && !isRowNames(i));
  // Formulas with no values are chosen only so that their fault is told.
  if (chosen.length === 0) chosen = free.filter((i) => table.place && someCells(table, i).some(isFormula));
  if (chosen.length === 0)
    throw new InputError(
      `${reading.source} has no column of numbers left to analyse. Check ${reading.option('delimiter')} and ${reading.option('time')}, or name one with ${reading.option('column')}.`,
    );
  const isChosen = new Set(chosen);
  const others = free.filter((i) => !isChosen.has(i));
  if (others.length > 0)
    reading.note(
      `Left out as text, row names or empty: ${listed(namesOf(table, others))}; ${reading.option('column')} changes that.`,
    );
  return chosen;
}

/** A number is a position, even where it is also the name of another column. */
function namedColumns(table: Table, keys: readonly (string | number)[], reading: Reading): number[] {
  const { header } = table;
  const chosen = keys.map((key) => findColumn(table, key, reading.source));
  for (const key of keys) {
    if (typeof key !== 'number' || key > header.length) continue;
    const namesake = header.indexOf(String(key));
    if (namesake >= 0 && namesake !== key - 1)
      reading.note(
        `${reading.option('column', key)} was taken as a position, which is the column named ${quote(header[key - 1])}; ${reading.option('column', namesake + 1)} takes the one named "${key}".`,
      );
  }
  return chosen;
}
