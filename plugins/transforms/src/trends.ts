import { defineTransform, InputError, Type, type Contribution } from '@hurstlab/core';
import { dot, innerProduct, leastSquares } from '@hurstlab/numerics';
import { subtracting } from './subtracting.ts';
import { filteredTruth } from './truth.ts';

/** Residuals this small beside the values, in sums of squares, are rounding error. */
const ROUNDING = 1e-26;

/** Chebyshev polynomials of degree 0…degree at t, scaled to the span of `times`: far better conditioned than powers of t. */
function polynomialsAt(t: number, times: readonly number[], degree: number): number[] {
  const x = (2 * (t - times[0])) / (times[times.length - 1] - times[0]) - 1;
  const terms = [1, x];
  for (let k = 2; k <= degree; k++) terms.push(2 * x * terms[k - 1] - terms[k - 2]);
  return terms;
}

function polynomialColumns(times: readonly number[], degree: number): Float64Array[] {
  return Array.from({ length: degree + 1 }, (_, k) => Float64Array.from(times, (t) => polynomialsAt(t, times, k)[k]));
}

export const detrend: Contribution = defineTransform({
  id: 'detrend',
  description: 'Subtract a polynomial in time, fitted by least squares',
  options: Type.Object({
    degree: Type.Integer({ minimum: 0, maximum: 10, default: 1, description: 'Of the polynomial; 1 is a line' }),
  }),
  create: ({ degree }) =>
    subtracting(
      'detrended values',
      (series) => {
        const times = [...series.values.keys()].filter((t) => !Number.isNaN(series.values[t]));
        const present = Float64Array.from(times, (t) => series.values[t]);
        const fit = times.length > degree + 1 ? leastSquares(present, polynomialColumns(times, degree)) : undefined;
        if (!fit) {
          throw new InputError(
            `detrend of degree ${degree} leaves nothing of the ${times.length} values of "${series.name}". Use more data or a lower degree.`,
          );
        }
        if (fit.residualSquares < ROUNDING * dot(present, present)) {
          throw new InputError(
            `"${series.name}" is a polynomial in time, so detrend leaves only rounding error. Check the column.`,
          );
        }
        return (t) => innerProduct(fit.coefficients, polynomialsAt(t, times, degree));
      },
      filteredTruth(0),
    ),
});

export const addTrend: Contribution = defineTransform({
  id: 'add-trend',
  description: 'Add intercept + slope × t, with t = 1 at the first value',
  options: Type.Object({
    intercept: Type.Number({ default: 0, description: 'The value of the line at t = 0' }),
    slope: Type.Number({ default: 1, description: 'Its rise in one step' }),
  }),
  create: ({ intercept, slope }) => ({
    apply: (series) => ({ ...series, values: series.values.map((value, t) => value + intercept + slope * (t + 1)) }),
    truth: filteredTruth(0),
  }),
});
