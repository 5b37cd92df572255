// The library and a run fit by one path, and a fit can be handed back.
import { defineEstimator, definePlugin } from '@hurstlab/core';
import { fit, forecast, residuals, run } from '@hurstlab/node';
import { expect, it } from 'vitest';
import { nile } from '../support/series.ts';

const values = nile.slice(0, 200);
const times = Array.from(values, (_, t) => 1800 + t);
const SHORT = { use: 'mcmc', chains: 1, draws: 60, warmup: 60 };
const viaJson = (value) => JSON.parse(JSON.stringify(value));

const METHODS = [
  { model: { use: 'arfima', p: 'auto', trend: 1 }, estimator: 'mle' },
  { model: { use: 'garma', factors: [{ period: 'auto' }] }, estimator: 'whittle' },
  { model: 'har', estimator: 'mle' },
  { model: 'arfima', estimator: SHORT },
  { model: { use: 'rj-arfima', maxP: 1, maxQ: 1 }, estimator: SHORT },
];

it.each(METHODS)('gives what a run gives, and takes it back from JSON: %j', async (method) => {
  const setting = { ...method, times, transform: ['log'] };
  const fitted = await fit(values, setting);
  const data = { values: { year: times, values }, time: 'year', transform: ['log'] };
  const [row] = (await run({ data, methods: { fit: method }, forecast: { horizon: 3 } }, { jobs: 1 })).fits;
  const { series, method: name, scenario, status, forecast: steps, warnings, ...shared } = row;
  expect([series, name, scenario, status]).toEqual(['values', 'fit', {}, 'ok']);
  expect(viaJson(fitted)).toMatchObject({ ...shared, warnings: warnings.map(({ message }) => ({ message })) });
  expect(Object.keys(shared)).toEqual(expect.arrayContaining(['model', 'roles', 'diagnostics']));
  for (const given of [fitted, viaJson(fitted)]) {
    expect(await forecast(values, { fit: given, times, horizon: 3 })).toEqual(steps);
    expect(await residuals(values, { fit: given })).toEqual(await residuals(values, setting));
  }
});

it('does not fit again, and goes on to newer values', async () => {
  let calls = 0;
  const parameters = { phi1: { estimate: 0.5 }, mean: { estimate: 1000 }, sigma2: { estimate: 4 } };
  const counted = defineEstimator({
    id: 'counted',
    description: '',
    create: () => ({ needs: [], fitModel: () => (calls++, { parameters }) }),
  });
  const plugins = [definePlugin({ name: 'mine', contributions: [counted] })];
  const fitted = await fit(values, { model: { use: 'arima', p: 1 }, estimator: 'counted', plugins });
  const longer = [...values, 1100];
  expect((await forecast(longer, { fit: fitted, horizon: 2, plugins })).map(({ mean }) => mean)).toEqual([
    expect.closeTo(1050),
    expect.closeTo(1025),
  ]);
  expect((await residuals(longer, { fit: fitted })).at(-1)).toBeCloseTo((1100 - 1000 - 0.5 * (values[199] - 1000)) / 2);
  expect(calls).toBe(1);
});

it('says what is wrong with a fit that it cannot take', async () => {
  const fitted = await fit(values, { estimator: 'mle', transform: ['log'] });
  const refusal = (options) => forecast(values, { horizon: 1, ...options }).catch(({ message }) => message);
  expect(await refusal({ fit: fitted, estimator: 'mle' })).toMatch(/estimator would have no effect/);
  expect(await refusal({ fit: fitted, transform: ['diff'] })).toMatch(/made after the transforms/);
  expect(await refusal({ fit: Promise.resolve(fitted) })).toMatch(/await/);
  expect(await refusal({ fit: await fit(values, { estimator: 'gph' }) })).toMatch(/has no model/);
  expect(await refusal({ fit: { ...fitted, parameters: { d: fitted.parameters.d } } })).toMatch(/no estimate of mean/);
  expect(await refusal({ fit: { ...fitted, draws: { chains: 1, columns: { d: [null] } } } })).toMatch(/finite numbers/);
  expect(await refusal({ fit: { ...fitted, model: { use: 'rj-arfima' } } })).toMatch(/lost its draws/);
});
