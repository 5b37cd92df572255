import { defineModel, definePlugin } from '@hurstlab/core';
import { REAL_LINE } from '@hurstlab/inference';
import { fit, simulate } from '@hurstlab/library';
import { run } from '@hurstlab/node';
import { mean, Random } from '@hurstlab/numerics';
import { describe, expect, it } from 'vitest';
import { run as runThreaded } from '../../dist/index.js';
import { nile, warningCodes } from '../support/series.ts';

let simulated = 0;
const location = defineModel({
  id: 'location',
  description: 'Unit normals about a mean, known only by their simulator',
  create: () => ({
    parameters: [{ name: 'mean', support: REAL_LINE, column: (n) => new Float64Array(n).fill(1) }],
    simulator: (n) => (_, random) => (simulated++, random.normals(n)),
  }),
});
const plugins = [definePlugin({ name: 'location', contributions: [location] })];
const priors = { mean: { use: 'normal', sd: 0.5 } };
const x = new Random(1).normals(12).map((value) => value + 0.8);
const rejection = (options) => ({
  use: 'abc-rejection',
  criteria: [{ summary: 'mean-terms', quantile: 0.02 }],
  ...options,
});

it.each([
  rejection({ simulations: 60_000, criteria: [{ summary: 'mean-terms', quantile: 0.01 }] }),
  rejection({ simulations: 4000, criteria: [{ summary: 'mean-terms', quantile: 0.5 }], adjust: true }),
  { use: 'abc-smc', simulations: 30_000, summaries: ['mean-terms'], generations: 3, adjust: false },
])('gives the conjugate posterior from a sufficient statistic: %j', async (estimator) => {
  const { parameters, details } = await fit(x, { model: 'location', priors, estimator, plugins });
  const size = Number(details.effectiveDraws ?? details.accepted);
  expect(Math.abs(parameters.mean.estimate - (12 * mean(x)) / 16)).toBeLessThan((4 * 0.25) / Math.sqrt(size));
  expect(Math.abs(parameters.mean.sd - 0.25)).toBeLessThan((4 * 0.25) / Math.sqrt(2 * size));
});

describe.each([
  { use: 'abc-rejection', simulations: 12_000 },
  { use: 'abc-smc', simulations: 6000, generations: 4, particles: 300 },
])('$use', (estimator) => {
  it('comes near the exact posterior at its defaults, through gaps, and states its priors', async () => {
    const values = nile.slice(0, 256).map((value, t) => (t % 100 === 50 ? NaN : value));
    const [found, exact] = [await fit(values, { estimator }), (await fit(values)).parameters.d];
    expect(Math.abs(found.parameters.d.estimate - exact.estimate)).toBeLessThan(0.5 * exact.sd);
    expect(Math.abs(found.parameters.d.sd / exact.sd - 1)).toBeLessThan(0.3);
    expect(Math.max(...found.draws.columns.d)).toBeLessThan(0.5);
    expect(found.priors).toMatchObject({
      mean: expect.stringMatching(/^normal/),
      sigma2: expect.stringMatching(/^log-uniform/),
    });
  });

  it('recovers d and α under stable innovations', async () => {
    const model = { use: 'arfima', innovations: 'stable' };
    const { parameters } = await fit(simulate({ model, parameters: { d: 0.2, alpha: 1.5 }, n: 512 }), {
      model,
      estimator: { ...estimator, simulations: 4000 },
    });
    for (const [name, truth, priorSd] of [
      ['d', 0.2, 0.289],
      ['alpha', 1.5, 0.289],
    ]) {
      expect(Math.abs(parameters[name].estimate - truth)).toBeLessThan(4 * parameters[name].sd);
      expect(parameters[name].sd).toBeLessThan(priorSd / 2);
    }
  });

  it('averages over orders', async () => {
    const values = simulate({ model: { use: 'arfima', p: 1 }, parameters: { d: 0.3, phi1: -0.8 }, n: 200 });
    const { order } = await fit(values, {
      model: { use: 'rj-arfima', maxP: 1, maxQ: 0 },
      estimator: { ...estimator, simulations: 4000 },
    });
    expect(order).toEqual({ p: 1, q: 0 });
  });

  it('refuses an improper prior, and says why', async () => {
    await expect(fit(nile, { estimator, priors: { sigma2: 'log-flat' } })).rejects.toThrow(
      /improper, so it cannot be drawn/,
    );
  });
});

it('says how many simulations would do', async () => {
  const few = await fit(x, { model: 'location', priors, estimator: rejection({ simulations: 500 }), plugins });
  expect(few.warnings).toContainEqual({
    code: 'few-accepted',
    message: expect.stringContaining('About 5000 simulations'),
    fixes: [{ path: ['estimator'], value: expect.objectContaining({ simulations: 5000 }) }],
  });
  const criteria = ['mean-terms', 'variance', 'autocorrelations'].map((summary) => ({ summary, quantile: 0.01 }));
  await expect(
    fit(x, { model: 'location', priors, estimator: rejection({ simulations: 200, criteria }), plugins }),
  ).rejects.toThrow(/none of 200.*About \d+ simulations/);
});

it('warns when no simulation resembles the data', async () => {
  expect(
    warningCodes(
      await fit(
        x.map((value) => value + 9),
        { model: 'location', priors, estimator: rejection({ simulations: 6000 }), plugins },
      ),
    ),
  ).toEqual(['poor-match']);
});

it('simulates one table for all the series and scenarios of a study', async () => {
  simulated = 0;
  const study = { model: 'arfima', parameters: { d: { each: [0, 0.2] } }, n: 12, replications: 3 };
  await run(
    { simulate: study, methods: { abc: { model: 'location', priors, estimator: rejection({ simulations: 1000 }) } } },
    { plugins },
  );
  expect(simulated).toBe(1000);
});

it('gives the same result on any number of workers, beside a method that does not spread', async () => {
  const methods = {
    a: { estimator: { use: 'abc-rejection', simulations: 1500 } },
    b: { estimator: 'gph' },
    c: { estimator: { use: 'abc-smc', simulations: 600, particles: 50 } },
  };
  const spec = { simulate: { model: 'arfima', parameters: { d: 0.2 }, n: 64, replications: 2 }, methods };
  const pieces = [];
  const two = await runThreaded(spec, { jobs: 2, onProgress: (progress) => pieces.push(progress.pieces) });
  expect(two).toEqual(await runThreaded(spec, { jobs: 1 }));
  expect(two.study.map(({ method }) => method).join('')).toBe('aaabccc');
  expect(pieces).toContainEqual({ done: 8, total: 8 });
});
