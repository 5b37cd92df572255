import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Scratch } from '@hurstlab/harness';
import { writeFailure } from './writing.ts';

/** A file that is made when first written to, and removed on closing. */
export class ScratchFile implements Scratch {
  private descriptor: number | undefined;
  private length: number = 0;

  constructor(private readonly file: string) {}

  put(numbers: Float64Array): () => Float64Array {
    const [position, count] = [this.length, numbers.length];
    try {
      if (this.descriptor === undefined) process.on('exit', this.close);
      writeFileSync((this.descriptor ??= openSync(this.file, 'w+')), numbers);
    } catch (error) {
      throw writeFailure(this.file, error);
    }
    this.length += numbers.byteLength;
    return this.readerOf(position, count);
  }

  readonly close = (): void => {
    process.off('exit', this.close);
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
    rmSync(this.file, { force: true });
  };

  /** Apart from `put`, so that it keeps no hold on the numbers. */
  private readerOf(position: number, count: number): () => Float64Array {
    return () => {
      const numbers = new Float64Array(count);
      readSync(this.descriptor as number, numbers, 0, numbers.byteLength, position);
      return numbers;
    };
  }
}

/** Gives the action a scratch file in the system's temporary folder, and leaves nothing behind. */
export async function withScratch(action: (scratch: Scratch) => Promise<void>): Promise<void> {
  let folder: string;
  try {
    folder = mkdtempSync(join(tmpdir(), 'hurstlab-'));
  } catch (error) {
    throw writeFailure(tmpdir(), error);
  }
  const scratch = new ScratchFile(join(folder, 'scratch'));
  const clear = (): void => {
    process.off('exit', clear);
    scratch.close();
    rmSync(folder, { recursive: true, force: true });
  };
  process.on('exit', clear);
  await action(scratch).finally(clear);
}
