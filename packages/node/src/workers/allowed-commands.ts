import { InputError, type Registry } from '@hurstlab/core';
import {
  contributionsIn,
  isJointCase,
  kindIn,
  planFor,
  type Plan,
  type PlannedMethod,
  type Procedures,
  type Work,
} from '@hurstlab/harness';

// A plan and its work come from outside, so their references are spelt out here, with the defaults that the threads will use.

function referencesInMethod(
  { model, estimator, priors, subtract }: PlannedMethod,
  registry: Registry,
  among: Pick<Procedures, 'isJoint'> = {},
): unknown {
  return [
    [model, subtract].map((reference) => reference && registry.resolve('model', reference)),
    registry.resolve(kindIn(among, 'estimator'), estimator),
    Object.values(priors).map((prior) => registry.resolve('prior', prior)),
  ];
}

function referencesInProcedures(own: Procedures, registry: Registry): unknown {
  const { methods, tests, analysis } = own;
  return [
    [...methods, ...(analysis?.requests?.methods ?? [])].map((method) => referencesInMethod(method, registry, own)),
    [...tests, ...(analysis?.requests?.tests ?? [])].map((test) => registry.resolve(kindIn(own, 'test'), test)),
    analysis && registry.resolve(kindIn(own, 'analysis'), analysis.reference),
  ];
}

export function referencesInPlan(plan: Plan, registry: Registry): unknown {
  const { cases, joint, followUps = [], defaults } = plan;
  return [
    referencesInProcedures({ ...plan, isJoint: false }, registry),
    joint && referencesInProcedures({ ...joint, isJoint: true }, registry),
    cases.map((source) => [
      'model' in source && registry.resolve(kindIn({ isJoint: isJointCase(source) }, 'model'), source.model),
      source.transform.map((transform) => registry.resolve('transform', transform)),
    ]),
    followUps.map((followUp) => registry.resolve('followUp', followUp)),
    Object.values(defaults.followUps).map((id) => ({ use: id })),
    registry.resolve('model', defaults.model),
    { use: defaults.estimator },
  ];
}

/** The steps of an analysis, and the pieces of a fit, name methods of their own. */
export function referencesInWork(work: Work, plan: Plan, registry: Registry): unknown {
  if ('input' in work) return referencesInMethod(work.method, registry);
  if ('batches' in work) return work.batches.map((batch) => referencesInWork(batch, plan, registry));
  const { step } = work;
  const own = planFor(plan, plan.cases[work.caseIndex]);
  if (step?.kind === 'method') return referencesInMethod(step.method, registry, own);
  return step?.kind === 'test' && registry.resolve(kindIn(own, 'test'), step.test);
}

/** Refuses references that would start any program but those of `commands`. */
export function requireAllowed(resolved: unknown, registry: Registry, commands: readonly (readonly string[])[]): void {
  for (const { entry, options } of contributionsIn(resolved, registry)) {
    const { id, runsOutsideCode } = entry.contribution;
    if (!runsOutsideCode) continue;
    if (!('run' in options))
      throw new InputError(`"${id}" runs outside code but has no "run" list to allow. Run this spec without --queue.`);
    const argv = JSON.stringify(options.run);
    if (!commands.some((allowed) => JSON.stringify(allowed) === argv))
      throw new InputError(`it may not run ${argv}. If you trust that, start it with --allow-command '${argv}'.`);
  }
}
