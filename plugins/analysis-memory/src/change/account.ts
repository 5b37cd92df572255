import { dot, indexOfLargest, logSumExp, sum, type Random } from '@hurstlab/numerics';
import { blockLikelihood, type BlockLikelihood } from './block-likelihood.ts';
import { coarsestGrid, refinedGrid, shortRunOf, widened, type Grid, type Visits } from './cells.ts';
import { Histories, type History } from './histories.ts';
import { blocksOf, PRIOR_OF_COUNTS } from './history-prior.ts';
import { MeanSearch, type MeanFit } from './mean-search.ts';
import { Whitener, type Regime } from './whitener.ts';

/** What both accounts are given in one round. */
export interface Round {
  readonly values: Float64Array;
  readonly curves: readonly Float64Array[];
  readonly weights: Float64Array;
  /** The share of their weight that the data have in the sum over histories, which is less while the cells are wide. */
  readonly share: number;
  readonly isLast: boolean;
  readonly suspects: readonly (readonly number[])[];
  readonly random: Random;
}

/** One side of the comparison, as it stands after a round: that d is constant, or that it changes. */
export interface Account {
  readonly isConstant: boolean;
  readonly grid: Grid;
  readonly histories: readonly History[];
  /** A typical history, and the mean that goes with it. */
  readonly regimes: readonly Regime[];
  readonly fit: MeanFit;
  readonly logEvidence: number;
}

const [DRAWS, LAST_DRAWS] = [300, 2000];
const LEVEL_BIAS = 0.7;
/** Changes that are not needed seldom cost more log evidence than this. */
const USUAL_LOSS = 5;

/** The indices of the spells that start with a new value of that field. */
export const turnsIn = (history: History, field: 'memory' | 'shortRun'): number[] =>
  history.flatMap((spell, k) => (k > 0 && spell[field] !== history[k - 1][field] ? [k] : []));

export function regimesOf(history: History, grid: Grid, edges: readonly number[]): Regime[] {
  return history.map(({ start, memory, shortRun }) => ({
    start: edges[start],
    d: grid.memories[memory].centre[0],
    ...shortRunOf(grid.shortRuns[shortRun]),
  }));
}

/** The largest group of those that agree in `keyOf`. */
export function commonest<T>(items: readonly T[], keyOf: (item: T) => number | string): T[] {
  const groups = new Map<number | string, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    groups.set(keyOf(item), group);
    group.push(item);
  }
  return [...groups.values()].reduce((best, group) => (group.length > best.length ? group : best));
}

/** The likeliest of those with the commonest numbers of changes and of short-run terms. */
function typical(histories: readonly History[], { logs, grid }: BlockLikelihood): History {
  const termsIn = (history: History): number => sum(history.map((one) => grid.shortRuns[one.shortRun].centre.length));
  const alike = commonest(
    commonest(histories, (history) => `${history.length} ${turnsIn(history, 'memory').length}`),
    termsIn,
  );
  const fits = alike.map((history) => {
    let total = 0;
    history.forEach(({ start, memory, shortRun }, k) => {
      const state = shortRun * grid.memories.length + memory;
      for (let b = start; b < (history[k + 1]?.start ?? logs.length); b++) total += logs[b][state];
    });
    return total;
  });
  return alike[indexOfLargest(fits)];
}

/** The log evidence for each number of changes, from one up, times its prior. */
export function weighedCounts({ logEvidences }: Histories): number[] {
  const priors = PRIOR_OF_COUNTS.slice(0, logEvidences.length - 1);
  return priors.map((prior, k) => logEvidences[k + 1] + Math.log(prior / sum(priors)));
}

/** How many of the histories use each cell. */
export function visitsOf({ histories, grid }: Account): Visits {
  const [memories, shortRuns] = [new Int32Array(grid.memories.length), new Int32Array(grid.shortRuns.length)];
  for (const { memory, shortRun } of histories.flat()) {
    memories[memory]++;
    shortRuns[shortRun]++;
  }
  return { memories, shortRuns };
}

/**
 * Sums over histories about a given mean, and then fits the mean anew under a typical one. The evidence is that sum, times
 * what integrating over the mean does to the typical history's likelihood.
 */
function accountOf(isConstant: boolean, grid: Grid, mean: Float64Array, round: Round): Account {
  const { values, curves, weights, share, isLast, suspects, random } = round;
  const { edges, shortest } = blocksOf(values.length);
  const deviations = values.map((value, t) => value - mean[t]);
  const likelihood = blockLikelihood({ deviations, weights: weights.map((weight) => share * weight), edges }, grid);
  const all = new Histories(likelihood, shortest, isConstant ? 0 : PRIOR_OF_COUNTS.length);
  const counts = isConstant ? all.logEvidences : weighedCounts(all);
  const logSum = logSumExp(counts);
  const histories = counts.flatMap((log, k) =>
    all.draw(isConstant ? 0 : k + 1, Math.round((isLast ? LAST_DRAWS : DRAWS) * Math.exp(log - logSum)), random),
  );
  const regimes = regimesOf(typical(histories, likelihood), grid, edges);
  const whitener = new Whitener(regimes, weights);
  const fit = new MeanSearch(values, curves, whitener).fit(suspects);
  const given = whitener.apply(deviations);
  const logEvidence = logSum + fit.logEvidence + dot(given, given) / 2;
  return { isConstant, grid, histories, regimes, fit, logEvidence };
}

/** An account that has only a mean yet, which was fitted under these regimes. */
export function firstAccount(isConstant: boolean, regimes: readonly Regime[], round: Round): Account {
  const fit = new MeanSearch(round.values, round.curves, new Whitener(regimes, round.weights)).fit(round.suspects);
  return {
    isConstant,
    grid: coarsestGrid(isConstant, round.values.length),
    histories: [],
    regimes,
    fit,
    logEvidence: -Infinity,
  };
}

/** A first guess at changes of d that needs no mean, since the level of a quiet spell is lost in a fit to a wandering one. */
export function roughRegimes({ values, weights, share, random }: Round): Regime[] {
  const { memories, shortRuns } = coarsestGrid(false, values.length);
  const grid = { memories, shortRuns: [{ ...shortRuns[0], mass: 1 }] };
  const { edges, shortest } = blocksOf(values.length);
  const shared = weights.map((weight) => share * weight);
  const likelihood = blockLikelihood({ deviations: values, weights: shared, edges, isLevelFree: true }, grid);
  const all = new Histories(likelihood, shortest, PRIOR_OF_COUNTS.length);
  const history = typical(all.draw(1 + indexOfLargest(weighedCounts(all)), DRAWS, random), likelihood);
  // Each block's own level takes about this much from d.
  const lost = LEVEL_BIAS / Math.sqrt(edges[1]);
  return regimesOf(history, grid, edges).map((regime) => ({ ...regime, d: regime.d + lost }));
}

/**
 * An account may have lost only because its search for a mean stuck. So it is tried about its rival's mean; and a constant
 * d also with all the shifts that the rival's calmest regime would need, since they raise d enough to hide each other.
 */
export function challenged(account: Account, rival: Account, round: Round): Account {
  const { isConstant, grid, fit } = account;
  const lead = rival.logEvidence - account.logEvidence;
  if (!(lead > 0)) return account;
  const isOwed = isConstant || fit.shifts.length !== rival.fit.shifts.length || lead > USUAL_LOSS;
  const calmest = { ...rival.regimes[indexOfLargest(rival.regimes.map(({ d }) => -d))], start: 0 };
  const calm = isConstant && !round.isLast ? firstAccount(true, [calmest], round).fit : fit;
  const others = [...(isOwed ? [rival.fit] : []), ...(calm.shifts.length > fit.shifts.length ? [calm] : [])];
  const all = [account, ...others.map(({ mean }) => accountOf(isConstant, widened(grid, isConstant), mean, round))];
  return all[indexOfLargest(all.map(({ logEvidence }) => logEvidence))];
}

/** About the last account's mean, with its cells halved towards that width. */
export function nextAccount(last: Account, width: number, round: Round): Account {
  const grid = last.histories.length > 0 ? refinedGrid(last.grid, visitsOf(last), width) : last.grid;
  return accountOf(last.isConstant, grid, last.fit.mean, round);
}
