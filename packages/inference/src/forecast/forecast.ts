import { InputError, type Covariates, type Fit, type Model, type Series } from '@hurstlab/core';
import { mean, type Random } from '@hurstlab/numerics';
import { instancesOf } from '../models/fitted.ts';
import { rescaled } from '../models/rescaling.ts';
import { futureTimes } from './future-times.ts';
import type { Pipeline } from './pipeline.ts';
import { predictionsOf, predictives, type Predictive } from './predictive.ts';
import { PathTable } from './sampled.ts';
import { unscaledPredictive } from './unscaled-predictive.ts';

/** Posterior draws that a forecast averages over. */
const DRAWS = 200;
/** Enough to place the end of a 95% interval within 0.03 standard deviations. */
const PATHS = 10_000;
/** A score is averaged over replications too, so it needs fewer. */
const SCORED_PATHS = 1000;

/** A series, with what forecasting it takes. */
export interface Subject {
  readonly series: Series;
  readonly pipeline: Pipeline;
  /** The covariates' values after the series ends. */
  readonly future?: Covariates;
  /** Indices of the values before the transforms that were filled from their neighbours. */
  readonly filled?: readonly number[];
  /** In a study with forecasts, the values that really follow. */
  readonly heldOut?: Float64Array;
}

interface Predicted {
  readonly mean: number;
  readonly sd?: number;
  readonly lower: number;
  readonly upper: number;
}

export interface ForecastStep extends Predicted {
  readonly step: number;
  readonly time?: string;
  readonly median: number;
  /** Of this step's shock, from a model that forecasts volatility. */
  readonly variance?: number;
  /** Before the transforms. */
  readonly original?: Omit<Predicted, 'mean'> & { readonly mean?: number; readonly median: number };
}

/** Averages over the steps of one forecast. */
export interface ForecastScore {
  readonly squaredError: number;
  readonly sd?: number;
  readonly coverage: number;
  readonly crps: number;
}

export function covers(predictive: Predictive, actual: number, level: number): boolean {
  const share = predictive.cdf(actual);
  // A value on which much of the distribution is piled, such as no rain, lies within the interval that it ends.
  return Math.abs(share - 0.5) <= level / 2 || (share > 0.5 && actual === predictive.quantile((1 + level) / 2));
}

export function withFutureCovariates({ series, pipeline, future }: Subject, model: Model, horizon: number): Series {
  const covariates = (model.covariates ?? []).map((name) => {
    const ahead = (pipeline.keepsRows && future?.[name]?.subarray(0, horizon)) || new Float64Array(0);
    if (ahead.length < horizon || ahead.some(Number.isNaN)) {
      throw new InputError(
        `a forecast needs the next ${horizon} values of the regressor "${name}". Add those rows to the file, with the series left empty.`,
      );
    }
    return [name, Float64Array.from([...(series.covariates?.[name] ?? []), ...ahead])];
  });
  return { ...series, covariates: Object.fromEntries(covariates) };
}

/** Whether the map takes the midpoint of two paths to the midpoint of their images. */
function isAffine(map: (path: Float64Array) => Float64Array, a: Float64Array, b: Float64Array): boolean {
  const [first, second, middle] = [a.slice(), b.slice(), a.map((value, h) => (value + b[h]) / 2)].map(map);
  return middle.every(
    (value, h) =>
      Math.abs(first[h] + second[h] - 2 * value) <= 1e-9 * Math.abs(first[h] - second[h]) + 1e-14 * Math.abs(value),
  );
}

function describe(predictive: Predictive, level: number): Predicted {
  return {
    mean: predictive.mean,
    sd: predictive.sd,
    lower: predictive.quantile((1 - level) / 2),
    upper: predictive.quantile((1 + level) / 2),
  };
}

/** Undefined where a gap among the last values, or an overflow, leaves no way back. */
function describeOriginal(predictive: Predictive, level: number, hasMoments: boolean): ForecastStep['original'] {
  const described = describe(predictive, level);
  const { sd, lower, upper } = described;
  const original = {
    ...(hasMoments && Number.isFinite(sd) ? described : { lower, upper }),
    median: predictive.quantile(0.5),
  };
  return Object.values(original).every(Number.isFinite) ? original : undefined;
}

/** Forecasts on the scale of the fit and, where the transforms can be undone, from whole paths on the original one. */
export function forecast(
  subject: Subject,
  fit: Fit,
  model: Model,
  horizon: number,
  level: number,
  random: Random,
): ForecastStep[] {
  const predictions = predictionsOf(
    instancesOf(fit, model, DRAWS),
    rescaled(model, withFutureCovariates(subject, model, horizon)),
    horizon,
  );
  const inverse = subject.pipeline.inverse(horizon);
  const n = subject.series.values.length;
  const scale = model.rescaling?.(n + horizon);
  const back = (path: Float64Array): Float64Array =>
    scale ? path.map((value, h) => scale.invert(value, n + h)) : path;
  const originals = inverse && new PathTable(PATHS, horizon);
  const steps = predictives(predictions, PATHS, random, inverse && ((path) => originals?.add(inverse(back(path)))));
  // Whatever the paths average to, e^x has no mean where the tails of x fall as a power.
  const hasMoments =
    !inverse || !model.innovations || isAffine(inverse, predictions[0].mean, predictions[0].path(random.fork('probe')));
  const times = futureTimes(subject.series.times, horizon);
  return steps.map((predictive, step) => {
    const variance = mean(predictions.map(({ shockVariance }) => shockVariance?.[step] ?? NaN)) || undefined;
    const unscaled = unscaledPredictive(predictive, scale, n + step);
    return {
      step: step + 1,
      time: times?.[step],
      ...describe(unscaled, level),
      variance,
      median: unscaled.quantile(0.5),
      original: originals && describeOriginal(originals.at(step), level, hasMoments),
    };
  });
}

export function scoreForecast(
  series: Series,
  heldOut: Float64Array,
  fit: Fit,
  model: Model,
  level: number,
  random: Random,
): ForecastScore {
  const predictions = predictionsOf(instancesOf(fit, model, DRAWS), rescaled(model, series), heldOut.length);
  const n = series.values.length;
  const scale = model.rescaling?.(n + heldOut.length);
  const steps = predictives(predictions, SCORED_PATHS, random).map((step, h) => unscaledPredictive(step, scale, n + h));
  const average = (measure: (predictive: Predictive, actual: number) => number): number =>
    mean(steps.map((step, h) => measure(step, heldOut[h])));
  return {
    squaredError: average((step, actual) => (actual - step.mean) ** 2),
    sd: average(({ sd }) => sd ?? NaN) || undefined,
    coverage: average((step, actual) => Number(covers(step, actual, level))),
    crps: average((step, actual) => step.crps(actual)),
  };
}
