import type { Warning } from '@hurstlab/core';
import { demean, dot, normalQuantile } from '@hurstlab/numerics';
import { ownMemory, ownMemorySd } from './own-memory.ts';
import type { Stationary } from './stationary.ts';
import { someOf } from './whittle-warnings.ts';

/** How often fractional noises are warned of, however many they are. */
const FALSE_ALARMS = 0.04;

/**
 * Short memory biases d in proportion to the square of the bandwidth, so it shows as a gap between the estimates on the band
 * and on a wider one (Hausman's test). Both are fitted to 2 sin(λ/2), so that fractional noise has no gap.
 */
export function shortMemoryWarnings(names: readonly string[], { band, wide }: Stationary, advice: string): Warning[] {
  const [inner, outer] = [band.m, wide.m].map((m) => {
    const logs = demean(new Float64Array(m).map((_, j) => Math.log(Math.sin((Math.PI * (j + 1)) / wide.n))));
    return { m, logs, spread: dot(logs, logs) };
  });
  if (outer.m === inner.m) return [];
  const sd = Math.sqrt(ownMemorySd(inner) ** 2 - ownMemorySd(outer) ** 2);
  const limit = sd * normalQuantile(1 - FALSE_ALARMS / (2 * names.length));
  const bent = names.filter((_, a) => {
    const d = ownMemory(wide.transforms[a], inner);
    return Math.abs(ownMemory(wide.transforms[a], outer, d) - d) > limit;
  });
  if (bent.length === 0) return [];
  const message = `The d of ${someOf(bent)} changes with the bandwidth, a sign of short memory, which biases it by more than its standard error allows. ${advice}`;
  return [{ code: 'short-memory', message }];
}
