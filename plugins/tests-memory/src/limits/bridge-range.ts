/** Each series is used on its own side of v = 1, where later terms are below rounding error. */
const TERMS = 6;

/**
 * P(V ≤ v) and P(V > v) for the range V of a Brownian bridge. The upper tail is 2 Σ (4k²v² − 1) e^{−2k²v²}, and
 * Poisson summation turns the lower one into √(2π) π² v⁻³ Σ k² e^{−π²k²/2v²}.
 */
export function bridgeRangeTails(v: number): [lower: number, upper: number] {
  if (v <= 0) return [0, 1];
  let tail = 0;
  for (let k = 1; k <= TERMS; k++) {
    if (v > 1) tail += 2 * (4 * (k * v) ** 2 - 1) * Math.exp(-2 * (k * v) ** 2);
    else tail += (Math.sqrt(2 * Math.PI) / v) * ((Math.PI * k) / v) ** 2 * Math.exp(-(((Math.PI * k) / v) ** 2) / 2);
  }
  return v > 1 ? [1 - tail, tail] : [tail, 1 - tail];
}
