import { Registry } from '@hurstlab/core';
import { expect, it } from 'vitest';
import { transformsPlugin } from './index.ts';

const create = (reference) => new Registry([transformsPlugin]).create('transform', reference);
const apply = (reference, values, extra = {}) =>
  create(reference).apply({ name: 'x', values: Float64Array.from(values), ...extra });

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
