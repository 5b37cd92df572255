import { Registry } from '@hurstlab/core';
import { Random } from '@hurstlab/numerics';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { CarryOver } from './carry-over.ts';
import { transformsPlugin } from './index.ts';

const create = (period?: number) =>
  new Registry([transformsPlugin]).create('transform', { use: 'even-persistence', ...(period && { period }) });
const evened = (values: Float64Array, period?: number) =>
  create(period).apply({ name: 'x', values }, new Random(1)).values;
const RHO = [0.8, 0.5, 0.1, 0.4];
const rhoAt = (t: number) => RHO[t % 4];

/** A periodic AR(1) of unit variance, whose shocks grow by `fanning` with the last value. */
function periodic(n: number, seed: number, fanning = 0) {
  let last = 0;
  return new Random(`${seed}`)
    .normals(n)
    .map((e, t) => (last = rhoAt(t) * last + Math.sqrt(1 - rhoAt(t) ** 2) * Math.exp(fanning * (last - fanning)) * e));
}
const pairsOf = (x: Float64Array) => [...x.slice(1)].map((value, t) => ({ before: x[t], value, season: (t + 1) % 4 }));

it("finds each season's correlation and the fanning of the shocks", () => {
  const n = 40_000;
  const { correlations, fanning, bend } = new CarryOver(pairsOf(periodic(n, 1, 0.1)), 4);
  // Four standard errors: at most 1/√pairs for a correlation, 1/√(2n) for the fanning, and 1/√(0.36n) for the bend.
  correlations.forEach((rho, s) => expect(Math.abs(rho - RHO[s])).toBeLessThan(4 / Math.sqrt(n / 4)));
  expect(Math.abs(fanning - 0.1)).toBeLessThan(4 / Math.sqrt(2 * n));
  expect(Math.abs(bend)).toBeLessThan(4 / Math.sqrt(0.36 * n));
});

it('gives every season the mean correlation', () => {
  const even = evened(periodic(40_000, 2), 4);
  for (let season = 0; season < 4; season++) {
    const pairs = pairsOf(even).filter((pair) => pair.season === season);
    const product = pairs.reduce((total, { before, value }) => total + before * value, 0) / pairs.length;
    expect(Math.abs(product - 0.45)).toBeLessThan((4 * Math.sqrt(1 + 0.45 ** 2)) / Math.sqrt(pairs.length));
  }
});

it('is undone by its inverse, from any row on', () => {
  const plain = create(4);
  fc.assert(
    fc.property(fc.nat(1000), fc.nat(199), (seed, from) => {
      const series = { name: 'x', values: periodic(200, seed, -0.2).map((z) => 50 + 3 * z) };
      const learnt = plain.learn(series);
      const { values } = learnt.apply(series, new Random('1'));
      const back = learnt.inverse({ name: 'x', values: series.values.slice(0, from) }, 200 - from)(values.slice(from));
      back.forEach((value, h) => expect(value).toBeCloseTo(series.values[from + h], 9));
    }),
    { seed: 1, numRuns: 30 },
  );
});

it('keeps gaps, and refuses a constant', () => {
  const even = evened(periodic(100, 3).fill(NaN, 40, 43));
  expect([...even.keys()].filter((t) => Number.isNaN(even[t]))).toEqual([40, 41, 42]);
  expect(() => evened(new Float64Array(50).fill(2))).toThrow(/varies/);
});
