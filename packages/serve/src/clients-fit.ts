import { InputError } from '@hurstlab/core';
import { stepsBeyond } from '@hurstlab/library';
import type { Arguments } from './messages.ts';

type Columns = Readonly<Record<string, Float64Array | undefined>>;

/** As the library takes them: from the first value to `steps` beyond the last, whatever gaps end the series. */
function joined(past: Columns, future: Columns, args: Arguments): Columns {
  const values = args.values as Float64Array;
  const steps = stepsBeyond(values, args);
  // The library's own check says what is wrong with it.
  if (!Number.isInteger(steps) || steps < 0) return past;
  const isAhead = args.horizon !== undefined || args.after === true;
  const start = isAhead ? values.findLastIndex((value) => !Number.isNaN(value)) + 1 : values.length;
  const columns = Object.keys({ ...past, ...future }).map((key) => {
    const later = future[key] ?? [];
    if (key in past && later.length !== steps)
      throw new InputError(
        `the regressor "${key}" needs a value for each of the ${steps} steps after the series, but has ${later.length}. Give those rows, and no others.`,
        ['covariates'],
      );
    const whole = new Float64Array(values.length + Math.max(steps, later.length)).fill(NaN);
    whole.set(past[key] ?? []);
    whole.set(later, start);
    return [key, whole];
  });
  return Object.fromEntries(columns);
}

/**
 * A client's fit is whole, so one with no transforms was made after none. It also keeps the covariates of its series, and its
 * methods give only their `future` rows.
 */
export function withClientsFit({ future, ...args }: Arguments): Arguments {
  const covariates = future ? joined((args.covariates ?? {}) as Columns, future as Columns, args) : args.covariates;
  return { ...args, covariates, fit: { transform: [], ...(args.fit as object) } };
}
