import { InputError, type Prediction, type Rescaling } from '@hurstlab/core';
import type { Random } from '@hurstlab/numerics';
import type { Instance } from '../models/fitted.ts';
import type { Pipeline } from './pipeline.ts';
import { mirroredPaths, predictionsOf, type Predictive } from './predictive.ts';
import { sampled } from './sampled.ts';
import { pastBefore, type Stretch } from './stretch.ts';

/** From each origin. With their first two moments made exact, they give the mean of a lognormal to about 0.1%. */
const PATHS = 1000;

/** Gaussian paths come in opposite pairs, and are scaled to the exact spread of each step. */
function pathsOf(prediction: Prediction, count: number, random: Random): Float64Array[] {
  const { mean, sd, isGaussian } = prediction;
  if (!isGaussian || !sd) return Array.from({ length: count }, () => prediction.path(random));
  const paths = [...mirroredPaths([prediction], count, random)];
  const factors = sd.map(
    (exact, h) => exact / Math.sqrt(paths.reduce((sum, path) => sum + (path[h] - mean[h]) ** 2, 0) / count) || 0,
  );
  return paths.map((path) => path.map((value, h) => mean[h] + factors[h] * (value - mean[h])));
}

/** For the k-th origin, the predictive distribution at each horizon before the transforms, from whole paths. */
export function originalForecasts(
  instances: readonly Instance[],
  stretch: Stretch,
  horizons: readonly number[],
  { pipeline, scale }: { pipeline: Pipeline; scale?: Rescaling },
  random: Random,
): (k: number) => Predictive[] {
  const inverseAfter = pipeline.inversesAt(stretch.origin);
  if (!inverseAfter)
    throw new InputError(
      'one of the transforms cannot be undone, so there is no original scale. Remove backtest.scale.',
    );
  const longest = Math.max(...horizons);
  return (k) => {
    const end = stretch.origin + k;
    const stream = random.fork(`paths ${end}`);
    const inverse = inverseAfter(end, longest);
    const paths = predictionsOf(instances, pastBefore(end, stretch, longest), longest)
      .flatMap((prediction) => pathsOf(prediction, 2 * Math.ceil(PATHS / instances.length / 2), stream))
      .map((path) => inverse(scale ? path.map((value, h) => scale.invert(value, end - stretch.start + h)) : path));
    return horizons.map((h) => sampled(Float64Array.from(paths, (path) => path[h - 1])));
  };
}
