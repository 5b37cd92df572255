import { join } from 'node:path';
import { counted } from '@hurstlab/core';
import { CAPTIONS, exportReport, writeReport } from '@hurstlab/node';
import { remark } from '../terminal.ts';

export async function reportCommand(dir: string, { export: folder }: { readonly export?: string }): Promise<void> {
  if (folder === undefined) return remark(`The report is ${await writeReport(dir)}`);
  const exported = await exportReport(dir, folder);
  for (const { title, omitted } of exported)
    if (omitted !== undefined) remark(`note: “${title}” is left out: ${omitted}`);
  const names = exported.flatMap(({ files }) => Object.keys(files));
  const count = (ending: string): number => names.filter((name) => name.endsWith(ending)).length;
  remark(
    `${counted(count('.svg'), 'chart')} and ${counted(count('.tex'), 'table')} are in ${folder}. Their titles and captions are in ${join(folder, CAPTIONS)}`,
  );
}
