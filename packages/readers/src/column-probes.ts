import { isGap, shapeOf } from './cells.ts';
import { STEP_TOLERANCE } from './dates.ts';
import { commonest, indices, SAMPLED_ROWS, stepsOf } from './grid.ts';
import { COMPACT, timeNumber } from './numeric-times.ts';
import { someCells, type Table } from './table.ts';

// What a sample of a column's cells holds, and how it runs.

/** Whether most cells of a column pass, gaps aside. */
export function holds(table: Table, column: number, test: (cell: string) => boolean): boolean {
  if (column >= table.header.length) return false;
  const present = someCells(table, column).filter((cell) => !isGap(cell));
  return present.filter(test).length > present.length / 2;
}

export function holdsIntegers(table: Table, column: number, low: number, high: number): boolean {
  return someCells(table, column).every((cell) => /^\d+$/.test(cell) && +cell >= low && +cell <= high);
}

/** Years, or dates run together. */
export function holdsCalendar(table: Table, column: number): boolean {
  return someCells(table, column).every((cell) => shapeOf(cell).endsWith('digits') || COMPACT.test(cell));
}

export function firstSteps(table: Table, column: number): number[] {
  return stepsOf(indices(Math.min(table.lines.length, SAMPLED_ROWS)).map((row) => timeNumber(table.cell(row, column))));
}

/** Whether at least that share of a column's steps go one way. */
export function isSteady(table: Table, column: number, share: number): boolean {
  const steps = firstSteps(table, column);
  return [1, -1].some((sign) => steps.filter((step) => sign * step > 0).length >= share * steps.length);
}

/** Whether a column numbers the rows one by one. */
export function isCounter(table: Table, column: number): boolean {
  return table.lines.length > 1 && firstSteps(table, column).every((step) => step === 1);
}

/** Whether most of the first rows have the time of the row before. */
export function repeats(table: Table, columns: readonly number[]): boolean {
  const rows = indices(Math.min(table.lines.length, SAMPLED_ROWS)).slice(1);
  const isSame = (row: number): boolean =>
    columns.every((column) => table.cell(row, column) === table.cell(row - 1, column));
  return rows.filter(isSame).length >= rows.length / 3;
}

/** As the times of a panel do, which stand still or start again, and otherwise move by one step. */
export function stepsEvenly(table: Table, column: number): boolean {
  const moves = firstSteps(table, column).filter((step) => step !== 0);
  const usual = commonest(moves);
  return (
    moves.length > 2 && moves.filter((step) => Math.abs(step / usual - 1) < STEP_TOLERANCE).length >= 0.7 * moves.length
  );
}
