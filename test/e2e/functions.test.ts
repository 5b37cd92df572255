import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import { InputError } from '@hurstlab/core';
import { analyse, fit, forecast, residuals, run, simulate, test, transform } from '@hurstlab/node';
import { build } from 'esbuild';
import { build as viteBuild } from 'vite';
import { describe, expect, it } from 'vitest';
import * as numerics from '../../packages/node/src/entries/numerics.ts';
import { example, folder } from '../support/cli.ts';
import { ROOT } from '../support/outside.ts';
import { nile } from '../support/series.ts';

it('each function gives what a spec gives', async () => {
  const times = Array.from(nile, (_, t) => new Date(Date.UTC(1950, t)));
  const values = nile.map((value, t) => value + (t >= 400 ? 900 : 0));
  const result = await run(
    {
      data: { values: { when: times.map((time) => time.toISOString().slice(0, 10)), value: values } },
      analysis: 'memory',
      methods: { m: { estimator: 'mle' } },
      tests: ['kpss'],
      forecast: { horizon: 3 },
    },
    { jobs: 1 },
  );
  expect(result.verdicts[0].findings).toContainEqual(expect.objectContaining({ kind: 'shift', time: '1983-05-01' }));
  const conclusion = [...result.verdicts[0].conclusion, expect.stringContaining('To forecast it')];
  const next = { purpose: 'forecast it', fix: { path: ['forecast'], value: { horizon: 12 } } };
  expect(await analyse(values, { times })).toEqual({ ...result.verdicts[0], conclusion, next });
  expect(await forecast(values, { estimator: 'mle', horizon: 3, times })).toEqual(result.fits[0].forecast);
  expect((await fit(values, { estimator: 'mle' })).diagnostics).toEqual(result.fits[0].diagnostics);
  expect(await test(values, 'kpss')).toMatchObject({
    statistic: result.tests[0].statistic,
    pValue: result.tests[0].pValue,
  });
});

it('forecasts from covariates that reach past the series', async () => {
  const z = simulate({ model: 'arfima', parameters: { d: 0 }, n: 52 });
  const options = {
    model: { use: 'arima', regressors: ['z'] },
    estimator: 'as-given',
    fixed: { mean: 1, beta_z: 2, sigma2: 1 },
    horizon: 2,
  };
  expect((await forecast(nile.slice(0, 50), { ...options, covariates: { z } }))[1].mean).toBeCloseTo(1 + 2 * z[51], 9);
  await expect(forecast(nile.slice(0, 50), { ...options, covariates: { z: z.slice(2) } })).rejects.toThrow(
    '52 values for the series and the steps ahead',
  );
});

it('transform keeps the gaps at the ends, and leaves its input alone', () => {
  const values = Float64Array.of(NaN, 1, 3, 7, NaN);
  expect([...transform(values, 'diff')]).toEqual([NaN, 2, 4, NaN]);
  expect([...transform(values, [{ use: 'fracdiff', d: 1 }])]).toEqual([NaN, 1, 2, 4, NaN]);
  expect([...values]).toEqual([NaN, 1, 3, 7, NaN]);
});

it.each([
  [() => forecast(nile, { estimator: 'mle' }), '"horizon" is a required'],
  [() => forecast(nile, { estimator: 'gph', horizon: 1 }), 'fits no model'],
  [() => residuals(nile, { estimator: { use: 'mle', restrcted: true } }), 'Did you mean "restricted"'],
  [() => analyse(nile, { times: [1] }), 'one for each value'],
  [() => analyse(nile, { time: [] }), 'Did you mean "times"'],
  [() => test(nile, 'kps'), 'Did you mean "kpss"'],
  [() => test(nile), "expected the test's id"],
  [() => transform(nile), 'needs the transforms'],
  [() => numerics.difference(nile, 0.4), 'fracdiff'],
  [() => numerics.difference(nile, -1), 'whole number'],
  [() => numerics.periodogram([1, NaN, 2]), 'values[1] must be finite'],
  [() => numerics.convolve(nile), 'values must be an array'],
  [() => numerics.sampleAutocovariance(nile, 2.5), 'count must be'],
  [() => numerics.leastSquares(nile, [nile.slice(1)]), 'the length of regressors[0]'],
  [() => numerics.mean([]), 'at least 1'],
  [() => numerics.variance([1, '2']), 'values[1] must be a number'],
  [() => numerics.normalQuantile(95), 'from 0 to 1'],
])('refuses misuse %#', async (call, message) => {
  const error = await Promise.resolve()
    .then(call)
    .catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(message);
});

it('Random refuses what would loop for ever or give NaN', () => {
  const random = new numerics.Random(1);
  for (const call of [
    () => random.gamma(NaN),
    () => random.integer(),
    () => random.normals(-1),
    () => random.choose([]),
  ])
    expect(call).toThrow(/must be|no weights/);
});

it("runs the library's example", () => {
  expect(spawnSync(process.execPath, [example('library.mjs')], { encoding: 'utf8' }).stdout).toMatch(
    /^memory: long\nd: 0.[23]\d\n[^]*growth rates: 2999\n$/,
  );
});

it('carries the licence of everything that the bundle inlines', () => {
  const notices = readFileSync(join(ROOT, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8');
  for (const name of ['ajv', 'yaml', 'vega-lite', 'fft.js', 'seedrandom', 'ml-matrix', 'd3-scale'])
    expect(notices).toMatch(new RegExp(`^${name} \\d[^]*?(Permission|Redistribution)`, 'm'));
});

describe('a browser project imports hurstlab', () => {
  const program = `import { fit, run, simulate } from 'hurstlab';
    import { defineTest } from 'hurstlab/plugin';
    import { mean } from 'hurstlab/numerics';
    import { ordinateCount } from 'hurstlab/inference';
    const values = simulate({ model: 'arfima', parameters: { d: 0.3 }, n: 300 });
    globalThis.found = Promise.all([fit(values, { estimator: 'mle' }), run({ data: { values }, tests: ['kpss'] }), run('x.yaml').catch((error) => error.message), defineTest({}).kind, mean([1, 3]), ordinateCount(9)]);`;
  const bundlers = {
    esbuild: async (entry: string) =>
      (await build({ entryPoints: [entry], bundle: true, write: false, logLevel: 'silent' })).outputFiles[0].text,
    vite: async (entry: string) =>
      (
        await viteBuild({
          configFile: false,
          logLevel: 'silent',
          build: { write: false, minify: false, lib: { entry, formats: ['iife'], name: 'app' } },
        })
      )[0].output[0].code,
  };

  it.each(Object.keys(bundlers))('through %s', async (name) => {
    const { path } = folder({ 'main.js': program });
    mkdirSync(path('node_modules'));
    symlinkSync(ROOT, path('node_modules/hurstlab'), 'junction');
    // A realm with the language and a few names of the web, and nothing of Node.
    const page = createContext({ TextEncoder, TextDecoder, atob, console, performance, setTimeout });
    runInContext(await bundlers[name](path('main.js')), page);
    const [fitted, result, refusal, ...rest] = await page.found;
    const values = simulate({ model: 'arfima', parameters: { d: 0.3 }, n: 300 });
    expect(fitted.parameters.d.estimate).toBe((await fit(values, { estimator: 'mle' })).parameters.d.estimate);
    expect(result.tests[0].statistic).toBe((await test(values, 'kpss')).statistic);
    expect([refusal, ...rest]).toEqual([expect.stringContaining('needs Node'), 'test', 2, 4]);
  });
});
