import { isOmitted, present, type BandwidthScan } from '@hurstlab/core';
import { attempt, normalEstimate } from '@hurstlab/inference';
import { exactLocalWhittle, exactSlope } from './exact-local-whittle.ts';
import { localWhittle, taperedSlope } from './local-whittle.ts';
import type { Slope } from './log-regression.ts';

const POWERS = [0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8];
/** Beyond this length, the exact estimator would take longer than the rest of the report. */
const LONGEST_EXACT = 20_000;
/** The plain estimator is asymptotically normal up to here. */
const HIGHEST_UNDIFFERENCED = 0.75;
/** Of the bandwidth for the first estimate, which decides whether to difference. */
const PILOT_POWER = 0.65;

function estimatorFor(values: Float64Array): { id: string; slopeAt: (bandwidth: number) => Slope } {
  if (values.length <= LONGEST_EXACT)
    return { id: exactLocalWhittle.id, slopeAt: (bandwidth) => exactSlope(values, bandwidth, 0) };
  const pilot = taperedSlope(values, { bandwidth: { power: PILOT_POWER }, differences: 0, taper: 0 });
  const differences = Number(pilot.estimate > HIGHEST_UNDIFFERENCED);
  return { id: localWhittle.id, slopeAt: (bandwidth) => taperedSlope(values, { bandwidth, differences, taper: 0 }) };
}

export const scanBandwidths: BandwidthScan = ({ values }, level) => {
  const { id, slopeAt } = estimatorFor(values);
  const outcomes = [...new Set(POWERS.map((power) => Math.floor(values.length ** power)))].map((x) =>
    attempt(() => {
      const { estimate, sd } = slopeAt(x);
      const { lower, upper } = normalEstimate(estimate, sd, level);
      return { x, y: estimate, lower, upper };
    }),
  );
  const points = outcomes.flatMap((outcome) => (isOmitted(outcome) ? [] : [outcome]));
  // One point is no chart: `present` then throws the reason why another was omitted.
  return { estimator: id, points: points.length > 1 ? points : outcomes.map(present) };
};
