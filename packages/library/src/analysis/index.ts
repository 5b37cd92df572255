import { basename } from 'node:path';
import type { Reference, Series } from '@hurstlab/core';
import type { Run } from '@hurstlab/harness';
import { planSpec } from '../plan-spec.ts';
import { runSpec, type RunOptions } from '../run.ts';
import { conclude } from './conclusion.ts';
import { defaultAnalysis, MAIN } from './default-analysis.ts';

export interface FileAnalysis {
  /** A spec's `data` section. */
  readonly data: { readonly file: string };
  /** Either of these replaces the default analysis by that one method. */
  readonly model?: Reference;
  readonly estimator?: Reference;
  readonly horizon?: number;
}

/** Each worker would hold its own copy of a series longer than this, and of its transforms' tables. */
const LONG = 200_000;

/** Writes a spec for a file, runs it, and draws a conclusion. */
export async function analyseFile(
  { data, model, estimator, horizon }: FileAnalysis,
  options: RunOptions,
): Promise<Run> {
  const chosen = (model ?? estimator) && { methods: { [MAIN]: { model, estimator } } };
  const { panel, fitsModel } = await preview({ data, ...chosen });
  const spec = {
    name: data.file === '-' ? 'Standard input' : basename(data.file),
    data,
    ...(chosen || (await defaultAnalysis(panel))),
    ...(horizon !== undefined && { forecast: { horizon } }),
  };
  const isLong = panel.some(({ values }) => values.length > LONG);
  // A lone estimator without a model is done sooner than a worker could start.
  const keepThreadFree = !isLong && (!chosen || fitsModel);
  return runSpec(spec, isLong ? { ...options, jobs: 1 } : options, {
    keepThreadFree,
    conclude: (result) => conclude(result, panel),
  });
}

/** The series as the methods will see them, without their times, which take far more memory than their values. */
async function preview(spec: object): Promise<{ panel: Series[]; fitsModel: boolean }> {
  const { cases, methods } = (await planSpec(spec)).plan;
  const usable = cases.flatMap((source) => (source.kind === 'data' && !source.error ? [source.series] : []));
  return { panel: usable.map(({ name, values }) => ({ name, values })), fitsModel: methods.some(({ model }) => model) };
}
