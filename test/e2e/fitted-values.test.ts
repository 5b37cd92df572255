import { Catalogue } from '@hurstlab/harness';
import { fittedWith } from '@hurstlab/library';
import { container, fit, forecast } from '@hurstlab/node';
import { expect, it } from 'vitest';
import { nile } from '../support/series.ts';

const values = nile.slice(0, 120).fill(NaN, 0, 2).fill(NaN, 60, 62);
const whole = nile.slice(0, 120);
const fittedBy = (series, stored, most?: number) =>
  fittedWith(container.get(Catalogue), series, { fit: stored, most }).value;

it("an AR(1) in logarithms predicts by its formula, on the series' own scale and across a gap", async () => {
  const stored = await fit(values, { model: { use: 'arima', p: 1 }, estimator: 'mle', transform: ['log'] });
  const [phi, mean] = ['phi1', 'mean'].map((name) => stored.parameters[name].estimate);
  const found = fittedBy(values, stored);
  expect([...found.slice(0, 3)]).toEqual([NaN, NaN, NaN]);
  for (const [t, lag] of [
    [3, 1],
    [60, 1],
    [62, 3],
    [119, 1],
  ])
    expect(found[t]).toBeCloseTo(Math.exp(mean + phi ** lag * (Math.log(values[t - lag]) - mean)), 8);
});

it.each([
  { model: 'arfima', estimator: 'mle', transform: ['diff'] },
  { model: { use: 'arfima', differences: 1, trend: 1 }, estimator: 'mle' },
  { model: { use: 'ar-garch', p: 1 }, estimator: 'mle' },
])('each is the forecast from the values before it: %j', async (method) => {
  const stored = await fit(whole, method);
  const found = fittedBy(whole, stored);
  for (const t of [40, 119]) {
    const [{ mean, original }] = await forecast(whole.slice(0, t), { fit: stored, horizon: 1 });
    // Through a transform the forecast is a mean of 10,000 paths.
    const error = original ? (4 * original.sd) / 100 : 1e-7;
    expect(Math.abs(found[t] - (original?.mean ?? mean))).toBeLessThan(error);
  }
});

it('a model that needs a forecast for each value can be held to the last few', async () => {
  const found = fittedBy(whole, await fit(whole, { model: 'ar-garch', estimator: 'mle' }), 5);
  expect(found.findIndex(Number.isFinite)).toBe(115);
});
