import {
  InputError,
  isRecord,
  trimGaps,
  type Plugin,
  type Reference,
  type Series,
  type TestOutcome,
  type Values,
  type Warning,
} from '@hurstlab/core';
import {
  createTransforms,
  Fixer,
  planAnalysis,
  planDataCase,
  planSimulatedCase,
  prepareTest,
  seriesRandom,
  seriesSource,
  TaskRunner,
  transformRandom,
  verdictRow,
  type Catalogue,
  type VerdictResult,
} from '@hurstlab/harness';
import { Pipeline } from '@hurstlab/inference';
import { DEFAULT_ANALYSIS } from './built-ins.ts';
import {
  localFix,
  openCall,
  toLabels,
  toList,
  toNumbers,
  withLocalFixes,
  withoutFixes,
  type Observations,
  type Placed,
  type Times,
} from './call.ts';
import type { Choice } from './choice.ts';

// The functions on arrays that fit no model of the user's choice. `label` is what messages call the series.

export interface CallOptions {
  /** Default 1. */
  readonly seed?: number;
  readonly plugins?: readonly Plugin[];
}

export interface SimulateOptions extends CallOptions {
  readonly model: Choice<'model'>;
  readonly parameters?: Values;
  readonly n: number;
  readonly transform?: readonly Choice<'transform'>[];
}

export interface AnalyseOptions extends CallOptions {
  /** With them, findings are dated, and seasons are looked for where the calendar suggests. */
  readonly times?: Times;
  /** Applied first. */
  readonly transform?: readonly Choice<'transform'>[];
  /** Default `memory`. */
  readonly analysis?: Choice<'analysis'>;
  /** Of the interval of d. Default 0.95. */
  readonly level?: number;
}

export interface TransformOptions extends CallOptions {
  /** With them, a transform can go by the calendar. */
  readonly times?: Times;
}

const SEEDED = ['seed', 'plugins'];

/** A series that is given a name gets the same random numbers as one that has none. */
const SEED_NAME = 'value';

export function simulateWith(catalogue: Catalogue, options: SimulateOptions): Float64Array {
  if (isRecord(options) && 'replications' in options)
    throw new InputError('simulate gives one series. Call it with another seed for each replication.');
  const { registry, seed } = openCall(catalogue, 'simulate', options, [
    'model',
    'parameters',
    'n',
    'transform',
    ...SEEDED,
  ]);
  const { model, parameters, n, transform } = options;
  const source = planSimulatedCase(registry, { model, parameters, n, transform }, {});
  const { values, covariates } = seriesSource(registry, { seed }, source)(0).series;
  if (covariates)
    throw new InputError('simulate gives one array, so the regressors would be lost. Remove them, or use a spec.', [
      'model',
    ]);
  return values;
}

function seriesOf(values: Observations, times: Times | undefined, name: string = SEED_NAME): Series {
  const numbers = toNumbers(values, 'values');
  return { name, values: numbers, times: toLabels(times, numbers.length) };
}

export async function analyseWith(
  catalogue: Catalogue,
  values: Observations,
  options: AnalyseOptions = {},
  label?: string,
): Promise<VerdictResult> {
  const { registry, seed, level } = openCall(catalogue, 'analyse', options, [
    'times',
    'transform',
    'analysis',
    'level',
    ...SEEDED,
  ]);
  const { defaults } = catalogue.release;
  const analysis = planAnalysis(registry, defaults, options.analysis ?? DEFAULT_ANALYSIS);
  const source = planDataCase(
    registry,
    seriesOf(values, options.times, label),
    toList(options.transform),
    seed,
    SEED_NAME,
  );
  const plan = { seed, level, defaults, analysis, cases: [source], methods: [], tests: [] };
  const [outcome] = await new TaskRunner(plan, registry).run({ caseIndex: 0, tasks: [0] });
  if (!outcome.verdict) throw new InputError(outcome.error as string);
  const fixer = new Fixer(plan, registry);
  const { next, warnings: own, ...row } = verdictRow(outcome, source, fixer);
  const warnings = source.warnings ? [...fixer.settle(source.warnings, { source }), ...(own ?? [])] : own;
  const local = { next: next && { ...next, fix: localFix(next.fix) }, warnings: warnings?.map(withLocalFixes) };
  return JSON.parse(JSON.stringify({ ...row, ...local }));
}

export async function testWith(
  catalogue: Catalogue,
  values: Observations,
  test: Reference,
  options: CallOptions = {},
  label?: string,
): Promise<TestOutcome> {
  const { registry, seed, level } = openCall(catalogue, 'test', options, SEEDED);
  const reference = registry.resolve('test', test);
  const run = prepareTest(registry, reference);
  const source = planDataCase(registry, seriesOf(values, undefined, label), [], seed, SEED_NAME);
  const outcome = run(source.series, seriesRandom(seed, source, 0));
  const plan = { seed, level, defaults: catalogue.release.defaults, cases: [source], methods: [], tests: [reference] };
  return {
    ...outcome,
    warnings: new Fixer(plan, registry).settle(outcome.warnings ?? [], { test: 0 }).map(withLocalFixes),
  };
}

export function transformWith(
  catalogue: Catalogue,
  values: Observations,
  transforms: Reference | readonly Reference[],
  options: TransformOptions = {},
  label?: string,
): Placed<Float64Array> {
  const { registry, seed } = openCall(catalogue, 'transform', options, ['times', ...SEEDED]);
  if (transforms === undefined)
    throw new InputError("transform needs the transforms to apply, such as ['log', 'diff'].");
  const created = createTransforms(registry, toList(transforms));
  const whole = seriesOf(values, options.times, label);
  const series = trimGaps(whole);
  if (series.values.length === 0) throw new InputError('there are no values to transform. Give some numbers.');
  const pipeline = new Pipeline(series, created, transformRandom(seed, SEED_NAME));
  const { output } = pipeline;
  const warnings = (): Warning[] => pipeline.warnings.map(withoutFixes);
  if (!pipeline.keepsRows) return { value: output.values, times: output.times, warnings };
  // The gaps at the ends go back, so that the last output still stands beside the last input.
  const padded = new Float64Array(whole.values.length - series.values.length + output.values.length).fill(NaN);
  padded.set(output.values, (series.firstRow ?? 1) - 1);
  return { value: padded, firstRow: whole.values.length - padded.length + 1, warnings };
}
