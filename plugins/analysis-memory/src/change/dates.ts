// Where d changes, to the row, and what it is on either side.
import { logSumExp, quantileOfSorted, spacedIndices, type Random } from '@hurstlab/numerics';
import type { Range } from '../evidence/average.ts';
import { commonest, regimesOf, turnsIn, type Account } from './account.ts';
import type { Cell } from './cells.ts';
import type { Comparison } from './compare.ts';
import type { History } from './histories.ts';
import { blocksOf } from './history-prior.ts';
import { shocksUnder } from './whitener.ts';

export interface Dated {
  /** The first value with the new d, and its interval. */
  readonly at: Range;
  readonly before: Range;
  readonly after: Range;
}

export interface Dating {
  readonly changes: readonly Dated[];
  /** Of just so many changes, if there are any. */
  readonly probabilityOfCount: number;
}

/** A date's posterior is averaged over so many histories. */
const HISTORIES = 48;
/**
 * The power of the likelihood of a date. The mean and the variances were fitted about the likeliest date, which makes it look
 * surer than it is: at full power a 95% interval covers about 92%.
 */
const TEMPER = 0.75;

/** The median and the central interval, as fractional indices, where each weight is spread from its index to the next. */
export function spreadOfWeights(weights: Float64Array, level: number): Range {
  const total = weights.reduce((a, b) => a + b);
  const [estimate, lower, upper] = [0.5, (1 - level) / 2, (1 + level) / 2].map((share) => {
    let [k, left] = [0, share * total];
    while (k < weights.length - 1 && left > weights[k]) left -= weights[k++];
    return k + Math.min(1, left / weights[k] || 0);
  });
  return { estimate, lower, upper };
}

function memoryOver(cells: readonly Cell[], level: number, random: Random): Range {
  const sorted = Float64Array.from(cells, ({ centre, width }) => centre[0] + width * (random.uniform() - 0.5)).sort();
  const [estimate, lower, upper] = [0.5, (1 - level) / 2, (1 + level) / 2].map((p) => quantileOfSorted(sorted, p));
  return { estimate, lower, upper };
}

/** The posterior of the row at which each history's spell of that index starts, given all the rest, summed over them. */
function rowWeights(
  turns: readonly [History, number][],
  { grid, fit }: Account,
  { values, weights }: Comparison,
): Float64Array {
  const n = values.length;
  const { edges, shortest } = blocksOf(n);
  const margin = Math.ceil(edges[shortest] / 2);
  const deviations = values.map((value, t) => value - fit.mean[t]);
  const known = new Map<string, Float64Array>();
  const total = new Float64Array(n);
  for (const [history, k] of turns) {
    const regimes = regimesOf(history, grid, edges);
    const [before, after] = [k - 1, k].map((side) => {
      const key = `${history[side].memory} ${history[side].shortRun}`;
      const shocks = known.get(key) ?? shocksUnder([{ ...regimes[side], start: 0 }], deviations);
      known.set(key, shocks);
      return shocks;
    });
    const first = regimes[k - 1].start + margin;
    const logs = new Float64Array((regimes[k + 1]?.start ?? n) - margin - first + 1);
    for (let i = 1, t = first; i < logs.length; i++, t++)
      logs[i] = logs[i - 1] + (TEMPER * weights[t] * (after[t] * after[t] - before[t] * before[t])) / 2;
    const logSum = logSumExp(logs);
    for (let i = 0; i < logs.length; i++) total[first + i] += Math.exp(logs[i] - logSum);
  }
  return total;
}

/** Given the likeliest number of changes. */
export function dateChanges(comparison: Comparison, level: number, random: Random): Dating {
  const { changing } = comparison;
  const alike = commonest(changing.histories, (history) => turnsIn(history, 'memory').length);
  const changes = turnsIn(alike[0], 'memory').map((_, j) => {
    const turns = alike.map((history): [History, number] => [history, turnsIn(history, 'memory')[j]]);
    const some = spacedIndices(turns.length, HISTORIES).map((k) => turns[k]);
    const { estimate, lower, upper } = spreadOfWeights(rowWeights(some, changing, comparison), level);
    const at = { estimate: Math.floor(estimate), lower: Math.floor(lower), upper: Math.floor(upper) };
    return { at, turns };
  });
  const memoryAt = (turns: readonly [History, number][], offset: number): Range =>
    memoryOver(
      turns.map(([history, k]) => changing.grid.memories[history[k + offset].memory]),
      level,
      random,
    );
  const memories = [memoryAt(changes[0].turns, -1), ...changes.map(({ turns }) => memoryAt(turns, 0))];
  return {
    changes: changes.map(({ at }, j) => ({ at, before: memories[j], after: memories[j + 1] })),
    probabilityOfCount: alike.length / changing.histories.length,
  };
}
