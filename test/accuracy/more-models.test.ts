import { createRegistry } from '@hurstlab/library';
import { autocovarianceOf, Random, spectrumOf } from '@hurstlab/numerics';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { defineModel, definePlugin, MEAN, SIGMA2 } from '../../dist/plugin.js';
import { fit, forecast, readSeries, residuals, run, simulate } from '../../dist/index.js';
import { estimates, largestGap, near } from '../support/estimates.ts';
import { noR, noShared, reference, runR, SHARED, sharedPath } from '../support/outside.ts';
import { nile } from '../support/series.ts';

const MORE = reference('more-values');
const shared = (name: string) => readSeries(sharedPath(`data/${name}`))[0].values;
const modelOf = (model) => createRegistry().create('model', model);

describe('the reference values', () => {
  it.each(MORE['nile-minima.csv'].likelihood)(
    'give the likelihood of $model',
    async ({ model, fixed, logLikelihood }) =>
      expect((await fit(nile, { model, fixed, estimator: 'mle' })).logLikelihood / logLikelihood).toBeCloseTo(1, 10),
  );

  it('give the estimate of fgn', async () =>
    expect(estimates(await fit(nile, { model: 'fgn', estimator: 'mle' })).d).toBeCloseTo(
      MORE['nile-minima.csv'].fgnMle,
      5,
    ));

  it.each(MORE['nile-minima.csv'].dfa)(
    'give α of order $order, from a list or a range',
    async ({ boxes, order, alpha }) => {
      for (const stated of [boxes, { from: boxes[0], to: boxes.at(-1) }])
        expect((await fit(nile, { estimator: { use: 'dfa', boxes: stated, order } })).details.alpha).toBeCloseTo(
          alpha,
          10,
        );
    },
  );

  it.skipIf(noShared)(`give h(q), figarch and har ${SHARED}`, async () => {
    const { h, ...options } = MORE['ihlen-multifractal.csv'].mfdfa;
    const spectrum = await fit(shared('ihlen-multifractal.csv'), { estimator: { use: 'mfdfa', ...options } });
    expect(options.q.map((q) => estimates(spectrum)[`h(${q})`])).toEqual(h.map((value) => expect.closeTo(value, 9)));
    expect(spectrum.details.multifractal).toBe(true);

    const { mean, omega, archPhi, archBeta, dVolatility, logLikelihood } = MORE['sp500-returns-1987-2009.csv'].figarch;
    const found = await fit(
      shared('sp500-returns-1987-2009.csv').map((x) => 100 * x),
      { model: 'figarch', estimator: 'mle' },
    );
    expect(estimates(found)).toEqual(near({ mean, omega, archPhi, archBeta, dVolatility }, 4));
    expect(found.logLikelihood).toBeCloseTo(logLikelihood, 5);

    expect(
      estimates(await fit(shared('sp500-realised-variance.csv'), { model: 'har', estimator: 'mle' })),
    ).toMatchObject(near(MORE['sp500-realised-variance.csv'].har, 7));
  });
});

describe('the generic routes', () => {
  const within = (limit: number) => fc.integer({ min: -1000 * limit, max: 1000 * limit }).map((k) => k / 1000);
  const cases = fc.oneof(
    fc
      .record({ d: within(0.499), phi1: within(0.99), theta1: within(0.9), sigma2: fc.constant(2) })
      .map((values) => [{ use: 'arfima', p: 1, q: 1 }, values]),
    fc.record({ d: within(0.499), variance: fc.constant(2) }).map((values) => ['fgn', values]),
    fc
      .record({ d: within(0.45), D1: within(0.45), sigma2: fc.constant(2) })
      .map((values) => [{ use: 'garma', origin: true, factors: [{ period: 11 }] }, values]),
  );

  it('integrate a spectrum to 1e-7 of γ(0)', () =>
    fc.assert(
      fc.property(cases, fc.constantFrom(1, 60, 3000), ([reference, values], count) => {
        const model = modelOf(reference);
        const gamma = model.autocovariance(values, count).slice();
        expect(
          largestGap(autocovarianceOf(model.spectrum, model.poles ?? [])(values, count), gamma) / gamma[0],
        ).toBeLessThan(1e-7);
      }),
      { numRuns: Number(process.env.RUNS ?? 60) },
    ));

  it('sum autocovariances to 1e-7 of γ(0), or of the spectrum where that is larger', () =>
    fc.assert(
      fc.property(cases, ([reference, values]) => {
        const model = modelOf(reference);
        const frequencies = Float64Array.from({ length: 250 }, (_, j) => (2 * Math.PI * (j + 1)) / 500);
        const [expected, [variance]] = [model.spectrum(frequencies)(values).slice(), model.autocovariance(values, 1)];
        const found = spectrumOf(model.autocovariance, model.poles ?? [], frequencies)(values);
        expect(
          Math.max(...found.map((f, j) => Math.abs(f - expected[j]) / Math.max(variance, expected[j]))),
        ).toBeLessThan(1e-7);
      }),
      { numRuns: Number(process.env.RUNS ?? 12) },
    ));

  const parameters = [{ name: 'd', support: { lower: -0.5, upper: 0.5 } }, MEAN, SIGMA2];
  const arfima = modelOf('arfima');
  const plugins = [
    definePlugin({
      name: 'halves',
      contributions: [
        // Written in the way that loses its digits at the origin.
        defineModel({
          id: 'by-spectrum',
          description: 'x',
          create: () => ({
            parameters,
            spectrum:
              (frequencies) =>
              ({ d, sigma2 }) =>
                frequencies.map((x) => (sigma2 / (2 * Math.PI)) * (2 - 2 * Math.cos(x)) ** -d),
          }),
        }),
        defineModel({
          id: 'by-autocovariance',
          description: 'x',
          create: () => ({ parameters, autocovariance: arfima.autocovariance }),
        }),
      ],
    }),
  ];

  it.each(['by-spectrum', 'by-autocovariance'])('give a model %s all that arfima has', async (model) => {
    const x = nile.slice(0, 200);
    for (const estimator of ['mle', 'whittle'])
      expect(estimates(await fit(x, { model, estimator, plugins })).d).toBeCloseTo(
        estimates(await fit(x, { estimator })).d,
        4,
      );
    const exact = (await fit(x)).parameters.d;
    for (const estimator of [
      { use: 'mcmc', chains: 2, draws: 300, warmup: 100, evidence: false },
      { use: 'abc-rejection', simulations: 1000 },
    ])
      // Over four Monte Carlo errors of a mean of 100 draws.
      expect(Math.abs(estimates(await fit(x, { model, estimator, plugins })).d - exact.estimate)).toBeLessThan(
        exact.sd,
      );
    const options = { estimator: 'mle', fixed: { d: 0.3, mean: 1100, sigma2: 5000 } };
    expect(largestGap(await residuals(x, { ...options, model, plugins }), await residuals(x, options))).toBeLessThan(
      1e-5,
    );
    expect((await forecast(x, { ...options, model, plugins, horizon: 2 }))[1].mean).toBeCloseTo(
      (await forecast(x, { ...options, horizon: 2 }))[1].mean,
      3,
    );
  });
});

describe('fgn', () => {
  it('keeps its digits at long lags, where the lags sum to the variance of a sum', () => {
    const [n, d] = [1e6, 0.3];
    const gamma = modelOf('fgn').autocovariance({ d, variance: 1 }, n);
    expect(gamma.reduce((total, value, h) => total + (h ? 2 : 1) * (n - h) * value, 0) / n ** (2 * d + 1)).toBeCloseTo(
      1,
      10,
    );
  });

  it('is fractional Brownian motion from d = ½, and through differences', async () => {
    const draw = (differences, d) =>
      modelOf({ use: 'fgn', differences }).simulator(300)({ d, variance: 1 }, new Random(1));
    const [noise, motion] = [draw(0, 0.2), draw(0, 1.2)];
    expect(
      largestGap(
        motion.map((value, t) => value - (motion[t - 1] ?? 0)),
        noise,
      ),
    ).toBeLessThan(1e-9);
    expect(largestGap(draw(1, 1.2), motion)).toBeLessThan(1e-9);
    const summed = await fit(motion, { model: { use: 'fgn', differences: 1 }, estimator: 'mle' });
    expect(estimates(summed).d - 1).toBeCloseTo(
      estimates(await fit(noise.slice(1), { model: 'fgn', estimator: 'mle', fixed: { mean: 0 } })).d,
      4,
    );
  });

  it('takes H for d, in any model', async () => {
    for (const model of ['fgn', 'arfima']) {
      expect(simulate({ model, parameters: { H: 0.8 }, n: 50 })).toEqual(
        simulate({ model, parameters: { d: 0.3 }, n: 50 }),
      );
      expect((await fit(nile, { model, estimator: 'mle', fixed: { H: 0.8 } })).parameters.d).toEqual({
        estimate: 0.3,
        fixed: true,
      });
    }
    expect(() => simulate({ model: 'fgn', parameters: { H: 0.8, d: 0.3 }, n: 50 })).toThrow('Give one of them');
    expect(() => simulate({ model: { use: 'fgn', differences: 1 }, parameters: { H: 0.7 }, n: 50 })).toThrow(
      /H = 0.7 means d.*H of its increments/,
    );
    expect(() => simulate({ model: 'fgn', parameters: { H: 1 }, n: 50 })).toThrow('no such process');
  });
});

describe('har and figarch', () => {
  const HAR = { intercept: 1, beta1: 0.3, beta5: 0.35, beta22: 0.2, sigma2: 2 };
  const FIGARCH = { mean: 0.1, omega: 0.05, archPhi: 0.2, archBeta: 0.5, dVolatility: 0.4 };

  it.skipIf(noR())("har has R's least squares, with White's standard errors", async () => {
    const x = simulate({ model: 'har', parameters: HAR, n: 600, transform: ['square'] });
    const [beta, sd] = runR(
      `x <- input$x; t <- 23:length(x); m <- function(k) sapply(t, function(s) mean(x[(s - k):(s - 1)]))
      X <- cbind(1, m(1), m(5), m(22)); f <- lm.fit(X, x[t]); B <- solve(crossprod(X))
      list(unname(f$coefficients), sqrt(diag(B %*% crossprod(X * f$residuals) %*% B)))`,
      { x: [...x] },
    );
    const found = Object.values((await fit(x, { model: 'har', estimator: 'mle' })).parameters).slice(0, 4);
    expect(found.map(({ estimate, sd: own }, k) => [estimate / beta[k], own / sd[k]])).toEqual(
      Array(4).fill([expect.closeTo(1, 5), expect.closeTo(1, 3)]),
    );
  });

  it("figarch's forecast of the variance is the mean square of its paths, and tends to the long-run variance", async () => {
    const x = simulate({ model: { use: 'figarch', lags: 20 }, parameters: FIGARCH, n: 100 });
    const steps = await forecast(x, {
      model: { use: 'figarch', lags: 20 },
      estimator: 'as-given',
      fixed: FIGARCH,
      horizon: 300,
    });
    const prediction = modelOf({ use: 'figarch', lags: 20 }).forecaster({ name: 'x', values: x }, 5)(FIGARCH);
    const random = new Random(1);
    const squares = Array.from({ length: 20_000 }, () => (prediction.path(random)[4] - 0.1) ** 2);
    const [mean, second] = [1, 2].map(
      (power) => squares.reduce((total, square) => total + square ** power, 0) / squares.length,
    );
    expect(Math.abs(mean - steps[4].variance)).toBeLessThan(4 * Math.sqrt((second - mean * mean) / squares.length));
    // The weights of (1 − φB)(1 − B)^d/(1 − βB), summed.
    let [pi, weight, total] = [1, 1, 1];
    for (let k = 1; k <= 20; k++) total += weight = 0.5 * weight - 0.2 * pi + (pi *= (k - 1.4) / k);
    expect(steps[299].variance).toBeCloseTo(0.1 / total, 4);
  });

  it('take part in a backtest, where figarch scores better than a constant variance', async () => {
    const values = simulate({ model: 'figarch', parameters: FIGARCH, n: 3000 });
    const methods = Object.fromEntries(
      ['arima', 'har', 'figarch'].map((model) => [model, { model, estimator: 'mle' }]),
    );
    const { backtest } = await run({ data: { values }, methods, backtest: { horizons: [1] } }, { jobs: 1 });
    expect(backtest.map(({ msfe }) => msfe > 0)).toEqual([true, true, true]);
    expect(backtest[2].crps).toBeLessThan(backtest[0].crps);
  });

  it.each([
    [() => simulate({ model: 'har', parameters: { ...HAR, beta1: 0.9 }, n: 50 }), 'not stationary'],
    [() => simulate({ model: 'figarch', parameters: { ...FIGARCH, archBeta: 0.9 }, n: 50 }), 'negative weight'],
    [() => fit(nile.slice(0, 30), { model: 'har', estimator: 'mle' }), 'at least 35'],
    [() => fit(nile.with(99, NaN), { model: 'figarch', estimator: 'mle' }), 'gap at row 100'],
  ])('refuse what they cannot do: %#', (action, message) => expect((async () => action())()).rejects.toThrow(message));
});
