import { InputError, type Innovations, type Model, type Parameter, type Role, type Values } from '@hurstlab/core';
import {
  BURN_IN,
  INNOVATION_VARIANCE,
  INNOVATIONS_OPTION,
  MEAN_OPTIONS,
  meanParameters,
  ORDER_OPTIONS,
  withInnovations,
} from '@hurstlab/inference';
import { addScaled, armaResiduals, colourToeplitz, LagPolynomialGain, simulateToeplitz } from '@hurstlab/numerics';
import { GegenbauerAutocovariance } from './autocovariance.ts';
import { residualFilter, splitUnitRoots } from './filters.ts';
import { logDistance, type Process } from './poles.ts';

/** What tells one Gegenbauer model from another. */
interface Structure {
  /** Distinct frequencies from 0 to π. */
  readonly poles: readonly number[];
  /** Those of the filter. */
  readonly parameters: readonly Parameter[];
  processOf(values: Values): Process;
  /** The values of the memory parameters that give the poles these exponents. */
  memoryAt(exponents: readonly number[]): Values;
}

export const SHARED_OPTIONS = {
  ...ORDER_OPTIONS,
  trend: MEAN_OPTIONS.trend,
  regressors: MEAN_OPTIONS.regressors,
  ...INNOVATIONS_OPTION,
};

interface SharedOptions {
  readonly trend: number | boolean;
  readonly regressors: string[];
}

export function valuesOf(parameters: readonly Parameter[], values: Values): number[] {
  return parameters.map(({ name }) => values[name]);
}

/** A memory parameter whose stationary range ends at `limit`. */
export function memoryParameter(name: string, role: Role | undefined, limit: number = 0.5): Parameter {
  return {
    name,
    role,
    support: { lower: -limit, upper: limit },
    // Without a taper the periodogram is of no use beyond twice the limit.
    spectralSupport: { lower: -limit, upper: 2 * limit },
    simulationSupport: { lower: -3 * limit, upper: 5 * limit },
    neutral: 0,
    thresholds: [0],
    advice: {
      lower: 'The series may have been differenced or adjusted at this frequency once too often.',
      upper:
        'The factor may be non-stationary: whittle reaches twice as far, and seasonal-whittle with a taper further still.',
    },
    remedies: { upper: [{ estimator: 'whittle' }] },
  };
}

export function gegenbauerModel(
  { poles, parameters, processOf, memoryAt }: Structure,
  options: SharedOptions,
  innovations: Innovations,
): Model {
  let exact: GegenbauerAutocovariance | undefined;
  const autocovariance = (process: Process, sigma2: number, count: number): Float64Array =>
    (exact ??= new GegenbauerAutocovariance(poles)).of(process, count).map((value) => sigma2 * value);

  const model: Model = {
    parameters: [...parameters, ...meanParameters({ ...options, drift: false }, 0), INNOVATION_VARIANCE],
    covariates: options.regressors,
    poles,
    autocovariance: (values, count) => autocovariance(processOf(values), values.sigma2, count),
    spectrum(frequencies) {
      const arGain = new LagPolynomialGain(frequencies);
      const maGain = arGain.twin();
      const logDistances = poles.map((pole) => frequencies.map((frequency) => logDistance(pole, frequency)));
      const density = new Float64Array(frequencies.length);
      return (values) => {
        const { exponents, phi, theta } = processOf(values);
        density.fill(Math.log(values.sigma2 / (2 * Math.PI)));
        logDistances.forEach((logs, j) => addScaled(density, -2 * exponents[j], logs));
        const above = maGain.of(theta, -1);
        const below = arGain.of(phi);
        for (let j = 0; j < density.length; j++) density[j] = (Math.exp(density[j]) * above[j]) / below[j];
        return density;
      };
    },
    unitRoots(values) {
      const { operator, stationary } = splitUnitRoots(poles, processOf(values));
      return { operator, values: operator.length > 1 ? { ...values, ...memoryAt(stationary.exponents) } : values };
    },
    residuals(n) {
      const filter = residualFilter(poles, n);
      return (values, column) => filter(processOf(values), column);
    },
    simulator: (n) => (values, random) => {
      const { stationary, operator } = splitUnitRoots(poles, processOf(values));
      const gamma = (count: number): Float64Array => autocovariance(stationary, values.sigma2, count);
      const draw = innovations.isGaussian
        ? simulateToeplitz(gamma, n, random)
        : colourToeplitz(gamma(BURN_IN + n), innovations.sample(values, BURN_IN + n, random))?.subarray(BURN_IN);
      if (!draw)
        throw new InputError(
          'the process is too near a unit root, or too far from invertible, to simulate. Choose milder parameters.',
        );
      // Dividing by the operator: x_t = y_t + 2u x_{t−1} − x_{t−2} for each unit root pair.
      return armaResiduals(draw, [], operator.slice(1));
    },
  };
  return withInnovations(model, innovations);
}
