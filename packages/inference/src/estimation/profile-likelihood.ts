import type { Model, Series, Values } from '@hurstlab/core';
import { choleskyInverse, choleskyLogDeterminant, LOG_TWO_PI } from '@hurstlab/numerics';
import { Design } from '../likelihoods/design.ts';
import { GaussianLikelihood } from '../likelihoods/gaussian-likelihood.ts';
import { whittleSurrogate } from '../likelihoods/whittle-likelihood.ts';
import { hasGaussianLikelihood } from '../models/capabilities.ts';
import { ParameterSpace } from '../models/parameter-space.ts';
import { freeParameters } from '../models/parameters.ts';
import type { Profile, ProfilePoint } from './profile.ts';

/** The exact likelihood. For a Gaussian model the mean's terms and the variance are profiled out. */
export function profileLikelihood(model: Model, series: Series, fixed: Values): Profile {
  return hasGaussianLikelihood(model)
    ? gaussianProfile(model, gaussianLikelihood(model, series, fixed), fixed)
    : plainProfile(model, series, fixed);
}

export function gaussianProfile(model: Model, likelihood: GaussianLikelihood, fixed: Values): Profile {
  const space = shapeSpace(model, likelihood.design, fixed);
  return {
    space,
    surrogate: whittleSurrogate(model, likelihood.design, fixed, space),
    at(point) {
      const values = space.toValues(point);
      return values && concentrate(likelihood, values, fixed);
    },
  };
}

export function gaussianLikelihood(model: Model, series: Series, fixed: Values): GaussianLikelihood {
  const regressed = freeParameters(model, fixed).filter(({ column }) => column);
  return new GaussianLikelihood(
    model,
    series,
    regressed.map(({ name }) => name),
  );
}

/** Unconstrained coordinates for every free parameter, centred and scaled to suit the series. */
export function parameterSpace(model: Model, series: Series, fixed: Values): ParameterSpace {
  return new ParameterSpace(model.parameters, { fixed, guesses: new Design(model, series).guesses(fixed) });
}

/** Coordinates for every free parameter but the mean's terms and the variance. */
export function shapeSpace(model: Model, design: Design, fixed: Values): ParameterSpace {
  const shape = model.parameters.filter(({ column, isVariance }) => !column && !isVariance);
  return new ParameterSpace(shape, { fixed, guesses: design.guesses(fixed) });
}

/**
 * Completes `values` with the generalised least-squares coefficients and, unless it is given, the best variance. The
 * restricted likelihood has the k terms of the mean integrated out: n − k in place of n, and −½ log det XᵀΓ⁻¹X more.
 */
export function concentrate(
  likelihood: GaussianLikelihood,
  values: Record<string, number>,
  given: Values,
  isRestricted: boolean = false,
): ProfilePoint | undefined {
  const regression = likelihood.regress(values);
  if (!regression) return undefined;
  const { regressed, varianceName } = likelihood;
  const removed = isRestricted ? regressed.length : 0;
  const count = likelihood.count - removed;
  regressed.forEach((name, i) => (values[name] = regression.coefficients[i]));
  const variance = varianceName ? (given[varianceName] ?? regression.residualSquares / count) : 1;
  if (varianceName) values[varianceName] = variance;
  const restriction = isRestricted
    ? (removed * (LOG_TWO_PI + Math.log(variance)) - choleskyLogDeterminant(regression.factor)) / 2
    : 0;
  return {
    logLikelihood: likelihood.logDensity(values, regression) + restriction,
    values,
    conditionalVariances() {
      const inverse = choleskyInverse(regression.factor);
      const variances = Object.fromEntries(regressed.map((name, i) => [name, variance * inverse[i][i]]));
      return varianceName ? { ...variances, [varianceName]: (2 * variance * variance) / count } : variances;
    },
  };
}

function plainProfile(model: Model, series: Series, fixed: Values): Profile {
  const logDensity = model.likelihood?.(series);
  const space = parameterSpace(model, series, fixed);
  return {
    space,
    terms: model.likelihoodTerms?.(series),
    at(point) {
      const values = space.toValues(point);
      const logLikelihood = (values && logDensity?.(values)) ?? NaN;
      return values && Number.isFinite(logLikelihood)
        ? { logLikelihood, values, conditionalVariances: () => ({}) }
        : undefined;
    },
  };
}
