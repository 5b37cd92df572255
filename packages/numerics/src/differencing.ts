/** (1 − B)^order x, which is `order` values shorter. Order 0 returns the input itself. */
export function difference(values: Float64Array, order: number = 1): Float64Array {
  if (order === 0) return values;
  const result = new Float64Array(Math.max(0, values.length - 1));
  for (let t = 0; t < result.length; t++) result[t] = values[t + 1] - values[t];
  return difference(result, order - 1);
}

/** Replaces the values by their cumulative sums, `order` times over. */
export function cumulateInPlace(values: Float64Array, order: number = 1): Float64Array {
  for (let pass = 0; pass < order; pass++) {
    for (let t = 1; t < values.length; t++) values[t] += values[t - 1];
  }
  return values;
}

/** Fills `weights` with the coefficients of (1 − B)^d: π_0 = 1, π_j = π_{j−1}(j − 1 − d)/j. */
export function fractionalWeights(d: number, weights: Float64Array): Float64Array {
  let weight = 1;
  for (let j = 0; j < weights.length; j++) {
    weights[j] = weight;
    weight *= (j - d) / (j + 1);
  }
  return weights;
}
