import type { Registry } from '@hurstlab/core';
import { SIMULATED, type CheckedSpec } from '../spec/schema.ts';
import type { Plan } from './plan.ts';

/** The spec with every default that its plan settled. A section that holds an `each` stays as written. */
export function spellOut(spec: CheckedSpec, plan: Plan, registry: Registry): CheckedSpec {
  const isSingle = ({ scenario }: { scenario: object }): boolean => Object.keys(scenario).length === 0;
  const methods = plan.methods
    .filter(isSingle)
    .map(({ name, model, followsSimulation, estimator, fixed, priors, timeout }) => [
      name,
      { model: followsSimulation ? SIMULATED : model, estimator, fixed, priors, timeout },
    ]);
  const joint = (plan.joint?.methods ?? [])
    .filter(isSingle)
    .map(({ name, estimator, timeout }) => [name, { estimator, timeout }]);
  const [first] = plan.cases;
  const simulation = first.kind === 'simulated' && isSingle(first) ? first : undefined;
  return {
    ...spec,
    data: spec.data && {
      ...spec.data,
      transform: spec.data.transform.map((reference) => registry.resolve('transform', reference)),
    },
    simulate: simulation
      ? {
          model: simulation.model,
          parameters: simulation.parameters,
          n: simulation.n,
          replications: simulation.replications,
          transform: simulation.transform,
        }
      : spec.simulate,
    methods: { ...spec.methods, ...Object.fromEntries(methods) },
    tests: spec.tests.map((reference) => registry.resolve('test', reference)),
    ...(spec.joint && { joint: { ...spec.joint, ...Object.fromEntries(joint) } }),
    ...(spec.jointTests && {
      jointTests: spec.jointTests.map((reference) => registry.resolve('jointTest', reference)),
    }),
    analysis: (plan.analysis ?? plan.joint?.analysis)?.reference,
    followUps: plan.followUps?.slice(),
  };
}
