import type { Dynamics } from '../rivals/dynamics.ts';

/** What a factor adds to the options of `arfima`, and the coefficients that it holds. */
export interface FactorTerms {
  readonly seasonal?: { readonly period: number; readonly p: number; readonly q: number };
  readonly theta?: readonly number[];
}

/**
 * A pattern at one lag that multiplies the spectrum of every rival, and has short memory itself. Its peaks and troughs at
 * the fast frequencies settle its shape, so it is fitted once and then divided out. To add one, write it in a file here
 * and list it in `evidence/factor-search.ts`.
 */
export interface Factor {
  /** That of its finding. */
  readonly kind: string;
  readonly lag: number;
  readonly message: string;
  /** Against no factor. */
  readonly odds: number;
  /** The logits of its shares, which are uniform beforehand. */
  readonly start: readonly number[];
  /** By the frequency λ, and cos(lag × λ). */
  gainAt(shares: readonly number[], n: number): (frequency: number, cos: number) => number;
  /** Whether at these shares it is only a spare shape for the spectrum, and not the thing that its message names. */
  isMere?(shares: readonly number[]): boolean;
  termsAt(shares: readonly number[]): FactorTerms;
}

/** |1 + c z|², where z has that cosine. */
export const gainOf = (coefficient: number, cos: number): number =>
  1 + coefficient * coefficient + 2 * coefficient * cos;

/** Dynamics times the factor, whose shares come last. `cosines` are cos(lag × λ) on the grid that it will be asked about. */
export function withFactor(dynamics: Dynamics, factor: Factor, cosines: Float64Array): Dynamics {
  return {
    ...dynamics,
    prior: dynamics.prior * factor.odds,
    starts: [[...dynamics.starts[0], ...factor.start]],
    processAt(shares, n) {
      const gain = factor.gainAt(shares.slice(-factor.start.length), n);
      return {
        ...dynamics.processAt(shares, n),
        reshape(spectrum, { frequencies }) {
          for (let j = 0; j < spectrum.length; j++) spectrum[j] *= gain(frequencies[j], cosines[j]);
        },
      };
    },
  };
}
