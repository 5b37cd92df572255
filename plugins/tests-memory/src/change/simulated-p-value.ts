import type { TestOutcome } from '@hurstlab/core';

const MOST_DRAWS = 1999;
const ENOUGH_EXCEEDING = 100;

/**
 * P(draw ≥ statistic), by drawing until 100 have reached it or 1,999 have been made. Stopped at draw L, it is 100/L, and
 * otherwise (count + 1)/2,000. Either way P(p ≤ α) ≤ α if the statistic is one more such draw, and a large p costs few.
 */
export function simulatedPValue(statistic: number, draw: () => number): Pick<TestOutcome, 'pValue' | 'details'> {
  let exceeding = 0;
  for (let draws = 1; draws <= MOST_DRAWS; draws++) {
    const drawn = draw();
    if (Number.isNaN(drawn)) throw new Error('a simulated series gave no statistic');
    if (drawn >= statistic && ++exceeding === ENOUGH_EXCEEDING)
      return { pValue: exceeding / draws, details: { draws } };
  }
  return {
    pValue: (exceeding + 1) / (MOST_DRAWS + 1),
    details: { draws: MOST_DRAWS, ...(exceeding === 0 && { pValueIs: 'an upper bound' }) },
  };
}
