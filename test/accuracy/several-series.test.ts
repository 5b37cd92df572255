import { InputError } from '@hurstlab/core';
import { fit } from '@hurstlab/library';
import { cumulateInPlace, demean, difference, dot, leastSquares, mean, Random } from '@hurstlab/numerics';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { boxCovariance } from '../../plugins/several-series/src/semiparametric/box-covariance.ts';
import { correlatedNoise, jointFit, jointTest, noiseModel } from '../support/joint.ts';
import { warningCodes } from '../support/series.ts';

const MLW = 'multivariate-local-whittle';
const SEPARATE = { use: 'equal-memory', estimates: 'separate' };
const RELATED = { d: 1, dError: 0.2, 'beta[B]': 2, correlation: 0.3 };
const range = (count: number) => Array.from({ length: count }, (_, k) => k);
const line = (n: number) => new Float64Array(n).map((_, t) => t);

async function expectRefusal(action: () => unknown, words: string) {
  const error = await (async () => action())().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(words);
}

describe('multivariate-local-whittle', () => {
  it("minimises Shimotsu's objective, written out term by term", async () => {
    const [n, m] = [120, 22];
    const columns = correlatedNoise(2, { 'd[A]': 0.1, 'd[B]': 0.3, correlation: 0.7 }, n, 1);
    const lambdas = range(m).map((j) => (2 * Math.PI * (j + 1)) / n);
    function objective(d: number[]) {
      const [u, v] = columns.map((x, a) =>
        Float64Array.from(
          lambdas.flatMap((lambda) =>
            [Math.cos, Math.sin].map(
              (wave) =>
                lambda ** d[a] *
                dot(
                  x,
                  x.map((_, t) => wave((t + 1) * lambda - ((Math.PI - lambda) * d[a]) / 2)),
                ),
            ),
          ),
        ),
      );
      return Math.log(dot(u, u) * dot(v, v) - dot(u, v) ** 2) - 2 * (d[0] + d[1]) * mean(lambdas.map(Math.log));
    }
    const d = Object.values((await jointFit(MLW, columns)).parameters).map(({ estimate }) => estimate);
    for (const a of [0, 1])
      for (const step of [-1e-5, 1e-5]) expect(objective(d.with(a, d[a] + step))).toBeGreaterThan(objective(d));
  });

  it('differences each series as far as it needs', async () => {
    const stated = { 'd[A]': 0.2, 'd[B]': 1, 'd[C]': 1.9, correlation: 0.5 };
    const { parameters, details, warnings } = await jointFit(MLW, correlatedNoise(3, stated, 2000, 1));
    expect([details['differences[A]'], details['differences[B]'], details['differences[C]']]).toEqual([
      undefined,
      1,
      2,
    ]);
    for (const [name, { estimate, sd }] of Object.entries(parameters))
      expect(Math.abs(estimate - stated[name])).toBeLessThan(3 * sd);
    expect(warnings).toEqual([]);
  });

  it('warns where it is not to be trusted', async () => {
    const codes = async (columns) => warningCodes(await jointFit(MLW, columns));
    expect(await codes(correlatedNoise(2, RELATED, 500, 1))).toContain('cointegrated');
    expect(await codes(correlatedNoise(12, {}, 500, 1))).toContain('few-frequencies');
    expect(await codes(correlatedNoise(2, { phi: 0.6 }, 500, 1))).toContain('short-memory');
    expect(await codes(correlatedNoise(2, {}, 500, 1).map((x) => difference(x)))).toContain('outside-range');
  });
});

describe('equal-memory', () => {
  it('compares the estimates of local-whittle when they are separate', async () => {
    const columns = correlatedNoise(2, { 'd[A]': -0.3, 'd[B]': 0.4 }, 1000, 1);
    const { blocks, pValue } = await jointTest({ ...SEPARATE, bandwidth: 60 }, columns);
    for (const [a, values] of columns.entries()) {
      const { parameters } = await fit(values, { estimator: { use: 'local-whittle', bandwidth: 60 } });
      expect(blocks[0].rows[a][1]).toBeCloseTo(parameters.d.estimate, 6);
    }
    expect(pValue).toBeLessThan(0.001);
  });

  it('warns of cointegration only where that invalidates it', async () => {
    const columns = correlatedNoise(2, RELATED, 500, 1);
    expect(warningCodes(await jointTest('equal-memory', columns))).toContain('cointegrated');
    expect(warningCodes(await jointTest(SEPARATE, columns))).not.toContain('cointegrated');
  });
});

describe('narrow-band', () => {
  it('is ordinary least squares on the whole band', async () => {
    const [y, ...x] = correlatedNoise(3, RELATED, 201, 1);
    const { parameters } = await jointFit({ use: 'narrow-band', bandwidth: 100 }, [y, ...x]);
    const { coefficients } = leastSquares(demean(y), x.map(demean));
    ['beta[B]', 'beta[C]'].forEach((name, a) => expect(parameters[name].estimate).toBeCloseTo(coefficients[a], 9));
  });

  it('finds a relation and the memory of its error, and warns where there is none', async () => {
    const found = await jointFit('narrow-band', correlatedNoise(2, RELATED, 1000, 1));
    for (const name of ['beta[B]', 'dError']) {
      const { estimate, lower, upper } = found.parameters[name];
      expect(Math.abs(estimate - RELATED[name])).toBeLessThan(upper - lower);
      expect(upper - lower).toBeLessThan(0.3);
    }
    expect(warningCodes(found)).not.toContain('spurious-regression');
    for (const stated of [{ d: 1 }, { 'd[A]': 0.2, 'd[B]': 1 }])
      expect(warningCodes(await jointFit('narrow-band', correlatedNoise(2, stated, 500, 1)))).toContain(
        'spurious-regression',
      );
  });
});

describe('variance-ratio-rank', () => {
  const [n, RANK] = [100, { use: 'variance-ratio-rank', d: 1 }];

  it('is the trace of (YᵀY)⁻¹ZᵀZ at rank 0', async () => {
    const columns = correlatedNoise(2, { d: 1 }, n, 1);
    const weights = [1];
    for (let s = 1; s < n; s++) weights.push((weights[s - 1] * (s - 0.9)) / s);
    const [a, b] = columns.map(demean);
    const [u, v] = [a, b].map((z) =>
      z.map((_, t) => range(t + 1).reduce((total, s) => total + weights[s] * z[t - s], 0)),
    );
    const trace =
      (dot(v, v) * dot(a, a) - 2 * dot(u, v) * dot(a, b) + dot(u, u) * dot(b, b)) /
      (dot(u, u) * dot(v, v) - dot(u, v) ** 2);
    expect((await jointTest(RANK, columns)).statistic).toBeCloseTo(n ** 0.2 * trace, 9);
  });

  it('chooses the rank at the level asked for, whatever the seed', async () => {
    const columns = correlatedNoise(2, { ...RELATED, dError: 0 }, n, 1);
    const outcome = await jointTest({ ...RANK, rank: 1 }, columns);
    expect(outcome.details.rank).toBe(1);
    expect(outcome.pValue).toBe(outcome.details['pValue(1)']);
    expect(await jointTest({ ...RANK, rank: 1 }, columns, { seed: 2 })).toEqual(outcome);
    expect((await jointTest(RANK, columns, { level: 0.9999 })).details.rank).toBe(0);
  });

  it('cumulates stationary series, and warns of unequal memories', async () => {
    expect((await jointTest({ ...RANK, d: 0.3 }, correlatedNoise(2, { d: 0.3 }, n, 1))).details.cumulated).toBe(true);
    expect(warningCodes(await jointTest(RANK, correlatedNoise(2, { 'd[B]': 1.2 }, n, 1)))).toEqual(['unequal-memory']);
  });
});

describe('dcca', () => {
  it('agrees with a regression in every box', () => {
    const setting = [fc.nat(), fc.integer({ min: 7, max: 60 }), fc.integer({ min: 1, max: 5 })] as const;
    const placements = fc.constantFrom('forward', 'both-ends', 'sliding');
    fc.assert(
      fc.property(...setting, placements, (seed, size, order, placement) => {
        const n = 60;
        const profiles = [1, 2].map((sums) => cumulateInPlace(new Random(seed).fork(sums).normals(n), sums));
        const forward = range(Math.floor(n / size)).map((k) => k * size);
        const starts = {
          forward,
          'both-ends': [...forward, ...forward.map((t) => n - size - t)],
          sliding: range(n - size + 1),
        }[placement];
        const powers = range(order + 1).map((power) => line(size).map((t) => ((2 * t) / size - 1) ** power));
        const products = starts.map((start) => {
          const [x, y] = profiles.map((profile) => leastSquares(profile.slice(start, start + size), powers).residuals);
          return dot(x, y) / size;
        });
        expect(boxCovariance(n, size, order, placement)(profiles)[0][1]).toBeCloseTo(mean(products), 8);
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  it('finds the one pair that is correlated, by band and p-value alike', async () => {
    const { parameters, details, blocks } = await jointFit(
      'dcca',
      correlatedNoise(3, { d: 0.2, 'correlation[A,C]': 0.8 }, 200, 1),
    );
    expect(Object.keys(parameters).slice(0, 3)).toEqual(['rho(10)[A,B]', 'rho(20)[A,B]', 'rho(50)[A,B]']);
    expect(Object.keys(parameters['rho(10)[A,C]'])).toEqual(['estimate']);
    expect([details.pValue, details['pValue[A,C]']]).toEqual([1 / 500, 1 / 500]);
    for (const pair of ['A,B', 'A,C', 'B,C']) {
      const isOutside = blocks[0].rows.some((row) => `${row[0]},${row[1]}` === pair && row[6]);
      expect(isOutside).toBe(details[`pValue[${pair}]`] <= 0.05);
    }
    expect(blocks[1]).toMatchObject({ kind: 'chart', title: expect.stringContaining('A and C') });
  });
});

describe('correlated-noise', () => {
  it('has the moments of fractional noise and of an autoregression', () => {
    const moment = (stated, term) => {
      const [draw, random] = [noiseModel(2).simulator(2, stated), new Random(1)];
      return mean(range(4000).map(() => term(...draw(random))));
    };
    // Γ(1 − 2d)/Γ(1 − d)² at d = ¼, and ρ₁ = d/(1 − d). Each bound is about four standard errors.
    const variance = 1.18034;
    expect(Math.abs(moment({ d: 0.25 }, (a) => a[0] * a[1]) - variance / 3)).toBeLessThan(0.08);
    expect(Math.abs(moment({ d: 0.25, correlation: 0.6 }, (a, b) => a[0] * b[0]) - 0.6 * variance)).toBeLessThan(0.09);
    expect(Math.abs(moment({ phi: 0.6 }, (a) => a[0] ** 2) - 1 / 0.64)).toBeLessThan(0.14);
  });

  it('is finite from one end of the range of d to the other', () => {
    for (const d of [-0.5, 0.4999, 0.5, 1.5, 2])
      expect(correlatedNoise(2, { d }, 50, 1)[0].every(Number.isFinite)).toBe(true);
  });

  it('names the truth as the estimators do', () => {
    const wanted = { d: 1, 'd[A]': 1, 'd[B]': 1, 'd[C]': 1, 'beta[B]': 2, 'beta[C]': 0, dError: 0.2 };
    for (const name of ['dError', 'd[A]'])
      expect(noiseModel(3).truth({ d: 1, [name]: 0.2, 'beta[B]': 2 })).toEqual(wanted);
    expect(noiseModel(2).truth({ d: 0.1, 'd[B]': 0.4 })).toEqual({ 'd[A]': 0.1, 'd[B]': 0.4 });
  });
});

it('no result depends on the units, the levels or the order of the series', async () => {
  const triple = (arbitrary) => fc.tuple(arbitrary, arbitrary, arbitrary);
  const scale = fc.integer({ min: -6, max: 6 }).map((power) => 10 ** power);
  const memories = fc.constantFrom(0.2, 0.6, 1);
  await fc.assert(
    fc.asyncProperty(
      fc.nat(),
      memories,
      triple(scale),
      triple(fc.integer({ min: -100, max: 100 })),
      async (seed, d, scales, shifts) => {
        const columns = correlatedNoise(3, { d, dError: d - 0.4, 'beta[B]': 1, correlation: 0.4 }, 100, seed);
        const order = [0, 2, 1];
        const changed = order.map((a) => columns[a].map((value) => scales[a] * (value + shifts[a])));
        const both = async (run, reference) => [
          await run(reference, columns),
          await run(reference, changed, { names: ['A', 'C', 'B'] }),
        ];
        for (const reference of ['equal-memory', SEPARATE, { use: 'variance-ratio-rank', d: 1 }]) {
          const [before, after] = await both(jointTest, reference);
          expect(after.statistic).toBeCloseTo(before.statistic, 4);
        }
        for (const reference of [MLW, 'narrow-band', { use: 'narrow-band', modified: true }]) {
          const [before, after] = await both(jointFit, reference);
          for (const [name, wanted] of Object.entries(before.parameters)) {
            const unit = { 'beta[B]': scales[0] / scales[1], 'beta[C]': scales[0] / scales[2] }[name] ?? 1;
            for (const key of ['estimate', 'lower', 'upper'])
              expect(after.parameters[name][key] / unit).toBeCloseTo(wanted[key], 3);
          }
        }
        const [before, after] = await both(jointFit, { use: 'dcca', boxes: [10] });
        expect(after.parameters['rho(10)[C,B]'].estimate).toBeCloseTo(before.parameters['rho(10)[B,C]'].estimate, 9);
      },
    ),
    { seed: 1, numRuns: 4 },
  );
});

it('refuses what it cannot do, and says why', async () => {
  const [a, b] = correlatedNoise(2, { d: 1 }, 100, 1);
  const drifting = a.map((value, t) => value + t);
  await expectRefusal(() => jointFit(MLW, [a, line(100)]), 'B does not vary');
  await expectRefusal(() => jointFit(MLW, [a, drifting]), 'combination of the others');
  await expectRefusal(() => jointFit(MLW, correlatedNoise(30, {}, 100, 1)), 'Raise bandwidth');
  await expectRefusal(() => jointFit('narrow-band', [a.slice(0, 20), b.slice(0, 20)]), 'too few');
  await expectRefusal(() => jointTest({ use: 'variance-ratio-rank', rank: 2 }, [a, b]), 'at most 1. Lower it');
  await expectRefusal(() => jointTest({ use: 'variance-ratio-rank', trend: 'line' }, [a, drifting]), 'combination');
  await expectRefusal(() => jointFit({ use: 'dcca', boxes: [3], order: 2 }, [a, b]), 'Start at 4');
  await expectRefusal(() => jointFit({ use: 'dcca', boxes: [101] }, [a, b]), 'longer than');
  await expectRefusal(() => jointFit({ use: 'dcca', order: 2 }, [a, line(100)]), 'nothing is left of B');
  await expectRefusal(() => jointFit('dcca', correlatedNoise(21, {}, 50, 1)), 'at most 20');
  await expectRefusal(() => noiseModel(2).truth({ d: 2.1 }), 'from -0.5 to 2');
  await expectRefusal(() => noiseModel(2).truth({ dError: 0 }), 'State beta[B]');
  await expectRefusal(() => noiseModel(2).truth({ 'beta[A]': 1 }), 'not a parameter');
});
