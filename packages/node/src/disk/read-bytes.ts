import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { InputError, messageOf } from '@hurstlab/core';
import { nameOf, STANDARD_INPUT } from '@hurstlab/readers';

const CHUNK = 1 << 16;
const RETRY_MS = 5;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file. Check the path',
  EISDIR: 'it is a directory. Name a file',
  EACCES: 'permission is denied. Make it readable',
  EPERM: 'permission is denied. Make it readable',
  EBUSY: 'another program has locked it. Close it there',
};

/** It can be read only once, and a program may ask twice. */
let standardInput: Buffer | undefined;

export function readBytes(file: string, largest: number): Buffer {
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
      // A short read is copied, so that it does not keep the whole chunk in memory.
      chunks.push(length < CHUNK ? Buffer.from(chunk.subarray(0, length)) : chunk.subarray(0, length));
      total += length;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EOF') return Buffer.concat(chunks);
      if (code !== 'EAGAIN') throw error;
      // A pipe that does not block has nothing yet.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
  throw new Error(`it is larger than the limit of ${largest / 1e6} MB. Split it`);
}
