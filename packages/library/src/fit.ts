import {
  InputError,
  isOmitted,
  validate,
  type Fit,
  type Maybe,
  type MethodSpec,
  type Plugin,
  type Reference,
  type Registry,
  type Series,
} from '@hurstlab/core';
import {
  checkGenerating,
  contributionsIn,
  fitFields,
  Fixer,
  flowYaml,
  planAnalysis,
  planDataCases,
  planFollowUps,
  planMethod,
  requireModelToFollow,
  SPEC,
  TaskRunner,
  type Catalogue,
  type DataCase,
  type FitFields,
  type Plan,
  type PlannedMethod,
} from '@hurstlab/harness';
import type { Fitted, ForecastStep } from '@hurstlab/inference';
import { openCall, toLabels, toList, toNumbers, withLocalFixes, type Observations, type Times } from './call.ts';
import type { Choice } from './choice.ts';
import { restore, type StoredFit } from './stored-fit.ts';

// Each function makes a plan of one series and one method, and has it done as a run's task would be.

interface MethodOptions extends MethodSpec {
  readonly model?: Choice<'model'>;
  readonly estimator?: Choice<'estimator'>;
  readonly priors?: Readonly<Record<string, Choice<'prior'>>>;
  /** Of every interval. Default 0.95. */
  readonly level?: number;
  /** Default 1. */
  readonly seed?: number;
  /** The columns that the model's `regressors` name. */
  readonly covariates?: Readonly<Record<string, Observations>>;
  readonly plugins?: readonly Plugin[];
  /** With them, messages, blocks and the steps of a forecast are dated. */
  readonly times?: Times;
  /** Applied first. Where they can be undone, each step of a forecast has an `original` too. */
  readonly transform?: readonly Choice<'transform'>[];
}

export interface FitOptions extends MethodOptions {
  readonly followUps?: readonly Reference[];
}

export interface ResidualsOptions extends MethodOptions {
  /** In place of a model and an estimator: a fit that was made before. Nothing is fitted again. */
  readonly fit?: StoredFit;
}

export interface ForecastOptions extends ResidualsOptions {
  /** Steps ahead. Any covariates must reach that far beyond the values. */
  readonly horizon: number;
}

export interface GenerateOptions extends ResidualsOptions {
  /** How many series. Each is drawn with its own parameters, and taken back through the transforms. */
  readonly count: number;
  /** Of each. By default that of the values. */
  readonly length?: number;
  /** Futures of the values, and not series in their place. Any covariates must reach that far. */
  readonly after?: boolean;
}

export interface NotedFit
  extends Fit, Pick<FitFields, 'model' | 'roles' | 'likelihoodOf' | 'evidenceBasis' | 'diagnostics'> {
  /** What was applied before the fit, if anything. */
  readonly transform?: readonly Reference[];
  /** What transforms settled, and which built-ins the plugins have taken the place of. */
  readonly notes?: readonly string[];
}

const METHOD_KEYS = ['model', 'estimator', 'fixed', 'priors'] as const;
const SHARED_KEYS = [...METHOD_KEYS, 'level', 'seed', 'covariates', 'plugins', 'times', 'transform'];

type AnyOptions = FitOptions & Partial<ForecastOptions & GenerateOptions>;

interface Call {
  readonly plan: Plan;
  readonly registry: Registry;
  readonly source: DataCase;
  /** A method to fit, or a fit that was given. */
  readonly origin: PlannedMethod | Fitted;
}

/** With covariates that reach over the steps ahead, the values end in as many gaps, as they would in a file. */
function seriesOf(
  values: Observations,
  { covariates: given = {}, horizon = 0, times }: Partial<ForecastOptions>,
  wanted: readonly string[],
): Series {
  const numbers = toNumbers(values, 'values');
  const length = numbers.length + (wanted.length > 0 ? horizon : 0);
  const covariates = [...new Set([...wanted, ...Object.keys(given)])].map((key) => {
    if (!wanted.includes(key))
      throw new InputError(`the model does not use the covariate "${key}". List it in regressors, or remove it.`);
    if (given[key]?.length !== length)
      throw new InputError(
        `the model needs covariates.${key}, with ${length} values ${horizon > 0 ? 'for the series and the steps ahead' : 'like the series'}.`,
      );
    return [key, toNumbers(given[key], `covariates.${key}`)];
  });
  const padded = length > numbers.length ? new Float64Array(length).fill(NaN) : numbers;
  if (padded !== numbers) padded.set(numbers);
  return {
    name: 'values',
    values: padded,
    times: toLabels(times, numbers.length),
    covariates: Object.fromEntries(covariates),
  };
}

/** How far forecasts or generated series reach beyond the values. */
function stepsBeyond(values: Observations, { horizon, length = values?.length, after }: AnyOptions): number {
  return horizon ?? (after ? length : Math.max(0, length - values?.length));
}

/** A fit brings the transforms that it was made after. An entry of a result has none, so they may be stated. */
function transformsOf(registry: Registry, { fit, transform }: AnyOptions): readonly Reference[] {
  if (fit?.transform === undefined) return toList(transform);
  const [before, now] = [fit.transform, transform ?? fit.transform].map((references) =>
    flowYaml(toList(references).map((reference) => registry.abbreviate('transform', reference))),
  );
  if (before === now) return toList(fit.transform);
  throw new InputError(`the fit was made after the transforms ${before}, and not ${now}. Remove transform.`);
}

function originOf(registry: Registry, catalogue: Catalogue, name: string, options: AnyOptions): Call['origin'] {
  const { model, estimator, fixed, priors, fit } = options;
  if (fit !== undefined) {
    const stray = METHOD_KEYS.find((key) => options[key] !== undefined);
    if (stray)
      throw new InputError(`fit brings the model and its estimates, so ${stray} would have no effect. Remove it.`);
    return restore(registry, fit, name);
  }
  const method = planMethod(registry, catalogue.release.defaults, 'fit', { model, estimator, fixed, priors }, {});
  if (name === 'fit' || method.model) return method;
  throw new InputError(
    `"${method.estimator.use}" fits no model, and ${name} needs one. Use an estimator that does, such as mle.`,
  );
}

function planCall(
  catalogue: Catalogue,
  name: string,
  values: Observations,
  options: AnyOptions,
  keys: readonly string[],
): Call {
  const { registry: known, seed, level } = openCall(catalogue, name, options, [...SHARED_KEYS, ...keys]);
  if (name === 'forecast') validate(SPEC.properties.forecast, { horizon: options.horizon }, 'option of forecast');
  const { count, length, after } = options;
  if (name === 'generate') validate(SPEC.properties.generate, { count, length, after }, 'option of generate');
  const { defaults } = catalogue.release;
  const origin = originOf(known, catalogue, name, options);
  const methods = 'fit' in origin ? [] : [origin];
  const startsPrograms = contributionsIn(methods, known).some(({ entry }) => entry.contribution.runsOutsideCode);
  // Programs live as long as their registry, so they must not be started from the shared one.
  const registry = startsPrograms && !options.plugins ? catalogue.registry() : known;

  const model = 'fit' in origin ? origin.model : origin.model && registry.create('model', origin.model);
  const column = seriesOf(values, { ...options, horizon: stepsBeyond(values, options) }, model?.covariates ?? []);
  const [source] = planDataCases(registry, [column], () => transformsOf(registry, options), seed);
  const followUps = planFollowUps(registry, defaults, toList(options.followUps));
  const plan = { seed, level, defaults, cases: [source], methods, tests: [], followUps };
  requireModelToFollow(plan);
  return { plan, registry, source, origin };
}

export async function fitWith(catalogue: Catalogue, values: Observations, options: FitOptions = {}): Promise<NotedFit> {
  const { plan, registry, source } = planCall(catalogue, 'fit', values, options, ['followUps']);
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

export async function residualsWith(
  catalogue: Catalogue,
  values: Observations,
  options: ResidualsOptions = {},
): Promise<Float64Array> {
  const { plan, registry, source, origin } = planCall(catalogue, 'residuals', values, options, ['fit']);
  const { residuals } = await new TaskRunner(plan, registry).followUp({ use: plan.defaults.followUps.checks }, origin);
  const { series, transform } = source;
  // Where a transform has merged rows, no residual belongs to one value.
  if (transform.some((one) => registry.create('transform', one).inputLength)) return required(residuals);
  const all = new Float64Array(values.length).fill(NaN);
  all.set(required(residuals), (series.firstRow ?? 1) - 1);
  return all;
}

export async function forecastWith(
  catalogue: Catalogue,
  values: Observations,
  options: ForecastOptions,
): Promise<ForecastStep[]> {
  const { plan, registry, origin } = planCall(catalogue, 'forecast', values, options, ['fit', 'horizon']);
  const reference = { use: plan.defaults.followUps.forecast, horizon: options.horizon };
  const { forecast } = await new TaskRunner(plan, registry).followUp(reference, origin);
  // Through JSON, so that a program sees just what result.json would hold.
  return JSON.parse(JSON.stringify(required(forecast)));
}

export async function generateWith(
  catalogue: Catalogue,
  values: Observations,
  options: GenerateOptions,
): Promise<Float64Array[]> {
  const call = planCall(catalogue, 'generate', values, options, ['fit', 'count', 'length', 'after']);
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
  const { next } =
    'fit' in origin
      ? runner.generated(0, origin as Required<Fitted>)
      : await runner.fitAndGenerate(isLeftOpen ? undefined : origin);
  return Array.from({ length: count }, () => next());
}
