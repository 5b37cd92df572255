import { InputError, interpolateGaps, isMemoryAtOrigin, type Fit, type Model, type Series } from '@hurstlab/core';
import { continueBy, mean, type Random } from '@hurstlab/numerics';
import { forecasterOf } from '../forecast/forecaster.ts';
import { differencingOf } from '../models/differencing.ts';
import type { Instance } from '../models/fitted.ts';
import { meanPath } from '../models/linear-form.ts';
import { rolesOf } from '../models/roles.ts';

// Series on the model's own scale. The covariates of `series` must reach as far as they do.

/** Prepares to draw from one order of a model. */
export type Paths = (model: Model) => (values: Instance['values'], random: Random) => Float64Array;

/** From this d on, a series has no level to return to that is worth the name. */
const WANDERING = 0.75;

/** The values that may follow the series. */
export function futures(series: Series, length: number): Paths {
  return (model) => {
    const forecaster = forecasterOf(model, series, length);
    return (values, random) => forecaster(values).path(random);
  };
}

/** Whether it has long memory about a level that was estimated, or that one difference took away. */
function takesLevelFromRecord({ model, values }: Instance, { parameters }: Fit): boolean {
  const roles = rolesOf(model);
  const memory = model.parameters.find(
    ({ name }) => isMemoryAtOrigin(roles[name]) && !('of' in roles[name]! && roles[name].of),
  );
  if (!memory || values[memory.name] >= WANDERING || model.covariates?.length) return false;
  const { lost } = differencingOf(model);
  const isLevel = ({ name, column }: Model['parameters'][number]): boolean =>
    name === 'mean' && column !== undefined && !parameters[name]?.fixed;
  return lost === 1 || (lost === 0 && model.parameters.some(isLevel));
}

/**
 * Other series in place of this one. Under long memory the mean of a stretch has a variance that grows without bound as d
 * nears ½, and so has the estimate of the level. So a series is drawn as the stretch that follows one with the record's mean,
 * which holds on both sides of ½. A series that wanders starts from the record's first values.
 */
export function alternatives(series: Series, length: number, centre: Instance, fit: Fit): Paths {
  const record = interpolateGaps(series.values);
  const before = takesLevelFromRecord(centre, fit) ? record.length : 0;
  return (model) => {
    if (!model.simulator)
      throw new InputError('this model cannot be simulated from the start. Ask for its futures, or choose another.');
    const simulate = model.simulator(before + length, series.covariates);
    const meanOf = meanPath(model, series, Math.max(before, length));
    const { lost, operator } = differencingOf(model);
    return (values, random) => {
      const [noise, path] = [simulate(values, random), meanOf(values)];
      const level = before && mean(record) - mean(path.subarray(0, before)) - mean(noise.subarray(0, before));
      const drawn = noise.slice(before).map((value, t) => value + path[t] + level);
      if (before > 0 || lost === 0) return drawn;
      const start = drawn.slice(0, lost).map((value, t) => record[t] - value);
      const rest = continueBy(operator, start, new Float64Array(Math.max(0, length - lost)));
      return drawn.map((value, t) => value + (t < lost ? start[t] : rest[t - lost]));
    };
  };
}
