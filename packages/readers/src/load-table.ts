import { InputError } from '@hurstlab/core';
import { startsWith, type ByteSource } from './byte-source.ts';
import { parseDelimited } from './delimited.ts';
import { findTable } from './find-table.ts';
import { refuseForeignBytes, refuseForeignText } from './foreign.ts';
import { Grid } from './grid.ts';
import { jsonStart, parseJson } from './json.ts';
import type { ReadOptions } from './options.ts';
import { isParquet, parseParquet } from './parquet.ts';
import type { Reading } from './reading.ts';
import type { Rows } from './rows-with-no-times.ts';
import { seriesInRows } from './series-in-rows.ts';
import { isSeriesPerLine, parseSeriesPerLine } from './series-per-line.ts';
import { chooseTable } from './several-tables.ts';
import type { Table } from './table.ts';
import { decode } from './text.ts';
import { gunzip } from './unpack.ts';
import { isWorkbook, measuredWorkbook } from './workbook-parts.ts';
import { isOldWorkbook, parseWorkbook } from './workbook.ts';
import { unrolled } from './year-by-month.ts';
import { chooseMember, isZip, membersOf } from './zip.ts';

/** An archive in an archive is the most that real downloads have. */
const DEEPEST = 2;

function refuse(reading: Reading, format: string, ...keys: (keyof ReadOptions)[]): void {
  const key = keys.find((one) => reading.options[one] !== undefined);
  if (key)
    throw new InputError(`${reading.source} is ${format}, to which ${reading.option(key)} does not apply. Remove it.`);
}

function parseText(bytes: Uint8Array, reading: Reading): Grid | Table {
  refuseForeignBytes(bytes, reading);
  refuse(reading, 'not a workbook', 'sheet');
  const text = decode(bytes, reading);
  refuseForeignText(text, reading);
  if (isSeriesPerLine(text)) {
    refuse(reading, 'a .tsf file', 'delimiter', 'skip', 'header', 'footer');
    if (reading.options.layout !== 'rows') refuse(reading, 'a .tsf file', 'layout');
    return parseSeriesPerLine(text, reading);
  }
  const start = reading.options.delimiter === undefined ? jsonStart(text, reading) : undefined;
  return start === undefined ? parseDelimited(text, reading) : parseJson(text, start, reading);
}

/** The format is told from the content, since names mislead and standard input has none. */
function contentOf(
  bytes: Uint8Array,
  files: Pick<ByteSource, 'library'>,
  reading: Reading,
  depth: number,
): Grid | Table {
  const { source } = reading;
  const unpacked = (unpack: () => Uint8Array): Grid | Table => {
    if (depth === DEEPEST) throw new InputError(`${source} holds archives within archives. Unpack it first.`);
    return contentOf(unpack(), files, reading, depth + 1);
  };
  const sheetOf = (book: Uint8Array, isOpenDocument: boolean): Grid => {
    refuse(reading, 'a workbook', 'delimiter', 'encoding');
    return parseWorkbook(book, isOpenDocument, files.library('workbook'), reading);
  };
  if (startsWith(bytes, '\x1f\x8b')) return unpacked(() => gunzip(bytes, files.library('archive'), source));
  if (isZip(bytes)) {
    const members = membersOf(bytes, files.library('archive'), source);
    if (!isWorkbook(members)) return unpacked(() => chooseMember(members, reading).read());
    return sheetOf(
      measuredWorkbook(members, files.library('archive'), source),
      members.some(({ name }) => name === 'content.xml'),
    );
  }
  if (isOldWorkbook(bytes)) return sheetOf(bytes, false);
  if (!isParquet(bytes)) return parseText(bytes, reading);
  refuse(reading, 'Parquet', 'delimiter', 'encoding', 'sheet', 'skip', 'header', 'footer');
  return parseParquet(bytes, files.library('parquet'), reading);
}

function withHeader({ header, lines, cell }: Table): Rows {
  return {
    lines: [0, ...lines],
    row: (row) => header.map((name, column) => (row === 0 ? name : cell(row - 1, column))),
  };
}

export function loadTable(bytes: Uint8Array, files: Pick<ByteSource, 'library'>, reading: Reading): Table {
  const content = contentOf(bytes, files, reading, 0);
  if (!(content instanceof Grid))
    return content.keys ? content : unrolled(seriesInRows(withHeader(content), reading) ?? content, reading);
  const grid = chooseTable(content, reading);
  return unrolled(seriesInRows(grid, reading) ?? findTable(grid, reading), reading);
}
