import { Registry } from '@hurstlab/core';
import { mean, normalCdf, normalQuantile, Random, variance } from '@hurstlab/numerics';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { noR, runR } from '../../../test/support/outside.ts';
import { transformsPlugin } from './index.ts';

const registry = new Registry([transformsPlugin]);
const seriesOf = (values) => ({ name: 'x', values: Float64Array.from(values) });
const create = (use, period?) => registry.create('transform', { use, ...(period && { period }) });
function learn(use, period, training) {
  const learnt = create(use, period).learn(seriesOf(training));
  return {
    apply: (values = training) => learnt.apply(seriesOf(values), new Random(1)).values,
    back: (scores, start = 0) =>
      learnt.inverse(seriesOf(new Float64Array(start)), scores.length)(Float64Array.from(scores)),
  };
}
const draw = (n, value) => {
  const random = new Random(n);
  return new Float64Array(n).map((_, t) => value(random, t));
};
const near = (values) => [...values].map((value) => (Number.isNaN(value) ? NaN : expect.closeTo(value, 9)));
const wave = (t, period) => Math.sin((2 * Math.PI * t) / period);
const share = (values, holds) => values.filter(holds).length / values.length;
const skew = (values) => {
  const centre = mean(values);
  return mean(values.map((value) => (value - centre) ** 3)) / variance(values) ** 1.5;
};
/** Normal scores without sampling error. */
const EVEN_SCORES = new Float64Array(4000).map((_, i) => normalQuantile((i + 0.5) / 4000));

it.skipIf(noR())('monthly data of 20 years get the textbook results of R', () => {
  const x = draw(245, (random, t) => Math.exp(wave(t, 12) + random.normal()));
  const [standard, scores, plain] = runR(
    `x <- input$x; month <- seq_along(x) %% 12
     list(ave(x, month, FUN = function(v) (v - mean(v)) / sd(v)), ave(x, month, FUN = function(v) qnorm((rank(v) - 0.5) / length(v))), as.vector(scale(x)))`,
    { x },
  );
  expect([...learn('standardise', 12, x).apply()]).toEqual(near(standard));
  expect([...learn('normal-scores', 12, x).apply()]).toEqual(near(scores));
  expect([...learn('standardise', undefined, x).apply()]).toEqual(near(plain));
});

it('the inverse undoes the transform from any row, and gaps stay gaps', () => {
  const kinds = [
    (random) => random.normal(),
    (random) => Math.exp(2 * random.normal()),
    (random) => Math.round(20 * random.normal()),
    (random) => Math.max(0, 2 + random.normal()),
  ];
  const undoes = (use, period, cycles, kind, start) => {
    const x = draw(Math.ceil((period ?? 5) * cycles), kind).fill(NaN, 7, 8);
    const { apply, back } = learn(use, period, x);
    const scores = apply();
    expect(scores.filter(Number.isFinite)).toHaveLength(x.length - 1);
    expect([...back(scores.subarray(start), start)]).toEqual(near(x.subarray(start)));
  };
  const periods = fc.constantFrom(undefined, 2, 2.5, 7, 12, 12.37, 52.1775);
  const uses = fc.constantFrom('standardise', 'normal-scores');
  fc.assert(fc.property(uses, periods, fc.integer({ min: 5, max: 22 }), fc.constantFrom(...kinds), fc.nat(9), undoes), {
    numRuns: 40,
    seed: 1,
  });
});

it.each(['standardise', 'normal-scores'])(
  '%s learns a steep cycle of days, and takes no spread from its slope',
  (use) => {
    // The mean moves by up to half a deviation a day. Pooling a fortnight as it stands would double the spread.
    const level = (t) => 30 * wave(t, 365.25);
    const record = draw(3653, (random, t) => level(t) + random.normal());
    const noise = learn(use, 365.25, record)
      .back(new Random(2).normals(3653), 3653)
      .map((value, h) => value - level(3653 + h));
    // Two samples of 3,653 each give the variance an error of √(2/3653).
    expect(Math.abs(variance(noise) - 1)).toBeLessThan(4 * Math.sqrt(4 / 3653));
  },
);

it('standardise keeps a sharp pattern in a long cycle', () => {
  const level = (t) => (t % 24 === 8 ? 20 : 0);
  const means = learn(
    'standardise',
    168,
    draw(168 * 20, (random, t) => level(t) + random.normal()),
  ).back(new Float64Array(168));
  expect(Math.max(...means.map((value, t) => Math.abs(value - level(t))))).toBeLessThan(4.5 / Math.sqrt(20));
});

it('standardise does not depend on the units', () => {
  const x = draw(60, (random) => random.normal());
  for (const unit of [1e-200, 1e200])
    expect([
      ...learn(
        'standardise',
        12,
        x.map((value) => value * unit),
      ).apply(),
    ]).toEqual(near(learn('standardise', 12, x).apply()));
});

it('normal scores go back to the moments of a gamma sample, with tails that are positive and modest', () => {
  const x = draw(2000, (random) => random.gamma(2));
  const { back } = learn('normal-scores', undefined, x);
  const outcome = back(EVEN_SCORES);
  // Far closer than the sample is to its law: a quarter of the standard errors of 0.032, 0.1 and 0.12.
  expect(Math.abs(mean(outcome) - mean(x))).toBeLessThan(0.008);
  expect(Math.abs(variance(outcome) - variance(x))).toBeLessThan(0.025);
  expect(Math.abs(skew(outcome) - skew(x))).toBeLessThan(0.03);
  const [least, low, high] = back([-1e4, -6, 6]);
  expect(least).toBeGreaterThan(0);
  expect(low).toBeLessThan(Math.min(...x));
  expect(high).toBeGreaterThan(Math.max(...x));
  // The law's own value at a score of 6 is 23.9.
  expect(high).toBeLessThan(2 * 23.9);
});

it('a pile of equal values gets normal scores, and comes back exactly and as often', () => {
  const x = draw(1000, (random) => Math.floor(random.gamma(1)));
  const { apply, back } = learn('normal-scores', undefined, x);
  const outcome = back(EVEN_SCORES);
  for (const count of [0, 1, 2])
    expect(Math.abs(share(outcome, (value) => value === count) - share(x, (value) => value === count))).toBeLessThan(
      1 / 1000,
    );
  const distances = apply()
    .sort()
    .map((score, i) => Math.abs(normalCdf(score) - (i + 0.5) / 1000));
  // Kolmogorov's 0.1% point.
  expect(Math.max(...distances)).toBeLessThan(1.95 / Math.sqrt(1000));
});

it.each([
  [12, 5],
  [12, 30],
  [365.25, 4],
])('with period %d and %d cycles, a dry month stays dry and the rest wet', (period, cycles) => {
  const isDry = (t) => (t % period) / period >= 0.5 && (t % period) / period < 7 / 12;
  const x = draw(period * cycles, (random, t) => (isDry(t) ? 0 : random.gamma(2)));
  const { back } = learn('normal-scores', period, x);
  for (const score of [-6, 0, 6]) {
    const outcome = back(x.map(() => score));
    expect(outcome.every((value) => value >= 0)).toBe(true);
    // A day at either edge of the month is dry in only some years.
    const isInside = (t) => period === 12 || isDry(t - 1) === isDry(t + 1);
    if (period === 12 || score >= 0)
      expect([...x.keys()].filter((t) => isInside(t) && (outcome[t] === 0) !== isDry(t))).toEqual([]);
  }
});

it('counts that are pooled over days stay whole', () => {
  const x = draw(1461, (random, t) => Math.round(20 + 10 * wave(t, 365.25) + 2 * random.normal()));
  const outcome = learn('normal-scores', 365.25, x).back(new Random(2).normals(1461));
  // Only a value that is alone in its pool of 60 is interpolated, and a pool has about 10 different ones.
  expect(share(outcome, Number.isInteger)).toBeGreaterThan(1 - 10 / 60);
});

it.each([
  ['positive', [1, 2, 2, 5, 5, 9]],
  ['never negative', [0, 0, 0, 1, 4, 4]],
  ['of both signs', [-3, -3, 0, 1, 7]],
])('values that a record which is %s did not have get finite, rising scores', (_, record) => {
  const unseen = [-1e6, -4, -0.5, 1e-300, 0.001, 0.5, 1.5, 3, 3.5, 8, 10, 1e6];
  const scores = learn('normal-scores', undefined, record).apply(unseen);
  expect(scores.every((score, i) => Number.isFinite(score) && (i === 0 || score > scores[i - 1]))).toBe(true);
});

it('only what is free of units and of shape is still known to be true', () => {
  const truth = { d: 0.3, phi1: 0.5, mean: 2, sigma2: 3 };
  expect(create('standardise').truth(truth)).toEqual({ d: 0.3, phi1: 0.5 });
  expect(create('standardise', 12).truth(truth)).toEqual({ d: 0.3 });
  expect([0.3, -0.2, 0.8].map((d) => create('normal-scores').truth({ ...truth, d }))).toEqual([{ d: 0.3 }, {}, {}]);
});

it.each([
  ['standardise', 12, [1, 2, 3], 'two periods of 12 values, but "x" has 3'],
  ['normal-scores', undefined, [1], 'needs two values'],
  ['standardise', 2, [1, 5, 2, 5, 3, 5], 'does not vary in the season of row 2'],
  ['standardise', undefined, [0.1, 0.1, 0.1], 'does not vary'],
  ['standardise', 2, [1, 5, 2, NaN], 'does not vary in the season of row 2'],
  ['normal-scores', 2, [4, 4, 4, 4], 'nothing to rank'],
  ['normal-scores', 3, [1, 2, NaN, 4, 5, NaN], 'only gaps in "x" in the season of row 3'],
])('%s with period %s refuses %j', (use, period, values, message) =>
  expect(() => learn(use, period, values)).toThrow(message),
);
