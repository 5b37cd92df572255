import { shellWord } from '@hurstlab/core';
import { AS_KEYS, type Wording } from '@hurstlab/readers';
import type { Command } from 'commander';

const asText = (text: string): string => text;
const asCount = (text: string): string | number => (/^\d+$/.test(text) ? Number(text) : text);
const asBoolean = (text: string): string | boolean => (/^(true|false)$/.test(text) ? text === 'true' : text);

/** One that is repeated gives a list. */
type Flag = readonly [usage: string, help: string, parse: (text: string) => unknown, isRepeatable?: boolean];

/** By key of `data`. */
const FLAGS: Readonly<Record<string, Flag>> = {
  column: ['--column <c>', 'a name, a position from 1, or all (repeatable)', asCount, true],
  from: ['--from <time>', 'the first time to keep; in an undated file, the first row', asText],
  to: ['--to <time>', 'the last time to keep', asText],
  missing: ['--missing <how>', 'gaps inside the series: keep, drop, interpolate or error', asText],
  group: ['--group <c>', 'a column that names the series in a long panel (repeatable), or none', asCount, true],
  select: ['--select <name>', 'the group to read from a long panel (repeatable)', asText, true],
  time: ['--time <c>', 'the column of times (repeat for year, month, day), or none', asCount, true],
  dateOrder: ['--date-order <order>', 'dmy, mdy or ymd', asText],
  repeated: ['--repeated <how>', 'rows that share a time: first, last or mean', asText],
  order: ['--order <by>', 'order the rows by time, as in the file, or reversed: time, file or reversed', asText],
  layout: ['--layout <layout>', 'columns, year-by-month or rows', asText],
  na: ['--na <mark>', 'a further mark of a missing value (repeatable)', asText, true],
  sentinels: ['--sentinels <true|false>', 'read values such as -99.9, far outside the data, as gaps', asBoolean],
  decimal: ['--decimal <mark>', 'point or comma', asText],
  delimiter: ['--delimiter <mark>', 'a character, tab, space or none', asText],
  encoding: ['--encoding <name>', 'such as utf-8, utf-16le or windows-1250', asText],
  skip: ['--skip <lines>', 'lines above the table', asCount],
  header: ['--header <rows>', 'header rows; 0 for none', asCount],
  footer: ['--footer <rows>', 'rows below the table', asCount],
  sheet: ['--sheet <sheet>', 'of a workbook: a name, or a position from 1', asCount],
  member: ['--member <file>', 'of a zip file: a name, or a position from 1', asCount],
  table: ['--table <k>', 'of several tables, one below another', asCount],
  part: ['--part <path>', 'where the data lie in JSON, such as result.rows', asText],
  comment: ['--comment <mark>', 'what begins a comment line, or none', asText],
  century: ['--century <year>', 'that of the latest two-digit year, such as 1900', asCount],
  period: ['--period <unit>', 'what the column after the year counts: month, quarter, week or day', asText],
  offsets: ['--offsets <clock>', 'for times such as 10:00+01:00: utc or local', asText],
  epoch: [
    '--epoch <unit>',
    'numbers as times: seconds, milliseconds, microseconds, nanoseconds, days, spreadsheet or none',
    asText,
  ],
  dayZero: ['--day-zero <date>', "of a workbook's dates before March 1900: 1899-12-30 or 1899-12-31", asText],
};

/** Only a command that transforms takes it. */
export const TRANSFORM_CODES = [
  '--transform-codes <true|false>',
  "apply the file's transformation codes, as in FRED-MD (default: true, unless there is a --transform)",
  asBoolean,
] as const;

const DATA_FLAGS: Readonly<Record<string, Flag>> = { ...FLAGS, transformCodes: TRANSFORM_CODES };

const flagOf = (key: string): string => DATA_FLAGS[key][0].split(' ')[0];

/** Adds the flags that say how a file is read. */
export function withReadFlags(command: Command): Command {
  for (const [flag, help, parse, isRepeatable] of Object.values(FLAGS)) {
    command.option(flag, help, (text: string, earlier: unknown) =>
      isRepeatable && earlier !== undefined ? [earlier, parse(text)].flat() : parse(text),
    );
  }
  return command;
}

/** Those flags as keys of a spec's `data`. */
export function readOptionsOf(flags: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(
    Object.keys(DATA_FLAGS).flatMap((key) => (flags[key] === undefined ? [] : [[key, flags[key]]])),
  );
}

/** Those flags as they would be typed. */
export function readFlagWords(flags: Record<string, unknown>): string[] {
  return Object.entries(readOptionsOf(flags)).flatMap(([key, values]) =>
    [values].flat().flatMap((value) => [flagOf(key), String(value)]),
  );
}

export const AS_FLAGS: Wording = (key, value) =>
  Object.hasOwn(DATA_FLAGS, key)
    ? [flagOf(key), value === undefined ? [] : shellWord(String(value))].flat().join(' ')
    : `${AS_KEYS(key, value)}, in a spec,`;
