// `mcmc-conditional` with its presample or gaps sampled, against posteriors by dense algebra and quadrature.
import { interpolateGaps, type Fit } from '@hurstlab/core';
import { fit, simulate } from '@hurstlab/library';
import {
  cholesky,
  choleskyLogDeterminant,
  difference,
  dot,
  logGamma,
  matrixOf,
  mean,
  solveLower,
} from '@hurstlab/numerics';
import { expect, it } from 'vitest';
import { expectPosterior } from '../support/posteriors.ts';
import { nile, warningCodes } from '../support/series.ts';

const sampler = (options: object, draws = 1800) => ({
  use: 'mcmc-conditional',
  chains: 2,
  draws,
  warmup: 300,
  thin: 1,
  evidence: false,
  ...options,
});
const midpoints = (lower: number, upper: number, count: number) =>
  Array.from({ length: count }, (_, i) => lower + ((i + 0.5) * (upper - lower)) / count);
const withGaps = (x: Float64Array, gaps: number[]) => x.map((value, t) => (gaps.includes(t) ? NaN : value));

function moments(lower: number, upper: number, logDensity: (d: number) => number) {
  const grid = midpoints(lower, upper, 100);
  const logs = grid.map(logDensity);
  const weights = logs.map((log) => Math.exp(log - Math.max(...logs)));
  const average = (f: (d: number) => number) => mean(grid.map((d, i) => f(d) * weights[i])) / mean(weights);
  const centre = average((d) => d);
  return { mean: centre, sd: Math.sqrt(average((d) => (d - centre) ** 2)) };
}

function weightsOf(d: number, n: number) {
  const weights = [1];
  for (let k = 1; k < n; k++) weights.push((weights[k - 1] * (k - 1 - d)) / k);
  return weights;
}

/** Σ_{k<n} π_k y_{t−k}, with every value before the start at `level`. */
const filtered = (d: number, y: Float64Array, level = 0) =>
  y.map((_, t) => weightsOf(d, y.length).reduce((sum, weight, k) => sum + weight * (y[t - k] ?? level), 0));

/** The Gaussian log density of shocks, with flat multiples of `columns` and a scale with prior 1/σ integrated out. */
function integrated(shocks: Float64Array, columns: Float64Array[]) {
  const all = [...columns, shocks];
  const factor = cholesky(matrixOf(all.length, all.length, (i, j) => dot(all[i], all[j])));
  const logs = all.map((_, i) => Math.log(factor[i][i]));
  return -logs.slice(0, -1).reduce((sum, log) => sum + log, 0) - (shocks.length - columns.length) * logs.at(-1);
}

const unit = (n: number, at: number) => Float64Array.from({ length: n }, (_, t) => Number(t === at));

it('integrates out a stationary presample, and gaps with it', async () => {
  const [n, gaps] = [12, [8]];
  const x = simulate({ model: 'arfima', parameters: { d: 0.3, mean: 1 }, n });
  // A high first value makes the presample matter.
  x[0] += 4;
  // A y + B y_A = ε with y_A ~ N(0, Γ), so A y ~ N(0, I + BΓBᵀ).
  const d = moments(-0.5, 0.5, (d) => {
    const gamma = [Math.exp(logGamma(1 - 2 * d) - 2 * logGamma(1 - d))];
    for (let h = 1; h < n; h++) gamma.push((gamma[h - 1] * (h - 1 + d)) / (h - d));
    const weights = weightsOf(d, n);
    const covariance = matrixOf(n, n, (s, t) => {
      let sum = Number(s === t);
      for (let j = s + 1; j < n; j++)
        for (let k = t + 1; k < n; k++) sum += weights[j] * weights[k] * gamma[Math.abs(j - s - (k - t))];
      return sum;
    });
    const factor = cholesky(covariance);
    const whiten = (y: Float64Array) => Float64Array.from(solveLower(factor, [...filtered(d, y)]));
    const columns = gaps.map((gap) => whiten(unit(n, gap)));
    return integrated(whiten(x), columns) - choleskyLogDeterminant(factor) / 2;
  });
  const estimator = sampler({ presample: 'sample', gaps: 'sample' });
  expectPosterior(await fit(withGaps(x, gaps), { fixed: { mean: 0 }, estimator }), { d }, 0);
});

it('gives the exact order probabilities of an autoregression once the presample is sampled', async () => {
  const x = simulate({ model: { use: 'arfima', p: 1 }, parameters: { d: 0, phi1: 0.6 }, n: 15 });
  const options = { model: { use: 'rj-arfima', maxP: 2, maxQ: 0 }, fixed: { d: 0, mean: 0 } };
  const found = await fit(x, { ...options, estimator: sampler({ presample: 'sample' }) });
  const exact = await fit(x, { ...options, estimator: { use: 'mcmc', evidence: false } });
  expect(found.orders).toHaveLength(3);
  for (const { p, probability, mcse } of exact.orders) {
    const ours = found.orders.find((order) => order.p === p);
    expect(Math.abs(ours.probability - probability)).toBeLessThan(4 * Math.hypot(mcse, ours.mcse));
  }
});

it.each([0, 2])('integrates out Gaussian gaps after %i differences', async (differences) => {
  const gaps = [1, 5, 6, 7, 12, 15, 18, 22, 23, 30, 33, 38];
  const x = withGaps(Float64Array.from(nile.slice(0, 40)), gaps);
  const y = difference(interpolateGaps(x), differences);
  const d = moments(differences === 2 ? 0.5 : -0.5, 0.5 + differences, (d) => {
    const columns = gaps.map((gap) => filtered(d - differences, difference(unit(40, gap), differences)));
    const level =
      differences === 0
        ? [
            filtered(
              d,
              y.map(() => 1),
              1,
            ),
          ]
        : [];
    return integrated(filtered(d - differences, y, mean(y)), [...level, ...columns]);
  });
  const found = await fit(x, { model: { use: 'arfima', differences }, estimator: sampler({ gaps: 'sample' }) });
  expectPosterior(found, { d }, 0);
  expect(warningCodes(found)).not.toContain('interpolated');
});

it('integrates out a gap that follows an outlier, under Student shocks', async () => {
  const model = { use: 'arfima', innovations: 'student-t' };
  const fixed = { mean: 0, sigma2: 1, nu: 3 };
  const drawn = simulate({ model, parameters: { ...fixed, d: 0.4 }, n: 20 });
  const x = withGaps(
    drawn.map((value, t) => value + 8 * (weightsOf(-0.4, 20)[t - 7] ?? 0)),
    [8],
  );
  const y = interpolateGaps(x);
  const d = moments(-0.5, 0.5, (d) => {
    const [shocks, effect] = [filtered(d, y, mean(y)), filtered(d, unit(20, 8))];
    const density = (offset: number) =>
      shocks.reduce((product, shock, t) => product / (1 + (shock + offset * effect[t]) ** 2 / 3) ** 2, 1);
    return Math.log(mean(midpoints(-60, 60, 600).map(density)));
  });
  expectPosterior(await fit(x, { model, fixed, estimator: sampler({ gaps: 'sample' }) }), { d }, 0);
});

it('gives no evidence or DIC from sampled values, and changes nothing where there are none', async () => {
  const x = Float64Array.from(nile.slice(0, 50));
  const fitted = (values: Float64Array, options: object) =>
    fit(values, { estimator: sampler({ evidence: true, ...options }, 50) });
  const found = await fitted(withGaps(x, [9]), { gaps: 'sample' });
  expect([found.evidence, found.criteria?.dic, found.logLikelihood]).toEqual([undefined, undefined, undefined]);
  expect(warningCodes(found)).toContain('evidence');
  expect(warningCodes(await fitted(withGaps(x, [9]), {}))).toContain('interpolated');
  // A fix repeats the options that were given.
  const plain = ({ warnings, ...rest }: Fit) => ({ ...rest, warnings: warnings.map(({ message }) => message) });
  expect(plain(await fitted(x, { gaps: 'sample', presample: 'mean' }))).toEqual(plain(await fitted(x, {})));
});
