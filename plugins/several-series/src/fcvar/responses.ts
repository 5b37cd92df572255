import { addScaled, CausalFilter, matrixOf } from '@hurstlab/numerics';
import { filtersOf, lagsOf, weightsOf, type Dynamics } from './model.ts';

/** A p × p matrix of power series in the lag operator. */
export type Operator = Float64Array[][];

/** Up to so many terms, the recursion is quicker than transforms. */
const SHORT = 48;

const operatorOf = (p: number, entry: (a: number, c: number) => Float64Array): Operator =>
  matrixOf(p, p, () => 0).map((row, a) => row.map((_, c) => entry(a, c)));

/** A(B), with A(B) y = ε and A(0) = I. */
export function autoregressionOf(dynamics: Dynamics, length: number): Operator {
  const filters = filtersOf(dynamics, lagsOf(dynamics), length);
  const weights = weightsOf(dynamics);
  const p = weights.length;
  return operatorOf(p, (a, c) => {
    const entry = new Float64Array(length);
    filters.forEach((filter, j) => addScaled(entry, weights[a][j * p + c], filter));
    return entry;
  });
}

/** Gives a function that applies an operator to p series of this length, which are 0 before they start. */
export function applier(operator: Operator, length: number): (series: readonly Float64Array[]) => Float64Array[] {
  const filters = operator.map((row) =>
    row.map((entry) => {
      const filter = new CausalFilter(length);
      filter.setKernel(entry);
      return filter;
    }),
  );
  return (series) =>
    filters.map((row) => {
      const total = new Float64Array(length);
      row.forEach((filter, c) => addScaled(total, 1, filter.apply(series[c])));
      return total;
    });
}

/** The first terms of A(B)⁻¹. Newton's step Ψ − Ψ(AΨ − I) doubles the number that are right. */
export function inverseOf(operator: Operator, length: number): Operator {
  const p = operator.length;
  const inverse = operatorOf(p, (a, c) => new Float64Array(length).fill(Number(a === c), 0, 1));
  if (length <= SHORT) {
    for (let t = 1; t < length; t++)
      for (let a = 0; a < p; a++)
        for (let c = 0; c < p; c++) {
          let total = 0;
          for (let m = 0; m < p; m++) {
            const [weights, earlier] = [operator[a][m], inverse[m][c]];
            for (let s = 1; s <= t; s++) total -= weights[s] * earlier[t - s];
          }
          inverse[a][c][t] = total;
        }
    return inverse;
  }
  const known = Math.ceil(length / 2);
  const half = inverseOf(operator, known);
  const [byOperator, byHalf] = [applier(operator, length), applier(half, length - known)];
  for (let c = 0; c < p; c++) {
    const excess = byOperator(half.map((row) => row[c])).map((values) => values.subarray(known));
    byHalf(excess).forEach((correction, a) => {
      inverse[a][c].set(half[a][c]);
      addScaled(inverse[a][c].subarray(known), -1, correction);
    });
  }
  return inverse;
}

/** Ψ(B), with y = Ψ(B) ε: the response of series a to shock c, step by step. */
export function responsesOf(dynamics: Dynamics, length: number): Operator {
  return inverseOf(autoregressionOf(dynamics, length), length);
}

/** The responses of a stable model grow as t^(d−1) at most, and so by 2^(d−1) from the first half of them to the second. */
export function isExplosive(responses: Operator, d: number): boolean {
  const { length } = responses[0][0];
  const largest = (from: number, to: number): number =>
    Math.max(
      ...responses
        .flat()
        .map((entry) => entry.subarray(from, to).reduce((most, value) => Math.max(most, Math.abs(value)), 0)),
    );
  return !(largest(length / 2, length) < 3 * 2 ** Math.max(0, d - 1) * largest(0, length / 2));
}
