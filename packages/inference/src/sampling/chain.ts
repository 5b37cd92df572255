import type { Random } from '@hurstlab/numerics';
import type { Kernel } from './kernel.ts';

export interface Chain<S> {
  /** Every `thin`-th state. */
  readonly states: S[];
  readonly last: S;
  readonly acceptance: number;
}

/** Takes `draws` × `thin` steps from `start`. */
export function runChain<S>(kernel: Kernel<S>, start: S, draws: number, thin: number, random: Random): Chain<S> {
  const states: S[] = [];
  let last = start;
  let accepted = 0;
  for (let iteration = 1; iteration <= draws * thin; iteration++) {
    const move = kernel(last, random);
    last = move.state;
    if (move.accepted) accepted++;
    if (iteration % thin === 0) states.push(last);
  }
  return { states, last, acceptance: accepted / Math.max(1, draws * thin) };
}
