import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '@hurstlab/core';
import { exportsOf, type Exported } from '@hurstlab/report';
import { writeAtomically } from './disk/writing.ts';
import { renderRun } from './rewrite-report.ts';

/** It has a paragraph for each chart or table: a line of its files' names, its title and its caption. */
export const CAPTIONS = 'captions.txt';
const HEADING = 'Charts and tables exported by hurstlab';

const filesOf = (paragraph: string): string[] => paragraph.split('\n')[0].split(', ');

function paragraphOf({ files, title, caption }: Exported): string {
  return [
    Object.keys(files).join(', '),
    ...[title, caption ?? []].flat().map((text) => `  ${text.replace(/\s+/g, ' ')}`),
  ].join('\n');
}

/** Those of earlier exports to the folder, whose files may be replaced. Undefined if it has captions of the user's own. */
function earlierParagraphs(folder: string): string[] | undefined {
  const file = join(folder, CAPTIONS);
  if (!existsSync(file)) return [];
  const [heading, ...paragraphs] = statSync(file).isFile()
    ? readFileSync(file, 'utf8')
        .trim()
        .split(/\r?\n\r?\n/)
    : [];
  return heading === HEADING ? paragraphs.map((paragraph) => paragraph.replaceAll('\r', '')) : undefined;
}

/** Writes the charts and tables of a finished run to a folder. It replaces no file that an export did not write. */
export async function exportReport(directory: string, folder: string): Promise<Exported[]> {
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false)
    throw new InputError(`--export: ${folder} is a file. Name a folder, which need not exist.`);
  const exported = await renderRun(directory, exportsOf);
  const drawn = exported.filter(({ omitted }) => omitted === undefined);
  const files = new Map(drawn.flatMap((one) => Object.entries(one.files)));
  const earlier = earlierParagraphs(folder);
  const ours = new Set(earlier?.flatMap(filesOf));
  const foreign = earlier
    ? [...files.keys()].find((name) => !ours.has(name) && existsSync(join(folder, name)))
    : CAPTIONS;
  if (foreign !== undefined)
    throw new InputError(
      `--export: ${join(folder, foreign)} exists, and is not from an export. Nothing was written. Name another folder.`,
    );
  const kept = (earlier ?? []).filter((paragraph) => !filesOf(paragraph).some((name) => files.has(name)));
  // First, so that an export that is cut short can be repeated.
  writeAtomically(join(folder, CAPTIONS), `${[HEADING, ...drawn.map(paragraphOf), ...kept].join('\n\n')}\n`);
  for (const [name, text] of files) writeAtomically(join(folder, name), text);
  return exported;
}
