// All that the command prints goes through here.
import { fstatSync, writeFileSync } from 'node:fs';
import { InputError, messageOf } from '@hurstlab/core';
import { printable } from '@hurstlab/report';

/** To standard output. False if the caller should wait for it to drain. */
export function write(text: string): boolean {
  if (!fstatSync(1).isFile()) return process.stdout.write(printable(text));
  // Node's own stream takes no notice when a disk that fills up accepts only a part.
  try {
    writeFileSync(1, printable(text));
  } catch (error) {
    throw new InputError(`cannot write to standard output (${messageOf(error)}). Make room, or write elsewhere.`);
  }
  return true;
}

export function print(line: string): void {
  write(`${line}\n`);
}

/** To standard error. */
export function remark(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}
