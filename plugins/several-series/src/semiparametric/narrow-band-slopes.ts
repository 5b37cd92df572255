import { addScaled, leastSquares } from '@hurstlab/numerics';
import { bandOf, multiplied, refuseCollinear, transformOf } from './fourier.ts';
import { ownMemory } from './own-memory.ts';

// In all of these the response comes first, and the regressors after it.

/** [Σ Re I_xx]⁻¹ Σ Re I_xy over j = from + 1…to. */
function bandRegression(transforms: readonly Float64Array[], from: number, to: number): number[] {
  const [response, ...regressors] = transforms.map((transform) => transform.subarray(2 * from, 2 * to));
  return (leastSquares(response, regressors) ?? refuseCollinear()).coefficients;
}

export function errorOf([response, ...regressors]: readonly Float64Array[], slopes: readonly number[]): Float64Array {
  const error = response.slice();
  regressors.forEach((regressor, a) => addScaled(error, -slopes[a], regressor));
  return error;
}

/** Least squares on the lowest m frequencies (Robinson, 1994). */
export function narrowBandSlopes(columns: readonly Float64Array[], m: number): number[] {
  return bandRegression(
    columns.map((values) => transformOf(values, m)),
    0,
    m,
  );
}

/** ⌊n^power⌋, nudged so that an exact power does not round down. */
export const countAt = (n: number, power: number): number => Math.floor(n ** power + 1e-9);

/**
 * Nielsen and Frederiksen (2011), for stationary columns. The bias of the slopes grows with the band as λ^(d_a − d_u), so
 * it is measured on a wide band, by regressing the error on the regressors, and scaled down to the m frequencies in use.
 */
export function modifiedSlopes(columns: readonly Float64Array[], m: number): number[] {
  const n = columns[0].length;
  const first = Math.max(countAt(n, 0.4), columns.length);
  const wide = countAt(n, 0.8);
  const transforms = columns.map((values) => transformOf(values, Math.max(m, wide)));
  const parts = transforms.with(0, errorOf(transforms, bandRegression(transforms, 0, first)));
  const band = bandOf(n, countAt(n, 0.6));
  const memories = parts.map((part) => ownMemory(part, band));
  const turned = parts.map((part, a) => {
    const angles = new Float64Array(wide).map((_, j) => (Math.PI * (j + 1) * memories[a]) / n);
    return multiplied(part, angles.map(Math.cos), angles.map(Math.sin));
  });
  const biases = bandRegression(turned, first, wide);
  return bandRegression(transforms, 0, m).map(
    (slope, a) => slope - (m / wide) ** (memories[a + 1] - memories[0]) * biases[a],
  );
}
