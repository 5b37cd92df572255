// What the analysis `change` says of many series from one process.
import { mean, type Random } from '@hurstlab/numerics';
import { analyse } from '../../../dist/index.js';
import type { Process } from './processes.ts';

/** The mean of some outcomes between 0 and 1, each from a series of its own. NaN where there are none. */
export interface Rate {
  share: number;
  count: number;
}

export interface Measured {
  claimed: Rate;
  /** Among the claims: those with the true number of changes. */
  counted: Rate;
  /** Among the claims: the true dates that lie in the interval of the nearest claimed date. */
  dated: Rate;
  /** Among those with the true number: the spells whose d lies in its interval. */
  sides: Rate;
  /** The points of the path at which d lies in the band. */
  band: Rate;
}

const rateOf = (outcomes: number[]): Rate => ({
  share: outcomes.length > 0 ? mean(Float64Array.from(outcomes)) : NaN,
  count: outcomes.length,
});
const shareOf = (facts: boolean[]) => facts.filter(Boolean).length / facts.length;
const covers = ({ lower, upper }: { lower?: number; upper?: number }, truth: number) =>
  lower <= truth && truth <= upper;

export async function measure(process: Process, series: number, random: Random): Promise<Measured> {
  const { make, n = 1000, dates = [], path } = process;
  const rows = dates.map((share) => 1 + Math.round(share * n));
  const [claimed, counted, dated, sides, band]: number[][] = [[], [], [], [], []];
  for (let k = 0; k < series; k++) {
    const { change, blocks } = await analyse(make(random.fork(k), n), { analysis: 'change' });
    const { points } = change;
    claimed.push(Number(points.length > 0));
    if (path) {
      const { x, lower, upper } = blocks.find(({ name }) => name === 'path-of-d').layers[0];
      band.push(shareOf(x.map((row, i) => covers({ lower: lower[i], upper: upper[i] }, path((row - 1) / n)))));
    }
    if (points.length === 0 || rows.length === 0) continue;
    const isDated = (truth: number) => {
      const [nearest] = points.toSorted((a, b) => Math.abs(a.row - truth) - Math.abs(b.row - truth));
      return covers({ lower: nearest.lowerRow, upper: nearest.upperRow }, truth);
    };
    dated.push(shareOf(rows.map(isDated)));
    counted.push(Number(points.length === rows.length));
    if (!path || points.length !== rows.length) continue;
    const spells = [points[0].before, ...points.map(({ after }) => after)];
    sides.push(shareOf([0, ...dates].map((start, j) => covers(spells[j], path(start)))));
  }
  return {
    claimed: rateOf(claimed),
    counted: rateOf(counted),
    dated: rateOf(dated),
    sides: rateOf(sides),
    band: rateOf(band),
  };
}
