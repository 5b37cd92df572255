import { Registry } from '@hurstlab/core';
import { mean, Random, variance } from '@hurstlab/numerics';
import { expect, it } from 'vitest';
import { noR, runR } from '../../../test/support/outside.ts';
import { innovationsPlugin } from './index.ts';

const registry = new Registry([innovationsPlugin]);
const logDensity = (id, values, x) => registry.create('innovations', id).logDensity(values, Float64Array.of(x));
const POINTS = [0, 0.03, -0.7, 2.22, 5.51, 11.99, 12.01, 40];

it('has the Cauchy and normal densities at the ends of the stable range', () => {
  for (const x of POINTS)
    expect(logDensity('stable', { alpha: 1 + 1e-9 }, x)).toBeCloseTo(-Math.log(Math.PI * (1 + x * x)), 5);
  for (const x of POINTS.slice(0, 5))
    expect(logDensity('stable', { alpha: 2 - 1e-9 }, x)).toBeCloseTo(-(x * x) / 4 - Math.log(4 * Math.PI) / 2, 5);
  for (let x = 0; x < 14; x += 0.1) expect(logDensity('stable', { alpha: 2 - 1e-7 }, x)).toBeGreaterThan(-30);
});

it.skipIf(noR())('has the stable and Student densities that R computes', () => {
  const alphas = [1.1, 1.5, 1.75, 1.98];
  // The inversion integral, along a ray on which it does not oscillate.
  const theirs = runR(
    `ray <- exp(0.5i)
     density <- function(x, a) integrate(function(t) Re(ray * exp(1i * x * t * ray - (t * ray)^a)), 0, Inf, rel.tol = 1e-12)$value / pi
     list(stable = lapply(input$alphas, function(a) log(sapply(input$x, density, a = a))), t = dt(input$x, 4.5, log = TRUE))`,
    { alphas, x: POINTS },
  );
  POINTS.forEach((x, i) => {
    alphas.forEach((alpha, k) =>
      expect(logDensity('stable', { alpha }, x), `${alpha} ${x}`).toBeCloseTo(theirs.stable[k][i], 4),
    );
    expect(logDensity('student-t', { nu: 4.5 }, x)).toBeCloseTo(theirs.t[i], 10);
  });
});

it.each([
  ['stable', { alpha: 1.3 }, (t) => Math.exp(-(t ** 1.3))],
  ['student-t', { nu: 3 }, (t) => (1 + Math.sqrt(3) * t) * Math.exp(-Math.sqrt(3) * t)],
])('draws %s shocks with the right characteristic function', (id, values, expected) => {
  const shocks = registry.create('innovations', id).sample(values, 40_000, new Random(1));
  for (const t of [0.2, 1, 2]) {
    const waves = shocks.map((x) => Math.cos(t * x));
    expect(Math.abs(mean(waves) - expected(t))).toBeLessThan(4 * Math.sqrt(variance(waves) / waves.length));
  }
});
