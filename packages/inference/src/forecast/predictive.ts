import type { Model, Prediction, Series } from '@hurstlab/core';
import { mean, memoise, normalCdf, normalQuantile, type Random } from '@hurstlab/numerics';
import type { Instance } from '../models/fitted.ts';
import { forecasterOf } from './forecaster.ts';
import { PathTable, type Predictive } from './sampled.ts';

export type { Predictive };

/** E|X| for a normal X. */
function meanAbsolute(centre: number, sd: number): number {
  const z = centre / sd;
  return centre * (2 * normalCdf(z) - 1) + sd * Math.sqrt(2 / Math.PI) * Math.exp((-z * z) / 2);
}

/** An equal mixture of normals: one for a point fit, and one for each draw of a posterior. */
export function normalMixture(means: readonly number[], sds: readonly number[]): Predictive {
  const centre = mean(means);
  const average = (term: (k: number) => number): number =>
    means.reduce((total, _, k) => total + term(k), 0) / means.length;
  const cdf = (value: number): number => average((k) => normalCdf((value - means[k]) / sds[k]));
  // Each component is paired with one other, from the far half of the draws.
  const partner = (k: number): number => (k + (means.length >> 1)) % means.length;
  return {
    mean: centre,
    sd: Math.sqrt(average((k) => sds[k] ** 2 + (means[k] - centre) ** 2)),
    cdf,
    quantile(probability) {
      const own = means.map((value, k) => value + sds[k] * normalQuantile(probability));
      let [low, high] = [Math.min(...own), Math.max(...own)];
      for (let halving = 0; halving < 40 && low < high; halving++) {
        if (cdf((low + high) / 2) < probability) low = (low + high) / 2;
        else high = (low + high) / 2;
      }
      return (low + high) / 2;
    },
    crps: (actual) =>
      average(
        (k) =>
          meanAbsolute(means[k] - actual, sds[k]) -
          meanAbsolute(means[k] - means[partner(k)], Math.hypot(sds[k], sds[partner(k)])) / 2,
      ),
  };
}

export function predictionsOf(instances: readonly Instance[], series: Series, horizon: number): Prediction[] {
  const forecasterFor = memoise((model: Model) => forecasterOf(model, series, horizon), instances.length);
  return instances.map(({ model, values }) => forecasterFor(model)(values));
}

function* plainPaths(predictions: readonly Prediction[], count: number, random: Random): Generator<Float64Array> {
  for (let k = 0; k < count; k++) yield predictions[k % predictions.length].path(random);
}

/** An even count of Gaussian paths, in pairs that mirror each other about their mean, so that sums of them have an exact median. */
export function* mirroredPaths(
  predictions: readonly Prediction[],
  count: number,
  random: Random,
): Generator<Float64Array> {
  for (let pair = 0; 2 * pair < count; pair++) {
    const prediction = predictions[pair % predictions.length];
    const path = prediction.path(random);
    yield* [path, path.map((value, h) => 2 * prediction.mean[h] - value)];
  }
}

/**
 * For each step: in closed form where every prediction is Gaussian, and otherwise from paths, with exact moments. The paths,
 * an even count, are spread evenly over the predictions. With `onPath` they are drawn in either case, and it may write to them.
 */
export function predictives(
  predictions: readonly Prediction[],
  pathCount: number,
  random: Random,
  onPath?: (path: Float64Array) => void,
): Predictive[] {
  const isNormal = predictions.every(({ isGaussian, sd }) => isGaussian && sd);
  const paths = isNormal ? undefined : new PathTable(pathCount, predictions[0].mean.length);
  if (paths ?? onPath)
    for (const path of (isNormal ? mirroredPaths : plainPaths)(predictions, pathCount, random)) {
      paths?.add(path);
      onPath?.(path);
    }
  return Array.from(predictions[0].mean, (_, step) => {
    const moments = normalMixture(
      predictions.map((prediction) => prediction.mean[step]),
      predictions.map(({ sd }) => sd?.[step] ?? NaN),
    );
    return paths
      ? paths.at(step, { mean: moments.mean, sd: Number.isFinite(moments.sd) ? moments.sd : undefined })
      : moments;
  });
}
