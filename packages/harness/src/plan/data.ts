import { checkAll, InputError, type Registry, type Warning } from '@hurstlab/core';
import { readData, readLists, toChange, type Column, type Wording } from '@hurstlab/readers';
import type { Files } from '../services/files.ts';
import type { CheckedSpec } from '../spec/schema.ts';
import { createTransforms, planDataCases } from './cases.ts';
import { planFrame } from './frame.ts';
import type { DataCase, FrameCase } from './plan.ts';

/** The transformation codes of FRED-MD and FRED-QD, from 1 (McCracken and Ng, 2016). */
const CODES = [[], ['diff'], ['diff', 'diff'], ['log'], ['log', 'diff'], ['log', 'diff', 'diff'], ['growth', 'diff']];

export function notesOn({ series, notes = [] }: DataCase): string[] {
  return notes.map((note) => `In "${series.name}", ${note}`);
}

/** Reads and transforms a spec's data. `wanted` says whether as single series, as a frame, or both. */
export function planData(
  files: Files,
  registry: Registry,
  data: NonNullable<CheckedSpec['data']>,
  covariates: readonly string[],
  seed: number,
  wording: Wording,
  wanted: { readonly singly: boolean; readonly together: boolean },
): { cases: DataCase[]; frame?: FrameCase; notes: string[]; warnings: Warning[]; isCoded: boolean } {
  const { transform, transformCodes, file, values, ...options } = data;
  if (wanted.together) options.column ??= 'all';
  if ((file === undefined) === (values === undefined))
    throw new InputError(
      'data needs either file (the path of a table) or values (a list of numbers), and not both.',
      values ? ['values'] : [],
    );
  const [, { columns: panel, notes: guesses, warnings }] = checkAll(
    () => createTransforms(registry, transform),
    () =>
      values
        ? readLists(values, { ...options, covariates })
        : readData(files, file as string, { ...options, covariates }, wording),
  );
  const hasCodes = panel.some(({ code }) => code !== undefined);
  if (transformCodes && !hasCodes)
    throw new InputError('the file has no row of transformation codes. Remove transformCodes.', ['transformCodes']);
  const isCoded = transformCodes ?? transform.length === 0;
  const notes = hasCodes
    ? [
        `The file's transformation codes were ${isCoded ? 'applied' : 'not applied'}. ${toChange(wording, ['transformCodes', String(!isCoded)])}`,
      ]
    : [];
  const references = ({ code }: Column): typeof transform => [
    ...(isCoded && code ? CODES[code - 1] : []),
    ...transform,
  ];
  const together = wanted.together ? planFrame(registry, panel, options, references, seed) : undefined;
  const cases = wanted.singly ? planDataCases(registry, panel, references, seed) : [];
  const learnt = cases.flatMap(notesOn);
  return {
    cases,
    frame: together?.source,
    notes: [...new Set([...guesses, ...notes, ...learnt, ...(together?.notes ?? [])])],
    warnings,
    isCoded: isCoded && hasCodes,
  };
}
