/** Decaying tails are flushed to zero here, because arithmetic on denormal numbers is slow. */
const NEGLIGIBLE = 1e-140;

/** Turns (q presample values of w, then x) into w, in place, where x = (1 + Σ θ_k B^k) w. */
export function invertMovingAverage(w: Float64Array, theta: readonly number[]): Float64Array {
  const q = theta.length;
  if (q === 0) return w;
  const first = theta[0];
  let previous = w[q - 1];
  for (let t = q; t < w.length; t++) {
    let value = w[t];
    for (let k = 1; k < q; k++) value -= theta[k] * w[t - k - 1];
    previous = value - first * previous;
    if (Math.abs(previous) < NEGLIGIBLE) previous = 0;
    w[t] = previous;
  }
  return w;
}

/** Θ(B)⁻¹Φ(B) applied to values that are zero before their start, in a new array. */
export function armaResiduals(values: Float64Array, phi: readonly number[], theta: readonly number[]): Float64Array {
  const padded = new Float64Array(values.length + theta.length);
  const residuals = padded.subarray(theta.length);
  residuals.set(values);
  for (let k = 0; k < phi.length; k++) {
    const coefficient = phi[k];
    if (coefficient !== 0) for (let t = k + 1; t < values.length; t++) residuals[t] -= coefficient * values[t - k - 1];
  }
  invertMovingAverage(padded, theta);
  return residuals;
}

/** γ(0…count − 1) of Θ(B)w, from those of w up to lag count + q − 1. */
export function movingAverageAutocovariance(
  inner: Float64Array,
  theta: readonly number[],
  count: number,
): Float64Array {
  const ma = [1, ...theta];
  const gamma = new Float64Array(count);
  for (let lag = -theta.length; lag <= theta.length; lag++) {
    const weight = ma.reduce((total, value, j) => total + value * (ma[j + Math.abs(lag)] ?? 0), 0);
    if (weight !== 0) for (let h = 0; h < count; h++) gamma[h] += weight * inner[Math.abs(h + lag)];
  }
  return gamma;
}

/** The product of two polynomials, each from its constant term up. */
export function multiplyPolynomials(a: readonly number[], b: readonly number[]): number[] {
  const product = new Array<number>(a.length + b.length - 1).fill(0);
  a.forEach((x, i) => b.forEach((y, j) => (product[i + j] += x * y)));
  return product;
}
