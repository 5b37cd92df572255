// The code blocks of the manual.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './outside.ts';

export interface CodeBlock {
  language: string;
  code: string;
}

export const blocksOf = (page: string): CodeBlock[] =>
  [...readFileSync(join(ROOT, page), 'utf8').matchAll(/^```(\w*)\n([^]*?)^```/gm)].map(([, language, code]) => ({
    language,
    code,
  }));

const squeezed = (text: string) => text.replace(/\s+/g, ' ').trim();

/** What a page shows of some output may skip with "…". */
export function requireShown(shown: string, output: string) {
  const absent = shown.split(/\n|…/).find((part) => !squeezed(output).includes(squeezed(part)));
  if (absent) throw new Error(`the output lacks "${absent}"`);
}
