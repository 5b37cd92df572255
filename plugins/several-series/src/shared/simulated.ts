import { InputError, suggest, Type, type Values } from '@hurstlab/core';
import { cholesky, matrixOf, type Matrix, type Random, addScaled } from '@hurstlab/numerics';

// What the simulators share: the series' names, the stated values, and correlated shocks.

const LETTERS = 26;

export const SERIES_OPTION = Type.Integer({
  minimum: 2,
  maximum: 200,
  default: 2,
  description: 'How many series. They are named A, B, … as the columns of a spreadsheet are',
});

function nameAt(index: number): string {
  return (index < LETTERS ? '' : nameAt(Math.floor(index / LETTERS) - 1)) + String.fromCharCode(65 + (index % LETTERS));
}

export const seriesNames = (count: number): string[] => Array.from({ length: count }, (_, index) => nameAt(index));

export function refuseUnknown(stated: Values, known: readonly string[]): void {
  const stray = Object.keys(stated).find((name) => !known.includes(name));
  if (stray !== undefined)
    throw new InputError(`"${stray}" is not a parameter of this model. ${suggest(stray, known)}`, [stray]);
}

/** `correlation` is that of every two shocks, unless one such as `correlation[A,B]` is stated. */
export function correlationNames(names: readonly string[]): string[] {
  return ['correlation', ...names.flatMap((a, i) => names.slice(i + 1).map((b) => `correlation[${a},${b}]`))];
}

/** The Cholesky factor of the shocks' stated correlations. Their variances are 1. */
export function shockFactor(names: readonly string[], stated: Values): Matrix {
  const factor = cholesky(
    matrixOf(names.length, names.length, (i, j) =>
      i === j ? 1 : (stated[`correlation[${names[j]},${names[i]}]`] ?? stated.correlation ?? 0),
    ),
  );
  if (factor) return factor;
  throw new InputError('no shocks can have these correlations together. Move them towards 0.', [
    correlationNames(names).find((name) => name in stated) as string,
  ]);
}

/** n Gaussian shocks for each series, with the covariance LLᵀ. */
export function correlatedShocks(lower: Matrix, n: number, random: Random): Float64Array[] {
  const independent = lower.map(() => random.normals(n));
  return lower.map((row, i) => {
    const shocks = new Float64Array(n);
    for (let j = 0; j <= i; j++) addScaled(shocks, row[j], independent[j]);
    return shocks;
  });
}
