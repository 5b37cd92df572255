import {
  InputError,
  isRecord,
  JOINT_KINDS,
  mapAll,
  suggest,
  Type,
  validate,
  within,
  type Faults,
  type JointRequests,
  type Origin,
  type Reference,
  type Registry,
  type Use,
} from '@hurstlab/core';
import { mapVariants, type Scenario } from '../spec/each.ts';
import { JOINT_METHOD, type CheckedSpec } from '../spec/schema.ts';
import {
  isJointCase,
  type Case,
  type PlainKind,
  type PlannedMethod,
  type PlannedRequests,
  type Procedures,
} from './plan.ts';

/** Where a key takes either kind: whether a reference names the joint one. The plain kind has first claim to an id. */
export function namesJoint(registry: Registry, kind: PlainKind, reference: unknown): boolean {
  const id = isRecord(reference) ? reference.use : reference;
  return typeof id === 'string' && !registry.lookUp(kind, id) && registry.lookUp(JOINT_KINDS[kind], id) !== undefined;
}

/** Suggests an id of either kind for one that names nothing at all. */
export function refuseUnknownAnalysis(registry: Registry, reference: Reference): void {
  const id = isRecord(reference) ? reference.use : reference;
  if (typeof id !== 'string' || registry.kindOf(id)) return;
  const ids = [...registry.list('analysis'), ...registry.list('jointAnalysis')].map(
    ({ contribution }) => contribution.id,
  );
  throw new InputError(`unknown analysis "${id}". ${suggest(id, ids)}`);
}

export function planJointMethod(
  registry: Registry,
  name: string,
  value: unknown,
  scenario: Scenario,
  asker?: Origin,
): PlannedMethod {
  const { estimator: given, timeout } = validate(JOINT_METHOD, value, 'key of a joint method');
  const estimator = within(['estimator'], () => {
    const resolved = registry.resolve('jointEstimator', given, asker);
    registry.create('jointEstimator', resolved);
    return resolved;
  });
  return { name, scenario, estimator, timeout, fixed: {}, priors: {} };
}

function planJointTest(registry: Registry, reference: Reference, asker?: Origin): Use {
  registry.create('jointTest', reference, asker);
  return registry.abbreviate('jointTest', reference, asker);
}

/** What a spec asks of its series together, or undefined for nothing. */
export function planJoint(spec: CheckedSpec, registry: Registry, faults: Faults): Procedures | undefined {
  const { joint = {}, jointTests = [] } = spec;
  const hasAnalysis = namesJoint(registry, 'analysis', spec.analysis);
  if (Object.keys(joint).length === 0 && jointTests.length === 0 && !hasAnalysis) return undefined;
  const variantsOf = (name: string): PlannedMethod[] =>
    mapVariants(joint[name], ['joint', name], (variant, scenario) =>
      planJointMethod(registry, name, variant, scenario),
    );
  const planAnalysis = (): Procedures['analysis'] => {
    const reference = registry.resolve('jointAnalysis', spec.analysis);
    registry.create('jointAnalysis', reference);
    return { reference };
  };
  return {
    isJoint: true,
    methods: Object.keys(joint).flatMap((name) => faults.attempt(() => variantsOf(name)) ?? []),
    tests:
      faults.attempt(() =>
        mapAll(jointTests, (reference, index) =>
          within(['jointTests', index], () => planJointTest(registry, reference)),
        ),
      ) ?? [],
    analysis: hasAnalysis ? faults.attempt(() => within(['analysis'], planAnalysis)) : undefined,
  };
}

const REQUESTS = Type.Object(
  {
    methods: Type.Record(Type.String(), Type.Unknown(), { default: {} }),
    tests: Type.Array(Type.Unknown(), { default: [] }),
    memo: Type.Optional(Type.Unknown()),
  },
  { additionalProperties: false },
);

/** Checks what a joint analysis asks for, as if a spec had asked for it. */
export function planJointRequests(registry: Registry, analysis: Use, requests: JointRequests): PlannedRequests {
  const { origin } = registry.find('jointAnalysis', analysis.use);
  const { methods, tests } = validate(REQUESTS, { ...requests, memo: undefined }, "key of an analysis's plan");
  return {
    methods: Object.entries(methods).map(([name, method]) => ({
      ...planJointMethod(registry, name, method, {}, origin),
      isRequested: true,
    })),
    tests: tests.map((test) => planJointTest(registry, test as Reference, origin)),
    memo: requests.memo === undefined ? undefined : JSON.parse(JSON.stringify(requests.memo)),
  };
}

export function mayForecast(joint: Procedures | undefined, registry: Registry): boolean {
  const forecasts = ({ estimator }: PlannedMethod): boolean =>
    registry.create('jointEstimator', estimator).forecasts === true;
  return joint !== undefined && (joint.analysis !== undefined || joint.methods.some(forecasts));
}

/** A study draws either single series or several at once, and its procedures must be of the same sort. */
export function checkJointStudy(
  spec: CheckedSpec,
  cases: readonly Case[],
  joint: Procedures | undefined,
  registry: Registry,
): void {
  const together = cases.filter(isJointCase).length;
  if (together === 0 && joint && cases.length > 0) {
    const ids = registry.list('jointModel').map(({ contribution }) => contribution.id);
    throw new InputError(
      `this model draws one series at a time, and joint methods need several. Use a joint model: ${ids.join(', ')}.`,
      ['simulate', 'model'],
    );
  }
  if (together === 0) return;
  if (together < cases.length)
    throw new InputError('some of these models draw one series, and some several. Make a study of each sort.', [
      'simulate',
      'model',
    ]);
  const refuse = (key: string, fix: string): InputError =>
    new InputError(`the model draws several series at once, and this is for single series. ${fix}`, [key]);
  if (Object.keys(spec.methods).length > 0) throw refuse('methods', 'List joint estimators under joint.');
  if (spec.tests.length > 0) throw refuse('tests', 'List joint tests under jointTests.');
  if (spec.analysis !== undefined && !joint?.analysis) throw refuse('analysis', 'Choose a joint analysis.');
  if (spec.forecast) throw refuse('forecast', 'Remove it: a study scores no joint forecasts.');
}
