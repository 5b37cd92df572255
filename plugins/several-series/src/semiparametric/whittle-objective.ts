import {
  cholesky,
  choleskyInverse,
  choleskyLogDeterminant,
  innerProduct,
  matrixOf,
  type Matrix,
} from '@hurstlab/numerics';
import { filtered, type Band } from './fourier.ts';

// Shimotsu's (2007) objective is log det G(d): centring log λ_j in G takes the place of his second term. Since
// ∂v_aj/∂d_a = z_j v_aj, with z_j = ν_j − i(π − λ_j)/2, its derivatives are weighted sums of the products that make G.

/** A series that keeps less than this share of its power, given those before it, is a combination of them. */
const COLLINEAR = 1e-13;

/** Each is Σ_j Re(weight_j v_aj conj v_bj). */
interface Products {
  /** Weight 1: this is mG. */
  readonly gram: Matrix;
  /** Weight z. */
  readonly first: Matrix;
  /** Weight z². */
  readonly second: Matrix;
  /** Weight |z|². */
  readonly crossed: Matrix;
}

export interface WhittlePoint extends Products {
  readonly memories: readonly number[];
  /** The Cholesky factor of `gram`. */
  readonly factor: Matrix;
  readonly value: number;
}

/** All in one pass over each pair, which is most of the estimator's time. */
function productsOf(whitened: readonly Float64Array[], { m, logs, phases }: Band): Products {
  const count = whitened.length;
  const [gram, first, second, crossed] = [0, 1, 2, 3].map(() => matrixOf(count, count, () => 0));
  for (let a = 0; a < count; a++)
    for (let b = 0; b <= a; b++) {
      const left = whitened[a];
      const right = whitened[b];
      let plain = 0,
        byLog = 0,
        byLogLog = 0,
        byPhase = 0,
        byPhasePhase = 0,
        byBoth = 0;
      for (let j = 0, i = 0; j < m; j++, i += 2) {
        const re = left[i] * right[i] + left[i + 1] * right[i + 1];
        const turned = phases[j] * (left[i + 1] * right[i] - left[i] * right[i + 1]);
        const weighted = logs[j] * re;
        plain += re;
        byLog += weighted;
        byLogLog += logs[j] * weighted;
        byPhase += turned;
        byBoth += logs[j] * turned;
        byPhasePhase += phases[j] * phases[j] * re;
      }
      gram[a][b] = gram[b][a] = plain;
      first[a][b] = byLog - byPhase;
      first[b][a] = byLog + byPhase;
      second[a][b] = byLogLog - byPhasePhase - 2 * byBoth;
      second[b][a] = byLogLog - byPhasePhase + 2 * byBoth;
      crossed[a][b] = crossed[b][a] = byLogLog + byPhasePhase;
    }
  return { gram, first, second, crossed };
}

/** Undefined where G is singular. */
export function whittlePoint(
  transforms: readonly Float64Array[],
  band: Band,
  memories: readonly number[],
): WhittlePoint | undefined {
  const products = productsOf(
    transforms.map((transform, a) => filtered(transform, band, memories[a])),
    band,
  );
  const factor = cholesky(products.gram);
  if (!factor?.every((row, a) => row[a] ** 2 > COLLINEAR * products.gram[a][a])) return undefined;
  return { ...products, memories, factor, value: choleskyLogDeterminant(factor) };
}

/**
 * With A the inverse of `gram`, and M, S and U the other three sums, the gradient is 2 diag(MA) and the Hessian is
 * 2[diag(SA) + A ∘ (U − MAMᵀ) − MA ∘ (MA)ᵀ]. Only its lower triangle is filled.
 */
export function derivativesAt({ first, second, crossed, factor }: WhittlePoint): {
  gradient: number[];
  hessian: Matrix;
} {
  const inverse = choleskyInverse(factor);
  const count = inverse.length;
  const mixed = matrixOf(count, count, (a, b) => innerProduct(first[a], inverse[b]));
  const hessian = matrixOf(count, count, (a, b) => {
    if (b > a) return 0;
    const own = a === b ? innerProduct(second[a], inverse[a]) : 0;
    return 2 * (own + inverse[a][b] * (crossed[a][b] - innerProduct(mixed[a], first[b])) - mixed[a][b] * mixed[b][a]);
  });
  return { gradient: mixed.map((row, a) => 2 * row[a]), hessian };
}

/** Ω = 2[Q + I + (π²/4)(Q − I)], with Q = G ∘ G⁻¹: the limit of the Hessian, which is always positive definite. */
export function informationAt({ gram, factor }: WhittlePoint): Matrix {
  const inverse = choleskyInverse(factor);
  return matrixOf(gram.length, gram.length, (a, b) => {
    const [q, unit] = [gram[a][b] * inverse[a][b], Number(a === b)];
    return 2 * (q + unit + (Math.PI ** 2 / 4) * (q - unit));
  });
}
