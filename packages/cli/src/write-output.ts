import { once } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { InputError } from '@hurstlab/core';
import { isSameFile, writeNamedFile } from '@hurstlab/node';
import { csvLine } from '@hurstlab/report';
import { write } from './terminal.ts';

const ROWS_PER_WRITE = 1000;

type CsvRow = Parameters<typeof csvLine>[0];

/** A table as CSV, in pieces, so that a long one is never held as one text. */
export function* csvPieces(header: CsvRow, rowCount: number, rowAt: (index: number) => CsvRow): Generator<string> {
  yield csvLine(header);
  for (let start = 0; start < rowCount; start += ROWS_PER_WRITE) {
    const length = Math.min(ROWS_PER_WRITE, rowCount - start);
    yield Array.from({ length }, (_, i) => csvLine(rowAt(start + i))).join('');
  }
}

/** Refuses an `--out` that would replace one of the `inputs`, which `what` names. */
export function spareInputs(out: string | undefined, inputs: readonly string[], what: string): void {
  if (out !== undefined && inputs.some((input) => isSameFile(input, out)))
    throw new InputError(`--out ${out} is ${what}, which would be lost. Name another file.`);
}

/** To the file that `--out` names, or else to standard output. */
export async function writeOutput(file: string | undefined, pieces: Iterable<string>): Promise<void> {
  if (file !== undefined) return writeNamedFile(file, pieces);
  for (const piece of pieces) await (write(piece) ? setImmediate() : once(process.stdout, 'drain'));
}
