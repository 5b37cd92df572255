import type { SemiparametricEstimator } from '@hurstlab/core';
import { normalEstimate, rangeWarnings, type ValidRange } from '@hurstlab/inference';
import { keptOctaves, type OctaveChoice } from './octaves.ts';
import type { SlopeMethod } from './slopes.ts';
import { standardError } from './standard-error.ts';

/** Beyond this the standard error's filters lose their accuracy, whatever the number of moments. */
const HIGHEST_MEMORY = 3;
/** Below this many coefficients the normal approximation is poor. */
const FEW_COEFFICIENTS = 30;

function validRangeOf(moments: number): ValidRange {
  return {
    // The shortest filters let the high frequencies of an antipersistent series leak into every octave.
    lower: moments === 1 ? -0.1 : moments === 2 ? -0.3 : -0.5,
    upper: Math.min(moments, HIGHEST_MEMORY),
    below: `${moments < 3 ? 'Raise moments to 3, or use' : 'Drop any diff transform, or use'} exact-local-whittle.`,
    above:
      moments < HIGHEST_MEMORY
        ? 'Raise moments, or use extended-local-whittle.'
        : 'Add a diff transform, and add 1 to the d of wavelet-whittle.',
    remedies: {
      below: [
        ...(moments < 3 ? [{ estimator: { moments: 3 } }] : []),
        { estimator: 'exact-local-whittle' },
        { transform: { drop: 'diff' } },
      ],
      above: [moments < HIGHEST_MEMORY ? { estimator: { moments: moments + 1 } } : { transform: { add: ['diff'] } }],
    },
  };
}

export function waveletEstimator(method: SlopeMethod, choice: OctaveChoice): SemiparametricEstimator {
  const { moments } = choice;
  const range = validRangeOf(moments);
  return {
    validRange: { lower: range.lower, upper: range.upper },
    fit({ series, level }) {
      const octaves = keptOctaves(series.values, choice);
      const d = method.estimate(octaves);
      const sd = standardError(method, octaves, moments, Math.max(range.lower, Math.min(range.upper, d)));
      const coefficients = octaves.reduce((sofar, { count }) => sofar + count, 0);
      const warnings = rangeWarnings('d', d, sd, range);
      if (coefficients < FEW_COEFFICIENTS) {
        const message = `Only ${coefficients} wavelet coefficients are left, so the interval is rough. Lower trimFine or moments, or use exact-local-whittle.`;
        warnings.push({ code: 'few-coefficients', message, remedies: [{ estimator: 'exact-local-whittle' }] });
      }
      return {
        parameters: { d: normalEstimate(d, sd, level) },
        details: { finestOctave: octaves[0].index, coarsestOctave: octaves[octaves.length - 1].index, coefficients },
        warnings,
      };
    },
  };
}
