import {
  defineEstimator,
  InputError,
  type Contribution,
  type Model,
  type SemiparametricEstimator,
} from '@hurstlab/core';
import { normalEstimate, rangeWarnings, type ValidRange } from '@hurstlab/inference';
import { adjustedRange, variance } from '@hurstlab/numerics';
import { calibration } from './calibration.ts';

/** Q is at most n/2, so the estimate cannot reach ½ whatever the series is. */
const RANGE: ValidRange = {
  lower: -0.5,
  upper: 0.5,
  below: 'Use exact-local-whittle.',
  above: 'The series may be non-stationary: use exact-local-whittle.',
  remedies: { below: [{ estimator: 'exact-local-whittle' }], above: [{ estimator: 'exact-local-whittle' }] },
};
const SHORTEST = 20;
/** The d at which the warning illustrates the bias. */
const EXAMPLE = 0.4;

/** Q: the adjusted range over the standard deviation with divisor n. */
function statisticOf(values: Float64Array): number {
  return adjustedRange(values) / Math.sqrt(variance(values) * (1 - 1 / values.length));
}

/** Beyond the samples' length, Q grows as n^{d + ½}. */
const momentsOf = calibration((samples, n, d) => {
  const growth = Math.max(0, Math.min(1, d + 0.5)) * Math.log(n / samples[0].length);
  return samples.map((values) => [(Math.log(statisticOf(values)) + growth) / Math.log(n) - 0.5]);
});

function rescaledRangeEstimator(arfima: Model): SemiparametricEstimator {
  return {
    validRange: { lower: RANGE.lower, upper: RANGE.upper },
    fit({ series: { values }, level }) {
      const n = values.length;
      if (n < SHORTEST) {
        throw new InputError(
          `the series is too short: it has ${n} values, and rescaled-range needs ${SHORTEST}. Use more data.`,
        );
      }
      const statistic = statisticOf(values);
      if (!(statistic > 0 && statistic < Infinity))
        throw new InputError(
          'the series is constant, so it has no rescaled range. Check that this is the column you meant.',
        );
      const estimate = Math.log(statistic) / Math.log(n) - 0.5;
      const curve = momentsOf(arfima, n);
      const { sd } = curve(estimate);
      const example = curve(EXAMPLE).mean;
      const message = `The classical rescaled range is biased, and its interval cannot cover d at the stated level: at this length, noise with d = ${EXAMPLE} gives about ${example.toFixed(2)}. Use exact-local-whittle for an interval that covers.`;
      // Since the estimate stops short of ½, the upper edge is judged with its bias there taken out.
      const unbiased = estimate + EXAMPLE - example;
      const edge = rangeWarnings('d less its bias', unbiased, sd, RANGE);
      return {
        parameters: { d: normalEstimate(estimate, sd, level) },
        details: { rescaledRange: statistic },
        warnings: [
          { code: 'biased-estimator', message, remedies: [{ estimator: 'exact-local-whittle' }] },
          ...(estimate > 0 ? edge : rangeWarnings('d', estimate, sd, RANGE)),
        ],
      };
    },
  };
}

export const rescaledRange: Contribution = defineEstimator({
  id: 'rescaled-range',
  description: 'The classical rescaled range, d = log Q/log n − ½. Biased: for comparison with older work',
  citation: 'Hurst (1951)',
  create: (_, context) => rescaledRangeEstimator(context.create('model', 'arfima')),
});
