import fc from 'fast-check';
import { expect, it } from 'vitest';
import { noR, runR } from '../../../test/support/outside.ts';
import { adjustedRange, daubechies, dot, octaveFilter, Random, waveletCoefficients } from './index.ts';

const MOMENTS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

it('gives the closed form of the filter with two moments', () => {
  const root = Math.sqrt(3);
  [1 + root, 3 + root, 3 - root, 1 - root].forEach((term, l) =>
    expect(daubechies(2).scaling[l]).toBeCloseTo(term / Math.sqrt(32), 14),
  );
});

it.each(MOMENTS)('with %i moments is orthonormal and removes polynomials of lower degree', (moments) => {
  const { scaling } = daubechies(moments);
  for (let k = 0; k < moments; k++) expect(dot(scaling.subarray(2 * k), scaling)).toBeCloseTo(k ? 0 : 1, 11);
  const polynomial = Float64Array.from({ length: 100 }, (_, t) => (t / 50 - 0.7) ** (moments - 1));
  for (const details of waveletCoefficients(polynomial, moments)) expect(dot(details, details)).toBeLessThan(1e-24);
});

it.skipIf(noR('waveslim'))("agrees with waveslim's coefficients away from the boundary", () => {
  const x = new Random(1).normals(301);
  const filters = { haar: 1, d4: 2, d6: 3, d8: 4, d16: 8 };
  const expected = runR(
    `lapply(input$filters, function(name) {
      boundary <- waveslim::wave.filter(name)$length / 2 - 1; smooth <- input$x; out <- list()
      for (j in 1:3) {
        step <- waveslim::dwt(smooth[1:(length(smooth) %/% 2 * 2)], name, 1); keep <- seq_along(step$d1) > boundary
        out[[j]] <- step$d1[keep]; smooth <- step$s1[keep]
      }
      out })`,
    { x, filters: Object.keys(filters) },
  );
  Object.values(filters).forEach((moments, i) => {
    const ours = waveletCoefficients(x, moments);
    expected[i].forEach((details, j) => {
      expect(ours[j].length).toBe(details.length);
      details.forEach((value, k) => expect(ours[j][k]).toBeCloseTo(value, 8));
    });
  });
});

it('reaches each octave through one filter', () => {
  const property = fc.property(fc.constantFrom(...MOMENTS), fc.integer({ min: 20, max: 300 }), (moments, n) => {
    const x = new Random(n).normals(n);
    waveletCoefficients(x, moments).forEach((details, j) => {
      const k = details.length - 1;
      const direct = dot(octaveFilter(moments, j + 1).reverse(), x.subarray(k * 2 ** (j + 1)));
      expect(details[k]).toBeCloseTo(direct, 11);
    });
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

it('gives a step the adjusted range n/4', () => {
  expect(adjustedRange(new Float64Array(40).fill(1, 20))).toBe(10);
});
