import { describeValue, InputError, isRecord, Type, validate, within, type Registry } from '@hurstlab/core';
import {
  jointFitRow,
  jointVerdictRow,
  planFrame,
  planJointMethod,
  SPEC,
  TaskRunner,
  type Catalogue,
  type FrameCase,
  type JointFitResult,
  type JointVerdictResult,
  type Plan,
} from '@hurstlab/harness';
import type { CallOptions } from './arrays.ts';
import { DEFAULT_JOINT_ANALYSIS } from './built-ins.ts';
import { openCall, toLabels, toList, toNumbers, type Observations, type Times } from './call.ts';
import type { Choice } from './choice.ts';

// The functions on several series at once.

/** Two or more series of one length, by name. A Map keeps the order of names such as "10" and "2", which an object sorts. */
export type Columns = Readonly<Record<string, Observations>> | ReadonlyMap<string, Observations>;

interface JointOptions extends CallOptions {
  /** One for each row. */
  readonly times?: Times;
  /** Applied to each series first. */
  readonly transform?: readonly Choice<'transform'>[];
  /** Of every interval. Default 0.95. */
  readonly level?: number;
}

export interface FitJointOptions extends JointOptions {
  readonly estimator: Choice<'jointEstimator'>;
  /** Steps to forecast, by an estimator that can. */
  readonly horizon?: number;
}

export interface AnalyseJointOptions extends JointOptions {
  /** Default `together`. */
  readonly analysis?: Choice<'jointAnalysis'>;
}

const SHARED = ['times', 'transform', 'level', 'seed', 'plugins'];
const HORIZON = Type.Partial(SPEC.properties.forecast);

function frameOf(registry: Registry, columns: Columns, { times, transform }: JointOptions, seed: number): FrameCase {
  const isObject = isRecord(columns as unknown) && !ArrayBuffer.isView(columns);
  const entries: [string, Observations][] =
    columns instanceof Map ? [...columns] : isObject ? Object.entries(columns) : [];
  if (entries.length === 0)
    throw new InputError(
      `expected series by name, such as { A: values, B: values }, but found ${describeValue(columns)}.`,
    );
  const all = entries.map(([name, values]) => ({ name: String(name), values: toNumbers(values, name) }));
  const [{ name, values: first }] = all;
  const odd = all.find(({ values }) => values.length !== first.length);
  if (odd)
    throw new InputError(
      `"${name}" has ${first.length} values, and "${odd.name}" has ${odd.values.length}. Give series of one length, with NaN where one has no value.`,
    );
  const labels = toLabels(times, first.length);
  const dated = all.map((series) => ({ ...series, times: labels }));
  const { source, notes } = planFrame(registry, dated, {}, () => toList(transform), seed);
  // A call has no notes.
  return { ...source, warnings: [...source.warnings, ...notes.map((message) => ({ code: 'aligned', message }))] };
}

const asStored = <Row>(row: Row): Row => JSON.parse(JSON.stringify(row));

export async function fitJointWith(
  catalogue: Catalogue,
  columns: Columns,
  options: FitJointOptions,
): Promise<JointFitResult> {
  const { registry, seed, level } = openCall(catalogue, 'fitJoint', options, ['estimator', 'horizon', ...SHARED]);
  const { horizon } = validate(HORIZON, { horizon: options.horizon }, 'option of fitJoint');
  const planned = planJointMethod(registry, 'main', { estimator: options.estimator }, {});
  const method = { ...planned, name: planned.estimator.use };
  if (horizon && !registry.create('jointEstimator', method.estimator).forecasts)
    throw new InputError(`"${method.name}" makes no forecasts. Remove horizon, or choose an estimator that does.`, [
      'horizon',
    ]);
  const source = frameOf(registry, columns, options, seed);
  const plan: Plan = {
    seed,
    level,
    defaults: catalogue.release.defaults,
    cases: [source],
    methods: [],
    tests: [],
    forecast: horizon ? { horizon } : undefined,
  };
  return asStored(jointFitRow(source, method, await new TaskRunner(plan, registry).fitJoint(method)));
}

export async function analyseJointWith(
  catalogue: Catalogue,
  columns: Columns,
  options: AnalyseJointOptions = {},
): Promise<JointVerdictResult> {
  const { registry, seed, level } = openCall(catalogue, 'analyseJoint', options, ['analysis', ...SHARED]);
  const reference = within(['analysis'], () =>
    registry.resolve('jointAnalysis', options.analysis ?? DEFAULT_JOINT_ANALYSIS),
  );
  const source = frameOf(registry, columns, options, seed);
  const none = { methods: [], tests: [] };
  const joint = { ...none, analysis: { reference } };
  const plan: Plan = { seed, level, defaults: catalogue.release.defaults, cases: [source], ...none, joint };
  const [outcome] = await new TaskRunner(plan, registry).run({ caseIndex: 0, tasks: [0] });
  if (!outcome.jointVerdict) throw new InputError(outcome.error as string);
  return asStored(jointVerdictRow(source, outcome));
}
