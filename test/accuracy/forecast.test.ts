import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { planMethod, PreparedMethod } from '@hurstlab/harness';
import {
  backtest,
  dieboldMariano,
  forecasterOf,
  futureTimes,
  normalMixture,
  Pipeline,
  sampled,
  windowForecasts,
} from '@hurstlab/inference';
import { createRegistry, simulate } from '@hurstlab/library';
import { run } from '@hurstlab/node';
import { Random } from '@hurstlab/numerics';
import { expect, it } from 'vitest';
import { noR, reference, ROOT, runR } from '../support/outside.ts';
import { nile } from '../support/series.ts';
import fc from 'fast-check';

const registry = createRegistry();
const data = { file: join(ROOT, 'examples/data/nile.csv') };
const runHere = (spec) => run(spec, { jobs: 1 });
const close = (values, digits) => Array.from(values, (value: number) => expect.closeTo(value, digits));

function fileOf(columns: Record<string, ArrayLike<unknown>>) {
  const file = join(mkdtempSync(join(tmpdir(), 'forecast-')), 'data.csv');
  const all = Object.values(columns);
  writeFileSync(
    file,
    [Object.keys(columns), ...Array.from(all[0], (_, t) => all.map((column) => column[t]))].join('\n'),
  );
  return file;
}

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

const INVERTIBLE = [
  'diff',
  { use: 'diff', lag: 3 },
  'demean',
  { use: 'detrend', degree: 2 },
  { use: 'deseasonalise', period: 4 },
  { use: 'fracdiff', d: 0.4 },
  { use: 'scale', by: -2 },
];
const pipelineOf = (values, references) =>
  new Pipeline(
    { name: 'x', values },
    references.map((reference) => registry.create('transform', reference)),
    new Random(1),
  );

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

it('scores a normal by its closed form and by a sample alike', () => {
  expect(normalMixture([0], [1]).crps(0)).toBeCloseTo((Math.SQRT2 - 1) / Math.sqrt(Math.PI), 12);
  expect(Math.abs(sampled(new Random(1).normals(20_000)).crps(1) - normalMixture([0], [1]).crps(1))).toBeLessThan(
    4 / Math.sqrt(20_000),
  );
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
