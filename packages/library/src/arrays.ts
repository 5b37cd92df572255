import {
  InputError,
  isRecord,
  trimGaps,
  type Plugin,
  type Reference,
  type Registry,
  type TestOutcome,
  type Values,
} from '@hurstlab/core';
import {
  createTransforms,
  Fixer,
  planAnalysis,
  planDataCases,
  planSimulatedCase,
  prepareTest,
  seriesRandom,
  seriesSource,
  TaskRunner,
  transformRandom,
  verdictRow,
  type Catalogue,
  type DataCase,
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
  type Observations,
  type Times,
} from './call.ts';
import type { Choice } from './choice.ts';

// The functions on arrays that fit no model of the user's choice.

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
  /** Default `memory`. */
  readonly analysis?: Choice<'analysis'>;
  /** Of the interval of d. Default 0.95. */
  readonly level?: number;
}

const SEEDED = ['seed', 'plugins'];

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

function caseOf(registry: Registry, values: Observations, seed: number, times?: Times): DataCase {
  const numbers = toNumbers(values, 'values');
  return planDataCases(
    registry,
    [{ name: 'value', values: numbers, times: toLabels(times, numbers.length) }],
    () => [],
    seed,
  )[0];
}

export async function analyseWith(
  catalogue: Catalogue,
  values: Observations,
  options: AnalyseOptions = {},
): Promise<VerdictResult> {
  const { registry, seed, level } = openCall(catalogue, 'analyse', options, ['times', 'analysis', 'level', ...SEEDED]);
  const { defaults } = catalogue.release;
  const analysis = planAnalysis(registry, defaults, options.analysis ?? DEFAULT_ANALYSIS);
  const source = caseOf(registry, values, seed, options.times);
  const plan = { seed, level, defaults, analysis, cases: [source], methods: [], tests: [] };
  const [outcome] = await new TaskRunner(plan, registry).run({ caseIndex: 0, tasks: [0] });
  if (!outcome.verdict) throw new InputError(outcome.error as string);
  const { next, warnings, ...row } = verdictRow(outcome, source, new Fixer(plan, registry));
  const local = { next: next && { ...next, fix: localFix(next.fix) }, warnings: warnings?.map(withLocalFixes) };
  return JSON.parse(JSON.stringify({ ...row, ...local }));
}

export async function testWith(
  catalogue: Catalogue,
  values: Observations,
  test: Reference,
  options: CallOptions = {},
): Promise<TestOutcome> {
  const { registry, seed, level } = openCall(catalogue, 'test', options, SEEDED);
  const reference = registry.resolve('test', test);
  const run = prepareTest(registry, reference);
  const source = caseOf(registry, values, seed);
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
  options: CallOptions = {},
): Float64Array {
  const { registry, seed } = openCall(catalogue, 'transform', options, SEEDED);
  if (transforms === undefined)
    throw new InputError("transform needs the transforms to apply, such as ['log', 'diff'].");
  const created = createTransforms(registry, toList(transforms));
  const whole = { name: 'value', values: toNumbers(values, 'values') };
  const series = trimGaps(whole);
  if (series.values.length === 0) throw new InputError('there are no values to transform. Give some numbers.');
  const pipeline = new Pipeline(series, created, transformRandom(seed, series));
  if (series === whole || !pipeline.keepsRows) return pipeline.output.values;
  // The gaps at the ends go back, so that the last output still stands beside the last input.
  const padded = new Float64Array(whole.values.length - series.values.length + pipeline.output.values.length).fill(NaN);
  padded.set(pipeline.output.values, (series.firstRow ?? 1) - 1);
  return padded;
}
