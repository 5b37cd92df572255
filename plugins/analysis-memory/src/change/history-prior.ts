// What is believed of changes before the data are seen.

/** That d changes at all. It is low because a change of an AR term can look much the same. */
export const PRIOR_OF_CHANGE = 0.15;
/** Of one, two and three changes, if it does. */
export const PRIOR_OF_COUNTS: readonly number[] = [0.7, 0.2, 0.1];
/** A smaller move of d is no change. */
export const LEAST_JUMP = 0.08;
/** The odds of one change of the short-run terms alone, against none. */
export const SHORT_RUN_ODDS = 0.5;
/** The probability that they change too, where d does. */
export const TOGETHER = 0.08;

const BLOCKS = 48;
/** A spell lasts so many blocks, and so many rows. */
const [FEWEST_BLOCKS, FEWEST_ROWS] = [4, 30];

/** The rows at which blocks start, and then n; and the fewest blocks of a spell. */
export function blocksOf(n: number): { edges: number[]; shortest: number } {
  const edges = Array.from({ length: BLOCKS + 1 }, (_, b) => Math.round((b * n) / BLOCKS));
  return { edges, shortest: Math.max(FEWEST_BLOCKS, Math.ceil((FEWEST_ROWS * BLOCKS) / n)) };
}

/** The ways to place 0, 1, … changes of d among the blocks, where each other change counts `hazard` times. */
export function placements(blocks: number, shortest: number, mostChanges: number, hazard: number): number[] {
  const ways = Array.from({ length: blocks + 1 }, () => new Array<number>(mostChanges + 1).fill(0));
  ways[shortest][0] = 1;
  for (let edge = shortest + 1; edge <= blocks; edge++)
    for (let k = 0, from = ways[edge - shortest]; k <= mostChanges; k++)
      ways[edge][k] = ways[edge - 1][k] + hazard * from[k] + (k > 0 ? from[k - 1] : 0);
  return ways[blocks];
}
