import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, messageOf, type Registry } from '@hurstlab/core';
import { FORMAT_VERSION, writeAtomically, type Plan, type Run } from '@hurstlab/harness';
import { REPORT_DATA_VERSION, reportHtml } from '@hurstlab/report';
import { reportData } from './report-data.ts';

const PAGE = 'report.html';
const DATA = 'report-data.json';

export function reportPath(directory: string): string {
  return join(directory, PAGE);
}

/** The report's files for a run directory, by name. */
export async function reportFiles(registry: Registry, plan: Plan, run: Run, spec: string): Promise<[string, string][]> {
  const stored = JSON.stringify(await reportData(registry, plan, run));
  // From the stored text, so that the page is the same when it is made again.
  const page = await reportHtml({ result: run.result, timings: run.timings, spec, data: JSON.parse(stored) });
  return [
    [DATA, `${stored}\n`],
    [PAGE, page],
  ];
}

/** Makes the page of a finished run again, from its directory alone, and returns its path. */
export async function writeReport(directory: string): Promise<string> {
  const remedy = 'Give a directory that "hurstlab run SPEC --out DIR" wrote, or run the spec again.';
  const read = <Content>(name: string, parse: (text: string) => Content): Content => {
    try {
      return parse(readFileSync(join(directory, name), 'utf8'));
    } catch (error) {
      const isAbsent = ['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '');
      throw new InputError(`${join(directory, name)} ${isAbsent ? 'does not exist' : 'cannot be read'}. ${remedy}`);
    }
  };
  const [result, data, timings] = ['result.json', DATA, 'timings.json'].map((name) => read(name, JSON.parse));
  if (result?.formatVersion > FORMAT_VERSION || data?.formatVersion > REPORT_DATA_VERSION)
    throw new InputError(`${directory} was written by a newer hurstlab. Update to make its report.`);
  const page = await reportHtml({ result, data, timings, spec: read('spec.yaml', String) }).catch((error) => {
    throw new InputError(`the files in ${directory} are damaged (${messageOf(error)}). ${remedy}`);
  });
  writeAtomically(reportPath(directory), page);
  return reportPath(directory);
}
