import {
  isRecord,
  rolesFor,
  type Change,
  type Fix,
  type Reference,
  type Registry,
  type Remedy,
  type Use,
  type Warning,
} from '@hurstlab/core';
import { capabilitiesOf, hasGaussianLikelihood, requireEnoughData } from '@hurstlab/inference';
import { planDataCases } from '../plan/cases.ts';
import { createSetting, planMethod } from '../plan/methods.ts';
import { briefly, statedMethod } from '../plan/stated.ts';
import type { DataCase, Plan, PlannedMethod } from '../plan/plan.ts';
import { bridgeGaps } from '../tasks/guards.ts';

/** Where a warning was given. */
export interface Site {
  /** Absent in a study. */
  readonly source?: DataCase;
  readonly method?: PlannedMethod;
  /** Its position in the spec's `tests`. */
  readonly test?: number;
}

/** A warning as a result holds it. */
export type Settled = Pick<Warning, 'code' | 'message'> & { fixes?: Fix[] };

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

function changed(reference: Reference | undefined, change: Change | undefined): Reference | undefined {
  if (!isRecord(change) || 'use' in change) return (change as Reference | undefined) ?? reference;
  const options = Object.entries({ ...(isRecord(reference) ? reference : { use: reference }), ...change });
  return Object.fromEntries(options.filter(([, value]) => value !== null)) as Use;
}

/** The name of a method that a verdict's advice adds. */
const ADVISED = 'advised';

/** Turns remedies into fixes. Each is put through the checks that its spec would meet, and dropped if one fails. */
export class Fixer {
  constructor(
    private readonly plan: Plan,
    private readonly registry: Registry,
  ) {}

  settle(warnings: readonly Warning[], site: Site): Settled[] {
    return warnings.map(({ remedies, fixes: unchecked, ...warning }) => {
      const usable = (Array.isArray(remedies) ? remedies : []).flatMap((remedy) => this.fixFor(remedy, site) ?? []);
      const fixes = usable.filter((fix, k) => usable.findIndex(({ path }) => isSame(path, fix.path)) === k);
      return fixes.length > 0 ? { ...warning, fixes } : warning;
    });
  }

  fixFor(remedy: Remedy, site: Site): Fix | undefined {
    try {
      const { model, estimator, test, transform, forecast } = remedy;
      const parts = [model ?? estimator, test, transform, forecast].filter(Boolean);
      // A fix has one path.
      if (parts.length !== 1) return undefined;
      if (forecast) return this.forecastFix(forecast.horizon);
      if (transform) return this.transformFix(transform, site);
      return test ? this.testFix(test, site) : this.methodFix(remedy, site);
    } catch {
      // A check has refused it.
      return undefined;
    }
  }

  private forecastFix(horizon: number): Fix | undefined {
    this.registry.resolve('followUp', { use: this.plan.defaults.followUps.forecast, horizon }, 'built-in');
    return horizon === this.plan.forecast?.horizon ? undefined : { path: ['forecast'], value: { horizon } };
  }

  private testFix(change: Change, { test: index }: Site): Fix | undefined {
    if (index === undefined) return undefined;
    const before = briefly(this.registry, 'test', this.plan.tests[index]);
    const value = briefly(this.registry, 'test', changed(before, change) as Reference);
    this.registry.create('test', value);
    return isSame(value, before) ? undefined : { path: ['tests', index], value };
  }

  private transformFix(
    { add = [], before, drop }: NonNullable<Remedy['transform']>,
    { source, method }: Site,
  ): Fix | undefined {
    const { plan, registry } = this;
    if (!source || plan.isCoded || (method && (method.transform || !survivesRescaling(method)))) return undefined;
    if (method?.model && !method.isRequested && createSetting(registry, method).model.rescaling) return undefined;
    const ids = source.transform.map(({ use }) => use);
    const at = (before ?? drop) === undefined ? ids.length : ids.lastIndexOf((before ?? drop) as string);
    if (at < 0) return undefined;
    const value = source.transform
      .map((one) => briefly(this.registry, 'transform', one))
      .toSpliced(at, drop ? 1 : 0, ...add);
    const [{ series }] = planDataCases(registry, [source.raw ?? source.series], () => value, plan.seed);
    // A difference can be worth taking twice, but nothing that leaves the length as it is.
    const isRepeated = add.some((id) => ids.includes(id)) && series.values.length === source.series.values.length;
    if (isRepeated || series.values.length < (source.windows?.length ?? 0)) return undefined;
    return { path: ['data', 'transform'], value };
  }

  private methodFix({ model, estimator }: Remedy, { source, method }: Site): Fix | undefined {
    const { plan, registry } = this;
    // No single value stands for the variants of an `each`, and no spec can say what an analysis left out.
    if (method && (Object.keys(method.scenario).length > 0 || method.omit || method.subtract || method.transform))
      return undefined;
    if (model && method?.followsSimulation) return undefined;
    const before = method ? statedMethod(registry, method) : {};
    const wanted = { ...before, model: changed(before.model, model), estimator: changed(before.estimator, estimator) };
    const name = method?.name ?? ADVISED;
    const planned = planMethod(registry, plan.defaults, name, wanted, {});
    if (method && Boolean(planned.model) !== Boolean(method.model)) return undefined;
    this.requireRunnable(planned, source);
    const after = statedMethod(registry, planned);
    const keys = (['model', 'estimator'] as const).filter((key) => !isSame(after[key], before[key]));
    if (keys.length === 0) return undefined;
    const isInSpec = method !== undefined && plan.methods.includes(method);
    if (isInSpec && keys.length === 1) return { path: ['methods', name, keys[0]], value: after[keys[0]] };
    const isTaken = isInSpec ? method.followsSimulation : plan.methods.some((own) => own.name === name);
    return isTaken ? undefined : { path: ['methods', name], value: after };
  }

  /** Throws what the method would meet as soon as it began. */
  private requireRunnable(method: PlannedMethod, source: DataCase | undefined): void {
    const { plan, registry } = this;
    const model = method.model && createSetting(registry, method).model;
    if (model && (plan.forecast ?? plan.backtest) && !capabilitiesOf(model).includes('forecast'))
      throw new Error('it cannot forecast');
    if (plan.cluster?.method === method.name && model?.parameters.every(({ name }) => name !== plan.cluster?.parameter))
      throw new Error('it lacks the parameter to cluster by');
    if (!source) return;
    const takesGaps = registry.create('estimator', method.estimator).handles?.includes('gaps');
    const { series } = takesGaps ? source : bridgeGaps(source.series, method.name);
    if (!model) return;
    requireEnoughData((model.candidates ?? model.jumps)?.[0].model ?? model, series, method.fixed);
    if (!hasGaussianLikelihood(model)) model.likelihood?.(series);
  }
}

/** Whether the values that a method fixes, and its priors, mean the same on another scale. */
function survivesRescaling({ fixed, priors }: PlannedMethod): boolean {
  const stated = { ...fixed, ...priors };
  const roles = rolesFor(stated);
  return Object.keys(stated).every((name) => roles[name]?.kind === 'memory' || roles[name]?.kind === 'coefficient');
}
