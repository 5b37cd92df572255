import { Random } from '@hurstlab/numerics';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createRegistry, fitJoint } from '../../../../packages/library/src/index.ts';
import { byRecursion } from '../../../../test/support/fcvar.ts';
import { jointTest } from '../../../../test/support/joint.ts';
import { warningCodes } from '../../../../test/support/series.ts';

const GAMMA = [
  [0.3, -0.1],
  [0, 0.2],
];
const TRUTH = { d: 0.8, b: 0.8, alpha: [[-0.5], [0.2]], beta: [[1], [-2]], gammas: [] as number[][][] };
const shocksOf = (seed: number, n = 300) => [0, 1].map((a) => new Random(`${seed} ${a}`).normals(n));
const [A, B] = byRecursion(TRUTH, shocksOf(1));
const fitted = (columns, options = {}, more = {}) =>
  fitJoint(columns, { estimator: { use: 'fcvar', rank: 1, lags: 0, ...options }, ...more });

it('simulates what the recursion of the definition gives', () => {
  const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
  const model = createRegistry().create('jointModel', { use: 'fcvar', lags: 1 });
  fc.assert(
    fc.property(between(0.3, 1.4), between(0.2, 1), fc.integer({ min: 2, max: 150 }), (d, b, n) => {
      const stated = { d, b, 'alpha[B,1]': 0.2, 'beta[B,1]': -2, 'Gamma1[A,A]': 0.3, 'Gamma1[A,B]': -0.1 };
      const drawn = model.simulator(n, { ...stated, 'Gamma1[B,B]': 0.2 })(new Random(n));
      // Random walks from the same stream have the same shocks.
      const shocks = createRegistry()
        .create('jointModel', { use: 'fcvar', rank: 0 })
        .simulator(n, { d: 1 })(new Random(n))
        .map((walk) => walk.map((value, t) => value - (walk[t - 1] ?? 0)));
      byRecursion({ ...TRUTH, d, b, gammas: [GAMMA] }, shocks).forEach((wanted, a) =>
        wanted.forEach((value, t) => expect(drawn[a][t]).toBeCloseTo(value, 7)),
      );
    }),
    { seed: 1, numRuns: 15 },
  );
});

it('has the likelihood, forecasts and responses that its estimates give by recursion', async () => {
  const [horizon, n] = [60, A.length];
  const { parameters, logLikelihood, forecast, blocks } = await fitted({ A, B }, { lags: 1, freeB: true }, { horizon });
  const at = (name: string) => parameters[name].estimate;
  const matrix = (kind: string, columns) => ['A', 'B'].map((row) => columns.map((j) => at(`${kind}[${row},${j}]`)));
  const [alpha, beta, gamma] = [matrix('alpha', [1]), matrix('beta', [1]), matrix('Gamma1', ['A', 'B'])];
  const estimated = { d: at('d'), b: at('b'), alpha, beta, gammas: [gamma] };
  const unit = (c: number) => [0, 1].map((a) => new Float64Array(n + horizon).fill(Number(a === c), 0, 1));
  const responses = [0, 1].map((c) => byRecursion(estimated, unit(c)));
  // Each row's shock is what the earlier ones leave unexplained.
  const shocks = [0, 1].map(() => new Float64Array(n + horizon));
  const explained = (a: number, t: number) =>
    shocks.reduce(
      (total, own, c) => own.reduce((sum, shock, s) => (s < t ? sum + shock * responses[c][a][t - s] : sum), total),
      at(`mu[${'AB'[a]}]`),
    );
  for (let t = 0; t < n; t++) [A, B].forEach((values, a) => (shocks[a][t] = values[t] - explained(a, t)));
  const moment = (a: number, c: number) => shocks[a].reduce((total, shock, t) => total + (shock * shocks[c][t]) / n, 0);
  const determinant = moment(0, 0) * moment(1, 1) - moment(0, 1) ** 2;
  expect(logLikelihood).toBeCloseTo((-n / 2) * (2 + 2 * Math.log(2 * Math.PI) + Math.log(determinant)), 6);
  expect(forecast).toHaveLength(2 * horizon);
  for (const { series, step, mean } of forecast)
    expect(mean).toBeCloseTo(explained('AB'.indexOf(series), n + step - 1), 6);
  const { layers } = blocks.find(({ name }) => name === 'fcvar-responses-1') as { layers };
  const { y } = layers.find(({ mark, name }) => mark === 'line' && name === 'B');
  const response = (moment(0, 0) * responses[0][1][10] + moment(0, 1) * responses[1][1][10]) / Math.sqrt(moment(0, 0));
  expect(y[10]).toBeCloseTo(response, 6);
});

it('gives the same fit in any units', async () => {
  const { parameters: usual, logLikelihood } = await fitted({ A, B });
  await fc.assert(
    fc.asyncProperty(
      fc.integer({ min: -100, max: 100 }),
      fc.integer({ min: -1000, max: 1000 }),
      async (power, shift) => {
        const scale = -(10 ** power);
        const fit = await fitted({ A, B: B.map((value) => scale * (value + shift)) });
        expect(fit.parameters.d.estimate).toBeCloseTo(usual.d.estimate, 5);
        expect(fit.parameters['beta[B,1]'].estimate * scale).toBeCloseTo(usual['beta[B,1]'].estimate, 5);
        expect(fit.parameters['beta[B,1]'].sd * -scale).toBeCloseTo(usual['beta[B,1]'].sd, 4);
        expect(fit.logLikelihood + A.length * Math.log(-scale)).toBeCloseTo(logLikelihood, 4);
      },
    ),
    { seed: 1, numRuns: 6 },
  );
});

it('finds the rank and the lags, and tests each rank', async () => {
  const { order } = await fitJoint({ A, B }, { estimator: { use: 'fcvar', draws: 39 } });
  expect(order).toEqual({ rank: 1, lags: 0 });
  const { pValue, details } = await jointTest({ use: 'fcvar-rank', lags: 0, draws: 39 }, [A, B]);
  expect([pValue, details.rank]).toEqual([1 / 40, 1]);
});

it('does not free b for the alternative alone', async () => {
  const walks = byRecursion({ ...TRUTH, alpha: [[], []], beta: [[], []] }, shocksOf(3));
  const statistic = async (freeB: boolean) =>
    (await jointTest({ use: 'fcvar-rank', lags: 0, draws: 19, freeB }, walks)).statistic;
  expect(await statistic(true)).toBe(await statistic(false));
});

it('rejects with the fewest draws that can, and refuses fewer', async () => {
  const estimator = { use: 'fcvar', lags: 0, draws: 19 } as const;
  expect((await fitJoint({ A, B }, { estimator })).details['pValue(0)']).toBe(0.05);
  await expect(fitJoint({ A, B }, { estimator, level: 0.99 })).rejects.toThrow('Raise draws to 99');
});

it('says what a changing variance spoils, and a free b', async () => {
  const growing = shocksOf(2).map((own) => own.map((shock, t) => shock * (t < 200 ? 1 : 4)));
  const [C, D] = byRecursion(TRUTH, growing);
  const [plain, robust] = [await fitted({ C, D }), await fitted({ C, D }, { robust: true })];
  expect([warningCodes(plain), warningCodes(robust)]).toEqual([['changing-variance'], []]);
  expect(robust.parameters.d.sd).toBeGreaterThan(plain.parameters.d.sd);
  expect(robust.parameters['mu[C]'].sd).toBeGreaterThanOrEqual(plain.parameters['mu[C]'].sd);
  const { warnings } = await fitted({ C, D }, { robust: true }, { horizon: 2 });
  expect(warnings).toMatchObject([{ message: expect.stringContaining("The forecasts' intervals") }]);
  expect(warningCodes(await fitted({ A, B }, { freeB: true }))).toEqual(['narrow-intervals']);
});

it.each([
  [{ rank: 3 }, '2 series cannot have 3 relations'],
  [{ draws: 99 }, 'draws would have no effect'],
  [{ criterion: 'aic' }, 'criterion would have no effect'],
])('refuses %o', (options, message) => expect(fitted({ A, B }, options)).rejects.toThrow(message));

it('refuses a series that its own past gives exactly', () =>
  expect(fitted({ A, lagged: A.map((_, t) => A[t - 1] ?? A[0]) }, { lags: 1 })).rejects.toThrow('lagged copy'));
