import { CausalFilter, cumulateInPlace, fractionalWeights } from '@hurstlab/numerics';
import type { Process } from './autocovariance.ts';
import { invertMovingAverage, isConstant } from './whitener.ts';

/** Applies Θ(B)⁻¹Φ(B)(1 − B)^d to columns that are zero before their start. */
export class ArfimaResiduals {
  private readonly filter: CausalFilter;
  private readonly weights: Float64Array;
  private d: number = NaN;

  constructor(private readonly n: number) {
    this.filter = new CausalFilter(n);
    this.weights = new Float64Array(n);
  }

  of({ d, phi, theta }: Process, column: Float64Array): Float64Array {
    const z = this.fractionalDifference(d, column);
    const padded = new Float64Array(this.n + theta.length);
    const residuals = padded.subarray(theta.length);
    residuals.set(z);
    for (let k = 0; k < phi.length; k++) {
      const coefficient = phi[k];
      for (let t = k + 1; t < z.length; t++) residuals[t] -= coefficient * z[t - k - 1];
    }
    invertMovingAverage(padded, theta);
    return residuals;
  }

  private fractionalDifference(d: number, column: Float64Array): Float64Array {
    if (d === 0) return column;
    if (d !== this.d) this.filter.setKernel(fractionalWeights(d, this.weights));
    this.d = d;
    if (isConstant(column)) return cumulateInPlace(this.weights.map((weight) => weight * column[0]));
    return this.filter.apply(column).subarray(0, this.n);
  }
}
