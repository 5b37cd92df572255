import { isNumber } from './cells.ts';
import { firstSteps, holds, holdsCalendar, holdsIntegers, isSteady, repeats, stepsEvenly } from './column-probes.ts';
import { isDate, monthOf, monthOfSeason, STEP_TOLERANCE } from './dates.ts';
import { indices, SAMPLED_ROWS } from './grid.ts';
import { TIME_WORD, timeNumber, unixUnit } from './numeric-times.ts';
import type { Reading } from './reading.ts';
import { findColumn, someCells, UNNAMED, type Table } from './table.ts';

const YEAR = /^(year|yr|yyyy|jahr|année|año)$/i;
const MONTH = /^(month|mon|mo|mm|monat|mois|mes|period)$/i;
export const QUARTER = /^(quarter|qtr|q)$/i;
const DAY_NAME = /^(day|dd|dy|tag)$/i;
export const WEEK = /^(week|wk)$/i;
export const DAY_OF_YEAR = /^(day|ddd|doy|[jy]day|julian(.?day)?|day.?of.?year)$/i;
const HOUR = /^(hour|hr|hh)$/i;
const CLOCK = /^\W*(time|hour|hhmm(ss)?)\W*$/i;
export const MOST_WEEKS = 53;
const MINUTE = /^(minute|min|mi|mn|mm)$/i;
const STAMP = /updat|modifi|retriev|extract|releas|publish|vintage|realtime/i;
const DATE = /^(.*[ _])?(date|datetime|timestamp|datum|fecha|yyyymm(dd)?|yearmonth)$/i;
export const TIME_NAME =
  /^(.*date|datetime|timestamp|datum|time(.?period)?|yyyy(mm(dd)?)?|year|yr|jahr|quarter|month|week|day|period|index|obs|t)$/i;

function named({ header, index }: Table, pattern: RegExp): number | undefined {
  const column = header.findIndex((name, i) => i !== index && pattern.test(name));
  return column < 0 ? undefined : column;
}

/** The columns that together give each row's time, coarsest first. */
export function findTimeColumns(table: Table, { source, options: { time, repeated } }: Reading): number[] {
  if (time !== undefined) return time === 'none' ? [] : [time].flat().map((key) => findColumn(table, key, source));
  if (table.header.length === 1) return [];
  const all = indices(table.header.length).filter((column) => column !== table.index);
  // With `repeated`, the user has asked for one value at each of the coarser times.
  const refined = (columns: number[]): number[] => (repeated ? columns : withFinerParts(table, columns));
  const alone = (column: number | undefined): number[] | undefined => (column === undefined ? undefined : [column]);
  const dated = all
    .filter((column) => holds(table, column, (cell) => !isNumber(cell) && isDate(cell)))
    .map((column) => (holds(table, column + 1, (cell) => /^\d\d?:\d\d/.test(cell)) ? [column, column + 1] : [column]));
  const candidates = [
    ...dated,
    yearAndParts(table),
    alone(named(table, DATE)),
    alone(namedNumericTime(table)),
    alone(
      all.find(
        (column) =>
          /^(time|period|time.?period|timestamp.*|yyyy.*)$/i.test(table.header[column]) && holdsCalendar(table, column),
      ),
    ),
    alone(table.index),
    firstColumnIsTime(table) ? [0] : undefined,
    alone(all.slice(0, -1).find((column) => holdsCalendar(table, column) && stepsEvenly(table, column))),
  ].flatMap((columns) => (columns ? [refined(columns)] : []));
  // A stamp tells when the file was made, and not when a value was observed.
  const varies = (columns: number[]): boolean =>
    table.lines.some((_, row) => columns.some((column) => table.cell(row, column) !== table.cell(0, column)));
  const isStamp = (columns: number[]): boolean => STAMP.test(table.header[columns[0]]) && repeats(table, columns);
  return (
    candidates.find((columns) => varies(columns) && !isStamp(columns)) ?? candidates.find(varies) ?? candidates[0] ?? []
  );
}

/** Where a time is the same from row to row, a column that counts within it: days or weeks of a year, hours, minutes. */
function withFinerParts(table: Table, columns: number[]): number[] {
  const { header } = table;
  const last = columns[columns.length - 1];
  const greatest = (column: number): number => Math.max(...someCells(table, column).map(Number));
  const isYear = columns.length === 1 && holdsIntegers(table, last, 1, 9999);
  const isHour = columns.length === 4 || HOUR.test(header[last]);
  const isDay =
    columns.length === 1
      ? !isYear
      : !isHour &&
        holdsIntegers(table, last, 1, 366) &&
        (columns.length === 3 || DAY_OF_YEAR.test(header[last]) || greatest(last) > MOST_WEEKS);
  const fits = (column: number): boolean => {
    const [name, isNext] = [header[column], column === last + 1 && UNNAMED.test(header[column])];
    if (isYear)
      return (
        (DAY_OF_YEAR.test(name) || WEEK.test(name) || (isNext && greatest(column) > MOST_WEEKS)) &&
        holdsIntegers(table, column, 1, 366)
      );
    if (isHour) return (MINUTE.test(name) || isNext) && holdsIntegers(table, column, 0, 59);
    if (!isDay) return false;
    if (CLOCK.test(name) && greatest(column) >= 100) return holdsIntegers(table, column, 0, 240_000);
    return (HOUR.test(name) || (isNext && greatest(column) >= 18)) && holdsIntegers(table, column, 0, 24);
  };
  // It counts, where a value of that name would go up and down.
  const counts = (column: number): boolean => {
    const steps = firstSteps(table, column);
    return (
      steps.some(Boolean) &&
      [1, -1].some((sign) => steps.filter((step) => sign * step >= 0).length >= 0.7 * steps.length)
    );
  };
  // One column is left for the values.
  if (header.length === columns.length + 1 || !repeats(table, columns)) return columns;
  const finer = indices(header.length).find((column) => !columns.includes(column) && fits(column) && counts(column));
  return finer === undefined ? columns : withFinerParts(table, [...columns, finer]);
}

/** Year, month or quarter, day and hour, as far as the table has them. */
function yearAndParts(table: Table): number[] | undefined {
  const { header } = table;
  const all = indices(header.length);
  const isUnnamedYear = (column: number): boolean =>
    UNNAMED.test(header[column]) &&
    holdsIntegers(table, column, 1500, 2200) &&
    firstSteps(table, column).filter((step) => step === 0).length > Math.min(table.lines.length, SAMPLED_ROWS) / 2;
  // The last column is left for the values.
  const unnamedPart = (column: number, high: number): number | undefined =>
    column + 1 < header.length &&
    UNNAMED.test(header[column]) &&
    (holdsIntegers(table, column, 1, high) || holds(table, column, (cell) => monthOf(cell) > 0))
      ? column
      : undefined;
  // Four seasons of a year are four series; twelve that overlap are one.
  const hasTwelveSeasons = (column: number): boolean => {
    const months = indices(Math.min(24, table.lines.length)).map((row) => monthOfSeason(table.cell(row, column)));
    return new Set(months.filter(Boolean)).size === 12;
  };

  const year = named(table, YEAR) ?? all.slice(0, 3).find(isUnnamedYear);
  if (year === undefined) return undefined;
  const month = named(table, MONTH) ?? unnamedPart(year + 1, 12) ?? named(table, QUARTER) ?? all.find(hasTwelveSeasons);
  if (month === undefined) return [year];
  const mayHaveDays = !UNNAMED.test(header[month]) || firstSteps(table, month).includes(0);
  const day = mayHaveDays ? (named(table, DAY_NAME) ?? unnamedPart(month + 1, 31)) : undefined;
  if (day === undefined) return [year, month];
  const hour = named(table, HOUR);
  return hour === undefined ? [year, month, day] : [year, month, day, hour];
}

/** A column of numbers that is named as a time, and runs as one. */
function namedNumericTime(table: Table): number | undefined {
  const { header } = table;
  // Row names may stand before it.
  const first = UNNAMED.test(header[0]) && header.length > 2 && TIME_NAME.test(header[1]) ? 1 : 0;
  if (
    TIME_NAME.test(header[first]) &&
    holds(table, first, isNumber) &&
    (isSteady(table, first, 0.6) || /^time/i.test(header[first]))
  )
    return first;
  const stamped = indices(header.length).find(
    (column) =>
      TIME_WORD.test(header[column]) &&
      unixUnit(someCells(table, column).map(timeNumber)) &&
      isSteady(table, column, 0.9),
  );
  if (stamped !== undefined) return stamped;
  const later = named(table, /^(time|t)$/i);
  return later !== undefined && (isSteady(table, later, 1) || stepsEvenly(table, later)) ? later : undefined;
}

/** By its numbers alone. Under a name that is no time's, that takes more evidence. */
function firstColumnIsTime(table: Table): boolean {
  if (!isSteady(table, 0, 1)) return false;
  const [step, ...others] = firstSteps(table, 0);
  const isEven =
    others.length > 0 &&
    others.filter((other) => Math.abs(other / step - 1) < STEP_TOLERANCE).length >= 0.7 * others.length;
  const isCalendar = holds(table, 0, (cell) => isDate(cell) || (+cell > 1500 && +cell < 2200));
  return UNNAMED.test(table.header[0]) ? isEven || isCalendar : isEven && (isCalendar || others.length > 8);
}
