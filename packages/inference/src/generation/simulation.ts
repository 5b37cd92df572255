import {
  InputError,
  interpolateGaps,
  withoutStop,
  type Fit,
  type Model,
  type Series,
  type Simulation,
  type SimulationOptions,
} from '@hurstlab/core';
import { memoise, type Random } from '@hurstlab/numerics';
import { withFutureCovariates, type Subject } from '../forecast/forecast.ts';
import { futureTimes } from '../forecast/future-times.ts';
import { centreOf } from '../models/fitted.ts';
import { rescaled } from '../models/rescaling.ts';
import { parameterDraws } from './parameter-draws.ts';
import { alternatives, futures } from './paths.ts';

/** So many draws in a row may fail, as at a root beside the unit circle, before the fit is given up. */
const ATTEMPTS = 50;
const ORDERS_KEPT = 64;

const KNOWN_PARAMETERS = {
  code: 'parameters-known',
  message:
    'The model has no likelihood at these estimates, so every series was drawn with the same parameters, and they are too much alike. A Bayesian estimator would give each its own.',
};

function timesOf({ times }: Series, start: number, length: number): readonly string[] | undefined {
  const beyond = start + length - (times?.length ?? 0);
  const later = beyond > 0 ? futureTimes(times, beyond) : [];
  return later && times && [...times.slice(start, start + length), ...later];
}

/** Series from a fit, each with parameters of its own. The k-th depends on the stream and on k, and not on how many follow. */
export function simulationOf(
  subject: Subject,
  fit: Fit,
  family: Model,
  { length: asked, after = false, original = false }: SimulationOptions,
  stream: Random,
): Simulation {
  const scaled = rescaled(family, subject.series);
  const n = scaled.values.length;
  const way = original ? subject.pipeline.wayBack : undefined;
  const record = way?.record ?? scaled;
  const length = asked ?? record.values.length;
  // What the transforms used up at the start stays as it is in the record, and gaps that they left at the end are drawn too.
  const kept = interpolateGaps(record.values).slice(0, after ? 0 : (way?.used ?? 0));
  const skipped = after ? (way?.trailingGaps ?? 0) : 0;
  const steps = length - kept.length + skipped;
  if (!Number.isInteger(length) || steps < 1)
    throw new InputError(`the length must be a whole number above ${kept.length}, but is ${length}. Raise it.`);
  const [first, end] = after ? [n, n + steps] : [0, steps];

  const { covariates } = withFutureCovariates(subject, family, Math.max(0, end - n));
  const series = { ...scaled, covariates };
  const centre = centreOf(fit, family);
  const draws = parameterDraws(fit, family, scaled);
  const pathsOf = memoise(after ? futures(series, steps) : alternatives(series, steps, centre, fit), ORDERS_KEPT);
  pathsOf(centre.model);
  const scale = original ? family.rescaling?.(end) : undefined;
  const undo = way?.inverse(after ? 'end' : 'start', steps - skipped);

  const attempt = (random: Random): Float64Array => {
    const { model, values } = draws?.(random) ?? centre;
    const path = pathsOf(model)(values, random);
    const unscaled = (scale ? path.map((value, t) => scale.invert(value, first + t)) : path).subarray(skipped);
    const whole = new Float64Array(length);
    whole.set(kept);
    whole.set(undo?.(unscaled) ?? unscaled, kept.length);
    if (whole.every(Number.isFinite)) return whole;
    throw new InputError('its values overflow, or a value that the transforms need is missing');
  };
  let count = 0;
  const start = after ? record.values.length : 0;
  return {
    record,
    times: timesOf(record, start, length),
    firstRow: (record.firstRow ?? 1) + start,
    warnings: draws ? [] : [KNOWN_PARAMETERS],
    next() {
      const random = stream.fork(count++);
      for (let tries = 1; ; tries++) {
        try {
          return attempt(random);
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          if (tries < ATTEMPTS) continue;
          throw new InputError(
            `no series can be drawn from this fit: ${withoutStop(error.message)}. Ask for fewer values, or fit another model.`,
          );
        }
      }
    },
  };
}
