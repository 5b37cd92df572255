import {
  describeValue,
  detailOf,
  gapIndices,
  InputError,
  sliceSeries,
  Type,
  validate,
  within,
  type Series,
  type Warning,
} from '@hurstlab/core';
import { LARGEST_FILE, nameOf, type ByteSource } from './byte-source.ts';
import { chooseColumns, distinctNames } from './choose-columns.ts';
import { refuseAbsentTable } from './choose-table.ts';
import { settleGaps } from './gaps.ts';
import { findGroups } from './groups.ts';
import { loadTable } from './load-table.ts';
import { READ_OPTIONS, type ReadOptions } from './options.ts';
import { rowsInRange } from './range.ts';
import { listed, Reading, type Question, type Wording } from './reading.ts';
import { ofOneFrequency, ofOneRun } from './stacked-series.ts';
import { cleanName, findColumn, type Table } from './table.ts';
import { findTimeColumns } from './time-columns.ts';
import { along, timelineOf } from './timeline.ts';
import { labelsOf, readTimes } from './times.ts';
import { readValues } from './values.ts';

const OPTIONS = Type.Object(
  { ...READ_OPTIONS.properties, covariates: Type.Optional(Type.Array(Type.String())) },
  { additionalProperties: false },
);

export interface Column extends Series {
  /** The options that read it alone. */
  readonly choice?: Pick<ReadOptions, 'column' | 'select'>;
  /** Why it could not be read. It then has no values. */
  readonly fault?: string;
  /** The text at fault, where naming it in `na` would get past it. */
  readonly badCell?: string;
  /** Its FRED-MD transformation code, from 1 to 7. */
  readonly code?: number;
  /** Its gaps as read, before any was dropped or filled. */
  readonly missing?: number;
  /** Indices of the gaps that were filled from their neighbours. */
  readonly filled?: readonly number[];
}

export interface Data {
  readonly columns: Column[];
  /** Every guess that was made, with the option that overrides it. */
  readonly notes: string[];
  readonly warnings: Warning[];
}

/** The chosen columns of a file, with notes on how it was read. A cell that is not a number spoils its own column only. */
export function readData(source: ByteSource, file: string, options: ReadOptions = {}, wording?: Wording): Data {
  if (typeof file !== 'string') throw new InputError(`expected the path of a file, but found ${describeValue(file)}.`);
  validate(OPTIONS, options, 'option of readSeries');
  return readWith(source, file, new Reading(nameOf(file), options, wording));
}

function readWith(source: ByteSource, file: string, reading: Reading): Data {
  const table = within(['file'], () => loadTable(source.read(file, LARGEST_FILE), source, reading));
  return dataOf(table, reading);
}

export function dataOf(table: Table, reading: Reading): Data {
  return { columns: columnsOf(table, reading), notes: reading.notes, warnings: reading.warnings };
}

/** Every series of a file or, where the user can settle what stops that, the question to ask. */
export function surveyData(source: ByteSource, file: string, options: ReadOptions, wording: Wording): Data | Question {
  validate(OPTIONS, options, 'option of readSeries');
  const reading = new Reading(nameOf(file), { ...options, column: 'all' }, wording);
  const data = attempt(() => readWith(source, file, reading));
  if (reading.asked) return reading.asked;
  if (data instanceof InputError) throw data;
  return data;
}

/** The columns as series, or the first one's fault. */
export function requireSeries({ columns }: Data): Series[] {
  for (const { fault } of columns) if (fault) throw new InputError(fault, ['column']);
  return columns.map(({ choice: _choice, ...series }) => series);
}

function attempt<Result>(action: () => Result): Result | InputError {
  try {
    return action();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

function columnsOf(loaded: Table, reading: Reading): Column[] {
  const { source, options } = reading;
  const { header } = loaded;
  const timeColumns = within(['time'], () => findTimeColumns(loaded, reading));
  if (options.time === undefined && timeColumns.length > 0)
    reading.note(`Times were taken from ${listed(timeColumns.map((i) => header[i]))}. ${reading.toChange('time')}`);
  const table = ofOneFrequency(loaded, timeColumns, reading);
  const times = timeColumns.length > 0 ? within(['file'], () => readTimes(table, timeColumns, reading)) : undefined;
  const groups = within(['group'], () => findGroups(table, times, timeColumns, reading));
  const rowsByGroup = groups ? [...groups.rows] : [[undefined, ofOneRun(table, times, reading)] as const];
  reading.refuseUnused();
  refuseAbsentTable(reading);
  const regressors = (options.covariates ?? []).map((name) =>
    within(['file'], () => {
      const index = findColumn(table, name, source);
      return { name, index, values: readValues(table, index, reading) };
    }),
  );
  const taken = [...timeColumns, ...(groups?.columns ?? []), ...regressors.map(({ index }) => index)];
  const chosen = within(['column'], () =>
    chooseColumns(table, taken, groups?.tookColumn ? undefined : options.column, reading),
  );
  const read = chosen.map((index) => attempt(() => readValues(table, index, reading)));
  const hasValue = (row: number): boolean =>
    read.some((values) => values instanceof InputError || !Number.isNaN(values[row]));

  const names = distinctNames(table, chosen);
  const isKnownByName = (index: number): boolean =>
    header[index] !== 'all' && header.indexOf(header[index]) === header.lastIndexOf(header[index]);
  return rowsByGroup.flatMap(([group, rows]) => {
    const timeline = within(['file'], () => timelineOf(table, rows, times, hasValue, reading));
    const range = attempt(() => rowsInRange(timeline.times, timeline.rows.length, times, reading));
    if (range instanceof InputError && rowsByGroup.length === 1) throw range;
    const labels = timeline.times && labelsOf(timeline.times);
    const covariates = Object.fromEntries(regressors.map(({ name, values }) => [name, along(timeline, values)]));
    return chosen.map((index, i): Column => {
      const name = group === undefined ? names[i] : cleanName(chosen.length > 1 ? `${group} ${names[i]}` : group);
      const column = attempt(() => {
        const values = read[i];
        if (values instanceof InputError) throw values;
        if (range instanceof InputError) throw range;
        const whole = { name, values: along(timeline, values), times: labels, firstRow: 1, covariates };
        const series = range[1] - range[0] === whole.values.length ? whole : sliceSeries(whole, ...range);
        return {
          ...settleGaps(series, timeline.closed, reading),
          choice: { column: isKnownByName(index) ? header[index] : index + 1, select: group },
          code: table.codes?.[index],
          ...(times?.clockChanges && { clockChanges: times.clockChanges }),
          missing: gapIndices(series.values).length,
        };
      });
      if (!(column instanceof InputError)) return column;
      return { name, values: new Float64Array(0), fault: column.message, badCell: detailOf(column).badCell };
    });
  });
}
