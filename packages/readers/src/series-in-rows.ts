import { counted, InputError } from '@hurstlab/core';
import { isGap, isValue } from './cells.ts';
import { DAY, isDate, momentOf, parseDate, STEP_TOLERANCE } from './dates.ts';
import { cellName, checkWidth, commonest, indices, sample, stepsOf } from './grid.ts';
import type { Reading } from './reading.ts';
import { areNumbered, widthOf, withNoTimes, type Across, type Rows } from './rows-with-no-times.ts';
import { cleanName, type Table } from './table.ts';
import { TIME_NAME } from './time-columns.ts';

/** Titles and notes take no more rows than this. */
const SEARCHED_ROWS = 50;
const FEWEST_TIMES = 4;

/** The time in a heading, which agencies also write as "1960 [YR1960]", "X1960" or "Y1960". */
const timeIn = (cell: string): string => cell.replace(/^(?:[XYF]|YR)(?=\d{4}$)|\s*\[\w+\]$/, '');

function momentsOf(cells: readonly string[]): number[][] {
  return (['dmy', 'mdy'] as const).map((order) =>
    cells.map((cell) => (/^(1[5-9]|2[01])\d\d$/.test(cell) ? momentOf(+cell) : parseDate(cell, order))),
  );
}

/** The columns of the times that end a row, if they run one way in nearly even steps. */
function timeColumns(cells: readonly string[]): number[] {
  const isTime = (column: number): boolean =>
    momentsOf([timeIn(cells[column])]).some(([moment]) => !Number.isNaN(moment));
  const columns = indices(cells.length).filter(isTime);
  if (
    columns.length < FEWEST_TIMES ||
    columns.at(-1)! - columns[0] >= columns.length ||
    cells.slice(columns.at(-1)! + 1).some(isValue)
  )
    return [];
  const isSteady = (moments: readonly number[]): boolean => {
    const days = stepsOf(moments).map((step) => step / DAY);
    const usual = commonest(days);
    return (
      days.every((step) => step * usual > 0) &&
      days.filter((step) => Math.abs(step / usual - 1) < STEP_TOLERANCE).length > days.length / 2
    );
  };
  return momentsOf(columns.map((column) => timeIn(cells[column]))).some(isSteady) ? columns : [];
}

/** Each series' name: from the first column of labels that tells them all apart, or else from all that vary. */
function namesFrom(labels: readonly string[][], lines: readonly number[]): string[] {
  const columns = indices(labels[0].length).map((column) => labels.map((cells) => cells[column]));
  const words = columns.filter((cells) => !cells.every(isValue));
  const unique = [...words, ...columns].find((cells) => cells.every(Boolean) && new Set(cells).size === cells.length);
  const varied = columns.filter((cells) => new Set(cells).size > 1);
  return lines.map((line, k) => cleanName(unique?.[k] ?? varied.map((cells) => cells[k]).join(' ')) || `row ${line}`);
}

/** Whether most rows that have labels are named by words. */
function areNames(labels: readonly string[][]): boolean {
  const filled = labels.filter((cells) => cells.some(Boolean));
  const worded = filled.filter((cells) => cells.some((cell) => !isValue(cell) && !isGap(cell)) && !isDate(cells[0]));
  return worded.length > filled.length / 2;
}

/** A table with times for headings, or one that is stated to have its series in rows. */
function underTimes(grid: Rows, { options }: Reading): Across | undefined {
  const isStated = options.layout === 'rows';
  const top = indices(Math.min(SEARCHED_ROWS, grid.lines.length)).find(
    (row) => grid.row(row).filter((cell) => isValue(timeIn(cell))).length >= (isStated ? 2 : FEWEST_TIMES),
  );
  if (top === undefined) return undefined;
  const heading = grid.row(top);
  const times = timeColumns(heading);
  if (times.length === 0) {
    if (!isStated) return undefined;
    const held = indices(heading.length).filter((i) => isValue(heading[i]) || (i > 0 && isGap(heading[i])));
    if (options.header !== 0 && (TIME_NAME.test(heading[0]) || areNumbered(held.map((i) => heading[i]))))
      return { top, heading: 'times', times: held };
    return { top, heading: undefined, times: [...held, ...indices(widthOf(grid, top)).slice(heading.length)] };
  }
  // Labels that are dates, or none beside many rows, mean that the headings are names or values after all.
  const below = indices(grid.lines.length).slice(top + 1);
  const labelColumns = indices(heading.length).filter((column) => column < times[0] || column > times.at(-1)!);
  const isLabelled = areNames(
    sample(below)
      .map((row) => grid.row(row))
      .map((cells) => labelColumns.map((column) => cells[column] ?? '')),
  );
  const isBareAndWide = times[0] === 0 && below.length < times.length / 2;
  const isPlausible = !heading.slice(0, times[0]).some(isValue) && (isLabelled || isBareAndWide);
  return isStated || isPlausible ? { top, heading: 'times', times } : undefined;
}

/** A table with a series in each row, turned upright; undefined for any other. */
export function seriesInRows(grid: Rows, reading: Reading): Table | undefined {
  const { source, options } = reading;
  const isStated = options.layout === 'rows';
  if (!isStated && (options.layout ?? options.header ?? options.time) !== undefined) return undefined;
  const across = underTimes(grid, reading) ?? withNoTimes(grid, reading);
  if (!across) {
    if (isStated) throw new InputError(`${source} has no series in rows. Remove ${reading.option('layout')}.`);
    return undefined;
  }
  const { top, times } = across;
  const [heading, isHeaded] = [grid.row(top), across.heading === 'times'];
  const below = indices(grid.lines.length).slice(top + Number(across.heading !== undefined));
  const isTime = new Set(times);
  const labelColumns = indices(heading.length).filter((column) => !isTime.has(column));
  const labelsIn = (cells: readonly string[]): string[] => labelColumns.map((column) => cells[column] ?? '');

  // Eurostat puts letters after a value, such as p for provisional.
  const isFlagged = heading.some((cell) => /\\time/i.test(cell));
  const filled = below
    .map((row) => ({ line: grid.lines[row], cells: grid.row(row) }))
    .filter(({ cells }) => cells.some(Boolean));
  const rows = filled
    .slice(0, filled.length - (options.footer ?? 0))
    .filter(({ cells }) => times.some((column) => /\d/.test(cells[column] ?? '')));
  if (rows.length === 0) return undefined;
  checkWidth(source, rows.length);
  if (!isStated)
    reading.note(
      `Each row was read as a series, ${isHeaded ? `with the times across line ${grid.lines[top]}` : 'with no times'}. ${reading.toChange('layout', 'columns')}`,
    );
  if (rows.length < filled.length)
    reading.note(`Left out: ${counted(filled.length - rows.length, 'row')} with no values.`);
  const longer = rows.filter(({ cells }) => cells.slice(Math.max(heading.length, times.at(-1)! + 1)).some(isValue));
  if (longer.length > 0)
    reading.warnOfLeftOut(
      `the cells beyond the last heading in ${counted(longer.length, 'row')}, from line ${longer[0].line}`,
      'Give each of them a heading',
    );
  if (isFlagged) reading.note('Letters that flag a value were dropped.');
  const labels = rows.map(({ cells }) => labelsIn(cells));
  const names = namesFrom(
    labels,
    rows.map(({ line }) => line),
  );
  const upright = isHeaded ? [{ line: grid.lines[top], cells: heading.map(timeIn) }, ...rows] : rows;
  return {
    header: isHeaded
      ? [times.every((column) => /^\d{4}$/.test(timeIn(heading[column]))) ? 'year' : 'time', ...names]
      : names,
    aliases: isHeaded ? [[], ...labels] : labels,
    delimiter: grid.delimiter,
    lines: times.map(() => grid.lines[top]),
    cell: (row, column) => {
      const cell = upright[column].cells[times[row]] ?? '';
      return isFlagged ? cell.replace(/ +[a-z]+$/, '') : cell;
    },
    place: (row, column) => (grid.isSheet ? cellName(upright[column].line, times[row]) : String(upright[column].line)),
  };
}
