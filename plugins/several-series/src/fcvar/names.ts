import type { Values } from '@hurstlab/core';
import { longRun, type Dynamics } from './model.ts';

/** α, β and Γ under their flat names. `scales` turns scaled series back, and β's rows `leaders` are an identity. */
export function namedDynamics(
  at: Dynamics,
  names: readonly string[],
  leaders: readonly number[],
  scales: readonly number[],
): Values {
  const p = names.length;
  const long = longRun(at);
  const values: Record<string, number> = {};
  const each = (entry: (a: number, j: number) => void): void =>
    leaders.forEach((_, j) => names.forEach((__, a) => entry(a, j)));
  each((a, j) => (values[`alpha[${names[a]},${j + 1}]`] = (at.alpha[a][j] * scales[a]) / scales[leaders[j]]));
  each((a, j) => (values[`beta[${names[a]},${j + 1}]`] = (at.beta[a][j] * scales[leaders[j]]) / scales[a]));
  for (let lag = 0; lag * p < at.short[0].length; lag++)
    for (let a = 0; a < p; a++)
      for (let c = 0; c < p; c++)
        values[`Gamma${lag + 1}[${names[a]},${names[c]}]`] =
          ((at.short[a][lag * p + c] - long[a][c]) * scales[a]) / scales[c];
  return values;
}
