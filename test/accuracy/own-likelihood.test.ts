// A model with autocovariances and a likelihood that is not theirs: independent Laplace noise.
import { defineModel, definePlugin } from '@hurstlab/core';
import { MEAN, SIGMA2 } from '@hurstlab/inference';
import { checkPlugin, fit } from '@hurstlab/node';
import { mean, median, Random } from '@hurstlab/numerics';
import { expect, it } from 'vitest';
import { warningCodes } from '../support/series.ts';

const draw = (n: number, random: Random, scale: number) =>
  Float64Array.from({ length: n }, () => scale * Math.log(random.uniform() / random.uniform()));

const laplace = defineModel({
  id: 'laplace-noise',
  description: '',
  create: () => ({
    parameters: [MEAN, SIGMA2],
    autocovariance: ({ sigma2 }, count) => new Float64Array(count).fill(sigma2, 0, 1),
    simulator:
      (n) =>
      ({ sigma2 }, random) =>
        draw(n, random, Math.sqrt(sigma2 / 2)),
    likelihood:
      ({ values }) =>
      ({ mean: centre, sigma2 }) => {
        const scale = Math.sqrt(sigma2 / 2);
        return values.reduce((total, x) => total - Math.abs(x - centre) / scale - Math.log(2 * scale), 0);
      },
  }),
});
const method = { model: 'laplace-noise', plugins: [definePlugin({ name: 'mine', contributions: [laplace] })] };

// Skewed, so that the Gaussian answers are far from Laplace's.
const values = draw(201, new Random('laplace'), 1).map((x) => (x > 0 ? 4 * x : x));
const meanDistance = (centre: number) => mean(values.map((x) => Math.abs(x - centre)));

it('mle maximises it: at the median, and the mean distance from there', async () => {
  const { parameters, logLikelihood } = await fit(values, { ...method, estimator: 'mle' });
  const scale = meanDistance(median(values));
  expect(logLikelihood).toBeCloseTo(-values.length * (1 + Math.log(2 * scale)), 2);
  expect(parameters.sigma2.estimate / (2 * scale ** 2)).toBeCloseTo(1, 2);
});

it('mcmc samples it: the scale is inverse gamma', async () => {
  const { sigma2 } = (await fit(values, { ...method, fixed: { mean: 0 } })).parameters;
  const n = values.length;
  const exact = (2 * (n * meanDistance(0)) ** 2) / ((n - 1) * (n - 2));
  expect(Math.abs(sigma2.estimate - exact)).toBeLessThan((4 * sigma2.sd) / Math.sqrt(sigma2.essBulk));
});

it('an estimator that cannot use it says so', async () => {
  const restricted = await fit(values, { ...method, estimator: { use: 'mle', restricted: true } });
  expect(restricted.parameters.mean.estimate).toBeCloseTo(mean(values));
  expect(warningCodes(restricted)).toContain('likelihood-unused');
});

it('plugin check compares it with the simulator, and not with the Gaussian density', async () => {
  const { checks } = await checkPlugin(laplace);
  expect(checks.at(-1)).toMatchObject({ check: 'likelihood and simulator', passed: true });
});
