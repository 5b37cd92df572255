import { InputError, isRecord, messageOf, suggest } from '@hurstlab/core';
import { isValue } from './cells.ts';
import { commentMark, noteComments } from './comments.ts';
import { checkSize, FEWEST_IN_A_SERIES, Grid } from './grid.ts';
import { listed, quote, type Reading } from './reading.ts';

type Rows = readonly (readonly unknown[])[];

const DEEPEST = 8;
const isScalar = (value: unknown): boolean => typeof value !== 'object' || value === null;

const OPENING = /^\s*(\{\s*["}]|\[\s*([[{"\]\d-]|null|NaN))/;

/** Where the JSON in a text begins, after any skipped lines and comments; undefined if it holds none. */
export function jsonStart(text: string, reading: Reading): number | undefined {
  const mark = commentMark(reading);
  let start = 0;
  for (let line = 0; start < text.length; line++) {
    const head = text.slice(start, start + 1000);
    const blockEnd = /^\s*\/\*/.test(head) ? text.indexOf('*/', start) : -1;
    if (blockEnd >= 0) start = blockEnd + 2;
    else if (line < (reading.options.skip ?? 0) || mark.test(head) || /^[ \t]*\n/.test(head))
      start = text.indexOf('\n', start) + 1 || text.length;
    else return OPENING.test(head) ? start : undefined;
  }
  return undefined;
}

/** The part that a path of keys leads to. A key may itself hold dots. */
function partAt(value: unknown, path: string, reading: Reading): unknown {
  const keys = isScalar(value) ? [] : Object.keys(value as object);
  const key = keys
    .filter((one) => path === one || path.startsWith(`${one}.`))
    .sort((a, b) => b.length - a.length)
    .at(0);
  if (key === undefined)
    throw new InputError(`${reading.source} has no part ${quote(path)} there. ${suggest(path.split('.')[0], keys)}`);
  const part = (value as Record<string, unknown>)[key];
  return key === path ? part : partAt(part, path.slice(key.length + 1), reading);
}

/** Python writes NaN, which JSON lacks. */
export function withoutNaN(text: string): string {
  return text.replace(/([[,:]\s?|^ +)NaN(?=\s*[,\]}])/gm, '$1null');
}

/** One value, or the list of those that stand one on each line. */
function parseValue(text: string, source: string): unknown {
  const strict = withoutNaN(text);
  try {
    return JSON.parse(strict);
  } catch (error) {
    try {
      return JSON.parse(`[${strict.trim().replace(/\n+/g, ',')}]`);
    } catch {
      throw new InputError(
        `${source} is not valid JSON: ${messageOf(error).replaceAll('\r', '').replaceAll('\n', ' ')}. Mend it, or save it as CSV.`,
      );
    }
  }
}

/** A list of numbers, rows or records; columns by name; values by date; any of them inside a wrapper; or a record a line. */
export function parseJson(whole: string, start: number, reading: Reading): Grid {
  const { skip = 0 } = reading.options;
  const before = whole.slice(0, start).split('\n').slice(skip);
  noteComments(before.filter((line) => line.trim()).length, skip + 1, reading);
  const value = parseValue(whole.slice(start), reading.source);
  const part = reading.use('part')?.toString();
  const rows =
    part === undefined ? rowsOf(value, reading, []) : rowsOf(partAt(value, part, reading), reading, [part], true);
  const grid = new Grid(reading.source);
  const textOf = (cell: unknown): string => (isScalar(cell) ? String(cell ?? 'null') : '[nested]');
  rows.forEach((row, i) => grid.add(row.map(textOf), i + 1));
  return grid;
}

function fromRecords(records: readonly Record<string, unknown>[], { source }: Reading): Rows {
  const keys = new Set<string>();
  for (const record of records) for (const key in record) keys.add(key);
  const names = [...keys];
  checkSize(source, records.length, names.length * records.length);
  return [names, ...records.map((record) => names.map((name) => (Object.hasOwn(record, name) ? record[name] : null)))];
}

function rowsOf(value: unknown, reading: Reading, path: readonly string[], isStated: boolean = false): Rows {
  const inLongest = (parts: [string, object][]): Rows => {
    const [key, part] = parts.reduce((a, b) => (Object.keys(b[1]).length > Object.keys(a[1]).length ? b : a));
    const isLongList = ([name, other]: [string, object]): boolean =>
      name !== key && Array.isArray(other) && other.length >= FEWEST_IN_A_SERIES;
    const others = parts.filter(isLongList).map(([name]) => [...path, name].join('.'));
    if (others.length > 0)
      reading.warnOfLeftOut(`${listed(others)} in the JSON`, `Choose one with ${reading.option('part')}`);
    return rowsOf(part, reading, [...path, key]);
  };
  const rows = tableIn(value, reading);
  if (rows && path.length > 0 && !isStated)
    reading.note(
      `The data were taken from ${quote(path.join('.'))}, the longest part of the JSON. ${reading.toChange('part')}`,
    );
  if (rows) return rows;
  const parts =
    isScalar(value) || path.length >= DEEPEST
      ? []
      : Object.entries(value as object).filter(([, item]) => !isScalar(item));
  // A list beside a record of facts about it is the data, however short.
  const lists = parts.filter(([, item]) => Array.isArray(value) && Array.isArray(item));
  if (parts.length > 0) return inLongest(lists.length > 0 ? lists : parts);
  throw new InputError(`${reading.source} holds no table. Give a list of numbers or of records, or lists by name.`);
}

function tableIn(value: unknown, reading: Reading): Rows | undefined {
  if (isRecord(value)) return fromSplit(value) ?? fromTimes(value, reading) ?? fromColumns(value, reading);
  if (!Array.isArray(value)) return undefined;
  if (value.every(isScalar)) return value.map((item) => [item]);
  if (value.every(Array.isArray)) return value;
  return value.every(isRecord) ? fromRecords(value, reading) : undefined;
}

/** As pandas writes with orient="split". */
function fromSplit({ columns, index, data }: Record<string, unknown>): Rows | undefined {
  if (!Array.isArray(columns) || !Array.isArray(data) || !data.every(Array.isArray)) return undefined;
  return Array.isArray(index) ? [['', ...columns], ...data.map((row, i) => [index[i], ...row])] : [columns, ...data];
}

/** A value or a record under each time. */
function fromTimes(value: Record<string, unknown>, reading: Reading): Rows | undefined {
  const entries = Object.entries(value);
  if (entries.length === 0 || !entries.every(([key]) => isValue(key))) return undefined;
  const records = entries.map(([time, item]) => ({ time, ...(isRecord(item) ? item : { value: item }) }));
  return fromRecords(records, reading);
}

/** Under each name, a list or values by time. Single values beside them are passed over. */
function fromColumns(value: Record<string, unknown>, { source }: Reading): Rows | undefined {
  const columns = Object.entries(value).filter(([, item]) => !isScalar(item)) as [string, Record<string, unknown>][];
  const isColumn = (item: object): boolean =>
    Object.entries(item).every(([key, cell]) => isScalar(cell) && isValue(key));
  if (columns.length === 0 || !columns.every(([, item]) => isColumn(item))) return undefined;
  const [[, first]] = columns;
  const keys = Object.keys(first);
  if (columns.some(([, item]) => Object.keys(item).length !== keys.length))
    throw new InputError(`${source}: the lists differ in length. Fill the shorter ones with null.`);
  const label = (key: string): string[] => (Array.isArray(first) ? [] : [key]);
  return [
    [...label(''), ...columns.map(([name]) => name)],
    ...keys.map((key) => [...label(key), ...columns.map(([, item]) => item[key])]),
  ];
}
