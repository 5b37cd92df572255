import { addScaled, dot, leastSquaresInPlace, solveLowerTransposed } from '@hurstlab/numerics';

/** The same for many responses, each of which it replaces by its residuals. It gives the coefficients. */
export function leastSquaresOn(
  regressors: readonly Float64Array[],
): ((response: Float64Array) => number[]) | undefined {
  const basis = regressors.map((column) => column.slice());
  const factor = leastSquaresInPlace(new Float64Array(basis[0]?.length ?? 0), basis)?.factor;
  return (
    factor &&
    ((response): number[] => {
      const projections = basis.map((column, i) => {
        const projection = dot(column, response) / factor[i][i];
        addScaled(response, -projection / factor[i][i], column);
        return projection;
      });
      return solveLowerTransposed(factor, projections);
    })
  );
}
