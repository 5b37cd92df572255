import { Registry } from '@hurstlab/core';
import { Random } from '@hurstlab/numerics';
import { expect, it } from 'vitest';
import { priorsPlugin } from './index.ts';

const create = (reference) => new Registry([priorsPlugin]).create('prior', reference);

function mass(prior, from, to, steps = 20_000) {
  const width = (to - from) / steps;
  let total = 0;
  for (let i = 0; i < steps; i++) total += Math.exp(prior.logDensity(from + (i + 0.5) * width));
  return total * width;
}

it.each([
  [{ use: 'uniform', lower: -1, upper: 3 }, -1, 3],
  [{ use: 'normal', mean: 2, sd: 3 }, -28, 32],
  [{ use: 'beta', alpha: 2, beta: 5, lower: -0.5, upper: 1.5 }, -0.5, 1.5],
  [{ use: 'inverse-gamma', shape: 5, scale: 3 }, 0, 60],
])('%j integrates to 1, and its samples follow its density', (reference, from, to) => {
  const prior = create(reference);
  expect(mass(prior, from, to)).toBeCloseTo(1, 5);
  const random = new Random(1);
  const count = 20_000;
  const sorted = Float64Array.from({ length: count }, () => prior.sample(random)).sort();
  for (const p of [0.02, 0.25, 0.5, 0.75, 0.98])
    expect(Math.abs(mass(prior, from, sorted[p * count]) - p)).toBeLessThan(4 * Math.sqrt((p * (1 - p)) / count));
});

it.each([
  ['flat', 0],
  ['log-flat', -Math.log(4)],
])('%s has its shape and no sampler', (id, change) => {
  const prior = create(id);
  expect(prior.logDensity(8) - prior.logDensity(2)).toBeCloseTo(change, 12);
  expect(prior.sample).toBeUndefined();
});

it('refuses limits in the wrong order', () => {
  expect(() => create({ use: 'uniform', lower: 1, upper: 0 })).toThrow('must be below');
  expect(() => create({ use: 'beta', alpha: 1, beta: 1, lower: 1 })).toThrow('must be below');
});
