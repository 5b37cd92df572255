import { InputError, validate, type Reference, type Registry, type Series } from '@hurstlab/core';
import {
  contributionsIn,
  flowYaml,
  planDataCase,
  planFollowUps,
  planMethod,
  requireModelToFollow,
  SPEC,
  type Catalogue,
  type DataCase,
  type Plan,
  type PlannedMethod,
} from '@hurstlab/harness';
import type { Fitted } from '@hurstlab/inference';
import { openCall, toLabels, toList, toNumbers, type Observations } from './call.ts';
import type { FitOptions, ForecastOptions, GenerateOptions } from './method-options.ts';
import { restore } from './stored-fit.ts';

// A call that fits a model becomes a plan of one series and one method.

export const METHOD_KEYS = ['model', 'estimator', 'fixed', 'priors'] as const;
const SHARED_KEYS = [...METHOD_KEYS, 'level', 'seed', 'covariates', 'plugins', 'times', 'transform'];

/** A series that is given a name gets the same random numbers as one that has none. */
const SEED_NAME = 'values';

type AnyOptions = FitOptions & Partial<ForecastOptions & GenerateOptions>;

export interface Call {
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
): Omit<Series, 'name'> {
  const numbers = toNumbers(values, 'values');
  const length = numbers.length + (wanted.length > 0 ? horizon : 0);
  const covariates = [...new Set([...wanted, ...Object.keys(given)])].map((key) => {
    if (!wanted.includes(key))
      throw new InputError(`the model does not use the covariate "${key}". List it in regressors, or remove it.`, [
        'covariates',
      ]);
    if (given[key]?.length !== length)
      throw new InputError(
        `the model needs covariates.${key}, with ${length} values ${horizon > 0 ? 'for the series and the steps ahead' : 'like the series'}, and has ${given[key]?.length ?? 'none'}.`,
        ['covariates'],
      );
    return [key, toNumbers(given[key], `covariates.${key}`)];
  });
  const padded = length > numbers.length ? new Float64Array(length).fill(NaN) : numbers;
  if (padded !== numbers) padded.set(numbers);
  return {
    values: padded,
    times: toLabels(times, numbers.length),
    covariates: Object.fromEntries(covariates),
  };
}

/** How far forecasts or generated series reach beyond the values. */
export function stepsBeyond(values: Observations, { horizon, length = values?.length, after }: AnyOptions): number {
  return horizon ?? (after ? length : Math.max(0, length - values?.length));
}

/** A fit brings the transforms that it was made after. An entry of a result has none, so they may be stated. */
function transformsOf(registry: Registry, { fit, transform }: AnyOptions): readonly Reference[] {
  if (fit?.transform === undefined) return toList(transform);
  const [before, now] = [fit.transform, transform ?? fit.transform].map((references) =>
    flowYaml(toList(references).map((reference) => registry.abbreviate('transform', reference))),
  );
  if (before === now) return toList(fit.transform);
  const made = toList(fit.transform).length > 0 ? `the transforms ${before}` : 'no transforms';
  throw new InputError(`the fit was made after ${made}, and not ${now}. Remove transform.`);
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

export function planCall(
  catalogue: Catalogue,
  name: string,
  values: Observations,
  options: AnyOptions,
  keys: readonly string[],
  label: string = SEED_NAME,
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
  const source = planDataCase(registry, { ...column, name: label }, transformsOf(registry, options), seed, SEED_NAME);
  const followUps = planFollowUps(registry, defaults, toList(options.followUps));
  const plan = { seed, level, defaults, cases: [source], methods, tests: [], followUps };
  requireModelToFollow(plan);
  return { plan, registry, source, origin };
}
