import type { Estimate, Values } from '@hurstlab/core';
import { normalEstimate } from '@hurstlab/inference';
import { variance } from '@hurstlab/numerics';
import { transpose } from '../shared/algebra.ts';
import { rankOf, type Coefficients, type Dynamics } from './model.ts';
import { namedDynamics } from './names.ts';
import type { Sample } from './sample.ts';
import type { Uncertainty } from './uncertainty.ts';

/**
 * The first series to solve the relations for, among those with this share of the greatest weight in them. Weights are for
 * a standard deviation of each series.
 */
export function leadersOf(fit: Dynamics, sample: Sample, leastShare: number): number[] {
  const spreads = sample.columns.map((column) => Math.sqrt(variance(column)));
  // With an orthonormal basis, the length of a row does not depend on how the relations are mixed.
  let rows = transpose(
    orthonormal(transpose(fit.beta.map((row, a) => row.map((value) => value * spreads[a])))),
    sample.count,
  );
  const leaders: number[] = [];
  while (leaders.length < rankOf(fit)) {
    const lengths = rows.map((row) => Math.hypot(...row));
    const leader = lengths.findIndex((length) => length >= leastShare * Math.max(...lengths));
    const unit = rows[leader].map((value) => value / lengths[leader]);
    rows = rows.map((row) => without(row, unit));
    leaders.push(leader);
  }
  return leaders.sort((a, c) => a - c);
}

function without(vector: readonly number[], unit: readonly number[]): number[] {
  const along = vector.reduce((total, value, i) => total + value * unit[i], 0);
  return vector.map((value, i) => value - along * unit[i]);
}

function orthonormal(vectors: readonly number[][]): number[][] {
  return vectors.reduce<number[][]>((units, vector) => {
    const rest = units.reduce(without, vector);
    return [...units, rest.map((value) => value / Math.hypot(...rest))];
  }, []);
}

export interface Fitted {
  readonly sample: Sample;
  readonly names: readonly string[];
  readonly leaders: readonly number[];
  readonly uncertainty?: Uncertainty;
  readonly level: number;
}

/** Every parameter, in the units of the data. */
export function estimatesOf(
  fit: Coefficients,
  { sample, names, leaders, uncertainty, level }: Fitted,
): Record<string, Estimate> {
  const { origins, scales, rows } = sample;
  const valuesAt = (at: Coefficients): Values => ({
    d: at.d,
    b: at.b,
    ...Object.fromEntries(at.levels[0].map((value, a) => [`mu[${names[a]}]`, scales[a] * value])),
    ...Object.fromEntries((at.levels[1] ?? []).map((value, a) => [`slope[${names[a]}]`, (scales[a] * value) / rows])),
    ...namedDynamics(at, names, leaders, scales),
  });
  // In units of their own size, so that no square overflows, and without the origins, which would swamp small steps.
  const sizes = Object.values(valuesAt(fit)).map((value) => Math.abs(value) || 1);
  const listed = (at: Coefficients): number[] => Object.values(valuesAt(at)).map((value, k) => value / sizes[k]);
  const whole = uncertainty?.whole(listed);
  const usual = fit.b > 0.5 ? uncertainty?.givenBeta(listed) : whole;
  const offsets = new Map(names.map((name, a) => [`mu[${name}]`, origins[a]]));
  const isSet = new Set(leaders.flatMap((leader) => leaders.map((_, j) => `beta[${names[leader]},${j + 1}]`)));
  return Object.fromEntries(
    Object.entries(valuesAt(fit)).map(([name, value], k) => {
      if (isSet.has(name)) return [name, { estimate: Math.round(value) + 0, fixed: true }];
      const [estimate, sd] = [value + (offsets.get(name) ?? 0), (name.startsWith('beta[') ? whole : usual)?.[k]];
      return [name, sd === undefined ? { estimate } : normalEstimate(estimate, sd * sizes[k], level)];
    }),
  );
}
