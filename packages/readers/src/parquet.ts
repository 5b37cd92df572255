import { InputError } from '@hurstlab/core';
import type { ColumnMetaData, Compressors, SchemaTree } from 'hyparquet';
import { LARGEST_FILE, startsWith, tooLargeUnpacked, unlessDamaged, viewOf, type Libraries } from './byte-source.ts';
import { toMicroseconds } from './dates.ts';
import { checkSize, checkWidth, indices } from './grid.ts';
import { writerOf } from './parquet-cells.ts';
import { WriterNotes } from './parquet-notes.ts';
import { listed, type Reading } from './reading.ts';
import { columnName, type Table } from './table.ts';

type Library = Libraries['parquet'];

export function isParquet(bytes: Uint8Array): boolean {
  return startsWith(bytes, 'PAR1') && bytes.subarray(4, 200).some((byte) => byte < 9);
}

/** The decoder's own parser drops what is finer than a millisecond. */
const inMilliseconds =
  (perMillisecond: bigint) =>
  (count: bigint): number =>
    toMicroseconds(Number(count / perMillisecond) + Number(count % perMillisecond) / Number(perMillisecond));

function compressorsOf(library: Library): Compressors {
  // The LZ4 decoder fails on the empty page of a column with no values.
  const unlessEmpty =
    (decompress: Library['decompressLz4']) =>
    (input: Uint8Array, length: number): Uint8Array =>
      length === 0 ? new Uint8Array(0) : decompress(input, length);
  return {
    GZIP: library.decompressGzip,
    BROTLI: library.decompressBrotli,
    ZSTD: (input, length) => library.decompressZstd(input, new Uint8Array(length)),
    LZ4: unlessEmpty(library.decompressLz4),
    LZ4_RAW: unlessEmpty(library.decompressLz4Raw),
  };
}

function readerOf(bytes: Uint8Array, chunk: ColumnMetaData): { view: DataView; offset: number } {
  const start = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
  return { view: viewOf(bytes.subarray(start, start + Number(chunk.total_compressed_size))), offset: 0 };
}

/** The bytes that a chunk's pages unpack to. The decoder makes room for whatever a page claims, so claims are checked first. */
function unpackedSize(bytes: Uint8Array, chunk: ColumnMetaData, rows: number, { parquetHeader }: Library): number {
  const reader = readerOf(bytes, chunk);
  let [size, values] = [0, 0];
  while (values < rows) {
    const page = parquetHeader(reader);
    const count = (page.data_page_header ?? page.data_page_header_v2)?.num_values ?? 0;
    const v2 = page.data_page_header_v2;
    const counts = v2
      ? [v2.num_nulls, count - v2.num_nulls, v2.definition_levels_byte_length, v2.repetition_levels_byte_length]
      : [];
    const claims = [count, ...counts, page.compressed_page_size, page.uncompressed_page_size];
    if (
      !claims.every((claim) => claim >= 0) ||
      (page.dictionary_page_header?.num_values ?? 0) > 8 * page.uncompressed_page_size
    )
      throw new Error('impossible page');
    reader.offset += page.compressed_page_size;
    [size, values] = [size + page.uncompressed_page_size, values + count];
  }
  if (values !== rows) throw new Error('wrong count of values');
  return size;
}

function pagesOf(
  bytes: Uint8Array,
  chunk: ColumnMetaData,
  rows: number,
  root: SchemaTree,
  field: SchemaTree,
  library: Library,
): Iterable<unknown>[] {
  const decoder = {
    parsers: {
      ...library.DEFAULT_PARSERS,
      timestampFromMicroseconds: inMilliseconds(1000n),
      timestampFromNanoseconds: inMilliseconds(1_000_000n),
    },
    compressors: compressorsOf(library),
    ...chunk,
    pathInSchema: field.path,
    element: field.element,
    schemaPath: [root, field],
  };
  const allRows = { groupStart: 0, groupRows: rows, selectStart: 0, selectEnd: rows };
  return library.readColumn(readerOf(bytes, chunk), allRows, decoder).data;
}

/** The flat columns of a Parquet file, with a pandas index first. Values become text only as they are asked for. */
export function parseParquet(bytes: Uint8Array, library: Library, reading: Reading): Table {
  const { source } = reading;
  return unlessDamaged(source, 'Parquet file', () => {
    const metadata = library.parquetMetadata(new Uint8Array(bytes).buffer);
    const [root, notes] = [library.parquetSchema(metadata), new WriterNotes(metadata)];
    const isFlat = ({ children, element }: SchemaTree): boolean =>
      children.length === 0 &&
      element.repetition_type !== 'REPEATED' &&
      !/INTERVAL|BSON/.test(element.converted_type ?? '');
    const nested = root.children.filter((field) => !isFlat(field)).map(({ element }) => element.name);
    if (nested.length > 0) reading.note(`Left out as lists, records or intervals: ${listed(nested)}.`);
    const fields = root.children
      .filter(isFlat)
      .toSorted((a, b) => Number(notes.isIndex(b.element.name)) - Number(notes.isIndex(a.element.name)));
    const groups = metadata.row_groups.map(({ num_rows, columns }) => {
      const byName = new Map(columns.map(({ meta_data: chunk }) => [chunk?.path_in_schema[0], chunk]));
      if (num_rows < 0) throw new Error('impossible row group');
      return { rows: Number(num_rows), chunks: fields.map(({ element }) => byName.get(element.name)!) };
    });
    const count = groups.reduce((sum, { rows }) => sum + rows, 0);
    if (count === 0 || fields.length === 0)
      throw new InputError(`${source} has no rows of data. It needs a row of numbers for each time.`);
    checkWidth(source, fields.length);
    checkSize(source, count, count * fields.length);
    let size = 0;
    for (const { rows, chunks } of groups)
      for (const chunk of chunks)
        if ((size += unpackedSize(bytes, chunk, rows, library)) > LARGEST_FILE) throw tooLargeUnpacked(source);

    const columns = fields.map((field, k) => {
      const values: unknown[] = [];
      for (const { rows, chunks } of groups)
        for (const page of pagesOf(bytes, chunks[k], rows, root, field, library))
          for (const value of page) values.push(value);
      if (values.length !== count) throw new Error('wrong count of values');
      return { values, write: writerOf(field.element, notes, reading) };
    });
    const names = fields.map(({ element: { name } }) => (/^__index_level_\d+__$/.test(name) ? '' : name));
    // It comes last, so that the stored columns keep their positions.
    const range = notes.range(count);
    if (range) {
      names.push(String(range.name ?? ''));
      columns.push({ values: indices(count).map((row) => range.start + row * range.step), write: String });
    }
    return {
      header: names.map(columnName),
      index: range && fields.length,
      lines: indices(count).map((row) => row + 1),
      cell: (row, column) => {
        const value = columns[column].values[row];
        return value === null || value === undefined
          ? ''
          : unlessDamaged(source, 'Parquet file', () => columns[column].write(value));
      },
    };
  });
}
