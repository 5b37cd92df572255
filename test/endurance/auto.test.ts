import { fit, forecast, residuals, run, simulate } from '@hurstlab/node';
import { describe, expect, it } from 'vitest';
import { Random } from '../../packages/numerics/src/index.ts';
import { csv, example, folder } from '../support/cli.ts';
import { ROOT } from '../support/outside.ts';
import { nile } from '../support/series.ts';

const auto = (values, horizon, more = {}) => forecast(values, { estimator: 'auto', horizon, ...more });
const months = (n) => Array.from({ length: n }, (_, t) => new Date(Date.UTC(1950, t)).toISOString().slice(0, 10));
const width = ({ lower, upper }) => upper - lower;
const rain = (n, seed) => new Random(seed).normals(n).map((z) => Math.max(0, 4 * z + 1) ** 1.5);

describe('auto', () => {
  it('comes near the true forecast of a long AR(1)', async () => {
    const values = simulate({ model: { use: 'arfima', p: 1 }, parameters: { d: 0, phi1: 0.7 }, n: 3000, seed: 4 });
    values[2999] = 3;
    for (const { step, mean, median, sd, lower, upper } of await auto(values, 6)) {
      const [centre, error] = [3 * 0.7 ** step, Math.sqrt((1 - 0.49 ** step) / 0.51)];
      // Three standard errors of 3φ^h from 3,000 values, with those of the mean.
      for (const found of [mean, median]) expect(Math.abs(found - centre)).toBeLessThan(0.25);
      // An sd from 3,000 residuals and 1,500 paths has a relative error of 2.5%.
      for (const found of [sd, (upper - lower) / 3.92]) expect(Math.abs(found / error - 1)).toBeLessThan(0.1);
    }
  });

  it('carries on a season that grows with the level', async () => {
    const noise = new Random(2).normals(144);
    const truth = (t) => 100 * Math.exp(0.01 * t + 0.25 * Math.sin((Math.PI * t) / 6));
    const steps = await auto(
      noise.map((z, t) => truth(t) * Math.exp(0.02 * z)),
      12,
      { times: months(144) },
    );
    // Twice the noise. A fixed season would be out by 12% at its peak.
    for (const { step, mean } of steps) expect(Math.abs(mean / truth(143 + step) - 1)).toBeLessThan(0.04);
    expect(steps[0].time).toBe('1962-01-01');
  });

  it('gives each season its own spread, and widens after large shocks', async () => {
    const noise = new Random(6).normals(960);
    const seasonal = await auto(
      noise.map((z, t) => z * (2 + Math.cos((Math.PI * t) / 6))),
      7,
      { times: months(960) },
    );
    // The true ratio is 3, and each month's sd has a relative error of 8%.
    expect(Math.abs(Math.log(width(seasonal[0]) / width(seasonal[6]) / 3))).toBeLessThan(0.35);
    const [calm] = await auto(
      noise.map((z, t) => z * (t % 200 < 60 ? 3 : 1)),
      1,
    );
    const [wild] = await auto(
      noise.map((z, t) => z * (t % 200 >= 100 && t % 200 < 160 ? 3 : 1)),
      1,
    );
    expect(width(wild) / width(calm)).toBeGreaterThan(1.8);
  });

  it("does not scale a dry month's rare flood up to the wet season", async () => {
    const noise = new Random(3).normals(720);
    const isWet = (t) => t % 12 >= 6 && t % 12 <= 8;
    const flows = noise.map((z, t) => (isWet(t) ? 30 * Math.exp(0.4 * z) : 5 * Number(z > 2)));
    const { mean, upper } = (await auto(flows, 12, { times: months(720) }))[7];
    // Those of the lognormal, to three standard errors from 60 years.
    expect(Math.abs(Math.log(mean / 30) - 0.08)).toBeLessThan(0.16);
    expect(Math.abs(Math.log(upper / 30) - 0.784)).toBeLessThan(0.27);
  });

  it.each([
    ['rain', rain(400, 1)],
    ['rare counts', new Random(2).normals(300).map((z) => Number(z > 1.7))],
    ['a fall towards zero', Float64Array.from({ length: 80 }, (_, t) => 82 - t + Math.sin(t * t))],
  ])('does not forecast %s below zero, where mle is warned of', async (_, values) => {
    for (const { lower, median, mean } of await auto(values, 24))
      expect(Math.min(lower, median, mean)).toBeGreaterThanOrEqual(0);
    const methods = { auto: { estimator: 'auto' }, walk: { model: 'random-walk' } };
    const { fits } = await run({ data: { values }, methods, forecast: { horizon: 24 } }, { jobs: 1 });
    expect(fits.map(({ warnings }) => warnings.find(({ code }) => code === 'negative-forecast')?.fixes)).toEqual([
      undefined,
      [{ path: ['methods', 'walk'], value: expect.objectContaining({ estimator: 'auto' }) }],
    ]);
  });

  it.each([
    ['twelve values', nile.slice(0, 12), 5],
    ['a straight line', Array.from({ length: 50 }, (_, t) => 3 * t - 20), 5],
    ['an exact season', Array.from({ length: 60 }, (_, t) => t % 4), 5],
    ['a third of its values missing', nile.map((x, t) => (t % 3 === 1 ? NaN : x)), 5],
    ['every other value missing', nile.map((x, t) => (t % 2 ? NaN : x)), 5],
    ['a giant outlier', nile.with(300, 1e9), 5],
    ['tiny units', nile.map((x) => x * 1e-30), 5],
    ['steep growth, far ahead', Array.from({ length: 100 }, (_, t) => Math.exp(t / 5 + Math.sin(t * t) / 20)), 1000],
  ])('gives an ordered, finite forecast of %s', async (_, values, horizon) => {
    const steps = await auto(values, horizon);
    const faulty = steps.filter(
      ({ mean, lower, median, upper }) =>
        !(Number.isFinite(mean + lower + upper) && lower <= median && median <= upper),
    );
    expect([steps.length, faulty]).toEqual([horizon, []]);
  });

  it('forecasts from a stored fit as from the series, and has residuals', async () => {
    const stored = JSON.parse(JSON.stringify(await fit(nile, { estimator: 'auto' })));
    expect(await forecast(nile, { fit: stored, horizon: 3 })).toEqual(await auto(nile, 3));
    expect((await residuals(nile, { fit: stored })).filter(Number.isFinite).length).toBe(660);
  });

  it('can be reused on a longer series', () => {
    const fitted = { data: { file: 'old.csv' }, methods: { best: { estimator: 'auto' } } };
    const again = {
      data: { file: 'new.csv' },
      methods: { kept: { reuse: { run: 'first', method: 'best' } } },
      forecast: { horizon: 1 },
    };
    const work = folder({
      'old.csv': csv(nile.slice(0, 650)),
      'new.csv': csv(nile),
      'a.yaml': fitted,
      'b.yaml': again,
    });
    work.hurstlab('run', 'a.yaml', '--out', 'first');
    const [{ mean }] = JSON.parse(work.hurstlab('run', 'b.yaml', '--json').stdout).fits[0].forecast;
    // That of ARFIMA(0, d, 0), whose interval reaches 137 either side.
    expect(Math.abs(mean - 1134.8)).toBeLessThan(15);
  });

  it('refuses a model, and too few values', async () => {
    await expect(auto(nile, 1, { model: 'arfima' })).rejects.toThrow('chooses its own models');
    await expect(auto(nile.slice(0, 9), 1)).rejects.toThrow('auto needs 12');
  });

  it('takes part in a study', async () => {
    const { forecastScores } = await run(
      {
        simulate: { model: 'arfima', parameters: { d: 0.3 }, n: 150, replications: 6 },
        methods: { best: { estimator: 'auto' }, ml: { estimator: 'mle' } },
        forecast: { horizon: 3 },
      },
      { jobs: 1 },
    );
    expect(forecastScores.map(({ method }) => method)).toEqual(['best', 'ml']);
    expect(Math.abs(forecastScores[0].rmse / forecastScores[1].rmse - 1)).toBeLessThan(0.15);
  });

  it.each([
    ['a larger value', 1e4, {}, []],
    ['a negative value', -50, { window: 'rolling' }, []],
    ['a gap', NaN, {}, []],
    ['a value under learnt transforms', 9e3, { scale: 'original' }, [{ use: 'box-cox', lambda: 'auto' }, 'demean']],
  ])('makes no forecast that depends on %s after its origin', (_, changed, scheme, transform) => {
    const forecasts = (values) => {
      const spec = {
        data: { file: 'x.csv', transform, sentinels: false },
        methods: { auto: { estimator: 'auto' } },
        backtest: { train: 130, horizons: [1, 3], refit: 8, ...scheme },
      };
      const work = folder({ 'x.csv': csv(values), 'spec.yaml': spec });
      expect(work.hurstlab('run', 'spec.yaml', '--out', 'out').status).toBe(0);
      const rows = work
        .read('out/backtest-forecasts.csv')
        .trim()
        .split('\n')
        .slice(1)
        .map((line) => line.split(','));
      return rows.map(([, , origin, , target, , ...numbers]) => ({
        origin: +origin,
        target: +target,
        numbers: numbers.join(),
      }));
    };
    const values = [...nile.slice(0, 150)].map((x, t) => x - 800 + 90 * Math.sin((Math.PI * t) / 6));
    const [before, after] = [forecasts(values), forecasts(values.with(141, changed))];
    // A gap is not forecast at all.
    const early = ({ origin, target }) => origin < 142 && !(Number.isNaN(changed) && target === 142);
    expect(after.filter(early)).toEqual(before.filter(early));
    expect(after.filter(({ origin }) => origin === 142)).not.toEqual(before.filter(({ origin }) => origin === 142));
  });
});

describe('fit --horizon', () => {
  it('forecasts positive-decline.csv from about 16 to about 11, by main and then by auto', () => {
    const { status, stdout } = folder().hurstlab(
      'fit',
      `${ROOT}/test/fixtures/cases/fits/positive-decline.csv`,
      '--horizon',
      '12',
      '--json',
    );
    const { fits } = JSON.parse(stdout);
    expect([status, fits[0].method, fits.at(-1).method]).toEqual([0, 'main', 'auto']);
    for (const { forecast: steps } of [fits[0], fits.at(-1)]) {
      expect([Math.abs(steps[0].mean - 16) < 1, Math.abs(steps[11].mean - 11) < 1]).toEqual([true, true]);
      expect(steps.every(({ lower, median, upper }) => lower > 0 && lower < median && median < upper)).toBe(true);
    }
  });

  it('adds auto to a stored run that had no forecast, and shows it first', () => {
    const work = folder();
    for (const more of [[], ['--horizon', '3']])
      work.hurstlab('fit', example('data/nile.csv'), '--out', 'out', ...more);
    expect(
      [...work.read('out/report.html').matchAll(/<h2>Method “(\w+)”/g)].map(([, name]) => name).slice(0, 2),
    ).toEqual(['auto', 'main']);
  });

  it('forecasts a series too short for a verdict, and otherwise says why not, with a fix that works', () => {
    const work = folder({ 'short.csv': csv(nile.slice(0, 20)), 'tiny.csv': csv(nile.slice(0, 9)) });
    expect(
      JSON.parse(work.hurstlab('fit', 'short.csv', '--horizon', '2', '--json').stdout).fits[0].forecast,
    ).toHaveLength(2);
    const { status, stderr } = work.hurstlab('fit', 'tiny.csv', '--horizon', '2', '--json');
    expect([status, stderr]).toEqual([
      1,
      expect.stringContaining('has 9 values, and auto needs 12. Use more data, or the model random-walk'),
    ]);
    expect(work.hurstlab('fit', 'tiny.csv', '--horizon', '2', '--json', '--model', 'random-walk').status).toBe(0);
  });

  it('ends with exit code 1 where a fit has no forecast', () => {
    const work = folder({
      'x.csv': `y,z\n${Array.from(nile.slice(0, 60), (y, t) => `${y},${Math.sin(t)}`).join('\n')}\n`,
    });
    const { status, stderr } = work.hurstlab(
      'fit',
      'x.csv',
      '--column',
      'y',
      '--model',
      '{use: arfima, regressors: [z]}',
      '--horizon',
      '2',
      '--json',
    );
    expect([status, stderr]).toEqual([1, expect.stringMatching(/no forecast: .*regressor "z".*--estimator auto/)]);
  });
});
