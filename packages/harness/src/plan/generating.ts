import { InputError, type Registry } from '@hurstlab/core';
import type { Defaults } from '../services/release.ts';
import type { CheckedSpec } from '../spec/schema.ts';
import { mayFitModel } from './follow-ups.ts';
import { createSetting } from './methods.ts';
import { isStudy, type DataCase, type Plan } from './plan.ts';

/** About 20 GB as text. */
const MOST_VALUES = 1e9;

/** The stated analysis or, where series are wanted and nothing is to be fitted, the one that chooses a model for them. */
export function analysisFor(
  { analysis, generate, methods }: Pick<CheckedSpec, 'analysis' | 'generate' | 'methods'>,
  registry: Registry,
  defaults: Defaults,
): CheckedSpec['analysis'] {
  const isLeftOpen = generate && analysis === undefined && Object.keys(methods).length === 0;
  return isLeftOpen ? registry.resolve('analysis', defaults.generator, 'built-in') : analysis;
}

export function checkGenerating(plan: Plan, registry: Registry): void {
  const { generate, cases, methods } = plan;
  if (!generate) return;
  const refuse = (message: string): InputError => new InputError(message, ['generate']);
  if (isStudy(plan))
    throw refuse("generate draws series from a fit to data. For a study's own series, use hurstlab simulate.");
  if (!mayFitModel(plan))
    throw refuse('no method fits a model to draw series from. Add one, or remove them all to have one chosen.');
  const all = [...methods, ...(plan.analysis?.requests?.methods ?? [])];
  const unable = all.find((method) => {
    const model = method.model && createSetting(registry, method).model;
    return model && !generate.after && !model.simulator;
  });
  if (unable)
    throw new InputError(
      'this method can only continue the record. Ask for its futures, with after, or choose another.',
      ['methods', unable.name],
    );
  const rows = (cases as DataCase[]).reduce(
    (total, { series }) => total + (generate.length ?? series.values.length),
    0,
  );
  const size = rows * generate.count * Math.max(1, methods.length);
  if (size > MOST_VALUES)
    throw refuse(`that makes ${size} values, and the limit is ${MOST_VALUES}. Lower the count or the length.`);
}
