import { defineModel, definePlugin } from '@hurstlab/core';
import { Design } from '@hurstlab/inference';
import { createRegistry, fit, simulate } from '@hurstlab/library';
import { run } from '@hurstlab/node';
import { logGamma, mean } from '@hurstlab/numerics';
import { describe, expect, it } from 'vitest';
import { ConditionalLikelihood } from '../../plugins/estimator-mcmc/src/conditional-likelihood.ts';
import { noShared, reference as stored, ROOT, SHARED } from '../support/outside.ts';
import { expectPosterior, referenceSetting } from '../support/posteriors.ts';
import { nile, warningCodes } from '../support/series.ts';

const SHORT = { chains: 2, draws: 1000, thin: 2, warmup: 600 };

describe('against the reference posteriors', () => {
  it.skipIf(noShared)(`mcmc-simultaneous is exact ${SHARED}`, async () => {
    const { values, options, reference } = referenceSetting('gnp', 1);
    expectPosterior(await fit(values, { ...options, estimator: { use: 'mcmc-simultaneous', ...SHORT } }), reference);
  });

  it.skipIf(noShared)(`mcmc-filtered comes within 0.02, and says that it is approximate ${SHARED}`, async () => {
    const { values, options, reference } = referenceSetting('gnp', 2);
    const found = await fit(values, { ...options, estimator: { use: 'mcmc-filtered', ...SHORT, thin: 4 } });
    expectPosterior(found, reference, 0.02);
    expect(warningCodes(found)).toContain('approximate');
  });

  it('reversible jump gives the order probabilities', async () => {
    const { model, orders, d } = stored('posteriors').nile.reversibleJump;
    const found = await fit(nile, { model });
    for (const { p, q, probability } of orders) {
      expect(
        Math.abs(found.orders.find((order) => order.p === p && order.q === q).probability - probability),
      ).toBeLessThan(0.03);
    }
    expectPosterior(found, { d });
  });
});

it('returns the prior of rj-arfima when the likelihood is switched off', async () => {
  const blind = defineModel({
    id: 'blind',
    description: 'rj-arfima without its likelihood',
    create(_, context) {
      const off = ({ parameters }) => ({
        parameters: parameters.filter(({ name }) => name !== 'mean' && name !== 'sigma2'),
        likelihood: () => () => 0,
      });
      const model = context.create('model', { use: 'rj-arfima', maxP: 2, maxQ: 2, lambda: 1.5 });
      return { ...off(model), jumps: model.jumps.map((jump) => ({ ...jump, model: off(jump.model) })) };
    },
  });
  const plugins = [definePlugin({ name: 'blind', contributions: [blind] })];
  const { orders, evidence } = await fit(nile, {
    model: 'blind',
    estimator: { use: 'mcmc', warmup: 100, draws: 2000, thin: 1 },
    plugins,
  });
  const marginal = [1, 1.5, 1.125].map((weight) => weight / 3.625);
  expect(orders).toHaveLength(9);
  for (const { p, q, probability, mcse } of orders)
    expect(Math.abs(probability - marginal[p] * marginal[q])).toBeLessThan(4 * mcse);
  expect(Math.abs(evidence.log)).toBeLessThan(4 * evidence.mcse);
});

it('has a conditional likelihood equal to the AR(∞) sum with the presample at the sample mean', () => {
  const x = nile.slice(0, 60);
  const model = createRegistry().create('model', { use: 'arfima', p: 1, q: 1 });
  const values = { d: 0.3, phi1: 0.5, theta1: 0.2, mean: 1100, sigma2: 4900 };
  const weights = [1];
  for (let k = 1, [before, pi] = [0, 1]; k < 60; k++) {
    [before, pi] = [pi, (pi * (k - 1 - 0.3)) / k];
    weights.push(pi - 0.5 * before - 0.2 * weights[k - 1]);
  }
  const shocks = x.map((_, t) => weights.reduce((sum, weight, k) => sum + weight * ((x[t - k] ?? mean(x)) - 1100), 0));
  const expected = shocks.reduce((sum, shock) => sum - (Math.log(2 * Math.PI * 4900) + shock ** 2 / 4900) / 2, 0);
  expect(new ConditionalLikelihood(model, new Design(model, { name: 'x', values: x })).logDensity(values)).toBeCloseTo(
    expected,
    9,
  );
});

it.each(['mcmc', 'mcmc-conditional'])(
  '%s gives the closed-form posterior, evidence and DIC of white noise',
  async (use) => {
    const x = nile.slice(0, 20);
    const squares = x.reduce((sum, value) => sum + (value - mean(x)) ** 2, 0);
    const found = await fit(x, { fixed: { d: 0 }, estimator: use });
    expectPosterior(found, {
      mean: { mean: mean(x), sd: Math.sqrt(squares / 20 / 17) },
      sigma2: { mean: squares / 17 },
    });
    const exact = logGamma(9.5) - 9.5 * Math.log(Math.PI * squares) - Math.log(20) / 2;
    expect(Math.abs(found.evidence.log - exact)).toBeLessThan(4 * found.evidence.mcse + 1e-9);
    // E log σ² = log(S/2) − ψ(9.5), the mean scaled sum of squares is 20, and the deviance has a variance of about 4.
    const meanDeviance = 20 * (Math.log(Math.PI * squares) - 2.1977378764) + 20;
    const dic = 2 * meanDeviance - (20 * Math.log((2 * Math.PI * squares) / 17) + 17);
    expect(Math.abs(found.criteria.dic - dic)).toBeLessThan((4 * 2 * 2) / Math.sqrt(found.parameters.sigma2.essTail));
  },
);

it('normalises a prior that the range truncates', async () => {
  const evidenceUnder = async (d) => (await fit(nile.slice(0, 80), { priors: { d } })).evidence;
  const [wide, exact] = [await evidenceUnder({ use: 'uniform', lower: -2, upper: 2 }), await evidenceUnder('flat')];
  expect(Math.abs(wide.log - exact.log)).toBeLessThan(4 * Math.hypot(wide.mcse, exact.mcse));
});

it.each([
  ['stable', { alpha: 1.5 }],
  ['student-t', { nu: 3 }],
])('recovers d and the shape of %s innovations', async (innovations, shape) => {
  const model = { use: 'arfima', innovations };
  const truth = { d: 0.25, sigma2: 4, ...shape };
  const { parameters } = await fit(simulate({ model, parameters: truth, n: 1000 }), {
    model,
    estimator: { use: 'mcmc-conditional', ...SHORT, draws: 400, thin: 1 },
  });
  for (const [name, value] of Object.entries(truth))
    expect(Math.abs(parameters[name].estimate - value), name).toBeLessThan(4 * parameters[name].sd);
  expect(parameters.d.sd).toBeLessThan(0.025);
});

it('compares only methods that share their improper priors, and gives P(d > ½) only where d can exceed it', async () => {
  const estimator = { use: 'mcmc', draws: 200, warmup: 100 };
  const models = { plain: {}, ar: { p: 1 }, trend: { trend: 1 }, wide: { differences: 1 } };
  const methods = Object.fromEntries(
    Object.entries(models).map(([name, options]) => [name, { model: { use: 'arfima', ...options }, estimator }]),
  );
  const { bayesFactors, fits } = await run(
    { data: { file: `${ROOT}/examples/data/nile.csv`, to: 800 }, methods },
    { jobs: 1 },
  );
  expect(bayesFactors).toMatchObject([
    { method: 'ar', against: 'plain', logBayesFactor: fits[1].criteria.logEvidence - fits[0].criteria.logEvidence },
  ]);
  expect([0, 3].map((k) => Object.keys(fits[k].probabilities))).toEqual([['d > 0'], ['d > 0', 'd > 0.5']]);
});

it.each([
  [{ model: { use: 'arfima', innovations: 'stable' } }, /needs Gaussian innovations.*mcmc-conditional/],
  [{ model: 'rj-arfima', estimator: 'mle' }, /cannot average over orders.*mcmc/],
  [{ model: 'rj-arfima', fixed: { phi1: 0 } }, /only at some orders/],
  [{ estimator: 'mcmc-filtered', priors: { mean: 'normal' } }, /needs a flat prior/],
])('refuses %j at planning', async (options, message) => {
  await expect(fit(nile, options)).rejects.toThrow(message);
});
