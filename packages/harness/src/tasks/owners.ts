import type { Entry, Registry } from '@hurstlab/core';
import { contributionsIn } from '../plan/contributions.ts';
import { kindIn, type Plan } from '../plan/plan.ts';
import { referencesOf, type Step } from './work.ts';

/** Whom a message blames for a step's failure: its estimator, test or analysis, and any other loaded plugin that it uses. */
export function ownerOf(step: Step, plan: Plan, registry: Registry): string {
  const nameOf = ({ contribution, plugin }: Entry): string =>
    `${contribution.kind} "${contribution.id}" of plugin "${plugin.name}"`;
  if (step.kind === 'charts') return 'drawing the series';
  if (step.kind === 'test') return nameOf(registry.find(kindIn(plan, 'test'), step.test.use));
  if (step.kind !== 'method')
    return nameOf(registry.find(kindIn(plan, 'analysis'), plan.analysis?.reference.use ?? ''));
  const isLoaded = ({ plugin }: Entry): boolean => plan.plugins?.some(({ name }) => name === plugin.name) ?? false;
  const estimator = registry.find(kindIn(plan, 'estimator'), step.method.estimator.use);
  const others = contributionsIn(referencesOf(step, plan), registry)
    .map(({ entry }) => entry)
    .filter((entry) => entry !== estimator && isLoaded(entry));
  return others.length > 0
    ? `${nameOf(estimator)}, with ${[...new Set(others)].map(nameOf).join(' and ')},`
    : nameOf(estimator);
}
