import { InputError, sliceSeries, type Transform } from '@hurstlab/core';
import { continueBy, fractionalWeights } from '@hurstlab/numerics';

/** The weights of (1 − B)^d up to the last before one falls below the threshold in size, or `most` of them. */
function weightsDownTo(d: number, threshold: number, most: number): Float64Array {
  const weights = fractionalWeights(d, new Float64Array(most));
  const end = weights.findIndex((weight) => Math.abs(weight) < threshold);
  return end < 0 ? weights : weights.subarray(0, end);
}

/** (1 − B)^d over a window of fixed width (López de Prado, 2018, chapter 5). The values that lack a whole window are dropped. */
export function windowedFilter(d: number, threshold: number): Transform {
  return {
    apply(series) {
      const { values, name } = series;
      const weights = weightsDownTo(d, threshold, values.length);
      const lost = weights.length - 1;
      if (weights.length >= values.length)
        throw new InputError(
          `the weights of fracdiff with d = ${d} stay above ${threshold} for all ${values.length} values of "${name}". Raise threshold.`,
        );
      const filtered = values.subarray(lost).map((_, t) => {
        let total = 0;
        for (let j = 0; j <= lost; j++) total += weights[j] * values[t + lost - j];
        return total;
      });
      return { ...sliceSeries(series, lost), values: filtered };
    },
    inverse({ values }) {
      const weights = weightsDownTo(d, threshold, values.length);
      return (future) => continueBy(weights, values, future);
    },
  };
}
