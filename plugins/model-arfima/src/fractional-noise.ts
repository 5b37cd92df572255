import { CausalFilter, fractionalWeights, logGamma } from '@hurstlab/numerics';

/** γ(0…count − 1) of fractional noise, (1 − B)^d z = ε with unit innovations, for any d < ½. */
export function fractionalAutocovariance(d: number, gamma: Float64Array): Float64Array {
  let value = fractionalVariance(d);
  for (let h = 0; h < gamma.length; h++) {
    gamma[h] = value;
    value *= (h + d) / (h + 1 - d);
  }
  return gamma;
}

function fractionalVariance(d: number): number {
  return Math.exp(logGamma(1 - 2 * d) - 2 * logGamma(1 - d));
}

/**
 * The Cholesky factor of fractional noise and its inverse, each one convolution. The partial autocorrelations are
 * k_t = d/(t − d) (Hosking, 1981), so the one-step prediction errors are
 *
 *     e_t = a_t Σ_j π_j z_{t−j}/a_{t−j},   a_t = a_{t−1} t/(t − d),   Var e_t = v_t = v_{t−1}(1 − k_t²),
 *
 * with π the coefficients of (1 − B)^d.
 */
export class FractionalNoise {
  logDeterminant: number = 0;
  private d: number = NaN;
  /** The d whose kernel the filter holds: d for whitening, −d for colouring. */
  private kernelOrder: number = NaN;
  private readonly filter: CausalFilter;
  /** 1/a_t. */
  private readonly inward: Float64Array;
  /** a_t/√v_t. */
  private readonly outward: Float64Array;
  private readonly scratch: Float64Array;

  constructor(readonly length: number) {
    this.filter = new CausalFilter(length);
    this.inward = new Float64Array(length);
    this.outward = new Float64Array(length);
    this.scratch = new Float64Array(length);
  }

  setMemory(d: number): void {
    if (d === this.d) return;
    this.d = d;
    const { inward, outward, length } = this;
    let a = 1;
    let variance = fractionalVariance(d);
    let logs = 0;
    let product = 1;
    for (let t = 0; t < length; t++) {
      inward[t] = 1 / a;
      outward[t] = a / Math.sqrt(variance);
      product *= variance;
      if (product > 1e100) {
        logs += Math.log(product);
        product = 1;
      }
      const step = 1 / (t + 1 - d);
      a *= (t + 1) * step;
      variance *= 1 - d * d * step * step;
    }
    this.logDeterminant = logs + Math.log(product);
  }

  /** Replaces the first `length` values, z, by e/√v. */
  whiten(values: Float64Array): void {
    if (this.d === 0) return;
    const { inward, outward, scratch, length } = this;
    this.useKernel(this.d);
    for (let t = 0; t < length; t++) scratch[t] = values[t] * inward[t];
    const filtered = this.filter.apply(scratch);
    for (let t = 0; t < length; t++) values[t] = filtered[t] * outward[t];
  }

  /** The same for a constant, whose errors Π_{s≤t}(1 − k_s) need no transform. */
  whitenConstant(values: Float64Array, constant: number): void {
    const { inward, outward, length, d } = this;
    let error = constant;
    for (let t = 0; t < length; t++) {
      values[t] = error * inward[t] * outward[t];
      error *= 1 - d / (t + 1 - d);
    }
  }

  /** The inverse of `whiten`: independent standard normals become an exact draw. */
  colour(values: Float64Array): void {
    if (this.d === 0) return;
    const { inward, outward, scratch, length } = this;
    this.useKernel(-this.d);
    for (let t = 0; t < length; t++) scratch[t] = values[t] / outward[t];
    const filtered = this.filter.apply(scratch);
    for (let t = 0; t < length; t++) values[t] = filtered[t] / inward[t];
  }

  private useKernel(order: number): void {
    if (order === this.kernelOrder) return;
    this.kernelOrder = order;
    this.filter.setKernel(fractionalWeights(order, this.scratch));
  }
}
