import { geometrically } from '../rivals/dynamics.ts';
import { gainOf, type Factor } from './factor.ts';

/** A longer sum has too many MA terms to be put in a model. */
const LONGEST_MODELLED = 31;

/**
 * The sum of the last `lag` values, as in a moving average or a change on the year before. Its weights fall a little, as
 * ρ^k, since rounding and leakage fill the zeros that equal weights would leave in the spectrum.
 */
export function movingSum(lag: number): Factor {
  const lastWeight = (share: number): number => 1 - geometrically(0.45, 0.01, share);
  return {
    kind: 'moving-sum',
    lag,
    message: `It behaves like a moving sum or average of ${lag} rows, which could pass for memory and was allowed for.`,
    odds: 0.03,
    start: [0],
    gainAt([share]) {
      const last = lastWeight(share);
      const rho = last ** (1 / lag);
      return (frequency, cos) => gainOf(-last, cos) / gainOf(-rho, Math.cos(frequency));
    },
    isMere: ([share]) => lastWeight(share) < 0.6,
    termsAt([share]) {
      if (lag > LONGEST_MODELLED) return {};
      const weightAt = (k: number): number => Number((lastWeight(share) ** (k / lag)).toFixed(4));
      return { theta: Array.from({ length: lag - 1 }, (_, k) => weightAt(k + 1)) };
    },
  };
}
