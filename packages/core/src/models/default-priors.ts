import type { Parameter } from '../contracts/model.ts';
import type { Interval, Prior } from '../contracts/prior.ts';
import { isBounded, POSITIVE, REAL_LINE } from './parameters.ts';

export const FLAT: Prior = {
  label: 'flat',
  support: REAL_LINE,
  logDensity: () => 0,
  inverseGamma: { shape: -1, scale: 0 },
};

export const LOG_FLAT: Prior = {
  label: 'log-flat',
  support: POSITIVE,
  logDensity: (x) => -Math.log(x),
  inverseGamma: { shape: 0, scale: 0 },
};

export function uniformPrior({ lower, upper }: Interval): Prior {
  const logDensity = -Math.log(upper - lower);
  return {
    label: `uniform(${lower}, ${upper})`,
    support: { lower, upper },
    logDensity: () => logDensity,
    sample: (random) => lower + (upper - lower) * random.uniform(),
  };
}

export function defaultPrior({ prior, support }: Parameter): Prior {
  if (prior) return prior;
  if (isBounded(support)) return uniformPrior(support);
  return support.lower === 0 ? LOG_FLAT : FLAT;
}
