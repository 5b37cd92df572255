import { gapIndices, interpolateGaps, type Model } from '@hurstlab/core';

/**
 * The values with their gaps bridged. Straight lines would cut across a season, so where the model has a seasonal
 * difference they bridge what is left when the mean of each season is out.
 */
export function withStandIns(
  values: Float64Array,
  { differenceLags = [] }: Pick<Model, 'differenceLags'> = {},
): Float64Array {
  if (differenceLags.length === 0 || gapIndices(values).length === 0) return interpolateGaps(values);
  const period = Math.max(...differenceLags);
  const [totals, counts] = [new Float64Array(period), new Float64Array(period)];
  values.forEach((value, t) => {
    totals[t % period] += value || 0;
    counts[t % period] += Number(!Number.isNaN(value));
  });
  const levelAt = (t: number): number => totals[t % period] / counts[t % period] || 0;
  const rest = interpolateGaps(values.map((value, t) => value - levelAt(t)));
  return values.map((value, t) => (Number.isNaN(value) ? rest[t] + levelAt(t) : value));
}
