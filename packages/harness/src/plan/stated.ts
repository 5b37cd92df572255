import { isRecord, type Kind, type MethodSpec, type Reference, type Registry, type Use } from '@hurstlab/core';
import { flowYaml } from '../spec/yaml.ts';
import type { Plan, PlannedMethod, PlannedRequests } from './plan.ts';

// From a plan back to what a user would write.

/** A reference as short as it can be written. */
export function briefly(registry: Registry, kind: Kind, reference: Reference): Reference {
  const { use, ...options } = registry.abbreviate(kind, reference);
  const stated = Object.entries(options).map(([key, value]) => [key, isBare(value) ? value.use : value]);
  return stated.length > 0 ? { use, ...Object.fromEntries(stated) } : use;
}

const isBare = (value: unknown): value is Use => isRecord(value) && Object.keys(value).join() === 'use';

export function statedMethod(
  registry: Registry,
  { model, estimator, fixed, priors, timeout }: PlannedMethod,
): MethodSpec {
  const stated = Object.entries(priors).map(([name, prior]) => [name, briefly(registry, 'prior', prior)]);
  return {
    ...(model && { model: briefly(registry, 'model', model) }),
    estimator: briefly(registry, 'estimator', estimator),
    ...(Object.keys(fixed).length > 0 && { fixed }),
    ...(stated.length > 0 && { priors: Object.fromEntries(stated) }),
    ...(timeout && { timeout }),
  };
}

/** The models that an analysis chose for its first series, as comments that become methods when their marks are removed. */
export function starterOf(
  plan: Plan,
  registry: Registry,
  requests: readonly (PlannedRequests & { readonly series: string })[],
): string | undefined {
  const { series, methods = [] } = requests.find((own) => own.methods.some(({ model }) => model)) ?? {};
  const lines = methods
    .filter(({ model }) => model)
    .flatMap((method) => {
      let name = `my-${method.name}`;
      while (plan.methods.some((own) => own.name === name)) name = `my-${name}`;
      const keys = Object.entries(statedMethod(registry, method)).map(
        ([key, value]) => `    ${key}: ${flowYaml(value)}`,
      );
      const gaps = method.omit
        ? [`  # The analysis took ${method.omit.length} of the values as gaps, and this takes them all.`]
        : [];
      const added = method.transform?.map((one) => briefly(registry, 'transform', one));
      const transforms = added ? [`  # Add these to the end of data.transform too: ${flowYaml(added)}`] : [];
      return [`  ${flowYaml(name)}:`, ...gaps, ...transforms, ...keys];
    });
  if (lines.length === 0) return undefined;
  const intro = `# The analysis chose this for ${JSON.stringify(series)}. To start from it, remove the # from the start of each line below.`;
  return [intro, ...[...(plan.methods.length > 0 ? [] : ['methods:']), ...lines].map((line) => `#${line}`), ''].join(
    '\n',
  );
}
