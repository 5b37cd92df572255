import { InputError, type Model, type Parameter, type Values } from '@hurstlab/core';
import { INNOVATION_VARIANCE, lagParameters, MEAN, SHAPE, withoutGaps } from '@hurstlab/inference';
import { continueGarch, filterGarch, garchMoments, type GarchProcess } from './garch-process.ts';

// The stationary region of (ω, α, β) is a box in persistence = α + β, archShare = α/(α + β) and
// sigma2 = ω/(1 − α − β). Only the last has units, so the default priors and starts suit data of any scale.

const CONSTANT_VARIANCE = 'The variance may be constant: compare with the model arima.';

const PERSISTENCE: Parameter = {
  name: 'persistence',
  role: SHAPE,
  support: { lower: 0, upper: 1 },
  advice: {
    lower: CONSTANT_VARIANCE,
    upper: 'The variance is nearly integrated, so sigma2 is poorly determined; short forecasts depend little on it.',
  },
};

const ARCH_SHARE: Parameter = {
  name: 'archShare',
  role: SHAPE,
  support: { lower: 0, upper: 1 },
  advice: { lower: CONSTANT_VARIANCE, upper: 'The variance follows the last shock alone, as in ARCH(1).' },
};

export function arGarchModel(p: number): Model {
  const ar = lagParameters({ name: 'phi', kind: 'ar' }, p, 'The series may be non-stationary: add a diff transform.', [
    { transform: { add: ['diff'] } },
  ]);
  const processOf = (values: Values): GarchProcess => ({
    mean: values.mean,
    phi: ar.map(({ name }) => values[name]),
    omega: values.sigma2 * (1 - values.persistence),
    alpha: values.persistence * values.archShare,
    beta: values.persistence * (1 - values.archShare),
    sigma2: values.sigma2,
  });
  return {
    parameters: [...ar, PERSISTENCE, ARCH_SHARE, MEAN, INNOVATION_VARIANCE],
    simulator: (n) => (values, random) =>
      continueGarch(new Float64Array(n), 0, values.sigma2, { ...processOf(values), mean: 0 }, random),
    likelihood(series) {
      const x = withoutGaps(series, 'ar-garch');
      return (values) => filterGarch(x, processOf(values)).logDensity;
    },
    oneStepErrors(series, values) {
      const errors = new Float64Array(series.values.length).fill(NaN);
      filterGarch(withoutGaps(series, 'ar-garch'), processOf(values), errors);
      return errors;
    },
    forecaster(series, horizon) {
      const x = withoutGaps(series, 'ar-garch');
      if (x.length < p)
        throw new InputError(`ar-garch forecasts from the last ${p} values, and has ${x.length}. Lower p.`);
      const recent = x.subarray(x.length - p);
      return (values) => {
        const process = processOf(values);
        const { nextVariance } = filterGarch(x, process);
        return {
          ...garchMoments(recent, horizon, nextVariance, process),
          isGaussian: horizon === 1,
          path(random) {
            const path = new Float64Array(p + horizon);
            path.set(recent);
            return continueGarch(path, p, nextVariance, process, random).slice(p);
          },
        };
      };
    },
  };
}
