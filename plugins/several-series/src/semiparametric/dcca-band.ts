import { dot, type Random } from '@hurstlab/numerics';
import { burnIn, noiseFilter, remainingPhi } from './noise.ts';

const [LEAST_DRAWS, MOST_DRAWS] = [499, 9999];
/** How many draws should lie beyond the band. */
const IN_TAIL = 10;
const LOWEST_D = -0.95;

/** For each pair of series, the coefficient at each size of box. */
export type Coefficients = readonly (readonly number[])[];

export interface IndependenceBand {
  readonly draws: number;
  /** By pair and size. Independent series stay within ± these at all sizes at once, with the stated probability. */
  readonly limits: Coefficients;
  /** By pair, over all sizes. */
  readonly pValues: readonly number[];
  /** Over all pairs and sizes. */
  readonly pValue: number;
}

/** Gives a function that draws independent series, each with the d and the AR(1) term of one column. */
export function independentLike(
  columns: readonly Float64Array[],
  memories: readonly number[],
  hasLine: boolean,
): (random: Random) => Float64Array[] {
  const drawers = columns.map((values, a) => {
    const d = Math.max(LOWEST_D, memories[a]);
    const phi = remainingPhi(values, d, hasLine);
    const length = values.length + burnIn(phi);
    const filter = noiseFilter(d, phi, values.length, length);
    return (random: Random) => filter(random.normals(length));
  });
  return (random) => drawers.map((drawer) => drawer(random));
}

/** Fisher's z, kept finite where rounding takes a coefficient to ±1. */
const fisher = (rho: number): number => Math.atanh(Math.min(Math.abs(rho), 1 - 1e-15));

/**
 * Overlapping scales make pointwise bands misleading. This one bounds the largest, over the sizes, of Fisher's z in units
 * of its spread. Draw 0 is the data.
 */
export function independenceBand(observed: Coefficients, draw: () => Coefficients, level: number): IndependenceBand {
  const draws = Math.max(LEAST_DRAWS, Math.min(MOST_DRAWS, Math.round(IN_TAIL / (1 - level)) - 1));
  const scores = observed.map((pair) => pair.map(() => new Float64Array(draws + 1)));
  for (let k = 0; k <= draws; k++)
    (k === 0 ? observed : draw()).forEach((pair, i) => pair.forEach((rho, s) => (scores[i][s][k] = fisher(rho))));
  const spreads = scores.map((pair) => pair.map((z) => Math.sqrt(dot(z.subarray(1), z.subarray(1)) / draws)));
  const largest = scores.map((pair, i) => pair[0].map((_, k) => Math.max(...pair.map((z, s) => z[k] / spreads[i][s]))));
  const pValueOf = (values: Float64Array): number => values.filter((value) => value >= values[0]).length / (draws + 1);
  const place = Math.min(draws, Math.ceil(level * (draws + 1) - 1e-9)) - 1;
  return {
    draws,
    limits: largest.map((values, i) => {
      const critical = values.slice(1).sort()[place];
      return spreads[i].map((spread) => Math.tanh(critical * spread));
    }),
    pValues: largest.map(pValueOf),
    pValue: pValueOf(largest[0].map((_, k) => Math.max(...largest.map((values) => values[k])))),
  };
}
