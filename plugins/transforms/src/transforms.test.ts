import { Registry } from '@hurstlab/core';
import { mean, Random, variance } from '@hurstlab/numerics';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { transformsPlugin } from './index.ts';

const create = (reference) => new Registry([transformsPlugin]).create('transform', reference);
const apply = (reference, values, extra = {}) =>
  create(reference).apply({ name: 'x', values: Float64Array.from(values), ...extra }, new Random(1));

it.each([
  ['log', [1, NaN, Math.E], [0, NaN, 1]],
  ['abs', [-2, NaN, 3], [2, NaN, 3]],
  ['square', [-2, NaN, 3], [4, NaN, 9]],
  [{ use: 'log-square', offset: 1 }, [0, NaN, -2], [0, NaN, Math.log(5)]],
  [{ use: 'scale', by: -2 }, [1, NaN, 3], [-2, NaN, -6]],
  ['demean', [1, NaN, 5], [-2, NaN, 2]],
  ['diff', [1, 4, NaN, 5, 7], [3, NaN, NaN, 2]],
  [{ use: 'diff', lag: 2 }, [1, 4, 9, 16], [8, 12]],
])('%j maps values and keeps gaps', (reference, values, expected) => {
  expect([...apply(reference, values).values]).toEqual(expected);
});

it('diff keeps times and covariates aligned', () => {
  const series = apply('diff', [1, 2, 4], { times: ['a', 'b', 'c'], covariates: { z: Float64Array.of(7, 8, 9) } });
  expect(series).toMatchObject({ times: ['b', 'c'], firstRow: 2, covariates: { z: Float64Array.of(8, 9) } });
});

it.each([
  ['log', 'is 0 at row 2'],
  ['log-square', 'is 0 at row 2'],
  [{ use: 'diff', lag: 2 }, 'leaves nothing'],
  [{ use: 'scale', by: 0 }, 'erase'],
])('%j refuses what it cannot take', (reference, message) => expect(() => apply(reference, [1, 0])).toThrow(message));

it('carries the true parameters through', () => {
  const truth = { d: 1.25, phi1: 0.5, mean: 2, sigma2: 3 };
  expect(create({ use: 'scale', by: -2 }).truth(truth)).toEqual({ d: 1.25, phi1: 0.5, mean: -4, sigma2: 12 });
  expect(create('diff').truth(truth)).toEqual({ d: 0.25, phi1: 0.5, sigma2: 3 });
  expect(create({ use: 'diff', lag: 12 }).truth(truth)).toEqual({});
});

const valuesOf = (reference, values) => [...apply(reference, values).values];
const near = (values, digits = 10) =>
  values.map((value) => (Number.isNaN(value) ? NaN : expect.closeTo(value, digits)));

it.each([
  [{ use: 'fracdiff', d: -1 }, [1, 2, 4], [1, 3, 7]],
  [{ use: 'fracdiff', d: 1 }, [1, 3, 7], [1, 2, 4]],
  [{ use: 'add-trend', intercept: 1, slope: 2 }, [0, NaN, 1], [3, NaN, 8]],
])('%j is exact', (reference, values, expected) => expect(valuesOf(reference, values)).toEqual(expected));

it('fracdiff has the binomial weights, and keeps the mean', () => {
  expect(valuesOf({ use: 'fracdiff', d: 1.5 }, [1, 0, 0, 0])).toEqual(near([1, -1.5, 0.375, 0.0625]));
  expect(valuesOf({ use: 'fracdiff', d: 0.5 }, [1, 1, 1, 1])).toEqual(near([1, 0.5, 0.375, 0.3125]));
});

it('fracdiff by −d undoes fracdiff by d', () => {
  const undoes = (d, n) => {
    const values = [...new Random(n).normals(n)].map((value) => value + 5);
    expect(valuesOf({ use: 'fracdiff', d: -d }, valuesOf({ use: 'fracdiff', d }, values))).toEqual(near(values, 7));
  };
  fc.assert(fc.property(fc.double({ min: -2.5, max: 2.5, noNaN: true }), fc.integer({ min: 1, max: 200 }), undoes), {
    numRuns: 40,
    seed: 1,
  });
});

it('detrend leaves what is orthogonal to the polynomial, and counts gaps as time', () => {
  const cubic = [-1, 2, 0, -2, 1];
  const withParabola = cubic.map((value, t) => value + 3 - t + 2 * t * t);
  expect(valuesOf({ use: 'detrend', degree: 2 }, withParabola)).toEqual(near(cubic));
  expect(valuesOf('detrend', [1, 9, NaN, 29, 41])).toEqual(near([1, -1, NaN, -1, 1]));
});

it.each([
  [{ use: 'fracdiff', d: 0.3 }, [1, NaN, 2], 'a gap at row 2'],
  ['detrend', [1, NaN, 2], 'leaves nothing of the 2 values'],
  ['detrend', [0.1, 0.2, 0.3, 0.4], 'only rounding error'],
])('%j refuses %j', (reference, values, message) => expect(() => apply(reference, values)).toThrow(message));

it('add-regime-shifts has the moments of its Markov chain', () => {
  const n = 100_000;
  const { values } = apply({ use: 'add-regime-shifts', levels: [-10, 10], noise: [1, 0.5] }, new Float64Array(n));
  const regimes = values.map(Math.sign);
  const switches = regimes.slice(1).filter((regime, t) => regime !== regimes[t]).length;
  // Each within four standard errors. The regimes have autocorrelation 0.8^h, so a long-run variance of 9.
  expect(Math.abs(switches / n - 0.1)).toBeLessThan(4 * Math.sqrt(0.09 / n));
  expect(Math.abs(mean(regimes))).toBeLessThan(4 * Math.sqrt(9 / n));
  expect(Math.abs(variance(values.filter((value) => value < 0)) - 1)).toBeLessThan(8 / Math.sqrt(n));
  expect(Math.abs(variance(values.filter((value) => value > 0)) / 0.25 - 1)).toBeLessThan(8 / Math.sqrt(n));
});

it.each([
  [
    { use: 'fracdiff', d: -0.5 },
    { d: 0.75, sigma2: 3 },
  ],
  ['detrend', { d: 0.25, sigma2: 3 }],
  ['add-trend', { d: 0.25, sigma2: 3 }],
  ['add-regime-shifts', { d: 0.25 }],
])('%j knows the truth %j', (reference, after) => {
  expect(create(reference).truth({ d: 0.25, mean: 2, sigma2: 3 })).toEqual(after);
});
