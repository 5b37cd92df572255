import { closeSync, existsSync, fdatasyncSync, openSync, readSync, truncateSync, writeFileSync } from 'node:fs';
import type { Lines } from '@hurstlab/harness';
import { remove, writeFailure } from './writing.ts';

const CHUNK = 1 << 20;
const NEWLINE = 10;
/** A killed process loses nothing that it wrote; this bounds what a power cut can lose. */
const SYNC_MS = 5000;

/** A file that only grows. A crash can tear the last line, and no other. */
export class LineFile implements Lines {
  private descriptor: number | undefined;
  /** Bytes in whole lines, once the file has been read to its end. */
  private length: number | undefined;
  private synced: number = performance.now();

  constructor(private readonly file: string) {}

  *read(): Generator<string> {
    if (!existsSync(this.file)) return void (this.length = 0);
    const descriptor = openSync(this.file, 'r');
    try {
      // The pieces of a line that began in earlier chunks.
      let parts: Buffer[] = [];
      let length = 0;
      for (let offset = 0, size = CHUNK; size > 0; offset += size) {
        const buffer = Buffer.allocUnsafe(CHUNK);
        const chunk = buffer.subarray(0, (size = readSync(descriptor, buffer)));
        let start = 0;
        for (let end = chunk.indexOf(NEWLINE); end >= 0; start = end + 1, end = chunk.indexOf(NEWLINE, start)) {
          yield Buffer.concat([...parts, chunk.subarray(start, end)]).toString();
          [parts, length] = [[], offset + end + 1];
        }
        parts.push(chunk.subarray(start));
      }
      this.length = length;
    } finally {
      closeSync(descriptor);
    }
  }

  append(line: string): void {
    const length = this.length ?? this.measure();
    try {
      if (this.descriptor === undefined) {
        // Cuts off a torn last line. Windows does not allow that through a descriptor that appends.
        if (existsSync(this.file)) truncateSync(this.file, length);
        this.descriptor = openSync(this.file, 'a');
      }
      writeFileSync(this.descriptor, `${line}\n`);
      this.length = length + Buffer.byteLength(line) + 1;
      if (performance.now() - this.synced < SYNC_MS) return;
      fdatasyncSync(this.descriptor);
      this.synced = performance.now();
    } catch (error) {
      // Opening it again cuts off whatever part of this line was written.
      this.close();
      throw writeFailure(this.file, error);
    }
  }

  clear(): void {
    this.close();
    remove(this.file);
    this.length = 0;
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }

  /** Reads to the end, which finds the length. */
  private measure(): number {
    const lines = this.read();
    while (!lines.next().done);
    return this.length as number;
  }
}
