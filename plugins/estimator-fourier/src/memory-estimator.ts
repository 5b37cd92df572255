import { Type, type Estimator, type Remedy } from '@hurstlab/core';
import { normalEstimate, rangeWarnings, type ValidRange } from '@hurstlab/inference';
import { endValueWarnings } from './end-values.ts';
import type { Slope } from './log-regression.ts';

/** The fewest ordinates that give a slope. */
export const LEAST_ORDINATES = 3;

export const TAPER_OPTIONS = {
  differences: Type.Integer({
    minimum: 0,
    maximum: 3,
    default: 0,
    description: 'Difference this many times first, and add as much to the estimate',
  }),
  taper: Type.Integer({
    minimum: 0,
    maximum: 4,
    default: 0,
    description: 'Order of the Hurvich–Chen taper, which extends the valid range downwards by as much',
  }),
};

export const USE_TAPER = 'Use local-whittle with a higher taper, or drop a diff transform.';
export const TAPER_REMEDIES: readonly Remedy[] = [
  { estimator: { use: 'local-whittle', taper: 1 } },
  { transform: { drop: 'diff' } },
];

/** Differencing shifts the range (−½, ½), and each order of taper extends it downwards. */
export function taperedRange(differences: number, taper: number): ValidRange {
  return {
    lower: differences - taper - 0.5,
    upper: differences + 0.5,
    below:
      differences > 0
        ? 'Lower differences or raise taper, or use exact-local-whittle.'
        : 'Raise taper, or drop a diff transform.',
    above:
      differences < 2
        ? 'Use exact-local-whittle, which is valid up to 2, or raise differences and taper.'
        : 'Raise differences and taper.',
    remedies: {
      below: [{ estimator: { taper: taper + 1 } }, { transform: { drop: 'diff' } }],
      above: [
        ...(differences < 2 ? [{ estimator: 'exact-local-whittle' }] : []),
        { estimator: { differences: differences + 1, taper: taper + 1 } },
      ],
    },
  };
}

/** An estimator of d with a normal interval and a warning at the edge of its range. */
export function memoryEstimator(
  range: ValidRange,
  estimateFrom: (values: Float64Array) => Slope & { bandwidth: number },
): Estimator {
  return {
    validRange: range,
    fit({ series, level }) {
      const { estimate, sd, bandwidth } = estimateFrom(series.values);
      return {
        parameters: { d: normalEstimate(estimate, sd, level) },
        details: { bandwidth },
        warnings: [
          ...rangeWarnings('d', estimate, sd, range),
          ...endValueWarnings(series.values, { estimate, sd }, estimateFrom),
        ],
      };
    },
  };
}
