import { cholesky, choleskyInverse, choleskySolve, matrixOf, type Matrix } from '@hurstlab/numerics';
import { relativeEigen } from '../shared/algebra.ts';
import { refuseCollinear } from './fourier.ts';
import type { Stationary } from './stationary.ts';
import { derivativesAt, informationAt, whittlePoint, type WhittlePoint } from './whittle-objective.ts';

const MOST_STEPS = 200;
const LONGEST_STEP = 0.3;
/** A step this short changes G by less than matters, and is taken unseen. */
const SHORT_STEP = 1e-6;

export interface JointWhittle {
  /** Of the series as they were differenced. */
  readonly memories: readonly number[];
  /** Ω⁻¹/c_m. */
  readonly covariance: Matrix;
  /** Large under cointegration. */
  readonly score: number;
  readonly converged: boolean;
}

/**
 * The largest score for less memory that any combination of the whitened series has: the top eigenvalue of
 * G^(−1/2) (Σ ν_j Re v_j v_j*) G^(−1/2)/√c_m. Without cointegration every combination is white, and the matrix is about
 * Gaussian orthogonal, with eigenvalues that end near √(2p).
 */
function cointegrationScore({ first, factor }: WhittlePoint, { band }: Stationary): number {
  const scores = matrixOf(first.length, first.length, (a, b) => (first[a][b] + first[b][a]) / 2);
  return (band.m * Math.max(...relativeEigen(scores, factor).values)) / Math.sqrt(band.spread);
}

const informationFactor = (point: WhittlePoint): Matrix => cholesky(informationAt(point)) ?? refuseCollinear();

/** Damped Newton steps from the separate estimates, with Ω in the Hessian's place where the objective is not convex. */
export function jointWhittle(stationary: Stationary): JointWhittle {
  const { band, transforms } = stationary;
  let point = whittlePoint(transforms, band, stationary.memories) ?? refuseCollinear();
  let found: number[] | undefined;
  for (let iteration = 0; iteration < MOST_STEPS && !found; iteration++) {
    const from = point;
    const { gradient, hessian } = derivativesAt(from);
    const step = choleskySolve(cholesky(hessian) ?? informationFactor(from), gradient);
    const longest = Math.max(...step.map(Math.abs));
    const moved = (share: number): number[] => from.memories.map((d, a) => d - share * step[a]);
    for (let share = Math.min(1, LONGEST_STEP / longest); point === from && !found; share /= 2) {
      if (share * longest < SHORT_STEP) found = moved(share);
      else if (!Number.isFinite(longest)) refuseCollinear();
      const next = found ? undefined : whittlePoint(transforms, band, moved(share));
      if (next && next.value < from.value) point = next;
    }
  }
  return {
    memories: found ?? point.memories,
    covariance: choleskyInverse(informationFactor(point)).map((row) => row.map((entry) => entry / band.spread)),
    score: cointegrationScore(point, stationary),
    converged: found !== undefined,
  };
}
