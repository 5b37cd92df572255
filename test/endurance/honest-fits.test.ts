// Fits that must say when they are wrong.
import { readFileSync } from 'node:fs';
import { fit, simulate } from '@hurstlab/library';
import { readSeries, run } from '@hurstlab/node';
import { Random } from '@hurstlab/numerics';
import { describe, expect, it } from 'vitest';
import { caseFile, runOn } from '../support/analyse.ts';
import { noShared, reference, SHARED, sharedPath } from '../support/outside.ts';
import { nile, warningCodes } from '../support/series.ts';

const more = reference('more-values');
const valuesOf = (name: string) => readSeries(caseFile(`fits/${name}.csv`))[0].values;
const fitCase = async (name: string, method: object, options = {}, spec = {}) =>
  (await runOn(caseFile(`fits/${name}.csv`), { methods: { method }, ...spec }, options)).fits[0];
const AR = { use: 'arfima', p: 1 };

describe('mle', () => {
  it.each([
    ['profileInterval', false],
    ['restricted', true],
  ])('has the reference %s', async (key, restricted) => {
    const { d } = (await fit(nile, { estimator: { use: 'mle', restricted } })).parameters;
    for (const [field, value] of Object.entries<number>(more['nile-minima.csv'][key]))
      expect(d[field]).toBeCloseTo(value, 4);
  });

  it("keeps Wald's interval on request", async () => {
    const { estimate, sd, upper } = (await fit(nile, { estimator: { use: 'mle', interval: 'wald' } })).parameters.d;
    expect(upper).toBeCloseTo(estimate + 1.959964 * sd, 6);
  });

  it.each([1, 2, 3, 4])('ends its interval where a fit with d held there is 1.92 lower (series %i)', async (seed) => {
    const model = { ...AR, q: seed % 2 };
    const values = simulate({
      model,
      parameters: { d: 0.1, phi1: 0.5, ...(model.q && { theta1: 0.4 }) },
      n: 600,
      seed,
    });
    const { parameters, logLikelihood } = await fit(values, { model, estimator: 'mle' });
    for (const d of [parameters.d.lower, parameters.d.upper].filter((end) => Math.abs(end) < 0.5))
      expect(logLikelihood - (await fit(values, { model, estimator: 'mle', fixed: { d } })).logLikelihood).toBeCloseTo(
        1.9207,
        1,
      );
  });

  it('warns where an AR root and memory both explain a series, and the restricted interval holds both', async () => {
    const values = valuesOf('ar-or-memory');
    expect(warningCodes(await fit(values, { model: AR, estimator: 'mle' }))).toContain('restricted-differs');
    const { lower, upper } = (await fit(values, { model: AR, estimator: { use: 'mle', restricted: true } })).parameters
      .d;
    expect([lower < -0.3, upper > 0.45]).toEqual([true, true]);
  });
});

describe('robust local Whittle', () => {
  it('has the reference estimates under shifts', async () => {
    for (const [bandwidth, d] of Object.entries<number>(more['nile-minima.csv'].shiftRobustLocalWhittle))
      expect(
        (await fit(nile, { estimator: { use: 'shift-robust-local-whittle', bandwidth: Number(bandwidth) } })).parameters
          .d.estimate,
      ).toBeCloseTo(d, 4);
  });

  it.skipIf(noShared)(`has the reference estimate under noise ${SHARED}`, async () => {
    const name = 'sp500-returns-1987-2009.csv';
    const { bandwidth, d } = more[name].noiseRobustLocalWhittle;
    const methods = { one: { estimator: { use: 'noise-robust-local-whittle', bandwidth } } };
    expect(
      (await runOn(sharedPath(`data/${name}`), { methods }, { transform: ['demean', 'log-square'] })).fits[0].parameters
        .d.estimate,
    ).toBeCloseTo(d, 4);
  });

  it.each([
    [
      'shift',
      (random: Random, level = 0) =>
        () =>
          (level += random.uniform() < 0.01 ? random.normal() : 0),
    ],
    ['noise', (random: Random) => () => 1.5 * random.normal()],
  ])('covers under %s', async (kind, contamination) => {
    let covered = 0;
    for (let seed = 0; seed < 100; seed++) {
      const added = contamination(new Random(`added ${seed}`));
      const values = simulate({ model: 'arfima', parameters: { d: 0.3 }, n: 500, seed }).map(
        (value) => value + added(),
      );
      const { lower, upper } = (await fit(values, { estimator: `${kind}-robust-local-whittle` })).parameters.d;
      covered += Number(lower <= 0.3 && 0.3 <= upper);
    }
    // Three standard errors below 95 of 100.
    expect(covered).toBeGreaterThan(88);
  });
});

describe('tests', () => {
  const rate = async (test: object, model, parameters) =>
    (await run({ simulate: { model, parameters, n: 1000, replications: 100 }, tests: [test] }, { jobs: 1 }))
      .rejections[0].rate;

  it('prewhitened qu lets an AR(1) pass, and still finds shifts', async () => {
    const test = { use: 'qu', prewhiten: true };
    expect(await rate(test, AR, { d: 0, phi1: 0.7 })).toBeLessThan(0.05 + 3 * 0.022);
    expect(await rate(test, 'regime-switching', { p00: 0.995, p11: 0.995, separation: 1 })).toBeGreaterThan(0.5);
  });

  it("the modified rescaled range has power at Schwert's lag", async () => {
    expect(await rate({ use: 'modified-rescaled-range', lags: 'schwert' }, AR, { d: 0.3, phi1: 0.4 })).toBeGreaterThan(
      0.5,
    );
  });
});

it.each([{}, { trend: 1 }, { origin: true }])('garma finds a cycle on a trend, with %j', async (options) => {
  const { details } = await fitCase('cycle-on-trend', {
    model: { use: 'garma', factors: [{ period: 'auto' }], ...options },
    estimator: 'whittle',
  });
  // The nearest Fourier frequency.
  expect(details.period1).toBeCloseTo(300 / 27, 9);
});

it('garma puts its only pole where the power is, and says so, in a series with no cycle', async () => {
  const fits = await Promise.all(
    Array.from({ length: 40 }, (_, seed) =>
      fit(simulate({ model: 'arfima', parameters: { d: 1 }, n: 300, seed }), {
        model: { use: 'garma', factors: [{ period: 'auto' }] },
        estimator: 'whittle',
      }),
    ),
  );
  // A false peak is due in 1% of series, and 4 of 40 come once in 1,500 runs.
  expect(fits.filter(({ details }) => details.period1 < 30).length).toBeLessThan(4);
  const { warnings } = fits.find(({ details }) => details.period1 > 299);
  expect(warnings).toContainEqual({
    code: 'period-estimated',
    message: expect.stringContaining('No cycle stands out'),
  });
});

it.each([
  ['first', (values) => values],
  ['last', (values) => values.toReversed()],
])('warns that the %s value drives an estimate', async (which, arrange) => {
  const { warnings } = await fit(arrange(valuesOf('first-value-outlier')), { estimator: 'modified-local-whittle' });
  expect(warnings).toContainEqual({ code: 'influential-value', message: expect.stringContaining(which) });
});

it('an AR(2) does not beat the mean on interpolated noise', async () => {
  const [mean, ar] = (await run(caseFile('fits/gappy-noise.yaml'), { jobs: 1 })).backtest;
  const real = readFileSync(caseFile('fits/gappy-noise.csv'), 'utf8')
    .trim()
    .split('\n')
    .slice(601)
    .filter((line) => /,-?\d/.test(line));
  expect([mean.forecasts, ar.forecasts]).toEqual([real.length, real.length]);
  // Two idle coefficients from 480 values cost 0.4%, give or take as much again.
  expect(Math.abs(ar.relativeMsfe - 1)).toBeLessThan(0.02);
});

it.each([
  [['log'], false],
  [[{ use: 'scale', by: 2 }], true],
])('with Student innovations after %j, has a mean on the original scale: %s', async (transform, hasMean) => {
  const method = {
    model: { use: 'arfima', innovations: 'student-t' },
    estimator: { use: 'mcmc-conditional', chains: 1, draws: 50, warmup: 100 },
  };
  const [{ original }] = (await fitCase('log-student', method, { transform }, { forecast: { horizon: 1 } })).forecast;
  expect(Object.keys(original).sort()).toEqual(
    hasMean ? ['lower', 'mean', 'median', 'sd', 'upper'] : ['lower', 'median', 'upper'],
  );
});

it('dates forecasts on the days that the series has', async () => {
  const { forecast } = await fitCase('monday-to-thursday', { estimator: 'mle' }, {}, { forecast: { horizon: 5 } });
  expect(forecast.map(({ time }) => time.slice(5))).toEqual(['04-01', '04-02', '04-03', '04-04', '04-08']);
});

it("warns of fracdiff's transient, and not after the cure", async () => {
  const codes = async (...first) =>
    warningCodes(await fitCase('price', { estimator: 'gph' }, { transform: [...first, { use: 'fracdiff', d: 0.4 }] }));
  expect(await codes()).toContain('transient');
  expect(await codes('demean')).not.toContain('transient');
});

describe('abc-rejection', () => {
  const criteria = ['periodogram', 'variance', 'mean-terms'].map((summary) => ({ summary, quantile: 0.3 }));

  it.each([{}, { criteria }])('gives the same answer in any units: %j', async (options) => {
    const dOf = async (unit: number) =>
      (
        await fit(
          nile.slice(0, 64).map((value) => unit * value),
          { estimator: { use: 'abc-rejection', simulations: 2000, ...options } },
        )
      ).parameters.d.estimate;
    const plain = await dOf(1);
    for (const unit of [1e-30, 1e30]) expect(await dOf(unit)).toBeCloseTo(plain, 6);
  });

  it('warns where it is far from the exact posterior', async () => {
    const values = simulate({ model: 'arfima', parameters: { d: 0.8 }, n: 128 }).map(
      (value, t) => value + 3 * Math.sin(t / 2),
    );
    const { warnings } = await fit(values, { model: AR, estimator: { use: 'abc-rejection', simulations: 20_000 } });
    expect(warnings).toContainEqual({
      code: 'far-from-exact',
      message: expect.stringContaining('abc-smc'),
      fixes: [{ path: ['estimator'], value: 'mcmc' }],
    });
  });
});
