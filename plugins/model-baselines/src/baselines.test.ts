import { difference, dot, mean, Random, variance } from '@hurstlab/numerics';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createRegistry, fit, simulate } from '../../../packages/library/src/index.ts';
import { noR, runR } from '../../../test/support/outside.ts';

const registry = createRegistry();
const estimator = 'mle';

it('fits a random walk by the mean and variance of its steps', async () => {
  const x = simulate({ model: { use: 'random-walk', drift: true }, parameters: { drift: 0.3 }, n: 200 });
  const steps = difference(x);
  const { parameters } = await fit(x, { model: { use: 'random-walk', drift: true }, estimator });
  expect(Object.keys(parameters)).toEqual(['drift', 'sigma2']);
  expect(parameters.drift.estimate).toBeCloseTo(mean(steps), 10);
  const plain = await fit(x, { model: 'random-walk', estimator });
  expect(plain.parameters.sigma2.estimate).toBeCloseTo(dot(steps, steps) / 199, 10);
});

describe('arima', () => {
  it.skipIf(noR())("agrees with R's arima, with a drift, a regressor and gaps", async () => {
    const model = { use: 'arima', p: 1, q: 1, differences: 1, drift: true };
    const z = new Random(2).normals(300);
    const x = simulate({ model, parameters: { phi1: 0.6, theta1: 0.3, drift: 0.2 }, n: 300 }).map((value, t) =>
      t % 50 === 20 ? NaN : value + z[t],
    );
    const found = await fit(x, { model: { ...model, regressors: ['z'] }, covariates: { z }, estimator });
    const r = runR(
      `f <- arima(input$x, c(1, 1, 1), xreg = cbind(1:300, input$z), method = "ML", kappa = 1e9, optim.control = list(reltol = 1e-13))
       list(coef = unname(coef(f)), se = unname(sqrt(diag(f$var.coef))), loglik = f$loglik, sigma2 = f$sigma2)`,
      { x, z },
    );
    ['phi1', 'theta1', 'drift', 'beta_z'].forEach((name, i) => {
      expect(found.parameters[name].estimate).toBeCloseTo(r.coef[i], 3);
      expect(found.parameters[name].sd / r.se[i]).toBeCloseTo(1, 2);
    });
    expect(found.parameters.sigma2.estimate).toBeCloseTo(r.sigma2, 4);
    expect(found.logLikelihood).toBeCloseTo(r.loglik, 4);
  });

  it.each([0, 1, 2])('finds %i differences as often as the size of its test allows', (differences) => {
    const draw = registry.create('model', { use: 'arima', p: 1, differences }).simulator(300);
    const model = registry.create('model', { use: 'arima', differences: 'auto', drift: true });
    const random = new Random(1);
    const choices = Array.from(
      { length: 200 },
      () => model.choose({ name: 'x', values: draw({ phi1: -0.6, sigma2: 1 }, random) }, random).options,
    );
    const share = mean(choices.map((choice) => Number(choice.differences === differences)));
    expect(share).toBeGreaterThan(0.95 - 3 * Math.sqrt((0.05 * 0.95) / 200));
    for (const choice of choices) expect(choice.drift).toBe(choice.differences === 1);
  });

  it('chooses differences and orders together', async () => {
    const x = simulate({ model: { use: 'arima', p: 1 }, parameters: { phi1: -0.6 }, n: 500 });
    const found = await fit(x, { model: { use: 'arima', p: 'auto', differences: 'auto', drift: true }, estimator });
    expect(found.order).toEqual({ p: 1, q: 0 });
    expect(Object.keys(found.parameters)).toEqual(['phi1', 'mean', 'sigma2']);
  });
});

describe('ar-garch', () => {
  const parameters = { phi1: 0.5, persistence: 0.9, archShare: 0.15, mean: 1, sigma2: 2 };
  const x = simulate({ model: 'ar-garch', parameters, n: 3000 });

  it.skipIf(noR('fGarch'))('agrees with fGarch', async () => {
    const found = (await fit(x, { model: 'ar-garch', estimator })).parameters;
    const values = Object.fromEntries(Object.entries(found).map(([name, { estimate }]) => [name, estimate]));
    const r = runR(
      `library(fGarch); f <- garchFit(~ arma(1, 0) + garch(1, 1), input$x, trace = FALSE)
       list(coef = unname(coef(f)), se = unname(f@fit$se.coef))`,
      { x },
    );
    const { phi1, persistence, archShare, sigma2 } = values;
    const usual = [
      values.mean * (1 - phi1),
      phi1,
      sigma2 * (1 - persistence),
      persistence * archShare,
      persistence * (1 - archShare),
    ];
    // The two differ in how they start, and each observation moves an estimate by about 1/√n standard errors.
    usual.forEach((value, i) => expect(Math.abs(value - r.coef[i]) / r.se[i]).toBeLessThan(5 / Math.sqrt(3000)));
  });

  it('has the exact AR likelihood when the variance is constant', () => {
    const partial = fc.double({ min: -0.95, max: 0.95, noNaN: true });
    const series = { name: 'x', values: x.subarray(0, 40) };
    const [garch, plain] = ['ar-garch', 'arima'].map((use) =>
      registry.create('model', { use, p: 2 }).likelihood(series),
    );
    fc.assert(
      fc.property(partial, partial, (first, phi2) => {
        const values = { ...parameters, phi1: first * (1 - phi2), phi2, archShare: 0 };
        expect(garch(values)).toBeCloseTo(plain(values), 7);
      }),
      { seed: 1 },
    );
  });

  it('gives the same fit at any scale', async () => {
    const [unit, tiny] = await Promise.all(
      [1, 1e-8].map((scale) =>
        fit(
          x.slice(0, 800).map((value) => value * scale),
          { model: 'ar-garch', estimator },
        ),
      ),
    );
    expect(tiny.parameters.persistence.estimate).toBeCloseTo(unit.parameters.persistence.estimate, 3);
    expect(tiny.logLikelihood + 800 * Math.log(1e-8)).toBeCloseTo(unit.logLikelihood, 5);
  });

  it('forecasts the next value as the likelihood does, and later ones as its paths do', () => {
    const model = registry.create('model', 'ar-garch');
    const seriesOf = (...more) => ({ name: 'x', values: Float64Array.of(...x.subarray(0, 50), 8, ...more) });
    const forecast = model.forecaster(seriesOf(), 6)(parameters);
    const gain = model.likelihood(seriesOf(3))(parameters) - model.likelihood(seriesOf())(parameters);
    const z = (3 - forecast.mean[0]) / forecast.sd[0];
    expect(gain).toBeCloseTo(-z * z * 0.5 - Math.log(forecast.sd[0] * Math.sqrt(2 * Math.PI)), 10);
    const random = new Random(1);
    const paths = Array.from({ length: 20_000 }, () => forecast.path(random));
    for (const k of [0, 1, 5]) {
      const errors = paths.map((path) => (path[k] - forecast.mean[k]) / forecast.sd[k]);
      for (const centred of [errors, errors.map((error) => error * error - 1)])
        expect(Math.abs(mean(centred))).toBeLessThan(4 * Math.sqrt(variance(centred) / paths.length));
    }
  });

  it('refuses gaps', async () => {
    await expect(fit(x.with(9, NaN), { model: 'ar-garch', estimator })).rejects.toThrow(/gap at row 10/);
  });
});
