import { InputError, placeOf, type Block, type Details, type Series } from '@hurstlab/core';

export interface ChangePoint {
  /** Of the first value after the change. */
  readonly index: number;
  readonly direction: 'rise' | 'fall';
}

/** With fewer values, the first candidate date leaves too few before it. */
const SHORTEST = 20;

export function requireRoomForChange(n: number): void {
  if (n < SHORTEST)
    throw new InputError(
      `the series is too short to test for a change: it has ${n} values, and ${SHORTEST} are needed. Use more data.`,
    );
}

/** Where a statistic peaks, for programs and in a sentence. `what` is the thing that would have changed. */
export function reportChange(
  series: Series,
  { index, direction }: ChangePoint,
  what: string,
): { details: Details; blocks: Block[] } {
  const text = `The statistic is largest for a ${direction} in ${what} from ${placeOf(series, index)}. Every series has such a place, so it means little unless the p-value is small.`;
  return {
    details: { direction, row: (series.firstRow ?? 1) + index, ...(series.times && { time: series.times[index] }) },
    blocks: [{ kind: 'text', text }],
  };
}
