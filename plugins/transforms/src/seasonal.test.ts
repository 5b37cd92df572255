import { Registry } from '@hurstlab/core';
import { Random } from '@hurstlab/numerics';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { noR, runR } from '../../../test/support/outside.ts';
import { transformsPlugin } from './index.ts';

const apply = (reference, values, extra = {}) =>
  new Registry([transformsPlugin])
    .create('transform', reference)
    .apply({ name: 'x', values: Float64Array.from(values), ...extra }, new Random(1));
const adjusted = (options, values) => [...apply({ use: 'deseasonalise', ...options }, values).values];
const near = (values) => [...values].map((value) => (Number.isNaN(value) ? NaN : expect.closeTo(value, 9)));
const cycle = (t, period) => 5 * Math.cos((2 * Math.PI * t) / period + 1);

it.skipIf(noR())("deseasonalise agrees with R's stl", () => {
  const cases = [
    [4104, 12, 'periodic'],
    [25, 12, 'periodic'],
    [203, 12, 7],
    [500, 7, 35],
    [61, 2, 11],
    [90, 4, 101],
    [1200, 365, 'periodic'],
  ].map(([n, period, window]) => ({
    period,
    window,
    x: new Random(n).normals(n).map((noise, t) => noise + cycle(t, period) + 0.02 * t),
  }));
  const expected = runR(
    'lapply(input, function(k) k$x - as.vector(stl(ts(k$x, frequency = k$period), k$window)$time.series[, 1]))',
    { ...cases },
  );
  cases.forEach(({ x, ...options }, k) => expect(adjusted(options, x)).toEqual(near(expected[k])));
});

it('deseasonalise ignores an added fixed cycle, and keeps gaps', () => {
  const ignores = (options, period, n, gap) => {
    const values = new Random(n).normals(n).fill(NaN, gap, gap + 3);
    const cyclic = values.map((value, t) => value + cycle(t, period));
    const result = adjusted({ period, ...options }, cyclic);
    expect(result).toEqual(near(adjusted({ period, ...options }, values)));
    expect(result.map(Number.isNaN)).toEqual([...values].map(Number.isNaN));
  };
  const options = fc.constantFrom({}, { method: 'means' }, { window: 9 });
  const between = (min, max) => fc.integer({ min, max });
  fc.assert(fc.property(options, between(2, 12), between(50, 99), between(0, 49), ignores), { numRuns: 30, seed: 1 });
});

it('seasonal means keep the level', () => {
  expect(adjusted({ period: 2, method: 'means' }, [1, 10, 3, NaN, 2, 14])).toEqual(near([6, 5, 8, NaN, 7, 9]));
});

it('aggregate carries gaps, times and covariates', () => {
  const extra = { times: [...'abcdefg'], covariates: { z: Float64Array.of(1, 2, 3, 4, 5, 6, 7) } };
  expect(apply({ use: 'aggregate', by: 2 }, [1, 3, NaN, 4, 5, 9, 7], extra)).toMatchObject({
    values: Float64Array.of(2, NaN, 7),
    times: [...'ace'],
    covariates: { z: Float64Array.of(1.5, 3.5, 5.5) },
  });
  expect([...apply({ use: 'aggregate', by: 2, method: 'sum' }, [1, 3, 5, 9]).values]).toEqual([4, 14]);
});

it.each([
  [{ use: 'deseasonalise', period: 2 }, [1, 2, 3, 5], 'more than two periods'],
  [{ use: 'deseasonalise', period: 2 }, [1, NaN, 3, 5, 2], 'that of row 2'],
  [{ use: 'deseasonalise', period: 2 }, [1, 2, 1, 2, 1], 'repeats exactly'],
  [{ use: 'deseasonalise', period: 2, window: 8 }, [], 'must be odd'],
  [{ use: 'deseasonalise', period: 2, window: 7, method: 'means' }, [], 'no window'],
  [{ use: 'aggregate', by: 3 }, [1, NaN, 2, 4], 'no complete block'],
])('%j refuses %j', (reference, values, message) => expect(() => apply(reference, values)).toThrow(message));
