import {
  addScaled,
  armaResiduals,
  CausalFilter,
  cholesky,
  choleskySolve,
  demean,
  dot,
  fractionalWeights,
  indexOfLargest,
  matrixOf,
  minimiseOnInterval,
} from '@hurstlab/numerics';

/** A fit of Φ(B)(1 − B)^d (x − μ) = e, with nothing before the first value. */
export interface Filtered {
  readonly d: number;
  readonly phi: readonly number[];
  readonly residuals: Float64Array;
  readonly squares: number;
}

/** Starts for the search. With AR terms there may be a second minimum, where a root near 1 stands in for a difference. */
const STARTS = Array.from({ length: 11 }, (_, i) => -0.5 + i / 4);
const REACH = 0.5;
/** An error δ in d moves a t-ratio by about δ√n, so the tolerance is this over √n. */
const PRECISION = 0.01;

/** The Yule–Walker estimates, which are always stationary. */
function autoregression(values: Float64Array, lags: number): number[] {
  const gamma = Array.from({ length: lags + 1 }, (_, lag) =>
    dot(values.subarray(lag), values.subarray(0, values.length - lag)),
  );
  const factor = cholesky(matrixOf(lags, lags, (row, column) => gamma[Math.abs(row - column)]));
  return factor ? choleskySolve(factor, gamma.slice(1)) : new Array<number>(lags).fill(0);
}

/** Takes the memory, the mean and any AR terms out of series of one length. */
export class FractionalResiduals {
  private readonly filter: CausalFilter;
  private readonly weights: Float64Array;

  constructor(length: number) {
    this.filter = new CausalFilter(length);
    this.weights = new Float64Array(length);
  }

  /** Convolution commutes, so the series is the kernel, and is transformed once for every d. */
  load(values: Float64Array): this {
    this.filter.setKernel(demean(values));
    return this;
  }

  /** The residuals of Δ^d x on Δ^d 1, less their autoregression. The weights of Δ^(d − 1) are Δ^d 1. */
  at(d: number, lags: number): Filtered {
    const differenced = this.filter.apply(fractionalWeights(d, this.weights));
    const constant = fractionalWeights(d - 1, this.weights);
    addScaled(differenced, -dot(differenced, constant) / dot(constant, constant), constant);
    const phi = lags > 0 ? autoregression(differenced, lags) : [];
    const residuals = lags > 0 ? armaResiduals(differenced, phi, []) : differenced;
    return { d, phi, residuals, squares: dot(residuals, residuals) };
  }

  /** At the d with the least sum of squares: near `start`, or else from −1 to 2.5. Valid, like `at`, until the next call. */
  best(lags: number, start?: number): Filtered {
    const loss = (d: number): number => Math.log(this.at(d, lags).squares);
    const centre = start ?? STARTS[indexOfLargest(STARTS.map((d) => -loss(d)))];
    const tolerance = PRECISION / Math.sqrt(this.weights.length);
    return this.at(minimiseOnInterval(loss, centre - REACH, centre + REACH, tolerance).point, lags);
  }
}
