import type { Random } from '@hurstlab/numerics';
import { challenged, firstAccount, nextAccount, roughRegimes, type Account, type Round } from './account.ts';
import { COARSEST } from './cells.ts';
import { PRIOR_OF_CHANGE } from './history-prior.ts';
import { curvesAt } from './mean-search.ts';
import { powerOf, spikesIn, weightsOf } from './robustness.ts';
import { volatilityOf, type Volatility } from './volatility.ts';
import { shocksUnder, type Regime } from './whitener.ts';

/** A series without gaps or seasons and of unit variance, and what is first thought of it. */
export interface Prepared {
  readonly values: Float64Array;
  /** For each value, the share of the record that has passed. */
  readonly shares: Float64Array;
  readonly regime: Regime;
  readonly shocks: Float64Array;
  /** Where its level may shift. */
  readonly suspects: readonly number[];
}

export interface Comparison {
  /** That d changes. */
  readonly probability: number;
  readonly constant: Account;
  readonly changing: Account;
  /** Without their spikes, and the weights that both accounts gave their shocks. */
  readonly values: Float64Array;
  readonly weights: Float64Array;
  readonly volatility: Volatility;
  readonly power: number;
}

/** The coarsest cells suit a likelihood from so many values. Cells of half the width suit four times as many. */
const COARSE_COUNT = 300;

/** How many values the data count for in each round. */
function schedule(n: number): number[] {
  const counts = [n, n];
  while (counts[0] > 4 * COARSE_COUNT) counts.unshift(counts[0] / 4);
  return counts;
}

/** Weighs a constant d against one that changes. Each has its own mean and short-run terms, and both have the same variances. */
export function compare(prepared: Prepared, random: Random): Comparison {
  const n = prepared.values.length;
  const curves = curvesAt(prepared.shares);
  let { values } = prepared;
  let squares = prepared.shocks.map((shock) => shock * shock);
  let volatility = volatilityOf(squares);
  let [weights, power] = [weightsOf(squares, volatility.variances), 1];
  const roundOf = (count: number, isLast: boolean, suspects: Round['suspects']): Round => ({
    values,
    curves,
    weights,
    share: Math.min(1, count / n),
    isLast,
    suspects: [prepared.suspects, ...suspects],
    random,
  });
  const first = roundOf(4 * COARSE_COUNT, false, []);
  let [constant, changing] = [
    firstAccount(true, [prepared.regime], first),
    firstAccount(false, roughRegimes(first), first),
  ];

  schedule(n).forEach((count, k, all) => {
    const better = k === 0 || constant.logEvidence > changing.logEvidence ? constant : changing;
    const spikes = spikesIn(
      values.map((value, t) => value - better.fit.mean[t]),
      better.regimes,
      volatility.variances,
    );
    values = values.map((value, t) => value - spikes[t]);
    const [one, other] = [constant, changing].map(({ regimes, fit }) =>
      shocksUnder(
        regimes,
        values.map((value, t) => value - fit.mean[t]),
      ),
    );
    squares = one.map((shock, t) => (shock * shock + other[t] * other[t]) / 2);
    volatility = volatilityOf(squares);
    const unpowered = weightsOf(squares, volatility.variances);
    power = powerOf(better === constant ? one : other, unpowered);
    weights = unpowered.map((weight) => power * weight);
    const shifts = [constant, changing].map(({ fit }) => fit.shifts.map(({ start }) => start));
    const round = roundOf(count, k + 1 === all.length, shifts);
    const width = COARSEST * Math.sqrt(COARSE_COUNT / count);
    [constant, changing] = [constant, changing].map((account) => nextAccount(account, width, round));
    if (k + 2 >= all.length)
      [constant, changing] = [challenged(constant, changing, round), challenged(changing, constant, round)];
  });

  const oddsAgainst = (Math.exp(constant.logEvidence - changing.logEvidence) * (1 - PRIOR_OF_CHANGE)) / PRIOR_OF_CHANGE;
  return { probability: 1 / (1 + oddsAgainst), constant, changing, values, weights, volatility, power };
}
