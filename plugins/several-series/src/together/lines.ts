import { dot, leastSquares } from '@hurstlab/numerics';

const largestOf = (values: Float64Array): number => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** The root mean square, without overflow in any units. */
export function sizeOf(values: Float64Array): number {
  const largest = largestOf(values);
  const scaled = values.map((value) => value / largest);
  return largest && largest * Math.sqrt(dot(scaled, scaled) / values.length);
}

/** The values less their mean, or less a line in the row number from 1. */
export function withoutLine(
  values: Float64Array,
  hasSlope: boolean,
): { constant: number; slope?: number; residuals: Float64Array } {
  const size = sizeOf(values) || 1;
  const terms = [values.map(() => 1), ...(hasSlope ? [values.map((_, t) => t + 1)] : [])];
  const fit = leastSquares(
    values.map((value) => value / size),
    terms,
  );
  // A constant and a line are never collinear.
  const { coefficients, residuals } = fit as NonNullable<typeof fit>;
  const [constant, slope] = coefficients.map((value) => value * size);
  return { constant, slope, residuals: residuals.map((value) => value * size) };
}

/** With a mean of 0, no slope if that is asked, and a standard deviation of 1. */
export function standardised(values: Float64Array, hasSlope: boolean = false): Float64Array {
  const { residuals } = withoutLine(values, hasSlope);
  const size = sizeOf(residuals);
  return residuals.map((value) => value / size);
}
