import { fixed, type Warning } from '@hurstlab/core';
import { listed } from '../shared/frames.ts';
import type { Band } from './fourier.ts';
import type { JointWhittle } from './joint-whittle.ts';
import type { Stationary } from './stationary.ts';

/** With fewer frequencies for each series, the error in G makes the joint intervals too short. */
const FREQUENCIES_EACH = 10;
/** Local Whittle's range, and as much again as two differences add. */
const [LOWEST, HIGHEST] = [-0.5, 2.75];
const MOST_NAMED = 5;

/**
 * About the cointegration score's upper 2% point. The edge √(2p) draws in as the series use up the 2m values, because ν is skewed to the
 * left, and with few series because the estimates take up the diagonal. The constants are fitted to simulated noise.
 */
function scoreLimit(count: number, m: number): number {
  const share = count / (2 * m);
  return Math.sqrt(2 * count) * (1 - 0.58 * Math.sqrt(share) + 0.1 * share) + 0.4 - 0.8 / count;
}

export function someOf(names: readonly string[]): string {
  return listed(names.length > MOST_NAMED ? [...names.slice(0, MOST_NAMED), 'others'] : names);
}

export function outsideRangeWarnings(names: readonly string[], { memories, orders }: Stationary): Warning[] {
  const outside = names.flatMap((name, a) => {
    const d = memories[a] + orders[a];
    return d < LOWEST || d > HIGHEST ? [`${name} (${fixed(d, 2)})`] : [];
  });
  if (outside.length === 0) return [];
  const message = `d lies outside (−0.5, 2.75), where this method is valid, for ${someOf(outside)}. Drop a diff transform where d is too low, or add one where it is too high.`;
  return [{ code: 'outside-range', message }];
}

/** `instead` says what to use on cointegrated series. */
export function jointWarnings(fit: JointWhittle, band: Band, instead: string): Warning[] {
  const count = fit.memories.length;
  const warnings: Warning[] = [];
  if (fit.score > scoreLimit(count, band.m))
    warnings.push({
      code: 'cointegrated',
      message: `A combination of the series has less memory than they have, so they look cointegrated, and then the joint estimates of d are biased and their standard errors too small. ${instead}`,
    });
  if (band.m < FREQUENCIES_EACH * count)
    warnings.push({
      code: 'few-frequencies',
      message: `${band.m} frequencies are few for ${count} series, so the standard errors are too small. Raise bandwidth to ${FREQUENCIES_EACH * count} if the series are long enough, or choose fewer columns. ${instead}`,
    });
  if (!fit.converged)
    warnings.push({
      code: 'not-converged',
      message: 'The search for d stopped before it reached a minimum. Raise bandwidth, or choose fewer columns.',
    });
  return warnings;
}
