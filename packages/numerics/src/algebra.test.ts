import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  cholesky,
  fromPartialAutocorrelations,
  hessian,
  inverseRoots,
  leastSquares,
  minimise,
  toPartialAutocorrelations,
} from './index.ts';

it('maps partial autocorrelations one to one onto stationary polynomials', () => {
  fc.assert(
    fc.property(
      fc.array(
        fc.integer({ min: -95, max: 95 }).map((k) => k / 100),
        { maxLength: 6 },
      ),
      (partials) => {
        const coefficients = fromPartialAutocorrelations(partials);
        for (const { re, im } of inverseRoots(coefficients)) expect(Math.hypot(re, im)).toBeLessThan(1);
        toPartialAutocorrelations(coefficients).forEach((value, k) => expect(value).toBeCloseTo(partials[k], 8));
      },
    ),
  );
  expect(toPartialAutocorrelations([0.6, 0.5])).toBeUndefined();
});

it('reports an indefinite matrix and collinear columns', () => {
  expect(
    cholesky([
      [1, 2],
      [2, 1],
    ]),
  ).toBeUndefined();
  const t = Float64Array.of(1, 2, 3, 4);
  expect(leastSquares(t, [t, t.map((x) => 0.1 * x)])).toBeUndefined();
});

it('fits a line far from the origin', () => {
  const t = Float64Array.of(1, 2, 3, 4).map((x) => x + 1e7);
  const { coefficients, residualSquares } = leastSquares(Float64Array.of(1, 3, 2, 4), [t.map(() => 1), t]);
  expect(coefficients[1]).toBeCloseTo(0.8, 8);
  expect(residualSquares).toBeCloseTo(1.8, 8);
});

it("finds the bottom of Rosenbrock's valley and its curvature", () => {
  const valley = ([x, y]) => 100 * (y - x * x) ** 2 + (1 - x) ** 2;
  const { point, converged } = minimise(valley, [-1.2, 1]);
  expect(converged).toBe(true);
  for (const x of point) expect(x).toBeCloseTo(1, 2);
  hessian(valley, [1, 1], 0)
    .flat()
    .forEach((value, i) => expect(value).toBeCloseTo([802, -400, -400, 200][i], 2));
});

it('steps back from outside the domain', () => {
  expect(minimise(([x]) => (x > 0 ? 50 * x - Math.log(x) : Infinity), [1]).point[0]).toBeCloseTo(0.02, 4);
});
