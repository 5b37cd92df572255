import { InputError } from '@hurstlab/core';
import { nameOf, type ByteSource } from './byte-source.ts';
import { Reading } from './reading.ts';

/** Larger pieces are decoded outside the heap, where they pile up before they are collected. */
const CHECKED_AT_ONCE = 1 << 15;

/** In pieces, so that no second copy of a large text is held. */
export function isUtf8(bytes: Uint8Array): boolean {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  try {
    for (let start = 0; start < bytes.length; start += CHECKED_AT_ONCE)
      decoder.decode(bytes.subarray(start, start + CHECKED_AT_ONCE), { stream: true });
    decoder.decode();
    return true;
  } catch {
    return false;
  }
}

function guessEncoding(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 400);
  const isZeroAt = (parity: number): boolean =>
    head.filter((byte, i) => byte === 0 && i % 2 === parity).length > head.length / 4;
  return isZeroAt(1) ? 'utf-16le' : isZeroAt(0) ? 'utf-16be' : isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

/** Text with no byte-order mark, whose lines end in a line feed. */
export function decode(bytes: Uint8Array, reading: Reading): string {
  const encoding = reading.options.encoding ?? guessEncoding(bytes);
  if (!reading.options.encoding && encoding !== 'utf-8')
    reading.note(`The text was read as ${encoding}. ${reading.toChange('encoding')}`);
  let text: string;
  try {
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1, and loses the euro sign.
    text = new TextDecoder(encoding).decode(bytes, { stream: encoding !== 'utf-8' });
  } catch {
    throw new InputError(`"${encoding}" is not a known encoding. Try utf-8, utf-16le or windows-1252.`);
  }
  if (text.includes('\0'))
    throw new InputError(`${reading.source} is not text, a workbook, Parquet, gzip or zip. Save it as CSV in UTF-8.`);
  return text.includes('\r')
    ? text.replace(/\r+\n|\r+/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)))
    : text;
}

/** The text of a user's file, however it was saved. */
export function readText(source: Pick<ByteSource, 'read'>, file: string, largest: number): string {
  return decode(source.read(file, largest), new Reading(nameOf(file), {}));
}
