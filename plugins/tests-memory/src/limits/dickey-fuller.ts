import { normalCdf } from '@hurstlab/numerics';

/** Φ⁻¹(p) is the polynomial `left` in τ up to `join`, and `right` beyond. They rise from `least` to `most`. */
interface Surface {
  readonly least: number;
  readonly join: number;
  readonly most: number;
  readonly left: readonly number[];
  readonly right: readonly number[];
}

/** MacKinnon's (1994) coefficients for one series: with a constant, and with a line. */
const SURFACES: readonly Surface[] = [
  {
    least: -18.83,
    join: -1.61,
    most: 2.74,
    left: [2.1659, 1.4412, 0.038269],
    right: [1.7339, 0.93202, -0.12745, -0.010368],
  },
  {
    least: -16.18,
    join: -2.89,
    most: 0.7,
    left: [3.2512, 1.6047, 0.049588],
    right: [2.5261, 0.61654, -0.37956, -0.060285],
  },
];

/** The limiting distribution function of Dickey and Fuller's τ. Beyond the approximation's range, its value at the end. */
export function dickeyFullerCdf(tau: number, trend: number): { probability: number; isBound: boolean } {
  const { least, join, most, left, right } = SURFACES[trend];
  const inside = Math.max(least, Math.min(most, tau));
  const probit = (inside <= join ? left : right).reduceRight((total, coefficient) => total * inside + coefficient);
  return { probability: normalCdf(probit), isBound: inside !== tau };
}
