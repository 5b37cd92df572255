import type { Series } from '@hurstlab/core';
import type { Random } from '@hurstlab/numerics';
import type { Instance } from '../models/fitted.ts';
import { normalMixture, predictionsOf, predictives, type Predictive } from './predictive.ts';
import { runningForecasts } from './running-forecasts.ts';
import { windowForecasts } from './window-forecasts.ts';

/** From each origin, where the forecasts are not Gaussian. */
const PATHS = 400;
/** Up to this many origins, each is quicker alone than all in one running pass. */
const FEW_ORIGINS = 3;

/** The `count` origins from `origin` on, which one fit of a backtest serves. Their past begins at `start`. */
export interface Stretch {
  readonly known: Series;
  readonly start: number;
  readonly origin: number;
  readonly count: number;
}

/** The past before `end`, with covariates that reach `horizon` further. */
export function pastBefore(end: number, { known, start }: Stretch, horizon: number): Series {
  const covariates = Object.entries(known.covariates ?? {}).map(([name, column]) => [
    name,
    new Float64Array(end + horizon - start).map((_, t) => column[start + t] ?? NaN),
  ]);
  return { name: known.name, values: known.values.subarray(start, end), covariates: Object.fromEntries(covariates) };
}

/** How many origins have no gap in their past. Negative where the first already has one well before it. */
function originsBeforeGap({ known, start, origin, count }: Stretch): number {
  const gap = known.values.subarray(start).findIndex(Number.isNaN);
  return gap < 0 ? count : Math.min(count, start + gap - origin + 1);
}

/**
 * For the k-th origin, the predictive distribution at each horizon. A Gaussian model takes one window for the origins up
 * to the first gap, so that a later gap changes no earlier forecast, and one running pass for the rest. Whatever those
 * two do not serve is forecast origin by origin.
 */
export function forecastStretch(
  instances: readonly Instance[],
  stretch: Stretch,
  horizons: readonly number[],
  random: Random,
): (k: number) => Predictive[] {
  const { start, origin, count } = stretch;
  const longest = Math.max(...horizons);
  const upTo = (end: number): Series => pastBefore(end, stretch, longest);
  const isLinear = instances.every(({ model }) => model.autocovariance && !model.forecaster);
  const windowCount = isLinear && count > 1 ? originsBeforeGap(stretch) : 0;
  const windowed =
    windowCount > 0
      ? instances.map(({ model, values }) =>
          windowForecasts(model, values, upTo(origin + windowCount - 1), { length: origin - start, steps: horizons }),
        )
      : [];
  const running =
    isLinear && count - windowCount > FEW_ORIGINS
      ? instances.map(({ model, values }) =>
          runningForecasts(model, values, upTo(origin + count - 1), {
            length: origin + windowCount - start,
            steps: horizons,
          }),
        )
      : undefined;
  return (k) => {
    if (k < windowCount)
      return horizons.map((_, i) =>
        normalMixture(
          windowed.map((steps) => steps[i].means[k]),
          windowed.map((steps) => steps[i].sd),
        ),
      );
    if (running?.every((steps) => steps !== undefined))
      return horizons.map((_, i) =>
        normalMixture(
          running.map((steps) => steps[i].means[k - windowCount]),
          running.map((steps) => steps[i].sds[k - windowCount]),
        ),
      );
    const predictions = predictionsOf(instances, upTo(origin + k), longest);
    const all = predictives(predictions, PATHS, random.fork(`paths ${origin + k}`));
    return horizons.map((h) => all[h - 1]);
  };
}
