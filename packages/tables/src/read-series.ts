import { describeValue, InputError, sliceSeries, suggest, Type, validate, within, type Series } from '@hurstlab/core';
import { isGap, isNumber, parseCsv } from './csv.ts';
import { readText } from './read-file.ts';
import type { Table } from './table.ts';
import { hasTimeColumn, readTimes, rowsInRange, type Range } from './times.ts';

export interface ReadOptions extends Range {
  /** A name, a position from 1, a list of them, or `all`. Optional where there is one choice. */
  readonly column?: string | number | readonly (string | number)[];
  /** Columns to carry beside each series. They are never chosen as series by default. */
  readonly covariates?: readonly string[];
}

const COLUMN = [Type.String(), Type.Integer({ minimum: 1 })];
const LIMIT = Type.Union([Type.String(), Type.Number()]);
const READ_OPTIONS = Type.Partial(
  Type.Object({
    column: Type.Union([...COLUMN, Type.Array(Type.Union(COLUMN), { minItems: 1 })]),
    from: LIMIT,
    to: LIMIT,
    covariates: Type.Array(Type.String()),
  }),
  { additionalProperties: false },
);

export interface Column extends Series {
  /** Why it could not be read. It then has no values. */
  readonly fault?: string;
  /** Its FRED-MD transformation code, from 1 to 7. */
  readonly code?: number;
}

/** The chosen columns of a CSV file, one series each. */
export function readSeries(file: string, options: ReadOptions = {}): Series[] {
  const panel = readPanel(file, options);
  for (const { fault } of panel) if (fault) throw new InputError(fault, ['column']);
  return panel;
}

/** As `readSeries`, but a cell that is not a number spoils its own column only. */
export function readPanel(file: string, options: ReadOptions = {}): Column[] {
  if (typeof file !== 'string') throw new InputError(`expected the path of a file, but found ${describeValue(file)}.`);
  validate(READ_OPTIONS, options, 'option of readSeries');
  const table = within(['file'], () => parseCsv(readText(file), file));
  const dated = hasTimeColumn(table);
  const times = dated ? within(['file'], () => readTimes(table)) : undefined;
  const [start, end] = rowsInRange(times, table.rows.length, options);
  const wanted = options.covariates ?? [];
  const covariates = within(['file'], () =>
    Object.fromEntries(wanted.map((name) => [name, readColumn(table, findColumn(table, name))])),
  );
  const choices = table.header.map((_, i) => i).filter((i) => !(dated && i === 0) && !wanted.includes(table.header[i]));
  return within(['column'], () => chooseColumns(table, choices, options.column)).map((index) => {
    const name = table.header[index];
    try {
      return { ...sliceSeries({ name, values: readColumn(table, index), times, covariates }, start, end), code: table.codes?.[index] };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { name, values: new Float64Array(0), fault: error.message };
    }
  });
}

function chooseColumns(table: Table, choices: readonly number[], column: ReadOptions['column']): readonly number[] {
  if (choices.length === 0) throw new InputError(`${table.source} has no column left to analyse. Add one.`);
  if (column === undefined && choices.length > 1) {
    throw new InputError(
      `${table.source} has ${choices.length} columns of values, so say which with column. ${suggest(
        '',
        choices.map((i) => table.header[i]),
      )}`,
    );
  }
  const chosen =
    column === undefined || column === 'all' ? choices : [column].flat().map((key) => findColumn(table, key));
  const names = chosen.map((index) => table.header[index]);
  const repeated = names.find((name, i) => names.indexOf(name) !== i);
  if (repeated !== undefined)
    throw new InputError(
      `two of the chosen columns are named "${repeated}". Choose one, or rename it in ${table.source}.`,
    );
  return chosen;
}

function findColumn({ source, header }: Table, key: string | number): number {
  const index = typeof key === 'number' ? key - 1 : header.indexOf(key);
  if (typeof key === 'string' && header.lastIndexOf(key) !== index) {
    throw new InputError(`${source} has several columns named "${key}". Choose one by its position.`);
  }
  if (index >= 0 && index < header.length) return index;
  throw new InputError(`${source} has no column ${JSON.stringify(key)}. ${suggest(String(key), header)}`);
}

function readColumn({ source, header, rows, lines }: Table, index: number): Float64Array {
  return Float64Array.from(rows, (row, i) => {
    if (isNumber(row[index])) return Number(row[index]);
    if (isGap(row[index])) return NaN;
    throw new InputError(
      `${source}:${lines[i]}: "${row[index]}" in column "${header[index]}" is not a number. Correct it, or write NA for a gap.`,
    );
  });
}
