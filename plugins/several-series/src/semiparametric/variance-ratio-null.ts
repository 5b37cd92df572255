import {
  addScaled,
  CausalFilter,
  cholesky,
  fractionalWeights,
  memoise,
  Random,
  solveLower,
  type Matrix,
} from '@hurstlab/numerics';
import { gramOf, transpose } from '../shared/algebra.ts';
import { treatment, type Treatment } from './variance-ratio.ts';

export const DRAWS = 4000;
/** Longer series are as near their limit as this many draws can tell. */
const LONGEST = 1000;
/** Points of the grid to a unit of d, and of the AR(1) term. */
const [D_GRID, PHI_GRID] = [10, 4];

interface Setting extends Treatment {
  readonly d: number;
  readonly phi: number;
  readonly count: number;
}

/**
 * For q = 1…count, the sorted draws of Λ(0) on q independent type II noises. Λ(0) is the trace of L⁻¹ZᵀZL⁻ᵀ, where
 * LLᵀ = YᵀY, and the first q terms of that trace involve only the first q series.
 */
function simulate(setting: Setting): Float64Array[] {
  const { n, d, phi, count } = setting;
  const weights = fractionalWeights(-d, new Float64Array(n));
  for (let t = 1; t < n; t++) weights[t] += phi * weights[t - 1];
  const [noise, treat] = [new CausalFilter(n), treatment(setting)];
  noise.setKernel(weights);
  const [z, y, draws] = [n, n, DRAWS].map((length) => Array.from({ length: count }, () => new Float64Array(length)));
  // Every d has the same shocks, so that the quantiles are smooth in it. The seed is fixed: this is a table.
  const streams = z.map((_, a) => new Random('variance-ratio-rank').fork(a));
  for (let draw = 0; draw < DRAWS; draw++) {
    streams.forEach((random, a) => {
      const values = z[a];
      // The limit is the same for any shocks of finite variance, and these are the quickest to draw.
      for (let t = 0; t < n; t++) values[t] = random.uniform() - 0.5;
      values.set(noise.apply(values));
      treat(values, y[a]);
    });
    const lower = cholesky(gramOf(y)) as Matrix;
    const half = transpose(gramOf(z).map((row) => solveLower(lower, row)));
    for (let a = 0, trace = 0; a < count; a++) draws[a][draw] = trace += solveLower(lower, half[a])[a];
  }
  return draws.map((values) => values.sort());
}

const tableAt = memoise((key: string) => simulate(JSON.parse(key) as Setting), 128);

/** The one or two points of a grid that lie about x, with their weights in a linear interpolation. */
function neighbours(x: number, perUnit: number): [number, number][] {
  const below = Math.floor(x * perUnit + 1e-9);
  const share = x * perUnit - below;
  if (share < 1e-9) return [[below / perUnit, 1]];
  return [
    [below / perUnit, 1 - share],
    [(below + 1) / perUnit, share],
  ];
}

/** Entry q − 1 holds the sorted null draws for q common trends, interpolated on the grid. */
export function nullDraws({ n, trend, cumulated }: Treatment, d: number, phi: number, count: number): Float64Array[] {
  const draws = Array.from({ length: count }, () => new Float64Array(DRAWS));
  for (const [nearD, dWeight] of neighbours(d, D_GRID))
    for (const [nearPhi, phiWeight] of neighbours(phi, PHI_GRID)) {
      const setting: Setting = { n: Math.min(n, LONGEST), trend, cumulated, d: nearD, phi: nearPhi, count };
      tableAt(JSON.stringify(setting)).forEach((table, q) => addScaled(draws[q], dWeight * phiWeight, table));
    }
  return draws;
}
