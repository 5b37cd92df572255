import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { InputError, messageOf } from '@hurstlab/core';
import { FORMAT_VERSION, REPORT_DATA_VERSION } from '@hurstlab/harness';
import { REPORT_FILES } from '@hurstlab/library';
import { reportHtml, type ReportInput } from '@hurstlab/report';
import { specFileIn } from './disk/run-directory.ts';
import { writeAtomically } from './disk/writing.ts';

export function reportPath(directory: string): string {
  return join(directory, REPORT_FILES.page);
}

const REMEDY = 'Give a directory that "hurstlab run SPEC --out DIR" wrote, or run the spec again.';

/** What `render` makes of a finished run, from its directory alone. */
export async function renderRun<Made>(directory: string, render: (input: ReportInput) => Promise<Made>): Promise<Made> {
  const read = <Content>(name: string, parse: (text: string) => Content): Content => {
    try {
      return parse(readFileSync(join(directory, name), 'utf8'));
    } catch (error) {
      const isAbsent = ['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '');
      throw new InputError(`${join(directory, name)} ${isAbsent ? 'does not exist' : 'cannot be read'}. ${REMEDY}`);
    }
  };
  const [result, data, timings] = ['result.json', REPORT_FILES.data, 'timings.json'].map((name) =>
    read(name, JSON.parse),
  );
  if (result?.formatVersion > FORMAT_VERSION || data?.formatVersion > REPORT_DATA_VERSION)
    throw new InputError(`${directory} was written by a newer hurstlab. Update to make its report.`);
  return render({ result, data, timings, spec: read(basename(specFileIn(directory)), String) }).catch((error) => {
    throw new InputError(`the files in ${directory} are damaged (${messageOf(error)}). ${REMEDY}`);
  });
}

/** Makes the page of a finished run again, and returns its path. */
export async function writeReport(directory: string): Promise<string> {
  writeAtomically(reportPath(directory), await renderRun(directory, reportHtml));
  return reportPath(directory);
}
