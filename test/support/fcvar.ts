// FCVAR straight from its definition, sharing no code with the product.
export interface Truth {
  d: number;
  b: number;
  alpha: number[][];
  beta: number[][];
  gammas: number[][][];
}

function differenceWeights(d: number, n: number) {
  const weights = [1];
  for (let s = 1; s < n; s++) weights.push((weights[s - 1] * (s - 1 - d)) / s);
  return weights;
}

/** Δ^d y = αβ' Δ^(d−b) L y + Σ Γ_i Δ^d L^i y + ε, with L = 1 − Δ^b, solved for each row in turn. */
export function byRecursion({ d, b, alpha, beta, gammas }: Truth, shocks: readonly Float64Array[]) {
  const n = shocks[0].length;
  const own = differenceWeights(d, n);
  // Δ^e L^i by the binomial theorem.
  const lagged = (e: number, i: number): number[] => {
    if (i === 0) return differenceWeights(e, n);
    const further = lagged(e + b, i - 1);
    return lagged(e, i - 1).map((weight, s) => weight - further[s]);
  };
  const [long, short] = [lagged(d - b, 1), gammas.map((_, i) => lagged(d, i + 1))];
  const weights = alpha.map((row, a) =>
    beta.map((other, c) => {
      const pull = row.reduce((total, value, j) => total + value * other[j], 0);
      return Float64Array.from(own, (weight, s) =>
        gammas.reduce((total, gamma, i) => total + gamma[a][c] * short[i][s], pull * long[s] - (a === c ? weight : 0)),
      );
    }),
  );
  const series = shocks.map((values) => values.slice());
  for (let t = 1; t < n; t++)
    for (const [a, row] of weights.entries())
      for (const [c, entry] of row.entries()) for (let s = 1; s <= t; s++) series[a][t] += entry[s] * series[c][t - s];
  return series;
}
