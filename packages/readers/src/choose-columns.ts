import { InputError, suggest } from '@hurstlab/core';
import { isFormula, isNumber } from './cells.ts';
import { isCounter } from './column-probes.ts';
import { indices } from './grid.ts';
import type { ReadOptions } from './options.ts';
import { optionInWords, listed, quote, type Reading } from './reading.ts';
import { cellsOf, findColumn, rowsBy, someCells, UNNAMED, type Table } from './table.ts';
import { holdsNumbers } from './values.ts';

/** A lone digit among letters is a flag like them. */
const looksMeasured = (cell: string): boolean => /\d\W?\d/.test(cell) && isNumber(cell);

const namesOf = ({ header }: Table, columns: readonly number[]): string[] => columns.map((index) => header[index]);

/** Columns of one name are told apart by their positions. */
export function distinctNames(table: Table, columns: readonly number[]): string[] {
  const names = namesOf(table, columns);
  const places = rowsBy(names);
  return names.map((name, k) => (places.get(name)!.length > 1 ? `${name} (column ${columns[k] + 1})` : name));
}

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
  const names = distinctNames(table, chosen);
  if (column === undefined && chosen.length > 1)
    throw reading.question(
      `${source} has ${chosen.length} columns of values`,
      `, so say which with ${reading.option('column')}, or take them all with ${reading.option('column', 'all')}. ${suggest('', names)}`,
      'column',
      names,
    );
  if (new Set(chosen).size < chosen.length)
    throw new InputError(
      `the column ${quote(table.header[chosen.find((one, k) => chosen.indexOf(one) < k)!])} is chosen twice. Give it once.`,
    );
  return chosen;
}

function numericColumns(table: Table, taken: readonly (number | undefined)[], reading: Reading): number[] {
  const free = indices(table.header.length).filter((i) => !taken.includes(i) && i !== table.index);
  const isRowNames = (i: number): boolean =>
    i === 0 && free.length > 1 && UNNAMED.test(table.header[0]) && isCounter(table, 0);
  const marks = [reading.options.na ?? []].flat().map(String);
  let chosen = free.filter((i) => holdsNumbers(table, i, marks) && !isRowNames(i));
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
      `Left out as text, row names or empty: ${listed(namesOf(table, others))}. ${reading.toChange('column')}`,
    );
  const mixed = others.filter((i) => !isRowNames(i) && cellsOf(table, i).some(looksMeasured));
  if (mixed.length > 0)
    reading.warnOfLeftOut(
      `the numbers in ${listed(namesOf(table, mixed))}, which are outnumbered by text`,
      `Name the text in ${reading.option('na')} if it marks gaps, or choose the series with ${reading.option('column')}`,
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
        `Column ${key} was taken to be a position, which is the column named ${quote(header[key - 1])}. For the one named "${key}", use ${optionInWords(reading.option, 'column', namesake + 1)}.`,
      );
  }
  return chosen;
}
