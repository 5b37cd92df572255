import { createRegistry, simulate } from '@hurstlab/library';
import { chiSquareSurvival, Random, studentCdf } from '@hurstlab/numerics';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { dickeyFullerCdf } from '../../plugins/tests-memory/src/limits/dickey-fuller.ts';
import { noR, runR } from '../support/outside.ts';
import { nile, warningCodes } from '../support/series.ts';

const IDS = [
  'gph',
  'local-whittle',
  'rescaled-range',
  'modified-rescaled-range',
  'lhm',
  'qu',
  'kpss',
  'adf',
  'ljung-box',
];
const registry = createRegistry();
const run = (reference, values) =>
  registry.create('test', reference).run({ name: 'x', values: Float64Array.from(values) }, new Random(1));
const noise = (d, n, seed) => simulate({ model: 'arfima', parameters: { d }, n, seed });

const COUNT = 300;
const sample = (draw) => Array.from({ length: COUNT }, (_, seed) => draw(seed));
const rate = (id, series) => series.filter((values) => run(id, values).pValue < 0.05).length / COUNT;
const MARGIN = 3.5 * Math.sqrt((0.05 * 0.95) / COUNT);

it.skipIf(noR('urca'))('agrees with R', () => {
  const taus = [-4.5, -3.9, -3.4, -2.9, -2.5, -1.7, -1, 0, 0.6];
  const r = runR(
    `x <- input$x; n <- length(x); df <- function(type, k) urca::ur.df(x, type, k)@teststat[1]
     e <- embed(diff(x), 20); level <- x[20:(n - 1)]
     aic <- sapply(0:19, function(k) AIC(lm(e[, 1] ~ cbind(level, e[, seq_len(k) + 1]))))
     box <- Box.test(diff(x)[1:60], 12, "Ljung-Box", 2)
     g <- drop(acf(x, 30, "covariance", plot = FALSE)$acf)
     list(kpss = sapply(c("mu", "tau"), function(type) urca::ur.kpss(x, type, "short")@teststat),
          adf = c(df("drift", 3), df("trend", 3)), none = df("drift", 0), lags = which.min(aic) - 1,
          box = c(box$statistic, box$p.value), lhm = sqrt(n) * g[22] / sqrt(g[1]^2 + 2 * sum(g[2:7]^2)),
          lo = diff(range(cumsum(x - mean(x)))) / sqrt(n * (g[1] + 2 * sum((1 - 1:5 / 6) * g[2:6]))),
          p = lapply(c("c", "ct"), function(trend) urca::punitroot(input$taus, trend = trend)),
          logs = log(c(pchisq(200, 7, lower.tail = FALSE), pt(-30, 4.5), pt(0.3, 200))))`,
    { x: nile, taus },
  );
  for (const trend of [0, 1]) {
    expect(run({ use: 'kpss', trend }, nile).statistic).toBeCloseTo(r.kpss[trend], 9);
    expect(run({ use: 'adf', trend, lags: 3 }, nile).statistic).toBeCloseTo(r.adf[trend], 9);
    // R has MacKinnon's later and finer tables.
    taus.forEach((tau, i) => expect(dickeyFullerCdf(tau, trend).probability).toBeCloseTo(r.p[trend][i], 2));
  }
  expect(run({ use: 'adf', lags: 0 }, nile).statistic).toBeCloseTo(r.none, 9);
  expect(run('adf', nile).details.lags).toBe(r.lags);
  const box = run(
    { use: 'ljung-box', lags: 12, fitted: 2 },
    nile.slice(1, 61).map((value, t) => value - nile[t]),
  );
  expect(box.statistic).toBeCloseTo(r.box[0], 9);
  expect(box.pValue).toBeCloseTo(r.box[1], 11);
  expect(run('lhm', nile).statistic).toBeCloseTo(r.lhm, 9);
  expect(run({ use: 'modified-rescaled-range', lags: 5 }, nile).statistic).toBeCloseTo(r.lo, 9);
  [chiSquareSurvival(200, 7), studentCdf(-30, 4.5), studentCdf(0.3, 200)].forEach((p, i) =>
    expect(Math.log(p)).toBeCloseTo(r.logs[i], 9),
  );
});

const white = sample((seed) => noise(0, 512, seed));
const persistent = sample((seed) => noise(0.4, 512, seed));

it.each(IDS.filter((id) => id !== 'qu' && id !== 'adf'))(
  '%s has its size on white noise, and power at d = 0.4',
  (id) => {
    expect(Math.abs(rate(id, white) - 0.05)).toBeLessThan(MARGIN);
    expect(rate(id, persistent)).toBeGreaterThan(0.05 + 4 * MARGIN);
  },
);

it('adf has its size on a random walk, and rejects white noise', () => {
  expect(
    Math.abs(
      rate(
        'adf',
        sample((seed) => noise(1, 256, seed)),
      ) - 0.05,
    ),
  ).toBeLessThan(MARGIN);
  expect(run('adf', white[0]).pValue).toBeLessThan(1e-6);
  expect(run({ use: 'adf', lags: 0 }, white[0]).details.pValueIs).toBe('an upper bound');
});

it('qu keeps its size on fractional noise, and rejects a level shift', () => {
  expect(rate('qu', persistent)).toBeLessThan(0.05 + MARGIN);
  expect(
    rate(
      'qu',
      white.map((values) => values.map((value, t) => value + Number(t > 256))),
    ),
  ).toBeGreaterThan(0.5);
  expect(warningCodes(run('qu', noise(1, 512, 1)))).toEqual(['outside-range']);
});

it.each(IDS)('%s ignores units, and refuses what cannot be tested', (id) => {
  fc.assert(
    fc.property(fc.integer({ min: 20, max: 200 }), fc.integer({ min: -8, max: 8 }), (n, power) => {
      const values = noise(0.2, n, n);
      const { statistic, pValue } = run(id, values);
      expect(pValue >= 0 && pValue <= 1).toBe(true);
      expect(
        run(
          id,
          values.map((value) => (50 - value) * 10 ** power),
        ).statistic,
      ).toBeCloseTo(statistic, 4);
    }),
    { numRuns: 15 },
  );
  expect(() => run(id, new Array(100).fill(0.1))).toThrow(/constant/);
  expect(() => run(id, [1, 3, 2])).toThrow(/too short/);
  expect(warningCodes(run(id, nile.slice(0, 40)))).toContain('short-series');
});

it('refuses exact patterns and impossible lags', () => {
  const line = Array.from({ length: 100 }, (_, t) => 0.1 * t);
  for (const reference of ['adf', { use: 'kpss', trend: 1 }])
    expect(() => run(reference, line)).toThrow(/exact pattern/);
  for (const use of ['adf', 'kpss', 'lhm', 'ljung-box', 'modified-rescaled-range'])
    expect(() => run({ use, lags: 700 }, nile)).toThrow(/lags = 700 is too large/);
  expect(() => run({ use: 'ljung-box', lags: 2, fitted: 2 }, nile)).toThrow(/no degree of freedom/);
});
