import type { CheckOptions, CheckReport } from '@hurstlab/conformance';
import { definePlugin, isRecord, KINDS, type Contribution, type Plugin } from '@hurstlab/core';

/** Checks a plugin's models, estimators and summaries against their contracts. */
export async function checkPlugin(subject: Plugin | Contribution, options: CheckOptions = {}): Promise<CheckReport> {
  // Loaded on demand, so that a plugin which imports `hurstlab/plugin` does not pay for them.
  const [{ createRegistry }, { checkContributions }] = await Promise.all([
    import('./built-ins.ts'),
    import('@hurstlab/conformance'),
  ]);
  const isContribution = (value: unknown): value is Contribution => isRecord(value) && 'kind' in value;
  const plugin = isContribution(subject) ? definePlugin({ name: subject.id, contributions: [subject] }) : subject;
  const registry = createRegistry([plugin]);
  const entries = KINDS.flatMap((kind) => registry.list(kind)).filter((entry) => entry.plugin === plugin);
  return checkContributions(
    registry,
    entries.map(({ contribution }) => contribution),
    options,
  );
}
