import { InputError, placeOf, type Estimate, type Series, type Warning } from '@hurstlab/core';
import { rangeWarnings, type ValidRange } from '@hurstlab/inference';
import { withoutOutliers } from './blemishes.ts';
import { boxWarnings, type Boxes } from './boxes.ts';
import { invertedInterval, type MomentCurve, type Moments } from './calibration.ts';
import { BEND } from './dfa-calibration.ts';
import { fluctuations, halfSlopes, slopeOnSize } from './fluctuation.ts';

// The exponent α, which dfa and mfdfa both report.

export const DFA_RANGE: ValidRange = {
  lower: -0.3,
  upper: 1.3,
  below: 'Use exact-local-whittle.',
  above: 'Use exact-local-whittle, which also removes a trend.',
  remedies: { below: [{ estimator: 'exact-local-whittle' }], above: [{ estimator: 'exact-local-whittle' }] },
};

/** A plot is called bent if its halves' slopes differ by this many standard deviations, and by this much, beyond noise's. */
const [PLAINLY, SIZEABLE] = [3.3, 0.1];

/** Outliers are spoken of if they move α by this much, and by its standard deviation. */
const NOTABLE = 0.05;

export function requireLength(n: number, shortest: number, id: string): void {
  if (n < shortest)
    throw new InputError(
      `the series is too short: it has ${n} values, and ${id} needs ${shortest}. Use more data, smaller boxes, or exact-local-whittle.`,
    );
}

export interface Scaling {
  readonly d: Estimate;
  readonly alpha: number;
  readonly fluctuation: readonly number[];
  readonly warnings: Warning[];
}

/** α over the given sizes, with an interval for d = α − ½ and what speaks against it. */
export function scalingOf(series: Series, boxes: Boxes, curve: MomentCurve, level: number): Scaling {
  const { values } = series;
  const { sizes, order, ends } = boxes;
  const fluctuation = fluctuations(values, sizes, order, ends);
  const flat = fluctuation.findIndex((f) => !(f > 0));
  if (flat >= 0)
    throw new InputError(
      `the series does not vary within boxes of ${sizes[flat]} values. Check that this is the column you meant.`,
    );
  const logs = fluctuation.map(Math.log);
  const alpha = slopeOnSize(sizes, logs);
  const estimate = alpha - 0.5;
  const { sd } = curve(estimate);
  const [lower, upper] = invertedInterval(curve, estimate, level);
  const warnings = [
    ...rangeWarnings('d', estimate, sd, DFA_RANGE),
    ...crossoverWarnings(sizes, logs, curve((lower + upper) / 2, BEND), order),
    ...boxWarnings(sizes, values.length),
    ...outlierWarnings(series, boxes, alpha, sd),
  ];
  // The estimate is the classical one, which is too high for a negative d. The interval allows for that bias, so where
  // it is large the interval must be stretched to reach the estimate.
  return {
    d: { estimate, sd, lower: Math.min(lower, estimate), upper: Math.max(upper, estimate) },
    alpha,
    fluctuation,
    warnings,
  };
}

function outlierWarnings(series: Series, { sizes, order, ends }: Boxes, alpha: number, sd: number): Warning[] {
  const { cleaned, count, first } = withoutOutliers(series.values);
  if (count === 0) return [];
  const without = slopeOnSize(sizes, fluctuations(cleaned, sizes, order, ends).map(Math.log));
  if (!(Math.abs(without - alpha) > Math.max(NOTABLE, sd))) return [];
  const [subject, them] = count === 1 ? ['1 outlier, at', 'it'] : [`${count} outliers, the first at`, 'them'];
  const message = `${subject} ${placeOf(series, first)}, ${count === 1 ? 'drives' : 'drive'} the estimate: α is ${alpha.toFixed(2)} with ${them}, and ${without.toFixed(2)} with the median of the neighbours in place. Correct or remove any that are faults of the record, such as ectopic beats.`;
  return [{ code: 'outliers', message }];
}

/** `bend` is that of the plot under noise with the same d. */
function crossoverWarnings(sizes: readonly number[], logs: readonly number[], bend: Moments, order: number): Warning[] {
  const { below, above, at } = halfSlopes(sizes, logs);
  const isBent = Math.abs(below - above - bend.mean) > Math.max(SIZEABLE, PLAINLY * bend.sd);
  if (!isBent) return [];
  const message = `The log-log plot is not straight: α is ${below.toFixed(2)} for boxes up to ${at}, and ${above.toFixed(2)} beyond. Short memory, a cycle or a trend may bend it. State boxes for each range, or raise order.`;
  return [{ code: 'crossover', message, remedies: [{ estimator: { order: order + 1 } }] }];
}
