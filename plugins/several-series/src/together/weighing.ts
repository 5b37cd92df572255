import type { Fit } from '@hurstlab/core';
import { sizeAt } from '../fcvar/selection.ts';
import type { Memory } from '../shared/memories.ts';
import { isPersistent } from './first-look.ts';
import type { Candidate } from './relations.ts';

type Details = NonNullable<Fit['details']>;

export interface Evidence {
  readonly memories: readonly Memory[];
  /** Their test finds no difference among them. */
  readonly mayBeEqual?: boolean;
  /** The ranks at which the two sequences of tests stop. */
  readonly byFcvar: number;
  readonly byVarianceRatio: number;
  /** Where the variance ratio was taken to follow FCVAR: the largest of its p-values that this passed over. */
  readonly weakSupport?: number;
  readonly candidates: readonly Candidate[];
}

export interface Weighed {
  readonly rank: number | null;
  /** Why the rank is unclear. */
  readonly doubt?: 'disagreement' | 'empty-relation' | 'hidden-relation' | 'unequal-memory';
  /** The positions of the series that the tests count only because they return to their levels, or have less memory than the others. */
  readonly loners: readonly number[];
  /** Those of FCVAR's relations that tie one series to others. */
  readonly ties: readonly Candidate[];
}

/** Multiples of the tests' size, so 1% and 20% at the usual level. */
const [STRONG, LEANING] = [0.2, 4];

/**
 * The variance ratio has less power than FCVAR. So it does not disagree where it leans the same way as a strong rejection by
 * FCVAR, though it falls short by itself. On stationary series, which it must cumulate, it has too little power to object
 * to a strong rejection at all. There the check on FCVAR is that the error has lost memory or variance.
 */
export function secondOpinion(
  fcvar: Details,
  ratio: Details,
  level: number,
): Pick<Evidence, 'byVarianceRatio' | 'weakSupport'> {
  const size = sizeAt(level);
  const pValueOf = (details: Details, rank: number): number => Number(details[`pValue(${rank})`] ?? 1);
  const passed: number[] = [];
  let rank = Number(ratio.rank);
  for (; rank < Number(fcvar.rank); rank++) {
    const pValue = pValueOf(ratio, rank);
    if (
      pValue > size &&
      ((pValue > LEANING * size && !ratio.cumulated) || pValueOf(fcvar, rank) > STRONG * size + 1e-12)
    )
      break;
    passed.push(pValue);
  }
  return { byVarianceRatio: rank, weakSupport: passed.length > 0 ? Math.max(...passed) : undefined };
}

/** In standard errors of one estimate of d. */
const LESS_MEMORY = 2;

/** An error that is as persistent as its series must at least be smaller than this share of its variance. */
const SMALL_SHARE = 0.5;

/** In standard errors of the difference. It is wide because an error acts as noise, which lowers the estimate of d. */
const UNEQUAL = 3;

/** Only a series of the same memory can cancel that of the most persistent one in a relation. */
function isBalanced({ leader, partners }: Candidate, memories: readonly Memory[]): boolean {
  const [first, second] = [leader, ...partners].map((a) => memories[a]).sort((a, c) => c.estimate - a.estimate);
  return isPersistent(second) && first.estimate - second.estimate < UNEQUAL * Math.hypot(first.sd, second.sd);
}

/** A rank stands only where both methods give it, once the series that count by themselves are set aside. */
export function weigh({ memories, mayBeEqual, byFcvar, byVarianceRatio, candidates }: Evidence): Weighed {
  const count = memories.length;
  const greatest = Math.max(...memories.map(({ estimate }) => estimate));
  // At full rank every series returns to its own level.
  const lacks = (a: number, errors: number): boolean =>
    byFcvar === count || memories[a].estimate < greatest - errors * memories[a].sd;
  const mayCountAlone = (a: number): boolean => lacks(a, LESS_MEMORY);
  // To be named as the reason for a count, it must differ by as many standard errors of a difference.
  const countsAlone = (a: number): boolean => lacks(a, Math.SQRT2 * LESS_MEMORY);
  const ties = candidates.filter(
    ({ leader, partners, losesMemory, share }) =>
      partners.length > 0 && share < 1 && (losesMemory || (share < SMALL_SHARE && !mayCountAlone(leader))),
  );
  const others = candidates.filter((candidate) => !ties.includes(candidate));
  const loners = others.map(({ leader }) => leader).filter(countsAlone);
  if (loners.length < others.length)
    return { rank: null, doubt: byFcvar === byVarianceRatio ? 'empty-relation' : 'disagreement', loners, ties };
  const surplus = Math.min(byVarianceRatio, count - 1) - ties.length;
  // Where no series is tied to another, any of less memory may be what the variance ratio counted.
  const spare =
    ties.length === 0 && surplus > loners.length && !mayBeEqual ? [...memories.keys()].filter(countsAlone) : loners;
  if (surplus < 0 || surplus > spare.length) return { rank: null, doubt: 'disagreement', loners, ties };
  if (!ties.every((tie) => isBalanced(tie, memories))) return { rank: null, doubt: 'unequal-memory', loners, ties };
  return { rank: ties.length, loners: spare, ties };
}
