// Backtests for a paper: each forecast, the losses, the scale, the tests and the last sentence.
import { confidenceSet } from '@hurstlab/inference';
import { run, simulate, transform } from '@hurstlab/node';
import { describe, expect, it } from 'vitest';
import { Random } from '../../packages/numerics/src/index.ts';
import { csv, folder } from '../support/cli.ts';

const average = (values) => values.reduce((a, b) => a + b) / values.length;
const logs = simulate({
  model: { use: 'arfima', p: 1 },
  parameters: { d: 0, phi1: 0.6, mean: 1, sigma2: 0.2 },
  n: 400,
});
const values = logs.map(Math.exp);
const WALK = { model: 'random-walk', estimator: 'mle' };
const AR = { model: { use: 'arima', p: 1 }, estimator: 'mle' };

it('writes every forecast, from which the losses and the test of Clark and West follow', () => {
  const spec = {
    data: { file: 'x.csv' },
    methods: { walk: WALK, ar: AR, gph: { estimator: 'gph' } },
    backtest: { train: 200, horizons: [1, 3], loss: 'qlike' },
  };
  const work = folder({ 'x.csv': csv(values), 'spec.yaml': spec });
  const { stdout } = work.hurstlab('run', 'spec.yaml', '--out', 'out');
  const [header, ...rows] = work
    .read('out/backtest-forecasts.csv')
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  expect([header.join(), rows.length]).toEqual([
    'series,method,origin,horizon,target,actual,forecast,lower,upper',
    2 * (200 + 198),
  ]);
  const of = (name, h) =>
    rows.filter(([, method, , horizon]) => method === name && +horizon === h).map((row) => row.map(Number));
  for (const [, , origin, , target, actual, forecast] of of('walk', 3)) {
    expect([target - origin, actual]).toEqual([3, values[target - 1]]);
    expect(forecast).toBeCloseTo(values[origin - 1], 9);
  }

  const [walk, ar] = [of('walk', 1), of('ar', 1)];
  const qlike = (some) => average(some.map((row) => row[5] / row[6] - Math.log(row[5] / row[6]) - 1));
  const adjusted = ar.map(([, , , , , a, f], t) => (a - walk[t][6]) ** 2 - ((a - f) ** 2 - (walk[t][6] - f) ** 2));
  const t = average(adjusted) / Math.sqrt(average(adjusted.map((x) => (x - average(adjusted)) ** 2)) / 199);
  const row = JSON.parse(work.read('out/result.json')).backtest.find(
    ({ method, horizon }) => method === 'ar' && horizon === 1,
  );
  expect([row.qlike, row.cw.statistic]).toEqual([expect.closeTo(qlike(ar), 10), expect.closeTo(t, 8)]);
  expect(row.coverage).toBeCloseTo(average(ar.map((one) => Number(one[5] >= one[7] && one[5] <= one[8]))), 10);
  const gain = (100 * (1 - qlike(ar) / qlike(walk))).toPrecision(2);
  expect(stdout).toContain('"gph" took no part');
  expect(stdout).toContain(
    `At horizon 1, "ar" won: its QLIKE loss is ${Number(gain)}% below that of the baseline, "walk"`,
  );
  expect(stdout).toMatch(/At horizon 3, "ar" won[^\n]*\n$/);
});

describe('the original scale', () => {
  const scored = async (transforms, methods, more = {}) =>
    (
      await run(
        {
          data: { values, transform: transforms },
          methods,
          backtest: { train: 380, horizons: [2], scale: 'original', ...more },
        },
        { jobs: 1 },
      )
    ).backtest[0];
  const errors = (forecastFrom) =>
    Array.from({ length: 19 }, (_, k) => Math.abs(values[381 + k] - forecastFrom(379 + k)));

  it('has the mean of a lognormal after log, with or without a difference', async () => {
    const expected = average(errors((origin) => values[origin] * Math.exp(0.2)));
    const walk = await scored(['log'], { m: { ...WALK, fixed: { sigma2: 0.2 } } });
    const noise = await scored(
      ['log', 'diff'],
      { m: { model: 'arfima', fixed: { d: 0, mean: 0, sigma2: 0.2 }, estimator: 'as-given' } },
      { train: 379 },
    );
    // The sum of two steps has a variance that is out by 3% in 500 pairs of paths, which moves the mean by 0.6%.
    for (const { mae } of [walk, noise]) expect(Math.abs(mae / expected - 1)).toBeLessThan(0.01);
  });

  it('is refused after a transform that cannot be undone', async () =>
    expect((await scored(['square'], { m: WALK })).error).toContain('Remove backtest.scale'));
});

it('gives no QLIKE of values that are not positive, and says who took no part', async () => {
  const { backtest, conclusion } = await run(
    { data: { values: logs }, methods: { walk: WALK, ar: AR }, backtest: { loss: 'qlike' } },
    { jobs: 1 },
  );
  expect(backtest.map(({ qlike, dm, warnings }) => [qlike, dm, warnings.includes('not-positive')])).toEqual(
    Array(2).fill([undefined, undefined, true]),
  );
  expect(conclusion[0]).toContain('"walk" and "ar" took no part');
});

describe('the confidence set', () => {
  const losses = (random, sizes) => sizes.map((size) => random.normals(120).map((z) => (size * z) ** 2));

  it('holds all of several equals at its level', () => {
    const random = new Random(1);
    const trials = Array.from({ length: 150 }, () =>
      confidenceSet(losses(random, [1, 1, 1]), 1, random).every((p) => p > 0.1),
    );
    expect(Math.abs(average(trials.map(Number)) - 0.9)).toBeLessThan(3 * Math.sqrt(0.09 / 150));
  });

  it('drops a method that is plainly worse, and keeps twins', () => {
    const random = new Random(2);
    const [good, bad] = losses(random, [1, 2]);
    expect(confidenceSet([good, bad, good], 1, random)).toEqual([1, 0, 1]);
  });
});

describe('transforms', () => {
  const applied = async (series, reference) => [...(await transform(series, [reference]))];

  it.each([0, 0.5, 1])('box-cox finds lambda = %d', async (lambda) => {
    const scaled = simulate({
      model: { use: 'arfima', p: 1 },
      parameters: { d: 0, phi1: 0.6, mean: 4.5 },
      n: 3000,
      seed: 2,
    });
    const series = scaled.map((y) => (lambda === 0 ? Math.exp(y) : (lambda * (y + 0.5)) ** (1 / lambda)));
    const { notes } = await run(
      { data: { values: series, transform: [{ use: 'box-cox', lambda: 'auto' }] }, tests: ['kpss'] },
      { jobs: 1 },
    );
    // Its standard error is about 0.05 at a coefficient of variation of a quarter.
    expect(Math.abs(Number(/lambda = ([-\d.]+),/.exec(notes.join())[1]) - lambda)).toBeLessThanOrEqual(0.15);
  });

  it('exp undoes log', async () => expect(await applied(logs, 'exp')).toEqual([...values]));

  it('fracdiff with a threshold has a fixed window', async () => {
    // The weights of d = 0.5 are 1, −1/2, −1/8, −1/16, −5/128, ….
    expect(await applied([16, 32, 8, 4, 64, 1], { use: 'fracdiff', d: 0.5, threshold: 0.05 })).toEqual([-5, 59, -32]);
    await expect(applied([1, 2, 4, 3], { use: 'fracdiff', d: 0.5, threshold: 1e-4 })).rejects.toThrow(
      'Raise threshold',
    );
  });
});
