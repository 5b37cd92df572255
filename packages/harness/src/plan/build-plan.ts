import {
  checkAll,
  Faults,
  InputError,
  isRecord,
  mapAll,
  within,
  type Reference,
  type Registry,
  type Use,
  type Warning,
} from '@hurstlab/core';
import type { Files } from '../services/files.ts';
import type { Defaults } from '../services/release.ts';
import { mapVariants, type Scenario } from '../spec/each.ts';
import { SIMULATED, type CheckedSpec } from '../spec/schema.ts';
import { soundPartOf } from '../spec/sound-part.ts';
import type { SpecSource } from '../spec/source.ts';
import { checkFrame, checkLoneSeries, planAnalysis } from './analysis.ts';
import { createTransforms, planSimulatedCase } from './cases.ts';
import { checkCluster } from './check-cluster.ts';
import { planData } from './data.ts';
import { planFollowUps, requireModelToFollow } from './follow-ups.ts';
import { planForecasting } from './forecasting.ts';
import { analysisFor, checkGenerating } from './generating.ts';
import { checkJointStudy, mayForecast, namesJoint, planJoint, refuseUnknownAnalysis } from './joint.ts';
import { createSetting, namingWarnings, planMethod } from './methods.ts';
import { isJointCase, type FrameCase, type Plan, type PlannedMethod, type SimulatedCase } from './plan.ts';
import { Reuser } from './reuse.ts';
import { checkSize } from './size.ts';
import { spellOut } from './spell-out.ts';
import { planWindows } from './windows.ts';

export interface Planned {
  readonly plan: Plan;
  /** The spec with its overrides applied, its data file's full path, and every default outside an `each` spelt out. */
  readonly resolvedSpec: CheckedSpec;
}

type Cases = Pick<Plan, 'cases' | 'notes' | 'warnings' | 'isCoded'> & { readonly frame?: FrameCase };

const DRAWN_REGRESSORS = 'The regressors are independent standard normal values, drawn anew for each series.';
const COUNTED_ONLY = 'A study counts the warnings of its follow-ups, and keeps none of their text, tables or charts.';
const SINGLY =
  'Only what is listed under methods is rolled, backtested, followed up or drawn from. Joint methods are fitted once.';
/** An exact simulator draws a longer series afresh, and released studies keep their numbers. */
const LONGER_SERIES =
  'Each series was simulated together with the values to forecast, so it is not the one that this study has without forecast, or at another horizon.';

/** Checks a spec and reads its data. Every fault that can be found without fitting is found here, with its place. */
export function buildPlan(source: SpecSource, files: Files, registry: Registry, defaults: Defaults): Planned {
  try {
    return planSpec(source, files, registry, defaults);
  } catch (error) {
    throw error instanceof InputError ? source.locate(error) : error;
  }
}

/** Each part is checked whatever became of the others, unless it rests on them. */
function planSpec(source: SpecSource, files: Files, registry: Registry, defaults: Defaults): Planned {
  const faults = new Faults();
  const { spec, spoilt } = soundPartOf(source.value, faults);
  faults.attempt(() => requireOneSource(spec, spoilt.size > 0));
  const simulated =
    spec.data || spec.simulate === undefined
      ? []
      : faults.attempt(() =>
          mapVariants(spec.simulate, ['simulate'], (variant, scenario) =>
            planSimulatedCase(registry, variant, scenario),
          ),
        );

  const reuser = new Reuser(source, files, registry, defaults);
  const earlierFaults = faults.count;
  const { methods, warnings } = planMethods(spec, simulated, registry, faults, (name, value, scenario) =>
    planMethod(registry, defaults, name, reuser.expand(name, value), scenario),
  );
  const { cluster, rolling } = spec;
  const named = analysisFor(spec, registry, defaults);
  const analysis =
    named === undefined || namesJoint(registry, 'analysis', named)
      ? undefined
      : faults.attempt(() =>
          within(['analysis'], () => {
            refuseUnknownAnalysis(registry, named);
            return planAnalysis(registry, defaults, named);
          }),
        );
  const joint = planJoint(spec, registry, faults);
  const hasEveryMethod = faults.count === earlierFaults && simulated !== undefined && spoilt.size === 0;
  const tests = faults.attempt(() => planTests(registry, spec.tests)) ?? [];
  const followUps = faults.attempt(() => planFollowUps(registry, defaults, spec.followUps));
  const backtest = hasEveryMethod
    ? faults.attempt(() => planForecasting(spec, methods, analysis, registry, mayForecast(joint, registry)))
    : undefined;

  const read = faults.attempt((): Cases | undefined => {
    // Without the option at fault, the file might be refused for no fault of its own.
    if (spoilt.has('data')) return void within(['data'], () => createTransforms(registry, spec.data?.transform ?? []));
    if (spec.data?.file !== undefined) spec.data.file = source.resolveFile(files, spec.data.file, ['data', 'file']);
    const everyMethod = [...methods, ...(analysis?.requests?.methods ?? [])];
    const { data } = spec;
    if (!data) {
      checkJointStudy(spec, simulated ?? [], joint, registry);
      return planStudy(spec, simulated ?? [], everyMethod, registry);
    }
    const singly = !joint || Boolean(methods.length || tests.length || analysis || rolling || cluster);
    return within(['data'], () => {
      const covariates = new Set(everyMethod.flatMap((method) => covariatesOf(registry, method)));
      return planData(files, registry, data, [...covariates], spec.seed, source.wording, {
        singly,
        together: joint !== undefined,
      });
    });
  });
  const windowed =
    read?.cases.length && rolling && hasEveryMethod
      ? faults.attempt(() => within(['rolling'], () => planWindows(read.cases, rolling, methods.length)))
      : undefined;
  faults.throwAny();

  const single: Plan = {
    name: spec.name,
    seed: spec.seed,
    level: spec.level,
    cases: (windowed ?? read)?.cases ?? [],
    notes: [
      ...(read?.notes ?? []),
      ...(windowed?.notes ?? []),
      ...reuser.notes,
      ...(joint && (rolling ?? backtest ?? followUps ?? spec.generate) ? [SINGLY] : []),
    ],
    warnings: [...(read?.warnings ?? []), ...warnings],
    forecast: spec.forecast,
    backtest,
    generate: spec.generate,
    methods,
    tests,
    analysis,
    followUps,
    isCoded: read?.isCoded,
    defaults,
    cluster,
  };
  const plan = joint ? { ...single, joint, cases: [...single.cases, ...(read?.frame ? [read.frame] : [])] } : single;
  checkAll(
    () => checkSize(plan),
    () => requireModelToFollow(plan),
    () => checkGenerating(single, registry),
    () => analysis && within(['analysis'], () => checkLoneSeries(registry, analysis, single.cases)),
    () => within(['analysis'], () => checkFrame(registry, joint?.analysis, read?.frame)),
    () => cluster && within(['cluster'], () => checkCluster(cluster, single, registry)),
  );
  return { plan, resolvedSpec: spellOut(spec, plan, registry) };
}

function requireOneSource({ data, simulate }: CheckedSpec, mayBeMisspelt: boolean): void {
  if ((data === undefined) !== (simulate === undefined) || (!data && mayBeMisspelt)) return;
  throw new InputError(
    'a spec needs either data (a file to analyse) or simulate (a study), and not both.',
    data ? ['simulate'] : [],
  );
}

function planTests(registry: Registry, references: readonly Reference[]): Use[] {
  return mapAll(references, (reference, index) =>
    within(['tests', index], () => {
      registry.create('test', reference);
      return registry.abbreviate('test', reference);
    }),
  );
}

/** Every variant of every method that is not at fault. */
function planMethods(
  spec: CheckedSpec,
  simulated: readonly SimulatedCase[] | undefined,
  registry: Registry,
  faults: Faults,
  planOne: (name: string, value: unknown, scenario: Scenario) => PlannedMethod,
): { methods: PlannedMethod[]; warnings: Warning[] } {
  const warningsByText = new Map<string, Warning>();
  const variantsOf = (name: string): PlannedMethod[] =>
    mapVariants(spec.methods[name], ['methods', name], (variant, scenario) => {
      const method = planAgainst(simulated, variant, (value) => planOne(name, value, scenario));
      if (!method) return [];
      for (const warning of namingWarnings(registry, method, variant)) warningsByText.set(warning.message, warning);
      return method;
    }).flat();
  const methods = Object.keys(spec.methods).flatMap((name) => faults.attempt(() => variantsOf(name)) ?? []);
  return { methods, warnings: [...warningsByText.values()] };
}

/** A method with `model: simulated` must suit the model of every scenario, and cannot be judged while those are at fault. */
function planAgainst(
  cases: readonly SimulatedCase[] | undefined,
  value: unknown,
  plan: (value: unknown) => PlannedMethod,
): PlannedMethod | undefined {
  if (!isRecord(value) || value.model !== SIMULATED) return plan(value);
  if (!cases || cases.some(isJointCase)) return undefined;
  if (cases.length === 0) throw new InputError(`"${SIMULATED}" needs a simulate section. Name a model.`, ['model']);
  const models = new Map(cases.map(({ model }) => [JSON.stringify(model), model]));
  const [first] = [...models.values()].map((model) => plan({ ...value, model }));
  return { ...first, followsSimulation: true };
}

function covariatesOf(registry: Registry, method: PlannedMethod): readonly string[] {
  return (method.model && createSetting(registry, method).model.covariates) ?? [];
}

/** Checks that every scenario simulates the regressors that the methods need. */
function planStudy(
  { forecast, followUps }: CheckedSpec,
  cases: readonly SimulatedCase[],
  methods: readonly PlannedMethod[],
  registry: Registry,
): Cases {
  if (cases.some(isJointCase)) return { cases };
  const drawn = cases.map(({ model }) => registry.create('model', model).covariates ?? []);
  for (const method of methods.filter(({ followsSimulation }) => !followsSimulation)) {
    const lacking = covariatesOf(registry, method).find((name) => drawn.some((names) => !names.includes(name)));
    if (lacking !== undefined)
      throw new InputError(
        `"${lacking}" is not simulated. List it in the regressors of every simulated model, with a coefficient of 0 if it has no effect.`,
        method.isRequested ? ['analysis'] : ['methods', method.name, 'model'],
      );
  }
  const hasRegressors = drawn.some((names) => names.length > 0);
  return {
    cases,
    notes: [
      ...(forecast ? [LONGER_SERIES] : []),
      ...(hasRegressors ? [DRAWN_REGRESSORS] : []),
      ...(followUps?.length ? [COUNTED_ONLY] : []),
    ],
  };
}
