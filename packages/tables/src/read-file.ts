import { readFileSync } from 'node:fs';
import { InputError, messageOf } from '@hurstlab/core';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file. Check the path',
  EISDIR: 'it is a directory. Name a file',
  EACCES: 'permission is denied. Make it readable',
};

/** The text of a user's file, without a byte-order mark. */
export function readText(file: string): string {
  try {
    return new TextDecoder().decode(readFileSync(file));
  } catch (error) {
    throw new InputError(
      `cannot read ${file}: ${CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error)}.`,
    );
  }
}
