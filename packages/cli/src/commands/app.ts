import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '@hurstlab/core';
import { writeNamedFile } from '@hurstlab/node';
import { print, remark } from '../terminal.ts';

/** Writes the browser page, which the build left beside this program. */
export async function appCommand({ out }: { out?: string }): Promise<void> {
  const file = out ?? 'hurstlab.html';
  const page = readFileSync(new URL('./hurstlab.html', import.meta.url), 'utf8');
  if (out === undefined && existsSync(file) && !isPage(file))
    throw new InputError(`${file} exists, and is not hurstlab's page. Move it, or name another file with --out.`);
  await writeNamedFile(file, [page]);
  print(resolve(file));
  remark('Open it in a browser. It needs no server, and no network.');
}

function isPage(file: string): boolean {
  try {
    return readFileSync(file, 'utf8').includes('<title>hurstlab</title>');
  } catch {
    return false;
  }
}
