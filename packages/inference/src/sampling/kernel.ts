import type { Random } from '@hurstlab/numerics';

export interface Move<S> {
  readonly state: S;
  readonly accepted: boolean;
}

/** One transition that leaves the target distribution unchanged. */
export type Kernel<S> = (state: S, random: Random) => Move<S>;

/** Moves to `proposed` with probability min(1, e^logRatio). */
export function metropolis<S>(
  current: S,
  proposed: S | undefined,
  logRatio: (proposed: S) => number,
  random: Random,
): Move<S> {
  const accepted = proposed !== undefined && Math.log(random.uniform()) < logRatio(proposed);
  return { state: accepted ? proposed : current, accepted };
}

/** Runs one of the kernels, chosen at random by weight. */
export function oneOf<S>(kernels: readonly Kernel<S>[], weights: readonly number[]): Kernel<S> {
  return (state, random) => kernels[random.choose(weights)](state, random);
}

/** Runs the kernels in turn. The move counts as accepted if the first one's was. */
export function inTurn<S>(kernels: readonly Kernel<S>[]): Kernel<S> {
  return (start, random) => {
    let state = start;
    let accepted = true;
    kernels.forEach((kernel, k) => {
      const move = kernel(state, random);
      state = move.state;
      if (k === 0) accepted = move.accepted;
    });
    return { state, accepted };
  };
}
