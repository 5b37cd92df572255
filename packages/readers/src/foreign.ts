import { InputError } from '@hurstlab/core';
import { startsWith } from './byte-source.ts';
import type { Reading } from './reading.ts';

/** Formats that are known but not read, by their first bytes. */
const FOREIGN: readonly (readonly [magic: string, format: string, cure: string])[] = [
  ['BZh9', 'a bzip2 archive', 'Unpack it first'],
  ['\xfd7zXZ', 'an xz archive', 'Unpack it first'],
  ['7z\xbc\xaf', 'a 7z archive', 'Unpack it first'],
  ['\x28\xb5\x2f\xfd', 'a Zstandard archive', 'Unpack it first'],
  ['%PDF', 'a PDF document', 'Download the data as CSV'],
  ['ARROW1', 'a Feather file', 'Save it as Parquet or CSV'],
  ['<stata_dta>', 'a Stata file', 'Export it as CSV'],
  ['\x89HDF', 'an HDF5 or NetCDF file', 'Export the series as CSV'],
  ['X\n\0\0', 'an R object', 'Save it with write.csv'],
  ['RDX', 'an R workspace', 'Save the table with write.csv'],
];

/** Likewise, by their text. */
const FOREIGN_TEXT: readonly (readonly [pattern: RegExp, format: string, cure: string])[] = [
  [
    /^[A-Z]{2}[A-Z\d-]{9}\d{6}[A-Z][A-Z\d]{3}([ \d-]{4}\d.{3}){30}/,
    'a GHCN-Daily file, with a month in each row',
    "Download the station's record from NOAA as CSV",
  ],
  [
    // A core's decades, and the mark that ends its last.
    /^(\S+) +-?\d{0,3}0( +\d+){10} *\n\1 +-?\d{0,3}0( +\d+){0,9} +(999|-9999) *$/m,
    'a file of tree rings in the Tucson format, with a decade in each row',
    'In R, export it with write.csv(dplR::read.rwl("file.rwl"), "rings.csv")',
  ],
];

export function refuseForeignBytes(bytes: Uint8Array, reading: Reading): void {
  for (const [magic, format, cure] of FOREIGN)
    // A header may begin with RDX too, but R follows it with a version and a line feed.
    if (startsWith(bytes, magic) && (magic !== 'RDX' || startsWith(bytes, '\n', 4)))
      throw new InputError(`${reading.source} is ${format}, which hurstlab does not read. ${cure}.`);
  if (startsWith(bytes, 'ustar', 257) && bytes.subarray(0, 100).includes(0))
    throw new InputError(`${reading.source} is a tar archive. Unpack it first.`);
}

export function refuseForeignText(text: string, { source, options }: Reading): void {
  const head = text.slice(0, 50_000);
  if (/^\s*<(!doctype|html|\?xml)/i.test(head.slice(0, 200)))
    throw new InputError(`${source} is a web page or XML, not a table. Download the data again, as CSV.`);
  if (options.delimiter !== undefined) return;
  const fence = /^ *(```|~~~)(json\w*\s|\w* *\n\s*(\[\s*[[{"\d-]|\{\s*"))/im.exec(head);
  if (fence)
    throw new InputError(
      `${source}:${head.slice(0, fence.index).split('\n').length}: the JSON stands inside a Markdown code fence. Delete the two lines with ${fence[1]}, and any text outside them.`,
    );
  for (const [pattern, format, cure] of FOREIGN_TEXT)
    if (pattern.test(head)) throw new InputError(`${source} is ${format}, which hurstlab does not read. ${cure}.`);
}
