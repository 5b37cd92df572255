import type { Kernel } from './kernel.ts';

/** A step size that Robbins–Monro updates steer to an acceptance rate during warm-up, and that then stands still. */
export class StepSize {
  private logSize: number;
  private updates: number = 0;
  private readonly target: number;

  /** Starts at, and aims for, the optimum of Gelman, Roberts and Gilks (1996) for a normal target. */
  constructor(dimension: number, unit: number = 1) {
    this.logSize = Math.log((2.38 * unit) / Math.sqrt(dimension));
    // From 0.44 in one dimension down to 0.234 in many.
    this.target = 0.234 + 0.206 / dimension;
  }

  readonly size = (): number => Math.exp(this.logSize);

  /** The same kernel, tuning this step size as it goes. For warm-up only. */
  tuning<S>(kernel: Kernel<S>): Kernel<S> {
    return (state, random) => {
      const move = kernel(state, random);
      this.updates++;
      // A power between ½ and 1 makes the gains sum to infinity but not their squares; the 3 damps the first few.
      this.logSize += (Number(move.accepted) - this.target) / (this.updates + 3) ** 0.6;
      return move;
    };
  }
}
