import { InputError, isOmitted, type Fit, type Maybe, type Reference, type Warning } from '@hurstlab/core';
import {
  checkGenerating,
  fitFields,
  Fixer,
  planAnalysis,
  seriesSource,
  TaskRunner,
  type Catalogue,
  type FitFields,
} from '@hurstlab/harness';
import { fittedValues, type Fitted, type ForecastStep } from '@hurstlab/inference';
import { mergesRows, withLocalFixes, withoutFixes, type Observations, type Placed } from './call.ts';
import { METHOD_KEYS, planCall, type Call } from './method-call.ts';
import type { FitOptions, ForecastOptions, GenerateOptions, ResidualsOptions } from './method-options.ts';

// Each function has its plan done as a run's task would be. `label` is what messages call the series.

export interface NotedFit
  extends Fit, Pick<FitFields, 'model' | 'roles' | 'likelihoodOf' | 'evidenceBasis' | 'diagnostics'> {
  /** What was applied before the fit, if anything. */
  readonly transform?: readonly Reference[];
  /** What transforms settled, and which built-ins the plugins have taken the place of. */
  readonly notes?: readonly string[];
}

export async function fitWith(
  catalogue: Catalogue,
  values: Observations,
  options: FitOptions = {},
  label?: string,
): Promise<NotedFit> {
  const { plan, registry, source } = planCall(catalogue, 'fit', values, options, ['followUps'], label);
  const [method] = plan.methods;
  const outcome = await new TaskRunner(plan, registry).fit(method);
  const row = fitFields(outcome, { source, method }, new Fixer(plan, registry));
  const notes = [...registry.replacements(), ...(source.notes ?? [])];
  // The estimator's own fit comes first, for its draws and for any field that only a plugin knows.
  const all = Object.entries({
    ...outcome.fit,
    ...row,
    warnings: row.warnings.map(withLocalFixes),
    transform: source.transform.length > 0 ? source.transform : undefined,
    notes: notes.length > 0 ? notes : undefined,
  });
  return Object.fromEntries(all.filter(([, value]) => value !== undefined)) as unknown as NotedFit;
}

function required<Value extends object>(found: Maybe<Value> | undefined): Value {
  if (found && !isOmitted(found)) return found;
  throw new InputError(found?.omitted ?? 'the model gave nothing at these estimates. Try a smaller model.');
}

/** Those of a fit that the call made, and of its follow-up. A fit that was given has told its own. */
function newWarnings({ plan, registry, source, origin }: Call, all: readonly Warning[] = []): Warning[] {
  // No option of a call with a stored fit can change its method.
  if ('fit' in origin) return all.slice(origin.fit.warnings?.length).map(withoutFixes);
  return new Fixer(plan, registry)
    .settle([...(source.warnings ?? []), ...all], { source, method: origin })
    .map(withLocalFixes);
}

function startingAt({ registry, source }: Call, firstRow: number, mergedRow: number): Omit<Placed<never>, 'value'> {
  return mergesRows(registry, source.transform) ? { mergedRow } : { firstRow };
}

/** Numbers that belong to the rows of the transformed series, as one for each of `count` values. */
function besideValues({ registry, source }: Call, numbers: Float64Array, count: number): Placed<Float64Array> {
  const { series, transform } = source;
  // Where a transform has merged rows, no number belongs to one value.
  if (mergesRows(registry, transform)) return { value: numbers, times: series.times };
  const all = new Float64Array(count).fill(NaN);
  all.set(numbers, (series.firstRow ?? 1) - 1);
  return { value: all, firstRow: 1 };
}

export async function residualsWith(
  catalogue: Catalogue,
  values: Observations,
  options: ResidualsOptions = {},
  label?: string,
): Promise<Placed<Float64Array>> {
  const call = planCall(catalogue, 'residuals', values, options, ['fit'], label);
  const { plan, registry, origin } = call;
  const { residuals, fit } = await new TaskRunner(plan, registry).followUp(
    { use: plan.defaults.followUps.checks },
    origin,
  );
  // What the checks find of a stored fit, that fit has told.
  const warnings = (): Warning[] => ('fit' in origin ? [] : newWarnings(call, fit.warnings));
  return { ...besideValues(call, required(residuals), values.length), warnings };
}

/** For the clients in Python and R: each value as the fit predicts it from those before. `fittedValues` explains `most`. */
export function fittedWith(
  catalogue: Catalogue,
  values: Observations,
  { most, ...options }: ResidualsOptions & { readonly most?: number },
  label?: string,
): Placed<Float64Array> {
  const call = planCall(catalogue, 'fitted', values, options, ['fit'], label);
  const { plan, registry, source, origin } = call;
  if (!('fit' in origin)) throw new InputError('fitted values need a fit. Give one.', ['fit']);
  const subject = seriesSource(registry, plan, source)(0);
  return besideValues(call, fittedValues(subject, origin as Required<Fitted>, most), values.length);
}

export async function forecastWith(
  catalogue: Catalogue,
  values: Observations,
  options: ForecastOptions,
  label?: string,
): Promise<Placed<ForecastStep[]>> {
  const call = planCall(catalogue, 'forecast', values, options, ['fit', 'horizon'], label);
  const { plan, registry, source, origin } = call;
  const reference = { use: plan.defaults.followUps.forecast, horizon: options.horizon };
  const { forecast, fit } = await new TaskRunner(plan, registry).followUp(reference, origin);
  const steps = required(forecast);
  const { firstRow = 1, values: past } = source.series;
  return {
    // Through JSON, so that a program sees just what result.json would hold.
    value: JSON.parse(JSON.stringify(steps)),
    ...startingAt(call, firstRow + past.length, past.length + 1),
    times: steps[0].time === undefined ? undefined : steps.map(({ time }) => time as string),
    warnings: () => newWarnings(call, fit.warnings),
  };
}

export async function generateWith(
  catalogue: Catalogue,
  values: Observations,
  options: GenerateOptions,
  label?: string,
): Promise<Placed<Float64Array[]>> {
  const call = planCall(catalogue, 'generate', values, options, ['fit', 'count', 'length', 'after'], label);
  const { registry, origin } = call;
  const { defaults } = call.plan;
  const { count, length, after } = options;
  const isLeftOpen = !('fit' in origin) && METHOD_KEYS.every((key) => options[key] === undefined);
  const analysis = isLeftOpen
    ? planAnalysis(registry, defaults, registry.resolve('analysis', defaults.generator, 'built-in'))
    : undefined;
  const plan = { ...call.plan, analysis, generate: { count, length, after } };
  if (!('fit' in origin)) checkGenerating(plan, registry);
  const runner = new TaskRunner(plan, registry);
  const { next, record, firstRow, times, warnings } =
    'fit' in origin
      ? runner.generated(0, origin as Required<Fitted>)
      : await runner.fitAndGenerate(isLeftOpen ? undefined : origin);
  return {
    value: Array.from({ length: count }, () => next()),
    ...startingAt(call, firstRow, after ? record.values.length + 1 : 1),
    times,
    warnings: () => warnings.map(withoutFixes),
  };
}
