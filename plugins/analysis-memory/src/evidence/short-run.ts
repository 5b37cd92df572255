import { indexOfLargest, memoise } from '@hurstlab/numerics';
import { arfima } from '../rivals/arfima.ts';
import { Leftover } from './check.ts';
import { MarginalLikelihood } from './likelihood.ts';
import { bestOf, Rival, type Structure } from './rival.ts';
import { meanTerms, type Setting } from './setting.ts';

export interface Orders {
  readonly p: number;
  readonly q: number;
}

/** The orders that are tried, in rounds. */
const ROUNDS: readonly (readonly [p: number, q: number])[][] = [
  [
    [0, 0],
    [1, 0],
    [0, 1],
    [1, 1],
    [2, 0],
    [2, 1],
    [0, 2],
  ],
  [
    [3, 0],
    [1, 2],
    [2, 2],
    [3, 1],
    [4, 0],
  ],
  [
    [3, 2],
    [4, 1],
    [5, 0],
    [6, 0],
  ],
  [
    [7, 0],
    [9, 0],
  ],
  [
    [12, 0],
    [13, 0],
  ],
];
/** The p-value from which residuals count as white. */
const WHITE = 0.004;

/** The ARMA orders that suit the whole band best, with d held. Higher ones are tried while correlation is left. */
export function shortRunOrders(setting: Setting, structure: Structure, d: number, limits: Orders): Orders {
  const fine = { ...setting, frame: setting.frame.with({ fineness: 3 }) };
  const likelihood = new MarginalLikelihood(fine, meanTerms(fine)(structure));
  const pValueOf = memoise((rival: Rival) => new Leftover(rival).uncorrelated(1), 2 * ROUNDS.length);
  const leaders: Rival[] = [];
  const tried: Rival[] = [];
  for (const round of ROUNDS) {
    const allowed = round.filter(([p, q]) => p <= limits.p && q <= limits.q && 8 * (p + q) <= setting.frame.n);
    const rivals = allowed.map(([p, q]) => new Rival(structure, arfima(d, p, q), likelihood));
    if (rivals.length === 0) break;
    tried.push(...rivals);
    leaders.push(bestOf(rivals));
    const white = [bestOf(tried), bestOf(rivals)].find((rival) => pValueOf(rival) > WHITE);
    if (white) return white.dynamics.orders as Orders;
  }
  // None is white, so this is the nearest, at a price for each coefficient.
  const scores = leaders.map((rival) => Math.log(pValueOf(rival) + Number.MIN_VALUE) - rival.point.length);
  return leaders[indexOfLargest(scores)].dynamics.orders as Orders;
}
