import { brief, InputError, placeOf, type Transform, type Warning } from '@hurstlab/core';
import { convolve, cumulateInPlace, fractionalWeights, mean, variance } from '@hurstlab/numerics';
import { filteredTruth } from './truth.ts';

/**
 * (1 − B)^d x with zeros before the sample. The whole part of d is applied directly: that is exact, and keeps the
 * kernel and the values that meet in the FFT small, since its rounding error follows the largest of them.
 */
function fractionalDifference(values: Float64Array, d: number): Float64Array {
  const whole = Math.round(d);
  let result: Float64Array = values.slice();
  for (let pass = 0; pass < whole; pass++) {
    for (let t = result.length - 1; t > 0; t--) result[t] -= result[t - 1];
  }
  if (d !== whole) result = convolve(fractionalWeights(d - whole, new Float64Array(result.length)), result);
  return cumulateInPlace(result, Math.max(0, -whole));
}

/** The start-up may hold this share of the output's sum of squares without a warning. */
const LARGEST_TRANSIENT = 0.1;

/** Zeros before the sample make its level a step, whose filtered values die away only as t^−d. */
export function transientWarnings(input: Float64Array, output: Float64Array, d: number): Warning[] {
  if (d <= 0) return [];
  const [first, centre] = [input[0], mean(input)];
  const level = Math.abs(first) < Math.abs(centre) ? first : centre;
  const transient = fractionalWeights(d - 1, new Float64Array(input.length)).map((weight) => level * weight);
  const rest = output.map((value, t) => value - transient[t]);
  if (variance(transient) <= LARGEST_TRANSIENT * variance(rest) || Math.abs(level) < 3 * Math.sqrt(variance(rest)))
    return [];
  const message = `fracdiff takes the series as zero before its start, and it starts at ${brief(first)}, so the result opens with a long transient that distorts every estimate. Put demean before fracdiff.`;
  return [{ code: 'transient', message, remedies: [{ transform: { add: ['demean'], before: 'fracdiff' } }] }];
}

export function fractionalFilter(d: number): Transform {
  return {
    apply(series) {
      const gap = series.values.findIndex(Number.isNaN);
      if (gap >= 0) {
        throw new InputError(
          `fracdiff needs every earlier value, but "${series.name}" has a gap at ${placeOf(series, gap)}. Fill it in, or choose a stretch without gaps.`,
        );
      }
      return { ...series, values: fractionalDifference(series.values, d) };
    },
    warnings: (input, output) => transientWarnings(input.values, output.values, d),
    inverse({ values }, horizon) {
      const padded = new Float64Array(values.length + horizon);
      padded.set(values);
      // The outputs that a future of zeros would give; the rest is the filter of the future alone.
      const idle = fractionalDifference(padded, d).subarray(values.length);
      const weights = fractionalWeights(-d, new Float64Array(horizon));
      return (future) =>
        future.map((_, h) => {
          let total = 0;
          for (let lag = 0; lag <= h; lag++) total += weights[lag] * (future[h - lag] - idle[h - lag]);
          return total;
        });
    },
    truth: filteredTruth(d),
  };
}
