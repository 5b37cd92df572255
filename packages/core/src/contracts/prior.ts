import type { Random } from '@hurstlab/numerics';

/** An open interval, whose ends may be infinite. */
export interface Interval {
  readonly lower: number;
  readonly upper: number;
}

/** A prior for one parameter. It is truncated to that parameter's support. */
export interface Prior {
  /** How results name it, such as "normal(0, 1)". */
  readonly label: string;
  readonly support: Interval;
  /** Normalised if the prior is proper. */
  logDensity(value: number): number;
  /** Present exactly when the prior is proper. */
  sample?(random: Random): number;
  /**
   * States that the density is proportional to x^(−shape − 1) e^(−scale/x), which lets a variance be integrated out
   * in closed form. A flat prior is shape −1 and scale 0, and lets a mean be integrated out too.
   */
  readonly inverseGamma?: { readonly shape: number; readonly scale: number };
}
