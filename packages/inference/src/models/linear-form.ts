import { interpolateGaps, type Model, type Series, type Values } from '@hurstlab/core';
import { addScaled, multiplyPolynomials } from '@hurstlab/numerics';
import { differencingOf } from './differencing.ts';
import { varianceParameter } from './parameters.ts';

/** The model's differences and any unit roots of these values as one polynomial in B, and the stationary rest. */
export function stationaryForm(model: Model, values: Values): { operator: number[]; values: Values } {
  const roots = model.unitRoots?.(values) ?? { operator: [1], values };
  return { operator: multiplyPolynomials(roots.operator, differencingOf(model).operator), values: roots.values };
}

/** The polynomial applied to a column, which comes out shorter by its degree. */
export function applyOperator(operator: readonly number[], column: Float64Array): Float64Array {
  const degree = operator.length - 1;
  const result = new Float64Array(Math.max(0, column.length - degree));
  operator.forEach((coefficient, lag) => {
    if (coefficient !== 0) addScaled(result, coefficient, column.subarray(degree - lag));
  });
  return result;
}

/** The model's mean over the first n times, for any values. */
export function meanPath(model: Model, { covariates = {} }: Series, n: number): (values: Values) => Float64Array {
  const terms = model.parameters.flatMap(({ name, column }) =>
    column ? [{ name, column: interpolateGaps(column(n, covariates)) }] : [],
  );
  return (values) => {
    const path = new Float64Array(n);
    for (const { name, column } of terms) addScaled(path, values[name], column);
    return path;
  };
}

export function varianceOf(model: Model, values: Values): number {
  const name = varianceParameter(model)?.name;
  return name ? values[name] : 1;
}
