import { InputError } from '@hurstlab/core';
import {
  cholesky,
  choleskyInverse,
  choleskyLogDeterminant,
  dot,
  matrixOf,
  minimise,
  type Matrix,
} from '@hurstlab/numerics';
import { gramOf } from '../shared/algebra.ts';
import { filtered, multiplied } from './fourier.ts';
import type { Stationary } from './stationary.ts';

/** The objective's curvature is at least 4, so this leaves d within 10⁻⁶. */
const TOLERANCE = 1e-12;
/** A series that keeps less than this share of its power, given those before it, is a combination of them. */
const COLLINEAR = 1e-13;

export interface JointWhittle {
  /** Of the series as they were differenced. */
  readonly memories: readonly number[];
  /** Ω⁻¹/c_m. */
  readonly covariance: Matrix;
  /** Each series' v_j at the estimate. */
  readonly whitened: readonly Float64Array[];
  /** The Cholesky factor of mG. */
  readonly factor: Matrix;
  readonly converged: boolean;
}

function factorOf(gram: Matrix): Matrix | undefined {
  const factor = cholesky(gram);
  return factor?.every((row, a) => row[a] ** 2 > COLLINEAR * gram[a][a]) ? factor : undefined;
}

function refuseCollinear(): never {
  throw new InputError(
    'at the lowest frequencies one series is a combination of the others, as when two differ only by a trend or a cycle. Leave one of them out.',
  );
}

/** The inverse of Ω = 2[Q + I + (π²/4)(Q − I)], with Q = G ∘ G⁻¹. Ω is the limit of the objective's Hessian. */
function inverseInformation(gram: Matrix, factor: Matrix): Matrix {
  const inverse = choleskyInverse(factor);
  const information = matrixOf(gram.length, gram.length, (a, b) => {
    const [q, unit] = [gram[a][b] * inverse[a][b], Number(a === b)];
    return 2 * (q + unit + (Math.PI ** 2 / 4) * (q - unit));
  });
  return choleskyInverse(cholesky(information) ?? refuseCollinear());
}

/** Minimises log det G(d) (Shimotsu, 2007). Centring log λ_j in G takes the place of his second term. */
export function jointWhittle({ band, transforms, memories }: Stationary): JointWhittle {
  const whitened = transforms.map((transform) => transform.slice());
  const derivative = new Float64Array(2 * band.m);
  let gram: Matrix = [];
  let factor: Matrix | undefined;
  let last: readonly number[] = [];

  function objective(point: readonly number[]): number {
    if (point.some((d, a) => d !== last[a])) {
      transforms.forEach((transform, a) => filtered(transform, band, point[a], whitened[a]));
      gram = gramOf(whitened);
      factor = factorOf(gram);
      last = [...point];
    }
    return factor ? choleskyLogDeterminant(factor) : Infinity;
  }

  /** ∂/∂d_a = 2 Σ_b (G⁻¹)_ab Σ_j Re(∂v_aj conj v_bj), where ∂v_aj = (ν_j − i(π − λ_j)/2) v_aj. */
  function gradient(): number[] {
    return choleskyInverse(factor as Matrix).map((row, a) => {
      multiplied(whitened[a], band.logs, band.phases, derivative);
      return 2 * row.reduce((total, weight, b) => total + weight * dot(derivative, whitened[b]), 0);
    });
  }

  objective(memories);
  const inverseHessian = inverseInformation(gram, factor ?? refuseCollinear());
  const { point, converged } = minimise(objective, memories, { gradient, inverseHessian, tolerance: TOLERANCE });
  objective(point);
  const lower = factor ?? refuseCollinear();
  const covariance = inverseInformation(gram, lower).map((row) => row.map((entry) => entry / band.spread));
  return { memories: point, covariance, whitened, factor: lower, converged };
}
