import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineAnalysis, definePlugin } from '@hurstlab/core';
import { run, simulate } from '@hurstlab/node';
import { describe, expect, it } from 'vitest';
import { storedBy } from '../release/estimates.ts';
import { example, folder } from '../support/cli.ts';
import { nile } from '../support/series.ts';

const estimates = ({ parameters }) =>
  Object.fromEntries(Object.entries<{ estimate: number }>(parameters).map(([name, { estimate }]) => [name, estimate]));
const reusing = (reuse: object, more = {}, data = {}) =>
  run(
    { data: { values: nile, ...data }, methods: { again: { reuse, ...more } }, forecast: { horizon: 2 } },
    { jobs: 1 },
  );

async function stored(methods: object, data: object = { values: nile }) {
  const out = folder().path('out');
  return { out, ...(await run({ data, methods, forecast: { horizon: 2 } }, { out, jobs: 1 })) };
}

describe('reuse', () => {
  it('gives back the likelihood and forecasts of a fit with chosen orders, and refuses what has no model', async () => {
    const { out, fits } = await stored({
      ml: { model: { use: 'arima', p: 'auto', trend: 1 }, estimator: 'mle' },
      lw: { estimator: 'local-whittle' },
      rj: { model: 'rj-arfima', estimator: { use: 'mcmc', chains: 1, draws: 20, warmup: 20 } },
    });
    const {
      fits: [again],
      notes,
    } = await reusing({ run: out, method: 'ml' });
    expect(again).toMatchObject({ model: fits[0].model, forecast: fits[0].forecast });
    expect(again.logLikelihood).toBeCloseTo(fits[0].logLikelihood, 6);
    expect(Object.values(again.parameters).every(({ fixed }) => fixed)).toBe(true);
    expect(notes.join()).toContain('count time from the first value');
    expect((await reusing({ run: join(out, 'result.json'), method: 'ml' })).fits).toEqual([again]);
    expect((await reusing({ run: out, method: 'ml' }, {}, { transform: ['log'] })).notes.join()).toContain(
      'after the transforms [], and this series has [log]',
    );

    await expect(reusing({ run: out, method: 'lw' })).rejects.toThrow('stored no model');
    await expect(reusing({ run: out, method: 'rj' })).rejects.toThrow('averages over orders');
    await expect(reusing({ run: out, method: 'mle' })).rejects.toThrow(
      /^methods.again.reuse.method: .* has no method "mle". Did you mean "ml"\?[^\n]*$/,
    );
    await expect(reusing({ run: `${out}-not`, method: 'ml' })).rejects.toThrow(
      /^methods.again.reuse.run: there is no finished run [^\n]* Give a directory[^\n]*$/,
    );
    await expect(reusing({ run: out, method: 'ml' }, { fixed: { d: 0 } })).rejects.toThrow(
      'fixed would have no effect',
    );
  });

  it("takes one series of a panel, and Whittle's estimates beyond the stationary range", async () => {
    const model = { use: 'garma', factors: [{ period: 12 }] };
    const cycle = simulate({ model, parameters: { D1: 0.7 }, n: 400 });
    const { out, fits } = await stored(
      { w: { model, estimator: 'whittle' } },
      { values: { a: nile.slice(0, 400), b: cycle } },
    );
    await expect(reusing({ run: out, method: 'w' })).rejects.toThrow('say whose fit to take with series');
    const [again] = (await reusing({ run: out, method: 'w', series: 'b' }, {}, { values: cycle })).fits;
    expect(again.parameters.D1.estimate).toBeGreaterThan(0.5);
    expect(again.forecast).toEqual(fits[1].forecast);
  });

  it('takes a fit that release 0.1.0 stored', async () => {
    const place = storedBy('0.1.0', 'runs/forecast');
    const [first] = JSON.parse(readFileSync(join(place, 'result.json'), 'utf8')).fits;
    expect(estimates((await reusing({ run: place, method: first.method })).fits[0])).toEqual(estimates(first));
  });

  it('runs its example, whose stored spec no longer needs the first run', () => {
    const { hurstlab, path, read } = folder();
    for (const part of ['reuse', 'data']) cpSync(example(part), path(`examples/${part}`), { recursive: true });
    const first = JSON.parse(hurstlab('run', 'examples/reuse/first.yaml', '--out', 'results/first', '--json').stdout);
    const again = hurstlab('run', 'examples/reuse/again.yaml', '--out', 'results/first', '--json').stdout;
    expect(estimates(JSON.parse(again).fits[0])).toEqual(estimates(first.fits[0]));
    expect(read('results/first/residuals.csv')).toMatch(/^series,method,row,time,residual\nlevel,again,480,1101,-?\d/);
    expect(JSON.parse(hurstlab('run', 'results/first/spec.yaml', '--json').stdout).fits).toEqual(
      JSON.parse(again).fits,
    );
  });
});

describe('reuse of draws', () => {
  const SAMPLER = { use: 'mcmc', chains: 2, draws: 100, warmup: 100, evidence: false };
  const short = nile.slice(0, 30);
  const posterior = (more = {}) =>
    stored({ ml: { estimator: 'mle' }, 'a, "b"': { model: 'arfima', estimator: SAMPLER, ...more } }, { values: short });
  const method = 'a, "b"';

  it("gives the posterior's forecasts and intervals, which the means alone do not", async () => {
    const { out, fits } = await posterior({ fixed: { mean: 1150 } });
    const [kept] = (await reusing({ run: out, method, draws: true }, {}, { values: short })).fits;
    expect(kept.forecast).toEqual(fits[1].forecast);
    const { estimate, sd, lower, upper } = fits[1].parameters.d;
    expect(kept.parameters.d).toEqual({ estimate, sd, lower, upper, fixed: true });
    expect(kept.parameters.mean).toEqual({ estimate: 1150, fixed: true });

    const [plain] = (await reusing({ run: out, method }, {}, { values: short })).fits;
    expect(plain.parameters.d).toEqual({ estimate, fixed: true });
    expect(plain.forecast[1].sd).toBeLessThan(kept.forecast[1].sd);
    expect(plain.logLikelihood).toBe(kept.logLikelihood);
  });

  it('simulates from each draw, and passes them on to a spec that stands alone and to a further reuse', async () => {
    const { out } = await posterior();
    // Half of the draws are given a variance 10,000 times too large, which the estimates know nothing of.
    const file = join(out, 'draws/a_b_.csv');
    const [header, ...rows] = readFileSync(file, 'utf8')
      .trim()
      .split('\n')
      .map((line) => line.split(','));
    const column = header.indexOf('sigma2');
    for (const row of rows.slice(100)) row[column] = String(1e4 * Number(row[column]));
    writeFileSync(file, [header, ...rows].join('\n'));

    const { hurstlab, path, read } = folder();
    const spec = (draws: boolean) => ({
      data: { values: [...nile.slice(100, 160)] },
      methods: { again: { reuse: { run: join(out, 'result.json'), method, draws } } },
      forecast: { horizon: 2 },
      generate: { count: 40 },
      followUps: ['predictive-check'],
    });
    const kept = await run(spec(true), { out: path('kept') });
    await run(spec(false), { out: path('plain') });
    const wildSeries = (name: string) => {
      const [names, ...lines] = read(`${name}/generated.csv`)
        .trim()
        .split('\n')
        .map((line) => line.split(','));
      return names.filter((_, k) => lines.some((line) => Math.abs(Number(line[k])) > 5000)).length;
    };
    expect(wildSeries('plain')).toBe(0);
    expect(Math.abs(wildSeries('kept') - 20)).toBeLessThanOrEqual(2);
    expect(read('kept/tables/predictive-check.csv')).not.toBe(read('plain/tables/predictive-check.csv'));

    rmSync(out, { recursive: true });
    expect(JSON.parse(hurstlab('run', 'kept/spec.yaml', '--json').stdout).fits[0].forecast).toEqual(
      kept.fits[0].forecast,
    );
    const further = await reusing({ run: path('kept'), method: 'again', draws: true }, {}, spec(true).data);
    expect(further.fits[0].forecast).toEqual(kept.fits[0].forecast);
  });

  it('thins a long posterior to what a spec can hold, and still gives its forecasts', async () => {
    const { out, fits } = await posterior({ estimator: { ...SAMPLER, chains: 3, draws: 4001 } });
    const { hurstlab, path } = folder();
    const methods = { again: { reuse: { run: out, method, draws: true } } };
    await run({ data: { values: short }, methods, forecast: { horizon: 2 } }, { out: path('kept') });
    expect(JSON.parse(hurstlab('run', 'kept/spec.yaml', '--json').stdout).fits[0].forecast).toEqual(fits[1].forecast);
  });

  it('takes those that release 0.1.0 stored', async () => {
    const [again] = (await reusing({ run: storedBy('0.1.0', 'runs/forecast'), method: 'bayes', draws: true })).fits;
    expect(again.parameters.d.sd).toBeGreaterThan(0);
  });

  it('refuses a fit without draws, and draws that are damaged or gone', async () => {
    const { out } = await posterior();
    await expect(reusing({ run: out, method: 'ml', draws: true })).rejects.toThrow(
      /^methods.again.reuse.draws: "ml" in .* has no posterior draws to keep. Reuse a Bayesian fit[^\n]*$/,
    );
    const again = () => reusing({ run: out, method, draws: true });
    const file = join(out, 'draws/a_b_.csv');
    const lines = readFileSync(file, 'utf8').trim().split('\n');
    writeFileSync(file, lines.slice(0, -1).join('\n'));
    await expect(again()).rejects.toThrow('chains of equal length');
    writeFileSync(file, [...lines.slice(0, -1), '2,100,200'].join('\n'));
    await expect(again()).rejects.toThrow('in draw 200');
    rmSync(file);
    await expect(again()).rejects.toThrow("Keep the run's whole directory");
  });

  it.each([
    [{ phi1: [0, 0.1] }, 'no parameter phi1'],
    [{ d: [0, 0.1], mean: [1, 2, 3] }, 'mean has 3 draws'],
    [{ sigma2: [1, -1] }, 'sigma2 cannot be -1'],
  ])('refuses the written draws %j', async (columns, cause) => {
    const estimator = { use: 'as-given', draws: { chains: 1, columns } };
    const methods = { m: { model: 'arfima', estimator, fixed: { d: 0, mean: 0, sigma2: 1 } } };
    await expect(run({ data: { values: short }, methods })).rejects.toThrow(cause);
  });
});

it("reuses a fit to an analysis's own transforms only after the same ones", async () => {
  const onLogs = defineAnalysis({
    id: 'on-logs',
    description: '',
    create: () => ({
      plan: { methods: { logs: { model: 'arfima', estimator: 'mle', transform: ['log'] } } },
      conclude: () => ({ conclusion: ['Done.'] }),
    }),
  });
  const out = folder().path('out');
  const { fits } = await run(
    { data: { values: nile, transform: ['abs'] }, analysis: 'on-logs' },
    { out, plugins: [definePlugin({ name: 'mine', contributions: [onLogs] })] },
  );
  const reuse = { run: out, method: fits[0].method };
  for (const data of [{}, { transform: ['abs'] }])
    await expect(reusing(reuse, {}, data)).rejects.toThrow(
      /^methods.again.reuse.method: .* Set data.transform to \[abs, log\], or reuse another method.$/,
    );
  const again = await reusing(reuse, {}, { transform: ['abs', { use: 'log' }] });
  expect(again.fits[0].logLikelihood).toBeCloseTo(fits[0].logLikelihood, 6);
  expect(again.notes).toBeUndefined();
});

describe('data.values', () => {
  const seriesOf = async (data) =>
    await run(
      {
        data,
        methods: { m: { model: 'arima', estimator: 'as-given', fixed: { mean: 0, sigma2: 1 } } },
        forecast: { horizon: 1 },
      },
      { jobs: 1 },
    );

  it('guesses nothing of numbers, and takes a list of dates for the times', async () => {
    const { series, fits } = await seriesOf({
      values: {
        when: ['2020-01', '2020-02', '2020-03', '2020-04'],
        year: [2001, 2002, 2003, 2004],
        x: [1, -9999, null, 2],
      },
    });
    expect(series).toEqual([
      { name: 'year', n: 4, missing: 0 },
      { name: 'x', n: 3, missing: 1 },
    ]);
    expect(fits[1].forecast[0].time).toBe('2020-05-01');
  });

  it.each([
    [{ values: [1, 'two'] }, '"values" must be'],
    [{ values: [] }, 'there are no values'],
    [{ values: [1, 2], file: 'x.csv' }, 'and not both'],
    [{}, 'either file'],
    [{ values: [1, 2], skip: 1 }, 'no effect on values'],
  ])('refuses %j', async (data, cause) => {
    await expect(seriesOf(data)).rejects.toThrow(cause);
  });
});
