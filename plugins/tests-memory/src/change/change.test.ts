import { readFileSync } from 'node:fs';
import { Random } from '@hurstlab/numerics';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { noShared, SHARED, sharedJson, sharedPath } from '../../../../test/support/outside.ts';
import { FractionalResiduals } from './fractional-residuals.ts';
import { largestSquare, scoreRatios } from './score-ratios.ts';
import { simulatedPValue } from './simulated-p-value.ts';
import { supWald } from './sup-wald.ts';

const total = (terms: number[]) => terms.reduce((a, b) => a + b, 0);
const product = (a: number[], b: number[]) => total(a.map((value, t) => value * b[t]));
const range = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, i) => first + i);
const ratiosAt = (x: Float64Array, d: number) =>
  scoreRatios(x.length)(new FractionalResiduals(x.length).load(x).at(d, 0).residuals);

function plainResiduals(x: number[], d: number) {
  const weights = [1];
  for (let s = 1; s < x.length; s++) weights.push((weights[s - 1] * (s - 1 - d)) / s);
  const [y, one] = [x, x.map(() => 1)].map((v) =>
    v.map((_, t) => total(range(0, t).map((s) => weights[s] * v[t - s]))),
  );
  return y.map((value, t) => value - (product(y, one) / product(one, one)) * one[t]);
}

function plainRatios(e: number[]) {
  const z = e.map((_, t) => total(range(1, t).map((s) => e[t - s] / s)));
  return range(Math.floor(e.length / 5), Math.ceil((4 * e.length) / 5)).map((k) => {
    const [y, x] = [e.slice(1, k), z.slice(1, k)];
    const slope = product(x, y) / product(x, x);
    const variance = total(y.map((value, t) => (value - slope * x[t]) ** 2)) / (k - 2);
    return slope / Math.sqrt(variance / product(x, x));
  });
}

function plainWald(x: number[], k: number) {
  const n = x.length;
  const [before, after] = [total(x.slice(0, k)) / k, total(x.slice(k)) / (n - k)];
  const u = x.map((value, t) => value - (t < k ? before : after));
  const gamma = (lag: number) => product(u.slice(lag), u) / n;
  const variance = gamma(0) + 2 * total(range(1, Math.floor(0.1 * n)).map((j) => (1 - j / (0.1 * n)) * gamma(j)));
  return ((before - after) ** 2 * k * (n - k)) / (n * variance);
}

const SERIES = fc
  .tuple(fc.integer({ min: 20, max: 70 }), fc.nat())
  .map(([n, seed]) => new Random(seed).normals(n).map((value, t) => 50 + value + Math.sin(t / 7)));
const RUNS = { numRuns: 15, seed: 1 };

it('the t-ratios are those of one regression for each date', () => {
  const agrees = (x: Float64Array, d: number) => {
    const e = plainResiduals([...x], d);
    const { forward, reverse } = ratiosAt(x, d);
    const expected = [...plainRatios(e), ...plainRatios(e.reverse())];
    expect([...forward, ...reverse]).toEqual(expected.map((ratio) => expect.closeTo(ratio, 7)));
  };
  fc.assert(fc.property(SERIES, fc.double({ min: -0.49, max: 1.49, noNaN: true }), agrees), RUNS);
});

it('the estimate of d has the least sum of squares', () => {
  const x = new Random(3).normals(60).map((value, t) => value + t / 20);
  const squares = (d: number) => total(plainResiduals([...x], d).map((e) => e * e));
  const { d } = new FractionalResiduals(60).load(x).best(0);
  for (const other of [-0.9, 0, d - 0.005, d + 0.005, 1, 2]) expect(squares(other)).toBeGreaterThan(squares(d));
});

it('the sup-Wald statistic is the largest of one for each date', () => {
  const agrees = (x: Float64Array) => {
    const dates = range(Math.floor((15 * x.length) / 100), Math.floor((85 * x.length) / 100));
    const walds = dates.map((k) => plainWald([...x], k));
    const largest = Math.max(...walds);
    expect(supWald(x.length)(x)).toMatchObject({
      statistic: expect.closeTo(largest, 7),
      index: dates[walds.indexOf(largest)],
    });
  };
  fc.assert(fc.property(SERIES, agrees), RUNS);
});

it('a simulated p-value stops early when it is large, and is never 0', () => {
  const everyNth = (period: number) => {
    let count = 0;
    return simulatedPValue(1, () => Number(++count % period === 0));
  };
  expect(everyNth(4)).toEqual({ pValue: 0.25, details: { draws: 400 } });
  expect(everyNth(100)).toEqual({ pValue: 0.01, details: { draws: 1999 } });
  expect(everyNth(5000)).toEqual({ pValue: 0.0005, details: { draws: 1999, pValueIs: 'an upper bound' } });
});

it.skipIf(noShared)(`both statistics of US inflation are those of NumPy ${SHARED}`, () => {
  const { cases } = sharedJson('reference/joint/values.json');
  const [persistence, level] = ['martins-rodrigues/cpi', 'change-in-mean/cpi'].map(
    (name) => cases.find(({ id }) => id === name).reference,
  );
  const lines = readFileSync(sharedPath('reference/joint/us-cpi-inflation.csv'), 'utf8').trim().split('\n');
  const x = Float64Array.from(lines.slice(1), (line) => Number(line.split(',')[1]));

  const ratios = ratiosAt(x, persistence.d);
  const { first, forward, reverse } = ratios;
  for (const [name, path] of Object.entries({ forward, reverse })) {
    expect(Math.min(...path)).toBeCloseTo(persistence[`min_t_${name}`], 7);
    expect(Math.max(...path.map((ratio) => ratio * ratio))).toBeCloseTo(persistence[`max_t2_${name}`], 7);
  }
  const leastAt = (path: Float64Array) => first + path.indexOf(Math.min(...path));
  expect(leastAt(forward) + 1).toBe(persistence.first_row_of_new_regime_if_rise);
  expect(x.length - leastAt(reverse) + 1).toBe(persistence.first_row_of_new_regime_if_fall);
  expect(largestSquare(ratios, x.length).statistic).toBeCloseTo(persistence.max_t2_forward, 7);

  expect(supWald(x.length)(x)).toMatchObject({
    statistic: expect.closeTo(level.sup_wald_fixed_b, 7),
    index: level.sup_wald_last_row_of_first_regime,
  });
});
