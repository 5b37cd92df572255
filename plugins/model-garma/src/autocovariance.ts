import { inverseRoots, movingAverageAutocovariance, multiplyPolynomials } from '@hurstlab/numerics';
import { stationaryLimit, type Process } from './poles.ts';
import { PoleQuadrature } from './quadrature.ts';

/** The AR part is applied by recursions that must run until their start is forgotten; this is as far as they go. */
const LONGEST_RUN_IN = 1_000_000;
const FORGOTTEN = Math.log(1e-16);
/** The fractional parts of its multiples are spread evenly, in no order. */
const GOLDEN_SECTION = 0.618034;

/** Autocovariances in O(n), for a fixed set of poles: to about 10⁻⁷ of the variance, with AR roots up to 0.9999. */
export class GegenbauerAutocovariance {
  private readonly quadrature: PoleQuadrature;
  /** Π_j (cos λ − u_j), as coefficients of e^{imλ} for m = −k…k. */
  private readonly product: readonly number[];
  /** For each j, 2 sin λ Π_{i≠j}(cos λ − u_i)/i, likewise. */
  private readonly partials: readonly (readonly number[])[];

  constructor(private readonly poles: readonly number[]) {
    this.quadrature = new PoleQuadrature(poles);
    // Neighbouring poles multiplied in turn give huge coefficients that later cancel; a scattered order does not.
    const scattered = poles
      .map((pole, j) => ({ j, pole, key: (j * GOLDEN_SECTION) % 1 }))
      .sort((a, b) => a.key - b.key);
    const productOver = (skipped: number, first: number[]): number[] =>
      scattered.reduce(
        (total, { j, pole }) => (j === skipped ? total : multiplyPolynomials(total, [0.5, -Math.cos(pole), 0.5])),
        first,
      );
    this.product = productOver(-1, [1]);
    this.partials = poles.map((_, j) => productOver(j, [1, 0, -1]));
  }

  /** NaN where the process is not stationary, or too nearly so. */
  of({ exponents, phi, theta }: Process, count: number): Float64Array {
    const radius = Math.max(0, ...inverseRoots(phi).map(({ re, im }) => Math.hypot(re, im)));
    // Half as much again allows for repeated roots.
    const runIn = phi.length > 0 ? phi.length + Math.ceil((1.5 * FORGOTTEN) / Math.log(radius)) : 0;
    const isStationary = radius < 1 && exponents.every((exponent, j) => exponent < stationaryLimit(this.poles[j]));
    if (!isStationary || runIn > LONGEST_RUN_IN) return new Float64Array(count).fill(NaN);
    const noise = this.ofNoise(exponents, count + theta.length + runIn);
    return movingAverageAutocovariance(throughAutoregression(noise, phi, runIn), theta, count);
  }

  /** Integrating the derivative of the spectrum by parts gives Σ_m [(h + m) P_m + q_m] γ(h + m) = 0. */
  private ofNoise(exponents: readonly number[], count: number): Float64Array {
    const { product } = this;
    const k = this.poles.length;
    const q = product.map((_, i) => this.partials.reduce((total, partial, j) => total + exponents[j] * partial[i], 0));
    const gamma = new Float64Array(Math.max(count, k + 1));
    gamma.set(this.quadrature.leading(exponents));
    for (let h = 1; h + k < gamma.length; h++) {
      let total = 0;
      for (let m = -k; m < k; m++) total += ((h + m) * product[m + k] + q[m + k]) * gamma[Math.abs(h + m)];
      gamma[h + k] = -total / ((h + k) * product[2 * k] + q[2 * k]);
    }
    return gamma;
  }
}

/** Applies 1/Φ down the lags and then up them, each from `runIn` lags beyond those that are wanted. */
function throughAutoregression(noise: Float64Array, phi: readonly number[], runIn: number): Float64Array {
  const p = phi.length;
  if (p === 0) return noise;
  const zero = runIn + p;
  const line = new Float64Array(zero + noise.length + p);
  for (let i = line.length - p - 1; i >= p; i--) {
    line[i] = noise[Math.abs(i - zero)];
    for (let k = 0; k < p; k++) line[i] += phi[k] * line[i + k + 1];
  }
  for (let i = p; i < line.length; i++) for (let k = 0; k < p; k++) line[i] += phi[k] * line[i - k - 1];
  return line.subarray(zero);
}
