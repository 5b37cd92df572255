import { gapIndices, InputError, type Model, type Series, type Values } from '@hurstlab/core';
import { differencingOf } from './differencing.ts';
import { freeParameters } from './parameters.ts';

/** Observations beyond the free parameters without which no fit is attempted. */
const SPARE_OBSERVATIONS = 3;

/** How many values the likelihood is a density of. */
export function observationCount(model: Model, series: Series): number {
  return series.values.length - gapIndices(series.values).length - unexplainedCount(model);
}

/** The first values, which only start the differences or the lags. */
export const unexplainedCount = (model: Model): number => differencingOf(model).lost + (model.givenValues ?? 0);

/** Two observations a free parameter, and a few to spare. */
export function shortestSeries(model: Model, fixed: Values): number {
  const free = freeParameters(model, fixed).length;
  return free === 0 ? 1 : 2 * free + SPARE_OBSERVATIONS;
}

export function requireEnoughData(model: Model, series: Series, fixed: Values): void {
  const first = unexplainedCount(model);
  const count = observationCount(model, series);
  const needed = shortestSeries(model, fixed);
  if (count >= needed) return;
  throw new InputError(
    `the series is too short for this model: it has ${count + first} values, and ${freeParameters(model, fixed).length} free parameters need at least ${needed + first}. Use more data or a smaller model.`,
  );
}
