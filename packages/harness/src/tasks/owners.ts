import { isRecord, KINDS, type Entry, type Registry } from '@hurstlab/core';
import type { Plan } from '../plan/plan.ts';

/** The contributions that resolved references anywhere inside a value name, each with its options. */
export function contributionsIn(value: unknown, registry: Registry): { entry: Entry; options: object }[] {
  if (!isRecord(value) && !Array.isArray(value)) return [];
  const own =
    isRecord(value) && typeof value.use === 'string'
      ? KINDS.flatMap((kind) => registry.list(kind).filter(({ contribution }) => contribution.id === value.use))
      : [];
  return [
    ...own.map((entry) => ({ entry, options: value })),
    ...Object.values(value).flatMap((item) => contributionsIn(item, registry)),
  ];
}

/** For each procedure, whom a message blames for its failure: its estimator or test, and any other loaded plugin that it uses. */
export function ownersOf(plan: Plan, registry: Registry): string[] {
  const nameOf = ({ contribution, plugin }: Entry): string =>
    `${contribution.kind} "${contribution.id}" of plugin "${plugin.name}"`;
  const isLoaded = ({ plugin }: Entry): boolean => plan.plugins?.some(({ name }) => name === plugin.name) ?? false;
  const methods = plan.methods.map((method) => {
    const estimator = registry.find('estimator', method.estimator.use);
    const others = contributionsIn([method.model, method.estimator, method.priors], registry)
      .map(({ entry }) => entry)
      .filter((entry) => entry !== estimator && isLoaded(entry));
    return others.length > 0
      ? `${nameOf(estimator)}, with ${[...new Set(others)].map(nameOf).join(' and ')},`
      : nameOf(estimator);
  });
  return [...methods, ...plan.tests.map(({ use }) => nameOf(registry.find('test', use)))];
}
