import {
  addScaled,
  cholesky,
  choleskyInverse,
  hessian,
  matrixOf,
  memoise,
  shifted,
  solveLower,
  solveLowerTransposed,
  type Matrix,
} from '@hurstlab/numerics';
import { gramOf, multiply, transpose } from '../shared/algebra.ts';
import { Slice, type Evaluated } from './likelihood.ts';
import { lagsOf, type Coefficients } from './model.ts';
import type { Sample } from './sample.ts';

const MEMORY_STEP = 2e-4;
const LINEAR_STEP = 1e-5;
/** In standard errors. */
const DELTA_STEP = 1e-5;

/** The free coefficients as one list: d, any b, the levels, α, the short-run matrices, and last the free rows of β. */
class Packing {
  readonly memories: number;

  constructor(
    private readonly fit: Coefficients,
    private readonly leaders: readonly number[],
    freeB: boolean,
  ) {
    this.memories = freeB ? 2 : 1;
  }

  pack({ d, b, levels, alpha, short, beta }: Coefficients): number[] {
    return [
      [d, b].slice(0, this.memories),
      ...levels,
      ...alpha,
      ...short,
      ...beta.filter((_, a) => !this.leaders.includes(a)),
    ].flat();
  }

  unpack(point: readonly number[]): Coefficients {
    const { fit } = this;
    let next = this.memories;
    const take = (row: readonly number[]): number[] => point.slice(next, (next += row.length));
    return {
      d: point[0],
      b: point[this.memories - 1],
      levels: fit.levels.map(take),
      alpha: fit.alpha.map(take),
      short: fit.short.map(take),
      beta: fit.beta.map((row, a) => (this.leaders.includes(a) ? row : take(row))),
    };
  }
}

/** Minus the second derivatives of the log likelihood: by differences of its exact slopes, and for d and b of its values. */
function informationOf(sample: Sample, packing: Packing, fit: Evaluated): Matrix {
  const point = packing.pack(fit);
  const { memories } = packing;
  const sliceAt = memoise((key: string) => new Slice(sample, JSON.parse(key), lagsOf(fit)));
  const slopesAt = (at: Coefficients): ReturnType<Slice['slopes']> =>
    sliceAt(JSON.stringify({ d: at.d, b: at.b })).slopes(at);
  const gradient = (moved: readonly number[]): number[] => {
    const at = packing.unpack(moved);
    const slopes = slopesAt(at);
    if (!slopes) return moved.map(() => NaN);
    const [lagged, rank] = [at.short[0].length, at.beta[0].length];
    const byLongRun = slopes.weights.map((row) => row.slice(lagged, lagged + sample.count).map((value) => -value));
    return packing.pack({
      d: 0,
      b: 0,
      levels: slopes.levels,
      alpha: multiply(byLongRun, at.beta, rank),
      beta: multiply(transpose(byLongRun), at.alpha, rank),
      short: slopes.weights.map((row) => row.slice(0, lagged).map((value) => -value)),
    });
  };
  const rows = point.map((value, i) => {
    const step = i < memories ? MEMORY_STEP : LINEAR_STEP * Math.max(1, Math.abs(value));
    const above = gradient(shifted(point, i, step));
    return gradient(shifted(point, i, -step)).map((below, j) => (below - above[j]) / (2 * step));
  });
  const depth = (own: readonly number[]): number =>
    -(slopesAt(packing.unpack([...own, ...point.slice(memories)]))?.logLikelihood ?? NaN);
  const own = point.slice(0, memories);
  const ofMemories = hessian(depth, own, depth(own), MEMORY_STEP);
  return matrixOf(point.length, point.length, (i, j) =>
    Math.max(i, j) < memories ? ofMemories[i][j] : rows[Math.min(i, j)][Math.max(i, j)],
  );
}

/** For each coefficient, the slope of each row's log likelihood: −ε'Ω⁻¹ ∂ε. */
function scoresOf(sample: Sample, packing: Packing, fit: Evaluated): Float64Array[] {
  const residuals = sample.residuals(fit);
  const pulls = choleskyInverse(fit.factor).map((row) => {
    const pull = new Float64Array(sample.rows);
    row.forEach((weight, c) => addScaled(pull, weight * sample.rows, residuals[c]));
    return pull;
  });
  const point = packing.pack(fit);
  return point.map((value, i) => {
    const step = LINEAR_STEP * Math.max(1, Math.abs(value));
    const score = new Float64Array(sample.rows);
    sample.residuals(packing.unpack(shifted(point, i, step))).forEach((moved, a) => {
      for (let t = 0; t < score.length; t++) score[t] -= (pulls[a][t] * (moved[t] - residuals[a][t])) / step;
    });
    return score;
  });
}

/** The standard errors of any functions of the coefficients, by the delta method. */
export type Spread = (quantities: (at: Coefficients) => ArrayLike<number>) => number[];

export interface Uncertainty {
  /** With β known. For b > ½ its estimate converges faster than the others, and adds nothing to their errors. */
  readonly givenBeta: Spread;
  readonly whole: Spread;
  /** Where those are robust: the same, for shocks of one size. */
  readonly plain?: Spread;
}

/** Undefined where the likelihood is not curved downwards in every direction. `leaders` are the rows of β that are fixed. */
export function uncertaintyOf(
  sample: Sample,
  fit: Evaluated,
  leaders: readonly number[],
  { freeB, robust }: { readonly freeB: boolean; readonly robust: boolean },
): Uncertainty | undefined {
  const packing = new Packing(fit, leaders, freeB);
  const point = packing.pack(fit);
  const lower = cholesky(informationOf(sample, packing, fit));
  if (!lower) return undefined;
  const ofScores = robust ? gramOf(scoresOf(sample, packing, fit)) : undefined;
  // Directions whose outer products sum to the covariance of the first coefficients: H⁻¹, or H⁻¹JH⁻¹ after White (1982).
  const spreadOf = (size: number, products?: Matrix): Spread => {
    const own = lower.slice(0, size);
    const half = products?.slice(0, size).map((row) => solveLower(own, row));
    const meat =
      half && transpose(half).map((row, i) => solveLower(own, row).map((value, j) => value + (i === j ? 1e-9 : 0)));
    const units = meat ? transpose(cholesky(meat) as Matrix) : matrixOf(size, size, (i, j) => Number(i === j));
    const directions = units.map((unit) => solveLowerTransposed(own, unit));
    return (quantities) => {
      const centre = quantities(fit);
      const variances = Array.from(centre, () => 0);
      for (const direction of directions) {
        const moved = quantities(packing.unpack(point.map((value, i) => value + DELTA_STEP * (direction[i] ?? 0))));
        for (let k = 0; k < variances.length; k++) variances[k] += ((moved[k] - centre[k]) / DELTA_STEP) ** 2;
      }
      return variances.map(Math.sqrt);
    };
  };
  const ofBeta = (sample.count - leaders.length) * leaders.length;
  return {
    givenBeta: spreadOf(point.length - ofBeta, ofScores),
    whole: spreadOf(point.length, ofScores),
    plain: robust ? spreadOf(point.length) : undefined,
  };
}
