import { defineTest, Type, type Contribution, type TestOutcome } from '@hurstlab/core';
import { adjustedRange, sampleAutocovariance } from '@hurstlab/numerics';
import { asymptoticTest, SHORT_MEMORY } from './asymptotic-test.ts';
import { bartlettVariance, checkLags, schwertLags } from './lags.ts';
import { bridgeRangeTails } from './limits/bridge-range.ts';

/** A variance over more than this share of the lags grows with the range, and the test loses its power. */
const LONG_WINDOW = 0.1;

function rangeOutcome(values: Float64Array, lags: number): TestOutcome {
  const statistic = adjustedRange(values) / Math.sqrt(values.length * bartlettVariance(values, lags));
  return { statistic, pValue: 2 * Math.min(...bridgeRangeTails(statistic)) };
}

/** Andrews's (1991) rule for an AR(1), as Lo uses it: ⌊(3n/2)^⅓ |2ρ/(1 − ρ²)|^⅔⌋. */
function andrewsLags(values: Float64Array): number {
  const n = values.length;
  const [variance, covariance] = sampleAutocovariance(values, 2);
  const rho = covariance / variance;
  return Math.min(n - 1, Math.floor(Math.cbrt(1.5 * n * ((2 * rho) / (1 - rho * rho)) ** 2)));
}

export const rescaledRange: Contribution<'test'> = defineTest({
  id: 'rescaled-range',
  description: 'Two-sided classical R/S test, which short-range correlation also makes reject',
  citation: 'Hurst (1951); Lo (1991)',
  create: () => asymptoticTest('no autocorrelation, short or long', ({ values }) => rangeOutcome(values, 0)),
});

export const modifiedRescaledRange: Contribution<'test'> = defineTest({
  id: 'modified-rescaled-range',
  description: 'Two-sided R/S test with a Bartlett variance, which allows for short-range correlation',
  citation: 'Lo (1991)',
  options: Type.Object({
    lags: Type.Optional(
      Type.Union([Type.Integer({ minimum: 0 }), Type.Literal('schwert')], {
        description:
          "Lags in the variance. By default Andrews's rule for an AR(1), which long memory inflates until little power is left; schwert is ⌊4 (n/100)^¼⌋",
      }),
    ),
  }),
  create: (options) =>
    asymptoticTest(SHORT_MEMORY, ({ values }) => {
      const n = values.length;
      const lags = checkLags(
        options.lags === 'schwert' ? schwertLags(n, 4) : (options.lags ?? andrewsLags(values)),
        n - 1,
        n,
      );
      const message = `the variance takes ${lags} lags of ${n} values, which leaves the test little power. Set lags: schwert, or use the local-whittle test.`;
      return {
        ...rangeOutcome(values, lags),
        details: { lags },
        warnings:
          lags > LONG_WINDOW * n ? [{ code: 'many-lags', message, remedies: [{ test: { lags: 'schwert' } }] }] : [],
      };
    }),
});
