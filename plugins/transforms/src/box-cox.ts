import {
  defineTransform,
  InputError,
  presentValues,
  Type,
  type Contribution,
  type Series,
  type Transform,
} from '@hurstlab/core';
import { cholesky, difference, indexOfLargest, matrixOf, mean, sampleAutocovariance } from '@hurstlab/numerics';
import { mapValues, refuse } from './pointwise.ts';

/** `auto` tries the powers from the first to the second, in twentieths. */
const [LOWEST, HIGHEST, STEPS] = [-1, 2, 20];
/** Enough to take up a monthly season beside the memory. */
const LONGEST_AR = 13;
const FEWEST_VALUES = 10;

const power = (value: number, lambda: number): number =>
  lambda === 0 ? Math.log(value) : Math.expm1(lambda * Math.log(value)) / lambda;

function withPower(lambda: number): Transform {
  return {
    yields: 'Box–Cox powers',
    apply(series) {
      const rule = `box-cox with lambda = ${lambda} needs ${lambda > 0 ? 'values of zero or more' : 'positive values'}`;
      refuse(
        series,
        (value) => value < 0 || (value === 0 && lambda <= 0),
        rule,
        'Drop box-cox, or put it before diff and demean.',
      );
      return mapValues(series, (value) => power(value, lambda));
    },
    // A forecast beyond −1/lambda stands for the end of the original range: zero, or for a negative lambda infinity.
    inverse: () => (future) =>
      future.map((value) => Math.exp(lambda === 0 ? value : Math.log1p(Math.max(-1, lambda * value)) / lambda)),
  };
}

/** The standard deviation of the shocks of a long autoregression: the last term of the Cholesky factor. */
function shockSize(values: Float64Array): number {
  const order = Math.min(LONGEST_AR, Math.floor(values.length / 10));
  const gamma = sampleAutocovariance(values, order + 1);
  const covariance = matrixOf(order + 1, order + 1, (i, j) => gamma[Math.abs(i - j)]);
  return cholesky(covariance)?.[order][order] ?? 0;
}

/**
 * The power of greatest likelihood, under an autoregression of the values or of their changes. Over their geometric mean the
 * values have a Jacobian of 1, so that is the power with the smallest shocks. Zeros have no density, and count as gaps.
 */
function likeliestPower(series: Series): Transform {
  refuse(
    series,
    (value) => value < 0,
    'box-cox needs values of zero or more',
    'Drop box-cox, or put it before diff and demean.',
  );
  const positive = presentValues(series.values).filter(Boolean);
  if (positive.length < FEWEST_VALUES)
    throw new InputError(`box-cox needs ${FEWEST_VALUES} positive values to choose lambda. State lambda.`);
  const unit = Math.exp(mean(positive.map(Math.log)));
  const hasZero = series.values.includes(0);
  const lambdas = Array.from({ length: (HIGHEST - LOWEST) * STEPS + 1 }, (_, k) => (LOWEST * STEPS + k) / STEPS).filter(
    (lambda) => lambda > 0 || !hasZero,
  );
  const fits = lambdas.map((lambda) => {
    const values = positive.map((value) => power(value / unit, lambda));
    return -Math.min(shockSize(values), shockSize(difference(values))) || -Infinity;
  });
  const lambda = fits.some(Number.isFinite) ? lambdas[indexOfLargest(fits)] : 1;
  return {
    ...withPower(lambda),
    learntNote: `box-cox chose lambda = ${lambda}, the likeliest under an autoregression.`,
  };
}

export const boxCox: Contribution = defineTransform({
  id: 'box-cox',
  description: '(x^lambda − 1)/lambda, which is the logarithm at lambda = 0',
  citation: 'Box and Cox (1964)',
  options: Type.Object({
    lambda: Type.Union([Type.Number({ minimum: -5, maximum: 5 }), Type.Literal('auto')], {
      description:
        'The power: 1 changes no shape, 0.5 is a square root and 0 the logarithm. auto is the likeliest from −1 to 2, in steps of 0.05',
    }),
  }),
  create: ({ lambda }) =>
    lambda === 'auto'
      ? {
          yields: 'Box–Cox powers',
          learn: likeliestPower,
          apply: (series, random) => likeliestPower(series).apply(series, random),
        }
      : withPower(lambda),
});
