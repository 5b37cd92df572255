import type { Model } from '@hurstlab/core';
import { multiplyPolynomials } from '@hurstlab/numerics';

/** All the differences that a model takes, the seasonal ones too. */
export interface Differencing {
  /** The lag of each. */
  readonly lags: readonly number[];
  /** How many first values they use up. */
  readonly lost: number;
  /** Their product as a polynomial in B, from its constant term up. */
  readonly operator: readonly number[];
  /** With no differences, the result is the column itself. */
  apply(column: Float64Array): Float64Array;
  /** Sums a column up in place, from zeros before its start. */
  undo(column: Float64Array): Float64Array;
}

function differenceAt(column: Float64Array, lag: number): Float64Array {
  const result = new Float64Array(Math.max(0, column.length - lag));
  for (let t = 0; t < result.length; t++) result[t] = column[t + lag] - column[t];
  return result;
}

function sumAt(column: Float64Array, lag: number): Float64Array {
  for (let t = lag; t < column.length; t++) column[t] += column[t - lag];
  return column;
}

export function differencingOf(model: Pick<Model, 'differences' | 'differenceLags'>): Differencing {
  const lags = [...new Array<number>(model.differences ?? 0).fill(1), ...(model.differenceLags ?? [])];
  return {
    lags,
    lost: lags.reduce((total, lag) => total + lag, 0),
    get operator(): number[] {
      return lags.map((lag) => [1, ...new Array<number>(lag - 1).fill(0), -1]).reduce(multiplyPolynomials, [1]);
    },
    apply: (column) => lags.reduce(differenceAt, column),
    undo: (column) => lags.reduce(sumAt, column),
  };
}
