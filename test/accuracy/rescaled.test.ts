import { fit, forecast, residuals, simulate } from '@hurstlab/library';
import { run } from '@hurstlab/node';
import { expect, it } from 'vitest';
import { denseLogDensity } from '../support/dense.ts';

const logs = simulate({ model: { use: 'arfima', p: 1 }, parameters: { d: 0.2, phi1: 0.3, sigma2: 0.5 }, n: 150 });
const values = logs.map(Math.exp);
const [PLAIN, IN_LOGS] = [{ use: 'arfima' } as const, { use: 'arfima', boxCox: { lambda: 0 } } as const];

it('fits the logarithms, and gives the density and the lognormal forecasts of the series itself', async () => {
  const [theirs, ours] = [
    await fit(logs, { model: PLAIN, estimator: 'mle' }),
    await fit(values, { model: IN_LOGS, estimator: 'mle' }),
  ];
  expect(ours.parameters.d.estimate).toBeCloseTo(theirs.parameters.d.estimate, 6);
  const jacobian = -logs.reduce((a, b) => a + b);
  expect(ours.logLikelihood).toBeCloseTo(theirs.logLikelihood + jacobian, 7);
  expect(ours.criteria.aic).toBeCloseTo(theirs.criteria.aic - 2 * jacobian, 6);
  expect((await residuals(values, { fit: ours }))[77]).toBeCloseTo((await residuals(logs, { fit: theirs }))[77], 5);
  const inLogs = await forecast(logs, { fit: theirs, horizon: 3 });
  (await forecast(values, { fit: ours, horizon: 3 })).forEach((step, h) => {
    const { mean, sd, lower, upper } = inLogs[h];
    expect(step.mean).toBeCloseTo(Math.exp(mean + sd ** 2 / 2), 5);
    expect(step.sd).toBeCloseTo(step.mean * Math.sqrt(Math.expm1(sd ** 2)), 5);
    expect(step.lower).toBeCloseTo(Math.exp(lower), 5);
    expect(step.upper).toBeCloseTo(Math.exp(upper), 5);
  });
});

it('simulates and backtests on the scale of the series', async () => {
  const drawn = (model) => simulate({ model, parameters: { d: 0.2 }, n: 20 });
  expect(drawn(IN_LOGS)).not.toEqual(drawn(PLAIN));
  expect(Math.min(...drawn(IN_LOGS))).toBeGreaterThan(0);
  const methods = { m: { model: IN_LOGS, estimator: 'mle', fixed: { d: 0, mean: 0.1, sigma2: 0.5 } } };
  const { backtest } = await run({ data: { values }, methods, backtest: { train: 100, refit: 'never' } }, { jobs: 1 });
  const errors = values.slice(100).map((value) => (value - Math.exp(0.35)) ** 2);
  expect(backtest[0].msfe).toBeCloseTo(errors.reduce((a, b) => a + b) / 50, 8);
});

it('has the dense likelihood of a spread by season and by shift, and forecasts with that spread', async () => {
  const spread = { seasons: [{ period: 6 }], shifts: [51], sizes: { season1cos1: 0.4, season1sin1: 0, shift1: 0.7 } };
  const size = (t: number) => Math.exp(0.4 * Math.cos((Math.PI * (t + 1)) / 3) + 0.7 * Number(t >= 50));
  const fixed = { d: 0, phi1: 0.5, mean: 0.3, sigma2: 0.75 };
  const found = await fit(logs, { model: { use: 'arfima', p: 1, spread }, estimator: 'mle', fixed });
  const covariance = (i: number, j: number) => size(i) * size(j) * 0.5 ** Math.abs(i - j);
  const centred = logs.map((value) => value - 0.3);
  expect(found.logLikelihood).toBeCloseTo(denseLogDensity(covariance, centred), 8);
  const [{ mean, sd }] = await forecast(logs, { fit: found, horizon: 1 });
  expect(mean).toBeCloseTo(0.3 + (0.5 * centred[149] * size(150)) / size(149), 8);
  expect(sd).toBeCloseTo(Math.sqrt(0.75) * size(150), 7);
});

it('moves a season on where its clock jumps', async () => {
  const wave = logs.map((value, t) => 1e-6 * value + Math.cos((2 * Math.PI * (t + 1 + Number(t >= 70))) / 24));
  const model = { use: 'arima', seasons: [{ period: 24, jumps: [{ at: 71, by: 1 }] }] } as const;
  expect((await fit(wave, { model, estimator: 'mle' })).parameters.season1cos1.estimate).toBeCloseTo(1, 5);
});

it.each([
  [{ boxCox: { lambda: 0.5 } }, /cannot take the -[\d.]+ of "values" at row \d+\. Give the scale an offset/],
  [{ spread: { shifts: [9], sizes: {} } }, /needs a size for "shift1"/],
  [{ spread: { shifts: [9], sizes: { shift1: 1, shift2: 1 } } }, /no term "shift2"/],
  [{ differences: 1, spread: { shifts: [9], sizes: { shift1: 1 } } }, /differences remove/],
])('refuses %j', async (options, message) => {
  await expect(fit(logs, { model: { use: 'arfima', ...options }, estimator: 'mle' })).rejects.toThrow(message);
});
