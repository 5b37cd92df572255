import { createRegistry, simulate, test } from '@hurstlab/library';
import { cumulateInPlace, Random } from '@hurstlab/numerics';
import { expect, it } from 'vitest';
import { nile, warningCodes } from '../support/series.ts';

const IDS = ['persistence-change', 'mean-change'];
const registry = createRegistry();
const run = (reference, values, more = {}) =>
  registry.create('test', reference).run({ name: 'x', values: Float64Array.from(values), ...more }, new Random(1));
const noise = (n: number) => new Random(1).normals(n);

it('mean-change dates a shift by the first row after it', () => {
  const values = noise(50).map((value, t) => value - (t < 30 ? 0 : 20));
  const times = Array.from(values, (_, t) => String(1900 + t));
  const { pValue, details } = run({ use: 'mean-change', d: 0 }, values, { times, firstRow: 11 });
  expect(pValue).toBe(0.0005);
  expect(details).toMatchObject({ direction: 'fall', row: 41, time: '1930', shift: expect.closeTo(-20, -0.5) });
});

it('persistence-change finds where noise turns into a random walk, and the reverse', () => {
  const values = noise(100);
  cumulateInPlace(values.subarray(50));
  const [rise, fall] = [run({ use: IDS[0], d: 0 }, values), run({ use: IDS[0], d: 0 }, values.reverse())];
  expect(rise).toMatchObject({ pValue: 0.0005, details: { direction: 'rise' } });
  expect(fall).toMatchObject({ statistic: expect.closeTo(rise.statistic, 6), details: { direction: 'fall' } });
  expect(fall.details.row).toBe(102 - Number(rise.details.row));
});

it.each(IDS)('%s ignores units, and says what is wrong with a series', async (id) => {
  const values = nile.slice(300, 360);
  const { statistic, pValue } = run(id, values);
  for (const unit of [1e-100, -1e100])
    expect(
      run(
        id,
        values.map((value) => (value + 1e4) * unit),
      ),
    ).toMatchObject({ statistic: expect.closeTo(statistic, 4), pValue });
  expect(() => run(id, new Array(100).fill(0.1))).toThrow('constant');
  expect(() => run(id, noise(19))).toThrow('too short');
  expect(warningCodes(run(id, noise(20)))).toContain('short-series');
  expect(warningCodes(run(id, cumulateInPlace(noise(50), 2)))).toContain('outside-range');
  expect(() => run({ use: id, d: 1.5 }, values)).toThrow(/"d" must be/);
  const gappy = values.map((value, t) => (t === 9 ? NaN : value));
  expect(warningCodes(await test(gappy, id))).toContain('interpolated');
});

it('refuses series with nothing random, and options without effect', () => {
  const counting = noise(60).map((_, t) => t);
  expect(() => run(IDS[0], counting)).toThrow('exact pattern');
  expect(() =>
    run(
      IDS[1],
      counting.map((t) => Number(t > 30)),
    ),
  ).toThrow('exact pattern');
  expect(() => run({ use: IDS[0], d: 1 }, noise(60).fill(2, 0, 20))).toThrow('first or last fifth');
  expect(() => run({ use: IDS[0], lags: 7 }, noise(60))).toThrow('lags = 7 is too large');
  expect(() => run({ use: IDS[1], d: 0, bandwidth: 9 }, noise(60))).toThrow('bandwidth would have no effect');
});

it('warns of short memory, until it is allowed for', () => {
  const values = simulate({ model: { use: 'arfima', p: 2 }, parameters: { d: 0, phi1: 0.8, phi2: -0.7 }, n: 100 });
  expect(run(IDS[0], values).warnings).toMatchObject([{ code: 'short-memory', remedies: [{ test: { lags: 2 } }] }]);
  expect(run({ use: IDS[0], lags: 2 }, values).warnings).toEqual([]);
  const smooth = simulate({ model: { use: 'arfima', p: 1 }, parameters: { d: -0.3, phi1: 0.7 }, n: 500 });
  expect(warningCodes(run({ use: IDS[1], bandwidth: 150 }, smooth))).toEqual(['short-memory']);
});
