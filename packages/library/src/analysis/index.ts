import { basename } from 'node:path';
import type { Reference } from '@hurstlab/core';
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

/** Writes a spec for a file, runs it, and draws a conclusion. */
export async function analyseFile(
  { data, model, estimator, horizon }: FileAnalysis,
  options: RunOptions,
): Promise<Run> {
  const chosen = (model ?? estimator) && { methods: { [MAIN]: { model, estimator } } };
  const { plan } = await planSpec({ data, ...chosen });
  const panel = plan.cases.flatMap((source) => (source.kind === 'data' && !source.error ? [source.series] : []));
  const spec = {
    name: data.file === '-' ? 'Standard input' : basename(data.file),
    data,
    ...(chosen || (await defaultAnalysis(panel))),
    ...(horizon !== undefined && { forecast: { horizon } }),
  };
  // A lone estimator without a model is done sooner than a worker could start.
  const isInstant = plan.methods.length === 1 && !plan.methods[0].model;
  return runSpec(spec, options, { keepThreadFree: !isInstant, conclude: (result) => conclude(result, panel) });
}
