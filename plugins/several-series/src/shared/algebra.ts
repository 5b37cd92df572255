import {
  cholesky,
  choleskyInverse,
  dot,
  matrixOf,
  solveLower,
  solveLowerTransposed,
  type Matrix,
} from '@hurstlab/numerics';
import { EigenvalueDecomposition } from 'ml-matrix';

/** The inner product of every two columns. */
export function gramOf(columns: readonly Float64Array[]): Matrix {
  const gram = matrixOf(columns.length, columns.length, (i, j) => (j <= i ? dot(columns[i], columns[j]) : 0));
  for (let i = 0; i < gram.length; i++) for (let j = 0; j < i; j++) gram[j][i] = gram[i][j];
  return gram;
}

export function transpose(matrix: Matrix, columns: number = matrix[0].length): Matrix {
  return matrixOf(columns, matrix.length, (i, j) => matrix[j][i]);
}

/** Either may have no columns. */
export function multiply(left: Matrix, right: Matrix, columns: number = right[0].length): Matrix {
  return matrixOf(left.length, columns, (i, j) => {
    let total = 0;
    for (let k = 0; k < right.length; k++) total += left[i][k] * right[k][j];
    return total;
  });
}

/** From the smallest eigenvalue upwards. `vectors[k]` belongs to `values[k]`. */
export interface Eigen {
  readonly values: number[];
  readonly vectors: Matrix;
}

export function symmetricEigen(matrix: Matrix): Eigen {
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(matrix, { assumeSymmetric: true });
  return {
    values: realEigenvalues,
    vectors: matrixOf(matrix.length, matrix.length, (k, i) => eigenvectorMatrix.get(i, k)),
  };
}

/** Solves A v = e LLᵀ v for a symmetric A, with vᵀLLᵀv = 1. */
export function relativeEigen(matrix: Matrix, lower: Matrix): Eigen {
  const half = matrix.map((row) => solveLower(lower, row));
  const { values, vectors } = symmetricEigen(transpose(half).map((row) => solveLower(lower, row)));
  return { values, vectors: vectors.map((vector) => solveLowerTransposed(lower, vector)) };
}

/** Of a matrix that is known to be positive definite. */
export function inverseOfPositive(matrix: Matrix): Matrix {
  return choleskyInverse(cholesky(matrix) as Matrix);
}
