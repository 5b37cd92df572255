import {
  InputError,
  Type,
  validate,
  within,
  type Kind,
  type Reference,
  type Registry,
  type Requests,
  type Use,
} from '@hurstlab/core';
import type { Defaults } from '../services/release.ts';
import { planMethod } from './methods.ts';
import type { Case, FrameCase, PlannedAnalysis, PlannedRequests, PlannedView } from './plan.ts';

const REQUESTS = Type.Object(
  {
    methods: Type.Record(Type.String(), Type.Record(Type.String(), Type.Unknown()), { default: {} }),
    tests: Type.Array(Type.Unknown(), { default: [] }),
    testsSee: Type.Optional(
      Type.Object(
        { omit: Type.Optional(Type.Unknown()), subtract: Type.Optional(Type.Unknown()) },
        { additionalProperties: false },
      ),
    ),
    memo: Type.Optional(Type.Unknown()),
  },
  { additionalProperties: false },
);

const CODES = Type.Array(Type.String());
const OMIT = Type.Array(Type.Integer({ minimum: 0 }));

/** Checks what an analysis asks for, as if a spec had asked for it. */
export function planRequests(
  registry: Registry,
  defaults: Defaults,
  analysis: Use,
  requests: Requests,
): PlannedRequests {
  const { origin } = registry.find('analysis', analysis.use);
  const named = (kind: Kind, reference: unknown): Use | undefined =>
    reference === undefined ? undefined : within([kind], () => registry.resolve(kind, reference, origin));
  const viewOf = (omit: unknown, subtract: unknown): PlannedView => ({
    subtract: named('model', subtract),
    omit: validate(OMIT, omit ?? [], 'index').length > 0 ? (omit as number[]) : undefined,
  });
  const { methods, tests, testsSee } = validate(
    REQUESTS,
    { ...requests, memo: undefined },
    "key of an analysis's plan",
  );
  return {
    methods: Object.entries(methods).map(([name, { omit, subtract, dismiss, transform, ...method }]) => {
      if (transform !== undefined && (omit ?? subtract) !== undefined)
        throw new InputError(`"${name}" has transforms of its own, so it can take no omit or subtract. Keep one.`);
      const estimator = named('estimator', method.estimator);
      const stated = { ...method, estimator, model: named('model', method.model) };
      return {
        ...planMethod(registry, defaults, name, stated, {}),
        isRequested: true,
        ...viewOf(omit, subtract),
        dismiss: dismiss === undefined ? undefined : validate(CODES, dismiss, 'code'),
        transform:
          transform === undefined ? undefined : [transform].flat().map((one) => named('transform', one) as Use),
      };
    }),
    tests: tests.map((test) => registry.abbreviate('test', test as Reference, origin)),
    testsSee: testsSee && viewOf(testsSee.omit, testsSee.subtract),
    memo: requests?.memo === undefined ? undefined : JSON.parse(JSON.stringify(requests.memo)),
  };
}

export function planAnalysis(registry: Registry, defaults: Defaults, given: Reference): PlannedAnalysis {
  const reference = registry.resolve('analysis', given);
  const { plan } = registry.create('analysis', reference);
  return typeof plan === 'function'
    ? { reference }
    : { reference, requests: planRequests(registry, defaults, reference, plan) };
}

/** In a panel, a series that the analysis refuses costs only itself. */
export function checkLoneSeries(registry: Registry, { reference }: PlannedAnalysis, cases: readonly Case[]): void {
  const [first] = cases;
  if (cases.length === 1 && first.kind === 'data') registry.create('analysis', reference).check?.(first.series);
}

export function checkFrame(registry: Registry, analysis?: PlannedAnalysis, source?: FrameCase): void {
  if (analysis && source) registry.create('jointAnalysis', analysis.reference).check?.(source.frame);
}
