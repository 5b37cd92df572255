// A smooth path of d: a random walk from block to block, averaged over the size of its steps.
import { addScaled, logSumExp, sum } from '@hurstlab/numerics';
import type { Range } from '../evidence/average.ts';
import { visitsOf, weighedCounts, type Account } from './account.ts';
import { blockLikelihood, relativeLikelihood } from './block-likelihood.ts';
import { LEAST_D, memoryCells, MOST_D, type Grid, type ShortRunCell } from './cells.ts';
import type { Comparison } from './compare.ts';
import { spreadOfWeights } from './dates.ts';
import { Histories } from './histories.ts';
import { blocksOf, PRIOR_OF_COUNTS, SHORT_RUN_ODDS } from './history-prior.ts';

export interface Drift {
  /** d about the value in the middle of each block. */
  readonly path: readonly { readonly at: number; readonly d: Range }[];
  /** The log Bayes factor of a walk that goes somewhere, against changes at dates. */
  readonly logOddsAgainstDates: number;
}

/** The standard deviations of the walk over the whole record, which are equally likely. The first is all but constant. */
const WANDERINGS = [0.03, 0.1, 0.2, 0.4, 0.8, 1.6];
const [MEMORY_CELLS, SHORT_RUN_CELLS] = [48, 48];
/** The path may go this far beyond the values of d that either account drew: so many standard errors of one block, and a little. */
const [BLOCK_ERRORS, LEAST_MARGIN] = [1.2, 0.1];
const DEPTH = 100;

const holds = (cell: ShortRunCell, { family, centre }: ShortRunCell): boolean =>
  cell.family === family && centre.every((value, k) => Math.abs(value - cell.centre[k]) <= cell.width / 2 + 1e-9);

/** Even cells of d, and those of the winner's short-run cells that either account drew most. */
function gridFor(winner: Account, loser: Account, blockRows: number): Grid {
  const [own, other] = [winner, loser].map((account) => visitsOf(account).shortRuns);
  const counts = winner.grid.shortRuns.map(
    (cell, s) => own[s] + sum(other.filter((count, k) => count > 0 && holds(cell, loser.grid.shortRuns[k]))) / 4,
  );
  const shortRuns = counts
    .flatMap((count, s) => (count > 0 ? [s] : []))
    .sort((a, b) => counts[b] - counts[a])
    .slice(0, SHORT_RUN_CELLS)
    .map((s) => winner.grid.shortRuns[s]);
  const drawn = [winner, loser]
    .flatMap(({ histories, grid }) => histories.flat().map(({ memory }) => grid.memories[memory].centre[0]))
    .sort((a, b) => a - b);
  const margin = LEAST_MARGIN + BLOCK_ERRORS / Math.sqrt(blockRows);
  const [from, to] = [Math.max(LEAST_D, drawn[0] - margin), Math.min(MOST_D, drawn[drawn.length - 1] + margin)];
  return { memories: memoryCells(from, to, (to - from) / MEMORY_CELLS), shortRuns };
}

/** The chances of a move by 0, 1, … cells either way, with that standard deviation in cells. */
function kernelOf(sd: number): Float64Array {
  if (sd < 0.7) return Float64Array.of(1 - sd * sd, (sd * sd) / 2);
  const heights = new Float64Array(Math.ceil(3.5 * sd) + 1).map((_, k) => Math.exp(-((k / sd) ** 2) / 2));
  const total = 2 * sum(heights) - 1;
  return heights.map((height) => height / total);
}

/** One step of the walk in each row of `width` states. The step is symmetric, so it serves backwards too. */
function walked(weights: Float64Array, kernel: Float64Array, width: number): Float64Array {
  const next = new Float64Array(weights.length);
  for (let row = 0; row < weights.length; row += width)
    for (let i = row, end = row + width; i < end; i++) {
      let total = 0;
      for (let j = Math.max(row, i - kernel.length + 1), last = Math.min(end, i + kernel.length); j < last; j++)
        total += kernel[Math.abs(i - j)] * weights[j];
      next[i] = total;
    }
  return next;
}

/** The forward and backward recursions of a hidden Markov chain, in which the short-run terms may be drawn afresh at any block. */
export function smoothWalk(
  ratios: readonly Float64Array[],
  { memories, shortRuns }: Grid,
  sd: number,
): { logEvidence: number; marginals: Float64Array[] } {
  const width = memories.length;
  const [kernel, hazard] = [kernelOf(sd / memories[0].width), SHORT_RUN_ODDS / ratios.length];
  const masses = new Float64Array(ratios[0].length).map((_, i) => shortRuns[Math.floor(i / width)].mass);
  const ones = masses.map(() => 1);
  const byMemory = (weights: Float64Array, factors: Float64Array): Float64Array => {
    const totals = new Float64Array(width);
    for (let i = 0; i < weights.length;) for (let g = 0; g < width; g++, i++) totals[g] += weights[i] * factors[i];
    return totals;
  };
  const stepped = (weights: Float64Array, leaving: Float64Array, arriving: Float64Array): Float64Array => {
    const next = walked(weights, kernel, width);
    const totals = byMemory(next, leaving);
    for (let i = 0; i < next.length;)
      for (let g = 0; g < width; g++, i++) next[i] = (1 - hazard) * next[i] + hazard * arriving[i] * totals[g];
    return next;
  };
  /** Multiplies by a block's likelihood, and divides by the sum, which it returns. */
  const observe = (weights: Float64Array, block: Float64Array): number => {
    let total = 0;
    for (let i = 0; i < weights.length; i++) total += weights[i] *= block[i];
    for (let i = 0; i < weights.length; i++) weights[i] /= total;
    return total;
  };
  let logEvidence = 0;
  const forward: Float64Array[] = [];
  ratios.forEach((block, b) => {
    forward[b] =
      b > 0 ? stepped(forward[b - 1], ones, masses) : masses.map((mass, i) => mass * memories[i % width].mass);
    logEvidence += Math.log(observe(forward[b], block));
  });
  const marginals: Float64Array[] = [];
  for (let b = ratios.length - 1, later: Float64Array = ones.slice(); b >= 0; b--) {
    marginals[b] = byMemory(forward[b], later);
    observe(marginals[b], ones);
    observe(later, ratios[b]);
    later = stepped(later, masses, ones);
  }
  return { logEvidence, marginals };
}

/** About the mean of the likelier account, and with the same variances. */
export function driftOf({ probability, constant, changing, values, weights }: Comparison, level: number): Drift {
  const [winner, loser] = probability > 0.5 ? [changing, constant] : [constant, changing];
  const { edges, shortest } = blocksOf(values.length);
  const grid = gridFor(winner, loser, edges[1]);
  const deviations = values.map((value, t) => value - winner.fit.mean[t]);
  const likelihood = blockLikelihood({ deviations, weights, edges }, grid);
  const { ratios, logScale } = relativeLikelihood(likelihood, DEPTH);
  const walks = WANDERINGS.map((sd) => smoothWalk(ratios, grid, sd / Math.sqrt(ratios.length)));
  const logs = walks.map(({ logEvidence }) => logEvidence);
  const [{ centre, width }] = grid.memories;
  const path = ratios.map((_, b) => {
    const mixed = new Float64Array(grid.memories.length);
    walks.forEach(({ marginals }, k) => addScaled(mixed, Math.exp(logs[k] - logSumExp(logs)), marginals[b]));
    const { estimate, lower, upper } = spreadOfWeights(mixed, level);
    const memoryAt = (index: number): number => centre[0] + (index - 0.5) * width;
    const d = { estimate: memoryAt(estimate), lower: memoryAt(lower), upper: memoryAt(upper) };
    return { at: Math.floor((edges[b] + edges[b + 1]) / 2), d };
  });
  const dates = logSumExp(weighedCounts(new Histories(likelihood, shortest, PRIOR_OF_COUNTS.length)));
  return { path, logOddsAgainstDates: logScale + logSumExp(logs.slice(1)) - Math.log(logs.length - 1) - dates };
}
