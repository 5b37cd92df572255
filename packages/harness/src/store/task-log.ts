import { closeSync, existsSync, fdatasyncSync, ftruncateSync, openSync, readSync, writeFileSync } from 'node:fs';
import { InputError, messageOf } from '@hurstlab/core';
import { decode } from '../tasks/encoding.ts';
import type { Outcome } from '../tasks/task-runner.ts';

/** One finished batch. Task i is of cell i mod cells.length, and of replication ⌊i/cells.length⌋. */
export interface TaskRecord {
  readonly cells: readonly string[];
  readonly tasks: readonly number[];
  readonly outcomes: readonly Outcome[];
}

const CHUNK = 1 << 20;
const NEWLINE = 10;
/** A killed process loses nothing that it wrote; this bounds what a power cut can lose. */
const SYNC_MS = 5000;

/** Finished tasks, a batch a line, in a file that only grows. A crash can tear the last line, and no other. */
export class TaskLog {
  private descriptor: number | undefined;
  /** Bytes in whole lines. */
  private length: number = 0;
  private synced: number = performance.now();

  constructor(private readonly file: string) {}

  /** Every whole line, as text. Must be read to the end before anything is appended. */
  *lines(): Generator<string> {
    if (!existsSync(this.file)) return;
    const descriptor = openSync(this.file, 'r');
    try {
      let parts: Buffer[] = [];
      this.length = 0;
      for (let offset = 0, size = CHUNK; size > 0; offset += size) {
        const buffer = Buffer.allocUnsafe(CHUNK);
        const chunk = buffer.subarray(0, (size = readSync(descriptor, buffer)));
        let start = 0;
        for (let end = chunk.indexOf(NEWLINE); end >= 0; start = end + 1, end = chunk.indexOf(NEWLINE, start)) {
          yield Buffer.concat([...parts, chunk.subarray(start, end)]).toString();
          [parts, this.length] = [[], offset + end + 1];
        }
        parts.push(chunk.subarray(start));
      }
    } finally {
      closeSync(descriptor);
    }
  }

  /** For appending without reading the records. */
  skipToEnd(): void {
    for (const lines = this.lines(); !lines.next().done;);
  }

  /** A damaged line is passed over, and its tasks are simply done again. */
  *records(): Generator<TaskRecord> {
    for (const line of this.lines()) {
      let record: TaskRecord | undefined;
      try {
        record = decode<TaskRecord>(line);
      } catch {
        continue;
      }
      if (
        Array.isArray(record?.cells) &&
        Array.isArray(record.tasks) &&
        record.tasks.length === record.outcomes?.length
      )
        yield record;
    }
  }

  append(cells: readonly string[], tasks: readonly number[], encodedOutcomes: string): void {
    this.appendLine(
      `{"cells":${JSON.stringify(cells)},"tasks":${JSON.stringify(tasks)},"outcomes":${encodedOutcomes}}`,
    );
  }

  appendLine(line: string): void {
    try {
      if (this.descriptor === undefined) ftruncateSync((this.descriptor = openSync(this.file, 'a')), this.length);
      writeFileSync(this.descriptor, `${line}\n`);
      this.length += Buffer.byteLength(line) + 1;
      if (performance.now() - this.synced < SYNC_MS) return;
      fdatasyncSync(this.descriptor);
      this.synced = performance.now();
    } catch (error) {
      // Opening it again cuts off whatever part of this line was written.
      this.close();
      throw writeFailure(this.file, error);
    }
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }
}

export function writeFailure(file: string, error: unknown): InputError {
  const isFull = ['ENOSPC', 'EDQUOT', 'EFBIG'].includes((error as NodeJS.ErrnoException).code ?? '');
  return new InputError(
    isFull
      ? `cannot write ${file}: there is no room left. What was stored is safe: free some space and run the same command again.`
      : `cannot write ${file} (${messageOf(error)}). Choose another place.`,
  );
}
