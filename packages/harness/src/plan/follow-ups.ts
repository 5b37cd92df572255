import { InputError, mapAll, within, type Reference, type Registry, type Use } from '@hurstlab/core';
import type { Defaults } from '../services/release.ts';
import type { Plan } from './plan.ts';

/** Checks the follow-ups that are listed. Undefined for none, since the keys of stored tasks must stay as they were. */
export function planFollowUps(
  registry: Registry,
  { followUps }: Defaults,
  references: readonly Reference[] = [],
): Use[] | undefined {
  const planned = mapAll(references, (reference, index) =>
    within(['followUps', index], () => {
      const resolved = registry.resolve('followUp', reference);
      // A run must know of its forecasts when it is planned: a study simulates the values to come.
      const is = (id: string): boolean =>
        registry.find('followUp', resolved.use) === registry.lookUp('followUp', id, 'built-in');
      if (is(followUps.forecast))
        throw new InputError(`forecasts have a key of their own. Write forecast: { horizon: ${resolved.horizon} }.`);
      if (is(followUps.generate))
        throw new InputError(`generated series have a key of their own. Write generate: { count: ${resolved.count} }.`);
      registry.create('followUp', resolved);
      return resolved;
    }),
  );
  return planned.length > 0 ? planned : undefined;
}

/** Whether a method fits a model, or the analysis may ask for one that does. */
export function mayFitModel({ methods, analysis }: Pick<Plan, 'methods' | 'analysis'>): boolean {
  const mayRequestModel = analysis && (analysis.requests?.methods.some(({ model }) => model) ?? true);
  return mayRequestModel || methods.some(({ model }) => model);
}

export function requireModelToFollow(plan: Plan): void {
  if (plan.followUps && !mayFitModel(plan))
    throw new InputError('no method fits a model, so there is nothing to follow up. Add one.', ['followUps']);
}
