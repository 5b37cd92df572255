import { fit, simulate } from '@hurstlab/library';
import { mean, Random, variance } from '@hurstlab/numerics';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pooledLogVariance } from '../../plugins/estimator-fourier/src/log-regression.ts';
import { estimates, near } from '../support/estimates.ts';
import { noR, runR, reference } from '../support/outside.ts';
import { nile, warningCodes } from '../support/series.ts';

const dOf = async (values, estimator) => (await fit(values, { estimator })).parameters.d;
const noise = (d, n = 500, seed = 1) => simulate({ model: 'arfima', parameters: { d }, n, seed });

it('agrees with the reference estimates on the Nile', async () => {
  const { estimates } = reference('values');
  expect(estimates).toHaveLength(4);
  for (const { estimator, d } of estimates) expect((await dOf(nile, estimator)).estimate).toBeCloseTo(d, 5);
});

it.skipIf(noR('fracdiff'))("agrees with R's fdGPH, at a prime length too", async () => {
  for (const values of [nile, noise(0.3, 997)]) {
    const theirs = runR('fracdiff::fdGPH(input)', values);
    const ours = await dOf(values, { use: 'gph', bandwidth: { power: 0.5 } });
    expect([ours.estimate, ours.sd]).toEqual([expect.closeTo(theirs.d, 9), expect.closeTo(theirs['sd.as'], 9)]);
  }
});

it.skipIf(noR())('agrees with the published definitions, written out in R', async () => {
  const x = noise(0.9, 301);
  const theirs = runR(
    `dft <- function(y, m) sapply(1:m, function(j) sum(y * exp(2i * pi * j * seq_along(y) / length(y))))
     best <- function(f, range) optimize(f, range, tol = 1e-10)$minimum
     objective <- function(w, n, d, b = 0) { l <- 2 * pi * seq_along(w) / n; g <- -2 * d * log(l) + b * l^2; log(mean(Mod(w)^2 / exp(g))) + mean(g) }
     corrected <- function(k) { y <- input[-(1:k)]; z <- exp(2i * pi * (1:40) / length(y)); dft(y, 40) + z * (input[301] - input[k]) / (1 - z) }
     u <- resid(lm(input ~ seq_along(input)))
     exact <- function(d) { k <- cumprod(c(1, (0:299 - d) / 1:300)); y <- sapply(1:301, function(t) sum(k[1:t] * (u[t:1] - u[1])))
       log(mean(Mod(dft(y, 40))^2)) - 2 * d * mean(log(2 * pi * (1:40) / 301)) }
     w <- corrected(2)
     c(best(function(d) objective(corrected(1), 300, d), c(0, 2)), best(exact, c(0.75, 2)),
       best(function(d) optimize(function(b) objective(w, 299, d, b), c(-20, 20), tol = 1e-10)$objective, c(0.5, 1.5)))`,
    x,
  );
  const estimators = [
    { use: 'modified-local-whittle' },
    { use: 'exact-local-whittle', trend: 1 },
    { use: 'extended-local-whittle', polynomial: 1 },
  ];
  for (const [i, estimator] of estimators.entries())
    expect((await dOf(x, { ...estimator, bandwidth: 40 })).estimate).toBeCloseTo(theirs[i], 4);
});

it('knows the variance of a pooled log ordinate', () => {
  expect(pooledLogVariance(3, 0)).toBeCloseTo(Math.PI ** 2 / 6 - 1 - 1 / 4, 8);
  const random = new Random(1);
  const logs = Array.from({ length: 40_000 }, () => {
    const z = random.normals(8);
    return Math.log(z.slice(2).reduce((sum, value, i) => sum + (value - z[i]) ** 2, 0));
  });
  const centre = mean(logs);
  const error = Math.sqrt(variance(logs.map((value) => (value - centre) ** 2)) / logs.length);
  expect(Math.abs(pooledLogVariance(3, 1) - variance(logs))).toBeLessThan(4 * error);
});

it('local-whittle with the exact regressor finds d in a periodogram that is the spectrum of fractional noise', async () => {
  const frequencies = Array.from({ length: 50 }, (_, j) => (2 * Math.PI * (j + 1)) / 101);
  const values = Array.from({ length: 101 }, (_, t) =>
    mean(frequencies.map((frequency, j) => (2 * Math.sin(frequency / 2)) ** -0.3 * Math.cos(frequency * t + j * j))),
  );
  const estimator = { use: 'local-whittle', bandwidth: 45 };
  expect((await dOf(values, { ...estimator, regressor: 'exact' })).estimate).toBeCloseTo(0.3, 7);
  expect((await dOf(values, estimator)).estimate).toBeLessThan(0.29);
});

it('gph takes two pools, with the spread that it states, and refuses one', async () => {
  const [estimator, count] = [{ use: 'gph', bandwidth: 12, taper: 2, pooling: 3 }, 400];
  const fits = await Promise.all(
    Array.from({ length: count }, (_, seed) => dOf(new Random(seed).normals(150), estimator)),
  );
  const squares = fits.map(({ estimate }) => estimate ** 2);
  expect(Math.abs(mean(squares) - fits[0].sd ** 2)).toBeLessThan(4 * Math.sqrt(variance(squares) / count));
  await expect(dOf(nile, { ...estimator, bandwidth: 9 })).rejects.toThrow('at least 10');
});

describe.each(['gph', 'local-whittle', 'exact-local-whittle', 'modified-local-whittle', 'extended-local-whittle'])(
  '%s',
  (estimator) => {
    it('ignores level and units, at any length', async () => {
      const property = fc.asyncProperty(
        fc.integer({ min: 30, max: 400 }),
        fc.integer({ min: -6, max: 6 }),
        async (n, power) => {
          const x = noise(0.3, n, n);
          expect(
            (
              await dOf(
                x.map((value) => (50 - value) * 10 ** power),
                estimator,
              )
            ).estimate,
          ).toBeCloseTo((await dOf(x, estimator)).estimate, 4);
        },
      );
      await fc.assert(property, { numRuns: 15 });
    });

    it('names the cause for a short or deterministic series, or too wide a band', async () => {
      await expect(dOf([1, 3, 2, 5], estimator)).rejects.toThrow('too short');
      const n = estimator === 'modified-local-whittle' ? 103 : 102;
      await expect(
        dOf(
          new Float64Array(n).map((_, t) => t % 2),
          estimator,
        ),
      ).rejects.toThrow('vanishes');
      await expect(dOf(nile, { use: estimator, bandwidth: 400 })).rejects.toThrow('too large');
    });
  },
);

it('sends a random walk from local-whittle to an estimator that fits', async () => {
  const { warnings } = await fit(noise(1), { estimator: 'local-whittle' });
  expect(warnings).toEqual([
    {
      code: 'outside-range',
      fixes: [{ path: ['estimator'], value: 'exact-local-whittle' }],
      message: expect.stringContaining('exact-local-whittle'),
    },
  ]);
  expect(warningCodes(await fit(noise(1), { estimator: 'exact-local-whittle' }))).toEqual([]);
});

it('simulates GARCH shocks with the stated variance and the closed-form autocorrelation of their squares', async () => {
  const model = { use: 'arfima', innovations: { use: 'garch', alpha: 0.1, beta: 0.6 } };
  const statistics = Array.from({ length: 40 }, (_, seed) => {
    const excess = simulate({ model, parameters: { d: 0, sigma2: 4 }, n: 5000, seed }).map(
      (value) => value * value - 4,
    );
    return [mean(excess), mean(excess.slice(1).map((value, t) => value * excess[t])) / variance(excess)];
  });
  [0, (0.1 * (1 - 0.06 - 0.36)) / (1 - 0.12 - 0.36)].forEach((truth, k) => {
    const draws = statistics.map((row) => row[k]);
    expect(Math.abs(mean(draws) - truth)).toBeLessThan(4 * Math.sqrt(variance(draws) / 40));
  });
  await expect(fit(nile, { model, estimator: 'mle' })).rejects.toThrow('needs Gaussian innovations');
});

it.each([
  'gph',
  'local-whittle',
  'exact-local-whittle',
  'extended-local-whittle',
  'modified-local-whittle',
  'noise-robust-local-whittle',
])('%s narrows its own band under short memory, and says to what', async (use) => {
  const [plain, persistent] = [0, 0.8].map((phi1) =>
    simulate({ model: { use: 'arfima', p: 1 }, parameters: { d: 0.3, phi1 }, n: 8000 }),
  );
  const [wide, narrow] = await Promise.all(
    [plain, persistent].map((x) => fit(x, { estimator: { use, bandwidth: 'auto' } })),
  );
  expect(narrow.details.bandwidth).toBeLessThan(wide.details.bandwidth);
  expect(estimates(await fit(persistent, { estimator: { use, bandwidth: narrow.details.bandwidth } }))).toEqual(
    near(estimates(narrow), 10),
  );
});
