// Series generated from a fit, and the predictive check, against closed forms and through the command.
import { spawnSync } from 'node:child_process';
import { fit, forecast, generate, run, simulate } from '@hurstlab/node';
import { mean, Random, variance } from '@hurstlab/numerics';
import { describe, expect, it } from 'vitest';
import { runOn } from '../support/analyse.ts';
import { CLI, csv, example, folder } from '../support/cli.ts';
import { noShared, SHARED, sharedPath } from '../support/outside.ts';
import { nile, warningCodes } from '../support/series.ts';

const COUNT = 4000;
const WHITE = { use: 'arima' } as const;
const NILE = example('data/nile.csv');
const column = (all: Float64Array[], t: number) => Float64Array.from(all, (series) => series[t]);
const cellsOf = (text: string) =>
  text
    .trim()
    .split('\n')
    .map((line) => line.split(','));

describe('parameters', () => {
  it('are drawn anew for each series, so that the futures of white noise are Student', async () => {
    const n = 12;
    const values = new Random('white').normals(n);
    const futures = await generate(values, { model: WHITE, estimator: 'mle', count: COUNT, length: 2, after: true });
    // Under flat priors and 1/σ², the next value has the variance s²(1 + 1/n)(n − 1)/(n − 3). That of a known σ is 31% less.
    const spread = (variance(values) * (1 + 1 / n) * (n - 1)) / (n - 3);
    const kurtosis = 3 + 6 / (n - 5);
    expect(Math.abs(variance(column(futures, 0)) / spread - 1)).toBeLessThan(4 * Math.sqrt((kurtosis - 1) / COUNT));
    expect(Math.abs(mean(column(futures, 1)) - mean(values))).toBeLessThan(4 * Math.sqrt(spread / COUNT));
  });

  it("come from a posterior's draws, and give futures that agree with its forecast", async () => {
    const fitted = await fit(nile, { estimator: 'mcmc' });
    const futures = await generate(nile, { fit: fitted, count: COUNT, length: 30, after: true });
    const steps = await forecast(nile, { fit: fitted, horizon: 30 });
    for (const step of [0, 29]) {
      const { lower, upper } = steps[step];
      const inside = column(futures, step).filter((value) => value > lower && value < upper).length / COUNT;
      expect(Math.abs(inside - 0.95)).toBeLessThan(4 * Math.sqrt((0.95 * 0.05) / COUNT));
    }
  });

  it('stay as given where all are fixed, and the series then have the autocovariance of the model', async () => {
    const fixed = { d: 0.3, mean: 5, sigma2: 1 };
    const all = await generate(nile, { estimator: 'mle', fixed, count: COUNT, length: 3 });
    // γ(0) = Γ(0.4)/Γ(0.7)², and ρ(1) = d/(1 − d).
    const [gamma0, rho] = [1.3164560621, 0.3 / 0.7];
    const product = mean(all.map(([a, b]) => (a - 5) * (b - 5)));
    expect(Math.abs(product - rho * gamma0)).toBeLessThan(4 * gamma0 * Math.sqrt((1 + rho ** 2) / COUNT));
  });
});

it('goes back through the transforms, from the first value or from the last', async () => {
  const prices = new Random('prices').normals(300).map(
    (
      (log) => (shock) =>
        Math.exp((log += 0.01 + 0.001 * shock))
    )(3),
  );
  const options = { transform: ['log', 'diff'], model: WHITE, estimator: 'mle', count: 20 } as const;
  for (const series of await generate(prices, options)) {
    expect([series.length, series[0]]).toEqual([300, prices[0]]);
    expect(Math.abs(Math.log(series[299] / prices[299]))).toBeLessThan(5 * 0.001 * Math.sqrt(2 * 299));
  }
  for (const [next] of await generate(prices, { ...options, after: true, length: 1 }))
    expect(Math.abs(Math.log(next / prices[299]) - 0.01)).toBeLessThan(0.005);
});

it('keeps a season, a skew and months without rain, with no model given', async () => {
  const memory = simulate({ model: 'arfima', parameters: { d: 0.2 }, n: 600 });
  const rain = memory.map((z, t) => (t % 12 === 6 ? 0 : Math.exp(Math.cos((Math.PI * t) / 6) + 0.6 * z)));
  const times = Array.from(rain, (_, t) => new Date(Date.UTC(1950, t)).toISOString().slice(0, 10));
  const all = await generate(rain, { times, count: 100 });
  expect(all.every((series) => series.every((value, t) => (t % 12 === 6 ? value === 0 : value > 0)))).toBe(true);
  for (const month of [0, 3]) {
    const meanOf = (series: Float64Array) => mean(series.filter((_, t) => t % 12 === month));
    const means = all.map(meanOf);
    expect(Math.abs(mean(means) - meanOf(rain))).toBeLessThan(4 * Math.sqrt(variance(Float64Array.from(means)) / 100));
  }
});

it('fills the gaps of a record in which no value has a neighbour', async () => {
  const [series] = await generate(
    nile.map((value, t) => (t % 2 ? NaN : value)),
    { count: 1 },
  );
  expect([series.length, series.every((value) => value > 0)]).toEqual([663, true]);
});

it.skipIf(noShared)(`keeps the statistics of a river's monthly flow ${SHARED}`, async () => {
  const data = { column: 4, na: ['Eqp'], transform: [{ use: 'aggregate', by: 'month' }] };
  const { fits } = await runOn(sharedPath('raw/usgs-wildcat.txt'), { generate: { count: 1000 } }, data);
  const rowsOf = (name: string) => fits[0].blocks.find((block) => block.name === name).rows;
  const kept = rowsOf('generated-check').filter(([name]) => ['lag-one correlation', 'd'].includes(name));
  const shares = [...kept, ...rowsOf('generated-seasons')].map((row) => row.at(-1));
  expect([shares.length, shares.filter((share) => Math.abs(share - 0.5) > 0.475)]).toEqual([38, []]);
});

describe('the command', () => {
  it('writes dated columns, of which the first do not depend on the count, as a run gives them', async () => {
    const { hurstlab, read } = folder({ 'spec.yaml': { data: { file: NILE }, generate: { count: 2 } } });
    const [two, five] = ['2', '5'].map((count) => cellsOf(hurstlab('generate', NILE, '--count', count).stdout));
    expect([two[0], two[1][0], two.length]).toEqual([['time', 'value1', 'value2'], '622', 664]);
    expect(five.map((cells) => cells.slice(0, 3))).toEqual(two);
    hurstlab('run', 'spec.yaml', '--out', 'out');
    expect(cellsOf(read('out/generated.csv')).map((cells) => cells.slice(2))).toEqual(two);
  });

  it('needs no more memory for ten times the series', () => {
    const { path } = folder({ 'x.csv': csv(nile) });
    // Left to itself, V8 lets some 60 MB of written rows lie uncollected, and more in some runs.
    const collectsSoon = ['--max-semi-space-size=1', '--heap-growing-percent=10'];
    const [few, many] = ['3000', '30000'].map((count) => {
      const report = new URL('../support/peak-memory.js', import.meta.url).href;
      const args = ['generate', 'x.csv', '--estimator', 'mcmc', '--count', count, '--out', 'g.csv'];
      const { stderr } = spawnSync(process.execPath, [...collectsSoon, '--import', report, CLI, ...args], {
        cwd: path('.'),
        encoding: 'utf8',
      });
      return Number(/peak (\d+)\n$/.exec(stderr)[1]) / 1024;
    });
    // Holding the further series would take 137 MB.
    expect(many - few).toBeLessThan(137 / 2);
  });

  it.each([
    [['--estimator', 'gph'], /no method fits a model/],
    [['--estimator', 'auto'], /only continue the record.*after/],
    [['--to', '640'], /^error: "level" has 19 values/],
    [['--out', NILE], /is an input/],
  ])('refuses %j', (flags, message) => {
    const { status, stderr } = folder().hurstlab('generate', NILE, '--count', '2', ...flags);
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  });
});

it('warns of series that lose the sign of the record, or grow far beyond it', async () => {
  const codes = async (values: Float64Array, methods: object) =>
    warningCodes((await runOn(values, { methods, generate: { count: 10 } })).fits[0]);
  const skewed = simulate({ model: 'arfima', parameters: { d: 0.2 }, n: 300 }).map(Math.exp);
  expect(await codes(skewed, { ml: { estimator: 'mle' } })).toEqual(
    expect.arrayContaining(['sign-lost', 'unlike-record']),
  );
  expect(await codes(skewed, {})).toEqual([]);
  // A walk that happens to end where it began, as few of its kind do.
  const walk = simulate({ model: 'arfima', parameters: { d: 1 }, n: 200 });
  const growing = walk.map((x, t) => Math.exp(0.5 * (x - (t * (walk[199] - walk[0])) / 199)));
  const inLogs = { model: { use: 'arfima', differences: 1, boxCox: { lambda: 0 } }, estimator: 'mle' };
  expect(await codes(growing, { inLogs })).toContain('far-from-record');
});

describe('predictive-check', () => {
  const values = [...simulate({ model: 'arfima', parameters: { d: 0.4 }, n: 1000 })];
  const methods = { short: { model: { use: 'arima', p: 1 }, estimator: 'mle' }, long: { estimator: 'mcmc' } };

  it('flags an AR(1) fitted to long memory, and not the true model', async () => {
    const { fits } = await run({ data: { values }, methods, followUps: ['predictive-check'] }, { jobs: 1 });
    expect(fits.map((one) => warningCodes(one).includes('predictive-misfit'))).toEqual([true, false]);
    expect(fits[0].blocks.filter(({ kind }) => kind === 'chart')).toHaveLength(4);
  });

  it("places a summary of one's choice where the model's closed form puts it", async () => {
    const check = { use: 'predictive-check', summaries: ['autocorrelations'], count: 2000 } as const;
    const { blocks } = await fit(values, { model: WHITE, estimator: 'mle', followUps: [check] });
    const [, , , lower, , upper] = blocks.find(({ kind }) => kind === 'table').rows[0];
    // An autocorrelation of white noise has the deviation 1/√n, and these quantiles of 2,000 draws an error of 0.06 of that.
    expect(Math.abs(((upper - lower) * Math.sqrt(1000)) / 2 - 1.96)).toBeLessThan((4 * 0.06) / Math.SQRT2);
  });
});
