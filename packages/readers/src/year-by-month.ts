import { InputError } from '@hurstlab/core';
import { monthOf, monthOfSeason } from './dates.ts';
import { indices } from './grid.ts';
import { isLabel } from './panel-keys.ts';
import type { Reading } from './reading.ts';
import { someCells, UNNAMED, type Table } from './table.ts';

/** A table with a row for each year and a column for each month or quarter, as one column; any other table as it is. */
export function unrolled(table: Table, reading: Reading): Table {
  const { layout } = reading.options;
  if (layout === 'columns') return table;
  const { header } = table;
  const find = (count: number, periodOf: (name: string) => number): number[] =>
    indices(count).map((i) => header.findIndex((name) => periodOf(name) === i + 1));
  const isBare = layout === 'year-by-month' || (header.length <= 14 && header.every((name) => UNNAMED.test(name)));
  const periods = [
    find(12, monthOf),
    find(12, monthOfSeason),
    find(12, (name) => Number(/^m?(\d\d?)$/i.exec(name)?.[1])),
    find(4, (name) => Number(/^q(?:tr)? ?(\d)$/i.exec(name)?.[1])),
    isBare && header.length >= 13 ? indices(12).map((i) => i + 1) : [-1],
  ].find((columns) => columns.every((column) => column > 0));
  const year =
    periods && indices(periods[0]).find((column) => someCells(table, column).every((cell) => /^\d{3,4}$/.test(cell)));
  if (!periods || year === undefined) {
    if (layout === 'year-by-month')
      throw new InputError(
        `${reading.source} has no column of years followed by twelve months. Remove ${reading.option('layout')}.`,
      );
    return table;
  }
  const count = periods.length;
  const unit = count === 12 ? 'month' : 'quarter';
  // Words before the months may name the series of a panel.
  const keys = indices(periods[0]).filter(
    (column) => column !== year && isLabel(table, column) && new Set(someCells(table, column)).size > 1,
  );
  const others = header.length - count - 1 - keys.length;
  const isSeasonal = monthOfSeason(header[periods[0]]) === 1;
  if (!layout)
    reading.note(
      `Each row was read as a year of ${count} ${isSeasonal ? 'overlapping seasons, with the first dated January' : `${unit}s`}${others > 0 ? ', without the other columns' : ''}. ${reading.toChange('layout', 'columns')}`,
    );
  const sourceOf = (row: number, column: number): [row: number, column: number] => [
    Math.floor(row / count),
    column < 2 ? year : column === 2 ? periods[row % count] : keys[column - 3],
  ];
  return {
    header: ['year', unit, 'value', ...keys.map((column) => header[column])],
    delimiter: table.delimiter,
    gapCodes: table.gapCodes,
    place: table.place && ((row, column) => table.place!(...sourceOf(row, column))),
    lines: table.lines.flatMap((line) => periods.map(() => line)),
    cell: (row, column) => (column === 1 ? String((row % count) + 1) : table.cell(...sourceOf(row, column))),
  };
}
