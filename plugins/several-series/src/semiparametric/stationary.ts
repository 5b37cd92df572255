import type { Details } from '@hurstlab/core';
import type { Bandwidth } from '@hurstlab/inference';
import { difference, mean, ordinateCount } from '@hurstlab/numerics';
import { bandOf, commonBandwidth, requirePower, transformOf, type Band } from './fourier.ts';
import { ownMemory } from './own-memory.ts';

/** Local Whittle is normal from −½ to ¾, so near here both the levels and the differences would do. */
const DIFFERENCE_ABOVE = 0.6;
/** Series whose d lie this near are differenced alike: otherwise their end effects differ, and hide their coherence. */
const ALIKE = 0.2;
const MOST_DIFFERENCES = 2;
/** The band that is searched for short memory, in bandwidths. */
const WIDENING = 3;
export const LEAST_FREQUENCIES = 3;

/** Series that have been differenced as far as each needs, on the rows that all still have. */
export interface Stationary {
  readonly band: Band;
  /** How many times each was differenced. */
  readonly orders: readonly number[];
  readonly transforms: readonly Float64Array[];
  /** The local Whittle estimate of each on its own, after differencing. */
  readonly memories: readonly number[];
  /** The transforms of the n rows, continued to a higher m. */
  readonly wide: { readonly n: number; readonly m: number; readonly transforms: readonly Float64Array[] };
}

/** Differences a series `order` times, and leaves out what then remains of the first `lost` rows. */
export function differenced(values: Float64Array, order: number, lost: number): Float64Array {
  return difference(values.subarray(lost - order), order);
}

export function madeStationary(
  columns: readonly Float64Array[],
  names: readonly string[],
  bandwidth: Bandwidth,
  least: number = LEAST_FREQUENCIES,
): Stationary {
  let orders = columns.map(() => 0);
  for (let lost = 0; ; lost++) {
    const aligned = columns.map((values, a) => differenced(values, orders[a], lost));
    const n = aligned[0].length;
    const band = bandOf(n, commonBandwidth(bandwidth, aligned, least));
    const m = Math.min(Math.floor(WIDENING * band.m), ordinateCount(n));
    const wide = { n, m, transforms: aligned.map((values) => transformOf(values, m)) };
    const transforms = wide.transforms.map((transform) => transform.subarray(0, 2 * band.m));
    transforms.forEach((transform, a) => requirePower(transform, aligned[a], names[a]));
    const memories = transforms.map((transform) => ownMemory(transform, band));
    const isHigh = (d: number): boolean =>
      mean(memories.filter((other) => Math.abs(other - d) < ALIKE)) > DIFFERENCE_ABOVE;
    const next = orders.map((order, a) => (order === lost && isHigh(memories[a]) ? order + 1 : order));
    if (lost === MOST_DIFFERENCES || !next.includes(lost + 1)) return { band, orders, transforms, memories, wide };
    orders = next;
  }
}

/** The bandwidth, and how often each series was differenced, if at all. */
export function whittleDetails(names: readonly string[], { band, orders }: Stationary): Details {
  const counts = names.flatMap((name, a) => (orders[a] > 0 ? [[`differences[${name}]`, orders[a]]] : []));
  return { bandwidth: band.m, ...Object.fromEntries(counts) };
}
