import { defineFollowUp, defineInnovations, definePrior } from '@hurstlab/core';
import { checkPlugin } from '@hurstlab/node';
import { expect, it } from 'vitest';

const failures = async (define, created) =>
  (await checkPlugin(define({ id: 'mine', description: '', create: () => created }))).checks
    .filter(({ passed }) => !passed)
    .map(({ check }) => check);

const exponential = {
  label: 'exponential',
  support: { lower: 0, upper: Infinity },
  logDensity: (x) => Math.log(2) - 2 * x,
  sample: (random) => -Math.log(random.uniform()) / 2,
};

it.each([
  [{}, []],
  [{ logDensity: (x) => -2 * x }, ['density and sampler']],
  [{ sample: (random) => -Math.log(random.uniform()) / 2.2 }, ['density and sampler']],
  [{ sample: () => -Math.log(Math.random()) / 2 }, ['draws']],
  [{ sample: (random) => random.normal() }, ['draws']],
  [{ logDensity: () => NaN }, ['density']],
  [{ inverseGamma: { shape: 1, scale: 1 } }, ['inverse gamma']],
])('finds the fault of prior %#', async (change, checks) =>
  expect(await failures(definePrior, { ...exponential, ...change })).toEqual(checks),
);

const logNormalDensity = (shocks) => shocks.reduce((total, x) => total - (x * x + Math.log(2 * Math.PI)) / 2, 0);
const normal = {
  parameters: [],
  sample: (_, count, random) => random.normals(count),
  logDensity: (_, shocks) => logNormalDensity(shocks),
  normalScores: (_, shocks) => shocks,
};

it.each([
  [{}, []],
  [{ logDensity: (_, shocks) => logNormalDensity(shocks) + shocks.length / 10 }, ['density and sampler']],
  [{ logDensity: (_, shocks) => logNormalDensity(shocks) / shocks.length }, ['density and sampler']],
  [{ normalScores: (_, shocks) => shocks.map((x) => 1.2 * x) }, ['normal scores']],
  [{ sample: (_, count, random) => random.normals(count - 1) }, ['draws']],
])('finds the fault of innovations %#', async (change, checks) =>
  expect(await failures(defineInnovations, { ...normal, ...change })).toEqual(checks),
);

const saying = (text) => ({ blocks: [{ kind: 'text', text }] });

it.each([
  [({ random }) => saying(`${random.uniform()}`), []],
  [() => saying(3), ['blocks']],
  [({ series }) => (series.values.sort(), {}), ['blocks']],
  [() => saying(`${Math.random()}`), ['same seed, same output']],
  [({ series }) => saying(`${BigInt(Math.round(Math.max(...series.values)))}`), ['gaps']],
])('finds the fault of follow-up %#', async (run, checks) =>
  expect(await failures(defineFollowUp, { run })).toEqual(checks),
);
