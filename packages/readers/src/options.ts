import { Type, type Static, type TInteger, type TOptional, type TSchema } from '@hurstlab/core';

const COLUMN = [Type.String(), Type.Integer({ minimum: 1 })];
const COLUMNS = [...COLUMN, Type.Array(Type.Union(COLUMN), { minItems: 1 })];
const TEXT = [Type.String(), Type.Number()];
const TEXTS = [...TEXT, Type.Array(Type.Union(TEXT), { minItems: 1 })];

type Optional<Value> = TOptional<ReturnType<typeof Type.Unsafe<Value>>>;

function anyOf<Arm extends TSchema>(arms: Arm[], description: string): Optional<Static<Arm>> {
  return Type.Optional(Type.Union(arms, { description })) as unknown as Optional<Static<Arm>>;
}

function oneOf<const Word extends string>(words: readonly Word[], description: string): Optional<NoInfer<Word>> {
  return anyOf(
    words.map((word) => Type.Literal(word)),
    description,
  ) as unknown as Optional<Word>;
}

function count(description: string): TOptional<TInteger> {
  return Type.Optional(Type.Integer({ minimum: 0, description }));
}

/** How a file is read. Whatever is left out is worked out from the file. */
export const READ_OPTIONS = Type.Object({
  column: anyOf(COLUMNS, 'A name, a position from 1, a list of them, or all'),
  from: anyOf(TEXT, 'The first time to keep; in an undated file, the first row'),
  to: anyOf(TEXT, 'The last time to keep; in an undated file, the last row'),
  missing: oneOf(
    ['keep', 'drop', 'interpolate', 'error'],
    'Gaps inside a series; by default kept, except non-trading days',
  ),
  group: anyOf(COLUMNS, 'The column that names the series in a long panel, a list of them, or none'),
  select: anyOf(TEXTS, 'The groups to read from a long panel'),
  time: anyOf(COLUMNS, 'The column of times; a list, for year, month and day; or none'),
  dateOrder: oneOf(['dmy', 'mdy', 'ymd'], 'The order of day, month and year in a date such as 01/02/03'),
  repeated: oneOf(['first', 'last', 'mean'], 'What to keep of rows that share a time'),
  order: oneOf(['time', 'file', 'reversed'], 'The order of the rows; by default by time, where there are times'),
  layout: oneOf(
    ['columns', 'year-by-month', 'rows'],
    'A series in each column; a year in each row and a month in each column; or a series in each row',
  ),
  na: anyOf(TEXTS, 'Further marks of a missing value'),
  sentinels: Type.Optional(
    Type.Boolean({ description: 'Read values such as -99.9, far outside the data, as gaps; true by default' }),
  ),
  decimal: oneOf(['point', 'comma'], 'The decimal mark'),
  delimiter: Type.Optional(
    Type.String({ description: 'Between cells: a character, tab, space, or none for one column' }),
  ),
  encoding: Type.Optional(Type.String({ description: 'Of the text, such as utf-8, utf-16le or windows-1250' })),
  skip: count('Lines above the table'),
  header: count('Header rows, of which the first holds the names; 0 for none'),
  footer: count('Rows below the table, blank ones aside'),
  sheet: anyOf(COLUMN, 'Of a workbook: a name, or a position from 1'),
  member: anyOf(COLUMN, 'The file to read from a zip file: a name, or a position from 1'),
  table: Type.Optional(Type.Integer({ minimum: 1, description: 'Of several tables, one below another: its position' })),
  part: anyOf(TEXT, 'Where the data lie in JSON: keys, or positions from 0, joined by dots'),
  comment: Type.Optional(Type.String({ minLength: 1, description: 'What begins a comment line, or none' })),
  century: Type.Optional(
    Type.Integer({
      minimum: 100,
      maximum: 9900,
      multipleOf: 100,
      description: 'That of the latest two-digit year, such as 1900',
    }),
  ),
  period: oneOf(['month', 'quarter', 'week', 'day'], 'What the column after the year counts'),
  offsets: oneOf(['utc', 'local'], 'Times with offsets such as +01:00 are put in UTC, or keep their local clock'),
  epoch: oneOf(
    ['seconds', 'milliseconds', 'microseconds', 'nanoseconds', 'days', 'spreadsheet', 'none'],
    "Times that are plain numbers count these since 1970, are a spreadsheet's dates, or stay numbers",
  ),
  dayZero: oneOf(['1899-12-30', '1899-12-31'], 'The day from which a workbook counts its dates before March 1900'),
});

/** The options that only some files can use. */
export const APPLIES_TO = {
  member: 'zip files',
  table: 'text and workbooks',
  part: 'JSON',
  comment: 'text and JSON',
  century: 'years of two digits',
  period: 'a column of months, quarters, weeks or days after one of years',
  offsets: 'times with an offset',
  epoch: 'times that are plain numbers',
  dayZero: "a workbook's dates before March 1900",
} as const;

export interface ReadOptions extends Readonly<Omit<Static<typeof READ_OPTIONS>, 'column'>> {
  readonly column?: string | number | readonly (string | number)[];
  /** Columns to carry beside each series. They are never chosen as series by default. */
  readonly covariates?: readonly string[];
}
