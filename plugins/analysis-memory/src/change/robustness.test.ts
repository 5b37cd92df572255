import { cumulateInPlace, Random } from '@hurstlab/numerics';
import { expect, it } from 'vitest';
import { powerOf, spikesIn } from './robustness.ts';
import { volatilityOf } from './volatility.ts';

const ones = (n: number) => new Float64Array(n).fill(1);
const squared = (x: Float64Array) => x.map((value) => value * value);

it('finds a step in the size of the shocks, and none where they are even', () => {
  const shocks = new Random(1).normals(1000);
  expect(volatilityOf(squared(shocks))).toMatchObject({ steps: [], isRestless: false });
  const { steps } = volatilityOf(squared(shocks.map((z, t) => (t < 300 ? z : 3 * z))));
  expect(steps).toEqual([{ start: expect.closeTo(300, -1.5), ratio: expect.closeTo(3, 0) }]);
});

it('takes a spike out of a random walk, and leaves a large shock that lasts', () => {
  const shocks = new Random(1).normals(200);
  shocks[60] += 15;
  const walk = cumulateInPlace(shocks);
  walk[140] += 15;
  const spikes = spikesIn(walk, [{ start: 0, d: 1, phi: [0, 0], theta: 0 }], ones(200));
  // The rows on both sides predict a walk's value by their mean.
  const expected = walk[140] - (walk[139] + walk[141]) / 2;
  expect([...spikes.entries()].filter(([, size]) => size !== 0)).toEqual([[140, expect.closeTo(expected, 9)]]);
});

it('keeps the weight of a right likelihood, and halves one whose variance is half the true one', () => {
  const shocks = new Random(1).normals(20_000);
  const powerAt = (weight: number) => powerOf(shocks, ones(shocks.length).fill(weight));
  expect(powerAt(1)).toBeGreaterThan(0.9);
  expect(powerAt(0.5)).toBe(1);
  expect(powerAt(2)).toBeCloseTo(0.5, 1);
});
