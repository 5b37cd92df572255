import { countBelow, dot } from '@hurstlab/numerics';

/** The degrees of freedom of the Student's t that real shocks are taken to follow. */
const TAILS = 4;
/** In standard deviations: a shock within this is no rarer under heavy tails than under normal ones. */
const ORDINARY = 2;

/**
 * What shifts gain in log likelihood just by absorbing the shocks at their starts, beyond what heavy tails would gain as
 * well. A flood or a crash is one large shock. A shift must earn its place by lasting.
 */
export class Jumps {
  /** The gain of a single shift, by its start. */
  readonly gains: Float64Array;
  private readonly squares: number;
  /** The squares of the shocks that could come near to one that is not ordinary, rising. */
  private readonly large: Float64Array;

  /** The likelihood is raised to the `power`. */
  constructor(
    private readonly shocks: Float64Array,
    private readonly power: number,
  ) {
    this.squares = dot(shocks, shocks);
    this.large = shocks
      .map((shock) => shock * shock)
      .filter((square) => this.isLarge(2 * square))
      .sort();
    this.gains = new Float64Array(shocks.length);
    shocks.forEach((shock, t) => {
      if (!this.isLarge(shock * shock)) return;
      for (const start of [t - 1, t, t + 1]) if (start > 0) this.gains[start] = this.gainOf([start]);
    });
  }

  gainOf(starts: readonly number[]): number {
    const { shocks, large } = this;
    const n = shocks.length;
    let [{ squares }, gain] = [this, 0];
    // A flood takes a few steps to rise.
    const near = starts.flatMap((start) => Array.from(shocks.subarray(start - 1, start + 2), (shock) => shock * shock));
    for (const square of near.filter((one) => this.isLarge(one)).sort((a, b) => b - a)) {
      const rest = Math.max(squares - square, 1e-12 * squares);
      const student = ((TAILS + 1) / 2) * Math.log1p((n * square) / rest / (TAILS - 2));
      // Where other shocks come near to its size, the series' own tails say how rare it is.
      const alike = large.length - countBelow(large, square / 2) - 1;
      gain += Math.max(0, (n / 2) * Math.log(squares / rest) - Math.min(student, Math.log(n / alike)));
      squares = rest;
    }
    return this.power * gain;
  }

  private isLarge(square: number): boolean {
    return this.shocks.length * square > ORDINARY ** 2 * this.squares;
  }
}
