import {
  defineJointAnalysis,
  defineJointEstimator,
  defineJointModel,
  defineJointTest,
  InputError,
} from '@hurstlab/core';
import { normalEstimate } from '@hurstlab/inference';
import { createRegistry } from '@hurstlab/library';
import { checkPlugin } from '@hurstlab/node';
import { describe, expect, it } from 'vitest';
import { noiseModel } from '../support/joint.ts';

const registry = createRegistry();

const checksOf = async (define, created, setting = {}) =>
  (await checkPlugin(define({ id: 'mine', description: '', create: () => created }), { settings: { mine: setting } }))
    .checks;
const failures = async (...given: Parameters<typeof checksOf>) =>
  (await checksOf(...given)).filter(({ passed }) => !passed).map(({ check }) => check);

describe('a joint estimator', () => {
  const whittle = registry.create('jointEstimator', 'multivariate-local-whittle');
  /** The built-in one, with its d[B] spoilt. */
  const spoilt = (spoil: (d, request) => number = (d) => d, sdFactor = 1, name = 'd[B]') => ({
    async fit(request) {
      const { estimate, sd } = (await whittle.fit(request)).parameters['d[B]'];
      return { parameters: { [name]: normalEstimate(spoil(estimate, request), sd * sdFactor, request.level) } };
    },
  });

  it.each([
    [[], spoilt()],
    [['fit'], spoilt(() => NaN)],
    [['fit'], { fit: () => ({ parameters: { d: { estimate: 0 } }, blocks: [{ kind: 'text' }] }) }],
    [['input untouched'], spoilt((d, { frame }) => (frame.series[1].values.reverse(), d))],
    [['same seed, same result'], spoilt((d) => d + 1e-6 * Math.random())],
    [['recovery', 'coverage'], spoilt((d) => d + 0.2)],
    [['recovery'], spoilt((d, { random }) => d + random.normal(), 30)],
    [['coverage'], spoilt(undefined, 0.3)],
    [['forecast'], { ...spoilt(), forecasts: true }],
    [['awkward series'], spoilt((d, { frame }) => (frame.series.length > 2 ? NaN : d))],
  ])('fails exactly %j', async (expected, created) => {
    expect(await failures(defineJointEstimator, created)).toEqual(expected);
  });

  it('says so where no true value is known', async () => {
    const checks = await checksOf(defineJointEstimator, spoilt(undefined, 1, 'other'));
    expect(checks.find(({ check }) => check === 'recovery').message).toMatch(/^not checked.*such as other/);
  });

  it('is tried on the stated values, which must suit the model', async () => {
    const [, , , recovery] = await checksOf(defineJointEstimator, spoilt(), { values: { d: 0.05 } });
    expect(recovery.message).toContain('at d[B] = 0.05');
    expect(await checksOf(defineJointEstimator, spoilt(), { values: { dd: 0 } })).toMatchObject([
      { passed: false, message: expect.stringMatching(/model and values give no series: "dd"/) },
    ]);
  });
});

describe('a joint test', () => {
  const equal = registry.create('jointTest', 'equal-memory');
  it.each([
    [[], (p) => p],
    [['size'], (p) => p / 4],
    [['outcome'], (p) => p + 1],
  ])('fails exactly %j', async (expected, spoil) => {
    const run = async (request) => ({ statistic: 1, pValue: spoil((await equal.run(request)).pValue) });
    expect(await failures(defineJointTest, { nullHypothesis: 'one d', run }, { replications: 400 })).toEqual(expected);
  });
});

describe('a joint model', () => {
  const sound = noiseModel(2);
  const drawing = (change) => ({ simulator: (n, stated) => (random) => change(sound.simulator(n, stated)(random)) });
  const shared = new Float64Array(2048);
  it.each([
    [[], {}],
    [['truth'], { series: ['A', 'A'] }],
    [['truth'], { truth: () => ({ d: NaN }) }],
    [['unknown parameter'], { truth: ({ d }) => ({ d }) }],
    [['draws'], drawing(([first]) => [first])],
    [['draws'], drawing((columns) => columns.map((values) => values.map((value) => value + Math.random())))],
    [['draws'], drawing(([first, second]) => (shared.set(second), [first, shared]))],
    [['memory'], { simulator: (n) => sound.simulator(n, { 'd[A]': 0.3, 'd[B]': 0 }) }],
  ])('fails exactly %j', async (expected, change) => {
    expect(await failures(defineJointModel, { ...sound, ...change })).toEqual(expected);
  });
});

describe('a joint analysis', () => {
  const conclusion = ['An answer.'];
  const sound = { plan: () => ({ tests: ['equal-memory'] }), conclude: () => ({ rank: 0, conclusion }) };
  const refuse = () => {
    throw new InputError('not these.');
  };
  it.each([
    [[], {}],
    [['verdict'], { check: refuse }],
    [['verdict'], { plan: () => ({ tests: ['kpss'] }) }],
    [['verdict'], { conclude: () => ({ conclusion: 'An answer.' }) }],
    [['verdict'], { conclude: () => ({ conclusion, rnak: 1 }) }],
    [['verdict'], { conclude: () => ({ conclusion, d: { C: { estimate: 0 } } }) }],
    [['same seed, same result'], { conclude: () => ({ conclusion: [`${Math.random()}`] }) }],
    [['failed methods'], { conclude: ({ tests }) => ({ conclusion: [`${tests[0].pValue}`] }) }],
    [['false relations'], { conclude: () => ({ rank: 1, conclusion }) }],
  ])('fails exactly %j', async (expected, change) => {
    expect(await failures(defineJointAnalysis, { ...sound, ...change })).toEqual(expected);
  });
});
