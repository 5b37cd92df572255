import { armaResiduals, CausalFilter, cumulateInPlace, fractionalWeights } from '@hurstlab/numerics';
import type { ShortRun } from './cells.ts';

/** From row `start` on, the series is this ARFIMA process. */
export interface Regime extends ShortRun {
  readonly start: number;
  readonly d: number;
}

/** The coefficients of φ(B)(1 − B)^d/(1 + θB), which turns the series into its shocks. */
const responseOf = ({ d, phi, theta }: Omit<Regime, 'start'>, n: number): Float64Array =>
  armaResiduals(fractionalWeights(d, new Float64Array(n)), phi, [theta]);

function filterOf(kernel: Float64Array): CausalFilter {
  const filter = new CausalFilter(kernel.length);
  filter.setKernel(kernel);
  return filter;
}

function piecewise(regimes: readonly Regime[], filters: readonly CausalFilter[], values: Float64Array): Float64Array {
  const shocks = new Float64Array(values.length);
  regimes.forEach(({ start }, k) => shocks.set(filters[k].apply(values).subarray(start, regimes[k + 1]?.start), start));
  return shocks;
}

/** In the units of the series. */
export function shocksUnder(regimes: readonly Regime[], deviations: Float64Array): Float64Array {
  const filters = regimes.map((regime) => filterOf(responseOf(regime, deviations.length)));
  return piecewise(regimes, filters, deviations);
}

/** The lower triangular map F from a series to its standardised shocks, whose rows come from the regime then in force. */
export class Whitener {
  private readonly responses: Float64Array[];
  private readonly filters: CausalFilter[];
  private readonly roots: Float64Array;

  constructor(
    private readonly regimes: readonly Regime[],
    private readonly weights: Float64Array,
  ) {
    this.responses = regimes.map((regime) => responseOf(regime, weights.length));
    this.filters = this.responses.map(filterOf);
    this.roots = weights.map(Math.sqrt);
  }

  /** F x. */
  apply(values: Float64Array): Float64Array {
    return this.weighted(piecewise(this.regimes, this.filters, values));
  }

  /** F′ v: the product of v with the whitened impulse at each row. */
  withImpulses(vector: Float64Array): Float64Array {
    return this.backwards(this.filters, this.weighted(vector.slice()));
  }

  /** The product of v with the whitened step at each row. */
  withSteps(vector: Float64Array): Float64Array {
    return cumulateInPlace(this.withImpulses(vector).reverse()).reverse();
  }

  /** The squared length of the whitened impulse, or step, at each row. */
  energies(of: 'impulses' | 'steps'): Float64Array {
    const shapes = this.responses.map((response) => (of === 'steps' ? cumulateInPlace(response.slice()) : response));
    return this.backwards(
      shapes.map((shape) => filterOf(shape.map((value) => value * value))),
      this.weights,
    );
  }

  private weighted(vector: Float64Array): Float64Array {
    for (let t = 0; t < vector.length; t++) vector[t] *= this.roots[t];
    return vector;
  }

  /** Σ_{t ≥ s} v_t h(t − s) for each s, where h is the kernel of the regime of row t. */
  private backwards(filters: readonly CausalFilter[], vector: Float64Array): Float64Array {
    const n = vector.length;
    const [total, part] = [new Float64Array(n), new Float64Array(n)];
    this.regimes.forEach(({ start }, k) => {
      part.fill(0).set(vector.subarray(start, this.regimes[k + 1]?.start), start);
      const reversed = filters[k].apply(part.reverse());
      for (let t = 0; t < n; t++) total[t] += reversed[n - 1 - t];
    });
    return total;
  }
}
