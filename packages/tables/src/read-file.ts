import { isUtf8 } from 'node:buffer';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { InputError, messageOf } from '@hurstlab/core';
import { Reading } from './reading.ts';

export const STANDARD_INPUT = '-';
export const LARGEST_FILE = 250e6;
const CHUNK = 1 << 16;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file. Check the path',
  EISDIR: 'it is a directory. Name a file',
  EACCES: 'permission is denied. Make it readable',
};

/** It can be read only once, and a run may ask twice. */
let standardInput: Buffer | undefined;

export function nameOf(file: string): string {
  return file === STANDARD_INPUT ? 'standard input' : file;
}

export function readBytes(file: string, largest: number = LARGEST_FILE): Buffer {
  try {
    if (file === STANDARD_INPUT) return (standardInput ??= drain(0, largest));
    const descriptor = openSync(file, 'r');
    try {
      return drain(descriptor, largest);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
    throw new InputError(`cannot read ${nameOf(file)}: ${cause}.`);
  }
}

/** In chunks, because a pipe does not tell its size. */
function drain(descriptor: number, largest: number): Buffer {
  const { size } = fstatSync(descriptor);
  const chunks: Buffer[] = [];
  for (let total = 0; Math.max(size, total) <= largest;) {
    const chunk = Buffer.allocUnsafe(Math.max(CHUNK, size - total));
    try {
      const length = readSync(descriptor, chunk);
      if (length === 0) return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
      chunks.push(length < CHUNK ? Buffer.from(chunk.subarray(0, length)) : chunk.subarray(0, length));
      total += length;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EOF') return Buffer.concat(chunks);
      if (code !== 'EAGAIN') throw error;
      // A pipe that does not block has nothing yet.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
  throw new Error(`it is larger than the limit of ${largest / 1e6} MB. Split it`);
}

function guessEncoding(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 400);
  const isZeroAt = (parity: number): boolean =>
    head.filter((byte, i) => byte === 0 && i % 2 === parity).length > head.length / 4;
  return isZeroAt(1) ? 'utf-16le' : isZeroAt(0) ? 'utf-16be' : isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

/** Text with no byte-order mark, whose lines end in a line feed. */
export function decode(bytes: Buffer, reading: Reading): string {
  const encoding = reading.options.encoding ?? guessEncoding(bytes);
  if (!reading.options.encoding && encoding !== 'utf-8')
    reading.note(`The text was read as ${encoding}; encoding changes that.`);
  let text: string;
  try {
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1, and loses the euro sign.
    text = new TextDecoder(encoding).decode(bytes, { stream: encoding !== 'utf-8' });
  } catch {
    throw new InputError(`"${encoding}" is not a known encoding. Try utf-8, utf-16le or windows-1252.`);
  }
  if (text.includes('\0'))
    throw new InputError(`${reading.source} is not text or an xlsx workbook. Unpack it, or save it as CSV in UTF-8.`);
  return text.includes('\r')
    ? text.replace(/\r+\n|\r+/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)))
    : text;
}

/** The text of a user's file, however it was saved. */
export function readText(file: string, largest?: number): string {
  return decode(readBytes(file, largest), new Reading(nameOf(file), {}));
}
