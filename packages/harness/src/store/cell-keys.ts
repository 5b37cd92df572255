import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Registry } from '@hurstlab/core';
import { hashOf } from '../plan/hash.ts';
import { methodFor, type Plan } from '../plan/plan.ts';
import { contributionsIn } from '../tasks/owners.ts';

const KEY_LENGTH = 16;

function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}

function contentOf(file: string): string | undefined {
  try {
    return statSync(file).isFile() ? hashOf(readFileSync(file, 'latin1')) : undefined;
  } catch {
    // Most options are no path at all.
    return undefined;
  }
}

/** Hashes of the outside code that some references use: plugins' sources, and the files that a command names. */
export function outsideCodeOf(references: unknown, plan: Plan, registry: Registry): unknown[] {
  return contributionsIn(references, registry).flatMap(({ entry, options }) => [
    ...(plan.plugins ?? []).filter(({ name }) => name === entry.plugin.name).map(({ hash }) => hash),
    ...(entry.contribution.runsOutsideCode
      ? stringsIn(options).flatMap((name) => contentOf(resolve(registry.directory, name)) ?? [])
      : []),
  ]);
}

/**
 * For each case and procedure, a hash of all that its outcomes depend on and of nothing else, so that a change costs only
 * what it touches. With the replication it names a stored task.
 */
export function cellKeys(plan: Plan, registry: Registry, version: string): string[][] {
  const { seed, level, forecast } = plan;
  const backtest = plan.backtest && { ...plan.backtest, baseline: undefined };
  const procedures = [...plan.methods.map(({ model, estimator, priors }) => [model, estimator, priors]), ...plan.tests];
  const code = procedures.map((references) => outsideCodeOf(references, plan, registry));
  return plan.cases.map((source) => {
    // A study that forecasts simulates longer series.
    const content = source.kind === 'data' ? source : { key: source.key, forecast };
    const series = hashOf([
      version,
      seed,
      level,
      content,
      outsideCodeOf([source.transform, 'model' in source && source.model], plan, registry),
    ]);
    const methods = plan.methods.map((planned) => {
      const { name, model, estimator, fixed, priors } = methodFor(planned, source);
      return { name, model, estimator, fixed, priors, ...(model && { forecast, backtest }) };
    });
    return [...methods, ...plan.tests].map((procedure, p) => hashOf([series, procedure, code[p]]).slice(0, KEY_LENGTH));
  });
}
