import { createRegistry, fit, forecast, residuals, simulate } from '@hurstlab/library';
import { run } from '@hurstlab/node';
import { logGamma, Random } from '@hurstlab/numerics';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { denseLogDensity, splitAutocorrelation } from '../support/dense.ts';
import { noR, runR } from '../support/outside.ts';

const AIRLINE = { use: 'arima', differences: 1, q: 1, seasonal: { period: 12, differences: 1, q: 1 } } as const;
const estimates = ({ parameters }) =>
  Object.fromEntries(Object.entries<{ estimate: number }>(parameters).map(([name, { estimate }]) => [name, estimate]));

describe.skipIf(noR())("R's arima on log AirPassengers", () => {
  it('agrees with the published airline model', async () => {
    const values = runR('as.numeric(log(AirPassengers))');
    const found = await fit(values, { model: AIRLINE, estimator: 'mle' });
    // R's optimiser stops at a relative 1e-8 of the likelihood, which leaves a coefficient about 1e-4 to move.
    expect(Math.abs(found.parameters.theta1.estimate + 0.40182)).toBeLessThan(2e-4);
    expect(Math.abs(found.parameters.Theta1.estimate + 0.55694)).toBeLessThan(2e-4);
    expect(found.logLikelihood).toBeCloseTo(244.6965, 3);
    const steps = await forecast(values, { fit: found, horizon: 12 });
    expect(steps[0].mean).toBeCloseTo(6.11019, 4);
    expect(steps[11].mean).toBeCloseTo(6.16802, 4);
  });

  it.each([
    [[3, 20, 21, 60, 143], 1],
    [Array.from({ length: 13 }, (_, k) => 11 * k + 4), 0],
  ])('agrees through the gaps %j, with %i ordinary differences', async (gaps, differences) => {
    const theirs = runR(
      `x <- log(AirPassengers); x[input$gaps] <- NA
       m <- arima(x, c(1, input$differences, 0), list(order = c(1, 1, 1)), fixed = c(0.4, 0.2, -0.5), transform.pars = FALSE, kappa = 1e9)
       p <- predict(m, 14); list(x = as.numeric(log(AirPassengers)), sigma2 = m$sigma2, mean = p$pred, sd = p$se)`,
      { gaps, differences },
    );
    const values = theirs.x.map((value, t) => (gaps.includes(t + 1) ? NaN : value));
    const model = { use: 'arima', p: 1, differences, seasonal: { period: 12, p: 1, differences: 1, q: 1 } } as const;
    const found = await fit(values, { model, estimator: 'mle', fixed: { phi1: 0.4, Phi1: 0.2, Theta1: -0.5 } });
    expect(found.parameters.sigma2.estimate / theirs.sigma2).toBeCloseTo(1, 4);
    (await forecast(values, { fit: found, horizon: 14 })).forEach(({ mean, sd }, h) => {
      expect(mean).toBeCloseTo(theirs.mean[h], 5);
      expect(sd).toBeCloseTo(theirs.sd[h], 5);
    });
  });
});

it('equals dense Cholesky over random periods, parameters and gaps', () => {
  const registry = createRegistry();
  const size = (most: number) => fc.integer({ min: -100 * most, max: 100 * most }).map((k) => k / 100);
  const cases = [
    fc.integer({ min: 2, max: 14 }),
    size(0.45),
    size(0.8),
    size(0.8),
    size(0.7),
    size(0.8),
    fc.nat(),
  ] as const;
  fc.assert(
    fc.property(...cases, (period, d, phi1, theta1, Phi1, Theta1, seed) => {
      const random = new Random(seed);
      const n = 30 + random.integer(90);
      const values = random.normals(n).map((value, t) => (t > 0 && t < n - 1 && random.uniform() < 0.1 ? NaN : value));
      const product = (plain: number, seasonal: number, sign: number) =>
        Array.from(
          { length: period + 1 },
          (_, k) => ({ 0: plain, [period - 1]: seasonal, [period]: sign * plain * seasonal })[k] ?? 0,
        );
      const factor = Math.exp(logGamma(1 - 2 * d) - 2 * logGamma(1 - d));
      const gamma = splitAutocorrelation(d, product(phi1, Phi1, -1), product(theta1, Theta1, 1), n, 1100);
      const present = [...values.keys()].filter((t) => !Number.isNaN(values[t]));
      const dense = denseLogDensity(
        (i, j) => factor * gamma[Math.abs(present[i] - present[j])],
        present.map((t) => values[t]),
      );
      const model = registry.create('model', { use: 'arfima', p: 1, q: 1, seasonal: { period, p: 1, q: 1 } });
      const ours = model.likelihood({ name: 'x', values })({ d, phi1, theta1, Phi1, Theta1, mean: 0, sigma2: 1 });
      expect(Math.abs(ours / dense - 1)).toBeLessThan(1e-8);
    }),
    { numRuns: 25 },
  );
});

it('has the closed form of a seasonal AR at a period of 168, beside a unit root too', () => {
  const model = createRegistry().create('model', { use: 'arima', seasonal: { period: 168, p: 1 } });
  for (const Phi1 of [-0.6, 0.9999]) {
    const gamma = model.autocovariance({ Phi1, sigma2: 1 }, 600);
    gamma.forEach((value, h) => expect(value * (1 - Phi1 ** 2)).toBeCloseTo(h % 168 ? 0 : Phi1 ** (h / 168), 9));
  }
});

describe('every estimator', () => {
  const model = { use: 'arfima', seasonal: { period: 4, q: 1, differences: 1 } } as const;
  const truth = { d: 0.2, Theta1: -0.5 };
  const values = simulate({ model, parameters: truth, n: 500 }).map((value, t) => value + [50, 0, -20, 9][t % 4]);
  const short = { chains: 2, draws: 150, warmup: 100 };
  it.each([
    'mle',
    { use: 'mle', restricted: true },
    'whittle',
    'aml',
    { use: 'two-step', memory: 'whittle' },
    { use: 'mcmc', ...short },
    { use: 'mcmc-conditional', ...short },
    { use: 'mcmc-conditional', presample: 'sample', ...short },
    { use: 'mcmc-filtered', chains: 1, draws: 30, warmup: 30 },
    { use: 'abc-rejection', simulations: 4000 },
  ])('%j sees through a seasonal difference', async (estimator) => {
    const gappy = values.map((value, t) => (t === 2 || t === 301 ? NaN : value));
    const found = estimates(await fit(gappy, { model, estimator }));
    // Each has a standard error of 0.04.
    for (const name of ['d', 'Theta1']) expect(Math.abs(found[name] - truth[name])).toBeLessThan(0.16);
  });

  it('has no residuals for the values that start the differences', async () => {
    const errors = await residuals(values, { model, estimator: 'mle' });
    expect([...errors.keys()].filter((t) => Number.isNaN(errors[t]))).toEqual([0, 1, 2, 3]);
  });

  it('is not scored against the d of the seasonal differences, unless it fits them', async () => {
    const methods = { own: { model: 'simulated', estimator: 'whittle' }, plain: { estimator: 'gph' } };
    const { study } = await run(
      { simulate: { model, parameters: truth, n: 200, replications: 3 }, methods },
      { jobs: 1 },
    );
    expect(study.filter(({ parameter }) => parameter === 'd').map((row) => row.truth)).toEqual([0.2, undefined]);
  });
});

it('gives a drift that is the mean of the differenced series', async () => {
  const model = { use: 'arima', drift: true, seasonal: { period: 7, differences: 1 } } as const;
  const values = new Random(1).normals(70).map((value, t) => value + t / 2);
  const changes = values.slice(7).map((value, t) => value - values[t]);
  const { drift } = estimates(await fit(values, { model, estimator: 'mle' }));
  expect(drift).toBeCloseTo(changes.reduce((a, b) => a + b) / 63, 10);
});

it('forecasts a long series as Durbin and Levinson do', async () => {
  const model = { use: 'arima', seasonal: { period: 24, p: 1 } } as const;
  const values = simulate({ model, parameters: { Phi1: 0.7 }, n: 2500 });
  const steps = await forecast(values, {
    model,
    estimator: 'mle',
    fixed: { Phi1: 0.7, mean: 0, sigma2: 1 },
    horizon: 25,
  });
  steps.slice(0, 24).forEach(({ mean }, h) => expect(mean).toBeCloseTo(0.7 * values[2476 + h], 9));
  expect(steps[24].sd).toBeCloseTo(Math.sqrt(1.49), 9);
});

it.each([
  [{ seasonal: { period: 12 } }, /no effect with a period alone/],
  [{ seasonal: { period: 12, differences: 1 }, seasons: [{ period: 6 }] }, /removes this season/],
  [{ seasonal: { period: 4, differences: 1 } }, /needs a value in every season, and that of row 2 has none/],
])('refuses %j', async (options, message) => {
  const values = new Random(1).normals(81).map((value, t) => (t % 4 === 1 ? NaN : value));
  await expect(fit(values, { model: { use: 'arfima', ...options }, estimator: 'mle' })).rejects.toThrow(message);
});
