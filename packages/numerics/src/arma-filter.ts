/** Decaying tails are flushed to zero here, because arithmetic on denormal numbers is slow. */
const NEGLIGIBLE = 1e-140;
const FLUSHED_EVERY = 64;
/** A response to a unit impulse has died out once q values in a row are below this. */
const DIED_OUT = 1e-30;

/** Turns (q presample values of w, then x) into w, in place, where x = (1 + Σ θ_k B^k) w. */
export function invertMovingAverage(w: Float64Array, theta: readonly number[]): Float64Array {
  const q = theta.length;
  if (q === 0) return w;
  const first = theta[0];
  for (let start = q; start < w.length; start += FLUSHED_EVERY) {
    const end = Math.min(w.length, start + FLUSHED_EVERY);
    let previous = w[start - 1];
    if (q === 1) {
      for (let t = start; t < end; t++) w[t] = previous = w[t] - first * previous;
    } else {
      for (let t = start; t < end; t++) {
        let value = w[t];
        for (let k = 1; k < q; k++) value -= theta[k] * w[t - k - 1];
        w[t] = previous = value - first * previous;
      }
    }
    for (let t = end - q; t < end; t++) if (Math.abs(w[t]) < NEGLIGIBLE) w[t] = 0;
  }
  return w;
}

/** Fills `w` with the response of 1/Θ(B) to a presample of one at `index`. It stops working once that has died out. */
export function presampleResponse(w: Float64Array, theta: readonly number[], index: number): Float64Array {
  const q = theta.length;
  w.fill(0);
  w[index] = 1;
  for (let t = q, quiet = 0; t < w.length && quiet < q; t++) {
    for (let k = 0; k < q; k++) w[t] -= theta[k] * w[t - k - 1];
    quiet = Math.abs(w[t]) < DIED_OUT ? quiet + 1 : 0;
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
  const used = [...ma.keys()].filter((j) => ma[j] !== 0);
  for (let lag = -theta.length; lag <= theta.length; lag++) {
    const weight = used.reduce((total, j) => total + ma[j] * (ma[j + Math.abs(lag)] ?? 0), 0);
    if (weight !== 0) for (let h = 0; h < count; h++) gamma[h] += weight * inner[Math.abs(h + lag)];
  }
  return gamma;
}
