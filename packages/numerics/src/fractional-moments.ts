import { logGamma } from './special.ts';

export function fractionalVariance(d: number): number {
  return Math.exp(logGamma(1 - 2 * d) - 2 * logGamma(1 - d));
}

/** From here on, the series in `fractionalLogDeterminant` is exact to rounding for |d| ≤ 2. */
const FIRST_BY_SERIES = 24;
const SERIES_TERMS = 8;

/**
 * Σ log v_t over t < n. Since v_t tends to 1, log v_t = −Σ_{s>t} log(1 − k_s²), and the sum is
 * −Σ_s min(s, n) log(1 − k_s²). Its far terms are powers of 1/(s − d), whose sums Euler and Maclaurin give.
 */
export function fractionalLogDeterminant(d: number, n: number): number {
  // 1 − k₁² vanishes at d = ½, and keeps its digits there only as a product.
  let product = (1 - 2 * d) / (1 - d) ** 2;
  for (let s = FIRST_BY_SERIES - 1, later = 1; s > 1; s--) {
    later *= 1 - (d / (s - d)) ** 2;
    if (s <= n) product *= later;
    if (s === 2) product *= later;
  }
  let total = -Math.log(product);
  const [near, far] = [FIRST_BY_SERIES - d, Math.max(n, FIRST_BY_SERIES) - d];
  const [nearInverse, farInverse] = [1 / near, 1 / far];
  // Term j of the series in k_s² has d^2j, and tails that start at near^(1 − 2j) and far^(1 − 2j).
  let power = d * d;
  let nearFirst = nearInverse;
  let farFirst = farInverse;
  for (let j = 1; j <= SERIES_TERMS; j++) {
    const beyond = powerTail(2 * j, far, farFirst * farInverse);
    const between =
      powerTail(2 * j - 1, near, nearFirst) -
      powerTail(2 * j - 1, far, farFirst) +
      d * (powerTail(2 * j, near, nearFirst * nearInverse) - beyond);
    total += (power / j) * (between + n * beyond);
    power *= d * d;
    nearFirst *= nearInverse ** 2;
    farFirst *= farInverse ** 2;
  }
  return total;
}

/** B_2k/(2k)!. */
const BERNOULLI = [1 / 12, -1 / 720, 1 / 30_240, -1 / 1_209_600, 1 / 47_900_160];

/** Σ_{j≥0} (x + j)^−s for large x, given its first term; at s = 1, less its infinite constant. */
function powerTail(s: number, x: number, first: number): number {
  let total = (s === 1 ? -Math.log(x) : (first * x) / (s - 1)) + first / 2;
  for (let k = 0, term = (first * s) / x; k < BERNOULLI.length; k++) {
    total += BERNOULLI[k] * term;
    term *= ((s + 2 * k + 1) * (s + 2 * k + 2)) / (x * x);
  }
  return total;
}
