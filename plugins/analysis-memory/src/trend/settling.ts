import { ArfimaSpectrum } from '@hurstlab/numerics';
import { Coefficient } from '../evidence/slope.ts';
import type { Process } from '../rivals/dynamics.ts';

/** A line's j-th cosine is 0 for even j, and falls as j⁻² for odd j, so these few carry what is known of its slope. */
const ODD = Float64Array.from({ length: 24 }, (_, k) => 2 * k + 1);
/** A record that would have to be more than so many times as long settles nothing for anyone. */
export const LONGEST_FACTOR = 100;
const HALVINGS = 12;

/** For any process, the precision of the slope a row from n values, up to a constant: n³ Σ j⁻⁴ / f(πj/n). */
function precisionAt(n: number): (process: Process) => number {
  const frequencies = ODD.map((j) => (Math.PI * j) / n).filter((frequency) => frequency < Math.PI);
  const grid = { frequencies, distances: frequencies.map((frequency) => (2 * Math.sin(frequency / 2)) ** 2) };
  const arfima = new ArfimaSpectrum(frequencies);
  return (process) => {
    const spectrum = arfima.at(process, 2 * Math.PI);
    process.reshape?.(spectrum, grid);
    return n ** 3 * spectrum.reduce((total, power, k) => total + 1 / (ODD[k] ** 4 * power), 0);
  };
}

/**
 * How many times its n values a record needs for the interval to leave out 0, if the estimate stayed where it is and the
 * noise were as uncertain as now. Undefined beyond `LONGEST_FACTOR`.
 */
export function lengthToSettle(
  { parts, freedom }: Coefficient,
  estimate: number,
  n: number,
  level: number,
): number | undefined {
  const now = precisionAt(n);
  const precisions = parts.map(({ process }) => now(process));
  const settles = (factor: number): boolean => {
    const then = precisionAt(factor * n);
    const later = parts.map((part, k) => {
      const shrinkage = Math.sqrt(precisions[k] / then(part.process));
      const away = Math.sign(estimate) * (part.mean - estimate);
      return { ...part, mean: Math.abs(estimate) + shrinkage * away, sd: shrinkage * part.sd };
    });
    return new Coefficient(later, freedom).below(0) <= (1 - level) / 2;
  };
  if (!settles(LONGEST_FACTOR)) return undefined;
  let [low, high] = [1, LONGEST_FACTOR];
  for (let halving = 0; halving < HALVINGS; halving++) {
    const middle = Math.sqrt(low * high);
    if (settles(middle)) high = middle;
    else low = middle;
  }
  return high;
}
