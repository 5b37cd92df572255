import { join } from 'node:path';
import { forecasterOf, futureTimes, normalMixture, sampled, windowForecasts } from '@hurstlab/inference';
import { Random } from '@hurstlab/numerics';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { close, fileOf, INVERTIBLE, pipelineOf, registry, runHere } from '../support/forecasts.ts';
import { noR, reference, ROOT, runR } from '../support/outside.ts';
import { nile } from '../support/series.ts';

const data = { file: join(ROOT, 'examples/data/nile.csv') };

it('agrees with the reference forecasts', async () => {
  const cases = reference('values').likelihood.filter(({ forecast }) => forecast);
  expect(cases).toHaveLength(2);
  for (const { model, fixed, forecast } of cases) {
    const steps = (
      await runHere({ data, methods: { m: { model, fixed, estimator: 'mle' } }, forecast: { horizon: 12 } })
    ).fits[0].forecast;
    for (const key of ['mean', 'sd']) expect(steps.map((step) => step[key])).toEqual(close(forecast[key], 6));
    expect(steps[0].time).toBe('1285');
  }
});

it.skipIf(noR())("agrees with R's predict through differences, gaps and a regressor", async () => {
  const rain = new Random(1).normals(205);
  const x = Array.from(rain, (value, t) => (t >= 200 || (t % 66 === 0 && t > 0) ? NaN : nile[t] + 30 * value));
  const fixed = { phi1: 0.3, theta1: -0.7, beta_rain: 30 };
  const theirs = runR(
    `f <- arima(input$x[1:200], c(1, 1, 1), xreg = input$rain[1:200], fixed = c(0.3, -0.7, 30), transform.pars = FALSE, kappa = 1e10)
     p <- predict(f, 5, newxreg = input$rain[201:205]); list(mean = as.numeric(p$pred), sd = as.numeric(p$se))`,
    { x, rain },
  );
  const model = { use: 'arima', p: 1, q: 1, differences: 1, regressors: ['rain'] };
  const spec = { data: { file: fileOf({ rain, x }) }, methods: { m: { model, fixed, estimator: 'mle' } } };
  const { forecast } = (await runHere({ ...spec, forecast: { horizon: 5 } })).fits[0];
  for (const key of ['mean', 'sd']) expect(forecast.map((step) => step[key])).toEqual(close(theirs[key], 3));
  expect((await runHere({ ...spec, forecast: { horizon: 6 } })).fits[0].warnings.at(-1).message).toContain(
    'next 6 values of the regressor',
  );
});

it.each([
  [
    { use: 'arfima', p: 1, q: 1, trend: 1 },
    { d: 0.45, phi1: 0.6, theta1: -0.3, trend1: 0.1 },
  ],
  [{ use: 'arfima', differences: 1 }, { d: 0.2 }],
  [
    { use: 'arfima', p: 1 },
    { d: 1.7, phi1: -0.5 },
  ],
  [{ use: 'garma', factors: [{ period: 7 }] }, { D1: 0.8 }],
])('forecasts from all origins at once as it does from each window: %j', (reference, parameters) => {
  const model = registry.create('model', reference);
  const values = { ...parameters, mean: 1100, sigma2: 4 };
  const all = windowForecasts(model, values, { name: 'x', values: nile.slice(0, 160) }, { length: 100, steps: [1, 4] });
  for (const origin of [0, 60]) {
    const moved = { ...values, mean: 1100 + origin * (parameters.trend1 ?? 0) };
    const { mean, sd } = forecasterOf(model, { name: 'x', values: nile.slice(origin, origin + 100) }, 4)(moved);
    expect(all.flatMap((step) => [step.means[origin], step.sd])).toEqual(close([mean[0], sd[0], mean[3], sd[3]], 5));
  }
});

it('forecasts a Gegenbauer unit root by its recursion', () => {
  const { mean, sd } = forecasterOf(
    registry.create('model', { use: 'garma', factors: [{ period: 6 }] }),
    { name: 'x', values: nile },
    2,
  )({ D1: 1, mean: 0, sigma2: 1 });
  expect([...mean, ...sd]).toEqual(close([nile[662] - nile[661], -nile[661], 1, Math.SQRT2], 6));
});

it('forecasts an AR(1) with Cauchy-like shocks by its recursion and their quartiles', () => {
  const model = registry.create('model', { use: 'arfima', p: 1, innovations: 'student-t' });
  const { mean, path } = forecasterOf(
    model,
    { name: 'x', values: nile },
    2,
  )({ d: 0, phi1: 0.5, mean: 1000, sigma2: 9, nu: 1 });
  expect([...mean]).toEqual(
    close(
      [0.5, 0.25].map((weight) => 1000 + weight * (nile[662] - 1000)),
      8,
    ),
  );
  const random = new Random(1);
  const share =
    Array.from({ length: 2000 }, () => path(random)[1]).filter((value) => Math.abs(value - mean[1]) < 4.5).length /
    2000;
  expect(Math.abs(share - 0.5)).toBeLessThan((4 * 0.5) / Math.sqrt(2000));
});

it('gives the log-normal on the original scale', async () => {
  const methods = { m: { estimator: 'mle', fixed: { d: 0, mean: 0, sigma2: 0.04 } } };
  const { original } = (
    await runHere({ data: { ...data, transform: ['log', 'diff'] }, methods, forecast: { horizon: 4 } })
  ).fits[0].forecast[3];
  // From 10,000 paths with a log deviation of 0.4, the 97.5% point has a relative error of 0.011.
  expect(Math.abs(Math.log(original.upper / nile[662]) - 1.96 * 0.4)).toBeLessThan(4 * 0.011);
  expect(Math.abs(Math.log(original.mean / nile[662]) - 0.08)).toBeLessThan(4 * 0.0042);
  // The two middle paths mirror each other, at ±z deviations. z passes 0.004 once in 10⁷ runs, and their mean is cosh(0.4 z).
  expect(Math.abs(original.median / nile[662] - 1)).toBeLessThan(Math.cosh(0.4 * 0.004) - 1);
});

it('undoes any chain of invertible transforms', () => {
  fc.assert(
    fc.property(
      fc.constantFrom('log', 'growth'),
      fc.array(fc.constantFrom(...INVERTIBLE), { maxLength: 3 }),
      (first, rest) => {
        const whole = pipelineOf(nile.slice(0, 65), [first, ...rest]);
        const origin = whole.output.values.length - 5;
        const back = pipelineOf(nile.slice(0, 60), [first, ...rest]).inverse(5)(
          whole.knownAt(origin).values.slice(origin),
        );
        expect([...back]).toEqual(close(nile.slice(60, 65), 6));
      },
    ),
    { numRuns: 40 },
  );
});

it('scores a normal by its closed form and by a sample alike', () => {
  expect(normalMixture([0], [1]).crps(0)).toBeCloseTo((Math.SQRT2 - 1) / Math.sqrt(Math.PI), 12);
  expect(Math.abs(sampled(new Random(1).normals(20_000)).crps(1) - normalMixture([0], [1]).crps(1))).toBeLessThan(
    4 / Math.sqrt(20_000),
  );
});

it.each([
  [
    ['1999-11-01', '1999-12-01'],
    ['2000-01-01', '2000-02-01'],
  ],
  [
    ['2023-08-31', '2023-11-30'],
    ['2024-02-29', '2024-05-31'],
  ],
  [
    ['2024-01-03', '2024-01-04'],
    ['2024-01-05', '2024-01-08'],
  ],
  [
    ['2024-01-06', '2024-01-13'],
    ['2024-01-20', '2024-01-27'],
  ],
  [['1', '2', '4'], undefined],
])('continues the times %j', (times, expected) => {
  expect(futureTimes(times, 2)).toEqual(expected);
});
