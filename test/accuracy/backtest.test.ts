import { planMethod, PreparedMethod } from '@hurstlab/harness';
import { backtest, dieboldMariano } from '@hurstlab/inference';
import { simulate } from '@hurstlab/library';
import { Random } from '@hurstlab/numerics';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { close, fileOf, INVERTIBLE, pipelineOf, registry, runHere } from '../support/forecasts.ts';
import { noR, runR } from '../support/outside.ts';
import { nile } from '../support/series.ts';

it('leaks nothing: the data after an origin change no forecast made there', async () => {
  const methods = [
    { model: { use: 'arfima', p: 'auto', maxP: 1 }, estimator: 'whittle' },
    { model: { use: 'arima', differences: 'auto', q: 'auto', maxQ: 1 }, estimator: 'mle' },
    { model: { use: 'garma', factors: [{ period: 'auto' }] }, estimator: 'whittle' },
    { model: 'arfima', estimator: 'predictive' },
    { model: 'arfima', estimator: { use: 'mcmc', chains: 1, draws: 20, warmup: 20, evidence: false } },
  ].map(
    (method) =>
      new PreparedMethod(registry, planMethod(registry, method, 'm', method, {}), {
        level: 0.9,
        seed: 1,
        seriesCount: 1,
      }),
  );
  const plans = fc.constantFrom(
    { refit: 'never', window: 'growing' },
    { refit: 7, window: 'growing' },
    { refit: 9, window: 'rolling' },
  );
  const transforms = fc.array(fc.constantFrom(...INVERTIBLE, 'abs'), { maxLength: 2 });
  const property = fc.asyncProperty(
    fc.constantFrom(...methods),
    plans,
    transforms,
    fc.constantFrom(1, 2),
    fc.integer({ min: 0, max: 12 }),
    async (method, plan, chain, by, late) => {
      const references = [{ use: 'aggregate', by }, ...chain];
      const original = nile.slice(0, 100 * by);
      const kept = 80 + late - pipelineOf(original, references).output.values.length + 100;
      const tracks = [];
      for (const values of [original, original.map((value, t) => (t < kept * by ? value : 3 * value + t))]) {
        const fitTo = (series, random) => method.estimate(series, random);
        tracks.push(
          (
            await backtest(
              { pipeline: pipelineOf(values, references) },
              { train: 80, horizons: [1], ...plan },
              fitTo,
              0.9,
              new Random(1),
            )
          ).tracks[0],
        );
      }
      expect([...tracks[1].forecast.slice(0, late + 1)]).toEqual(close(tracks[0].forecast.slice(0, late + 1), 6));
      expect(tracks[1].actual[late]).not.toBeCloseTo(tracks[0].actual[late], 3);
    },
  );
  await fc.assert(property, { numRuns: 40 });
});

it.skipIf(noR('forecast'))("has the Diebold–Mariano test of R's forecast", () => {
  const [a, b] = [nile.slice(0, 90), nile.slice(200, 290)].map((values) => values.map((value) => value - 1150));
  for (const h of [1, 4]) {
    const theirs = runR(`t <- forecast::dm.test(input$a, input$b, h = ${h}); unname(c(t$statistic, t$p.value))`, {
      a,
      b,
    });
    expect(
      Object.values(
        dieboldMariano(
          a.map((value, t) => value ** 2 - b[t] ** 2),
          h,
        ),
      ),
    ).toEqual(close(theirs, 9));
  }
});

it('measures a random walk by hand, counts wins in a panel, and applies FRED-MD codes', async () => {
  // On white noise the random walk has twice the MSFE of the truth.
  const white = new Random(1).normals(200);
  const noise = (seed) => simulate({ model: 'arfima', parameters: { d: 1 }, n: 200, seed });
  const file = fileOf({
    date: ['Transform:', ...nile.slice(0, 200).map((_, t) => t)],
    a: [1, ...white],
    b: [2, ...noise(1)],
    c: [5, ...noise(2).map((x) => -Math.abs(x))],
  });
  const methods = {
    walk: { model: 'random-walk', estimator: 'mle' },
    long: { estimator: 'mle' },
    semi: { estimator: 'gph' },
  };
  const { backtest: rows, wins } = await runHere({ data: { file, column: 'all' }, methods, backtest: {} });
  expect(rows[0].msfe).toBeCloseTo(
    white.slice(100).reduce((sum, value, t) => sum + (value - white[99 + t]) ** 2, 0) / 100,
    6,
  );
  expect(rows.at(-1).error).toContain('log needs positive values');
  expect(wins[1]).toMatchObject({ method: 'long', series: 3, failures: 1, wins: 2, best: 2, significantLosses: 0 });
});

it('scores held-out values and backtests in a study', async () => {
  const { forecastScores, backtest: rows } = await runHere({
    level: 0.9,
    simulate: { model: 'arfima', parameters: { d: 0 }, n: 60, replications: 100 },
    methods: {
      walk: { model: 'random-walk', estimator: 'mle' },
      truth: { estimator: 'mle', fixed: { d: 0, mean: 0, sigma2: 1 } },
    },
    forecast: { horizon: 5 },
    backtest: {},
  });
  expect(Math.abs(forecastScores[1].coverage - 0.9)).toBeLessThan(4 * Math.sqrt(0.09 / 500));
  expect(Math.abs(rows[1].msfe - 1)).toBeLessThan(4 * Math.sqrt(2 / 3000));
});
