import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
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
