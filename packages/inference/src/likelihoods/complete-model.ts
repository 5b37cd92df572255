import { InputError, type Gaussian, type Model, type Simulator, type Spectral, type Values } from '@hurstlab/core';
import { autocovarianceOf, continueBy, simulateToeplitz, spectrumOf } from '@hurstlab/numerics';
import { derivedLikelihood, hasAutocovariance, hasGaussianLikelihood, summedSpectrum } from '../models/capabilities.ts';
import { differencingOf } from '../models/differencing.ts';
import { GaussianLikelihood } from './gaussian-likelihood.ts';

/**
 * Gives a Gaussian model whichever it does not bring itself of a spectrum, autocovariances, the exact likelihood and a
 * simulator. Autocovariances that are integrated from a spectrum are good to 10⁻⁷ of the variance.
 */
export function completeModel(given: Model): Model {
  const model = withOwnMembers(given);
  const additions: Partial<Model> = {
    candidates: model.candidates?.map((candidate) => ({ ...candidate, model: completeModel(candidate.model) })),
    jumps: model.jumps?.map((jump) => ({ ...jump, model: completeModel(jump.model) })),
  };
  const { spectrum, autocovariance, poles = [] } = model;
  if (spectrum && !autocovariance && !model.likelihood && !model.innovations) {
    Object.defineProperty(model, 'autocovariance', {
      value: integrated((frequencies) => spectrum.call(model, frequencies), poles),
      enumerable: true,
      configurable: true,
      writable: true,
    });
  }
  if (autocovariance && !spectrum)
    additions.spectrum = summedSpectrum((frequencies) =>
      spectrumOf((values: Values, count) => autocovariance.call(model, values, count), poles, frequencies),
    );
  if (hasAutocovariance(model)) {
    additions.simulator = model.simulator ?? ((n) => gaussianSimulator(model, n));
    if (hasGaussianLikelihood(model))
      additions.likelihood = derivedLikelihood((series) => {
        const likelihood = new GaussianLikelihood(model, series, []);
        return (values) => likelihood.logDensity(values, likelihood.regress(values));
      });
  }
  return Object.defineProperties(model, Object.getOwnPropertyDescriptors(additions));
}

function integrated(spectrum: Spectral['spectrum'], poles: readonly number[]): Gaussian['autocovariance'] {
  const integrate = autocovarianceOf(spectrum, poles);
  return (values, count) => {
    const gamma = integrate(values, count);
    if (gamma) return gamma;
    throw new InputError('two poles of the spectrum are too close to integrate it. Give the model an autocovariance.');
  };
}

/**
 * A copy that can be spread and taken apart. What an instance of a class inherits becomes its own, and still runs on the
 * instance, since no copy can reach `#private` fields.
 */
function withOwnMembers(model: Model): Model {
  if (isPlainData(model)) return { ...model };
  const copy = Object.create(Object.getPrototypeOf(model));
  for (let holder = model; holder && holder !== Object.prototype; holder = Object.getPrototypeOf(holder)) {
    for (const [key, { value, get }] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
      if (key === 'constructor' || Object.hasOwn(copy, key)) continue;
      const isMethod = holder !== model && typeof value === 'function';
      const member = get ? { get: get.bind(model) } : { value: isMethod ? value.bind(model) : value, writable: true };
      Object.defineProperty(copy, key, { ...member, enumerable: true, configurable: true });
    }
  }
  return copy;
}

/** An object literal with no getters and nothing hidden, which a spread copies whole. */
function isPlainData(model: Model): boolean {
  return (
    Object.getPrototypeOf(model) === Object.prototype &&
    Object.getOwnPropertyNames(model).every((key) => {
      const descriptor = Object.getOwnPropertyDescriptor(model, key);
      return descriptor?.enumerable && 'value' in descriptor;
    })
  );
}

function gaussianSimulator(model: Gaussian, n: number): Simulator {
  return (values, random) => {
    const { operator, values: stationary } = model.unitRoots?.(values) ?? { operator: [1], values };
    const draw = simulateToeplitz((count) => model.autocovariance(stationary, count), n, random);
    if (!draw)
      throw new InputError(`the model's autocovariances are not positive definite at ${JSON.stringify(values)}.`);
    return differencingOf(model).undo(operator.length > 1 ? continueBy(operator, new Float64Array(0), draw) : draw);
  };
}
