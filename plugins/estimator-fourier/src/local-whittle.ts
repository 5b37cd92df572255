import { defineEstimator, Type, type Contribution } from '@hurstlab/core';
import { bandwidthFor, bandwidthOption, type Bandwidth } from '@hurstlab/inference';
import { difference, mean, ordinateCount, type Periodogram } from '@hurstlab/numerics';
import { fitLogLinearSpectrum, localWhittleSd, memoryRegressor } from './local-likelihood.ts';
import type { Slope } from './log-regression.ts';
import {
  LEAST_ORDINATES,
  memoryEstimator,
  TAPER_OPTIONS,
  TAPER_REMEDIES,
  taperedRange,
  USE_TAPER,
} from './memory-estimator.ts';
import { lowestOrdinates } from './ordinates.ts';

function localWhittleSlope(
  { frequencies, ordinates }: Periodogram,
  taper: number = 0,
  isExact: boolean = false,
): Slope {
  const distances = isExact ? frequencies.map((frequency) => 2 * Math.sin(frequency / 2)) : frequencies;
  const regressors = [memoryRegressor(distances)];
  return {
    estimate: fitLogLinearSpectrum(ordinates, regressors).coefficients[0],
    sd: localWhittleSd(regressors, taper),
  };
}

/**
 * The periodogram with the end effects of `order` integrations removed (Abadir, Distaso and Giraitis, 2007). Their
 * corrected transform is exactly that of the differences, divided by (1 − e^{iλ})^order. The first `presample` values
 * only start the differences, so that every order has the same frequencies.
 */
function extendedOrdinates(values: Float64Array, count: number, order: number, presample: number): Periodogram {
  const { frequencies, ordinates } = lowestOrdinates(difference(values.subarray(presample - order), order), count);
  return {
    frequencies,
    ordinates: ordinates.map((ordinate, j) => ordinate / (2 * Math.sin(frequencies[j] / 2)) ** (2 * order)),
  };
}

const HIGHEST_ORDER = 2;

/** The objective jumps at half-integers, so it is minimised on each interval; the outer two are left open. */
export function extendedSlope(
  values: Float64Array,
  bandwidth: Bandwidth,
  polynomial: number,
): Slope & { bandwidth: number } {
  const m = bandwidthFor(
    bandwidth,
    values,
    LEAST_ORDINATES + 2 * polynomial,
    ordinateCount(values.length - HIGHEST_ORDER),
  );
  let regressors: Float64Array[] = [];
  let best = { estimate: NaN, value: Infinity };
  for (let order = 0; order <= HIGHEST_ORDER; order++) {
    const { frequencies, ordinates } = extendedOrdinates(values, m, order, HIGHEST_ORDER);
    if (order === 0) {
      const powers = Array.from({ length: polynomial }, (_, k) =>
        frequencies.map((frequency) => (frequency / frequencies[m - 1]) ** (2 * k + 2)),
      );
      regressors = [memoryRegressor(frequencies), ...powers];
    }
    const [memory, ...shortRun] = regressors;
    const free = fitLogLinearSpectrum(ordinates, regressors);
    const lower = order > 0 ? order - 0.5 : -Infinity;
    const upper = order < HIGHEST_ORDER ? order + 0.5 : Infinity;
    const estimate = Math.max(lower, Math.min(upper, free.coefficients[0]));
    // Where d is held at an end of its interval, the short-run terms are fitted again to what it leaves.
    const centre = mean(memory);
    const flattened = (): Float64Array =>
      ordinates.map((ordinate, j) => ordinate * Math.exp(-estimate * (memory[j] - centre)));
    const { value } = estimate === free.coefficients[0] ? free : fitLogLinearSpectrum(flattened(), shortRun);
    if (value < best.value) best = { estimate, value };
  }
  return { estimate: best.estimate, sd: localWhittleSd(regressors), bandwidth: m };
}

interface TaperedOptions {
  readonly bandwidth: Bandwidth;
  readonly differences: number;
  readonly taper: number;
  readonly regressor?: 'distance' | 'exact';
}

export function taperedSlope(
  values: Float64Array,
  { bandwidth, differences, taper, regressor }: TaperedOptions,
): Slope & { bandwidth: number } {
  const m = bandwidthFor(bandwidth, values, LEAST_ORDINATES + taper, ordinateCount(values.length - differences, taper));
  const { estimate, sd } = localWhittleSlope(
    lowestOrdinates(difference(values, differences), m, taper),
    taper,
    regressor === 'exact',
  );
  return { estimate: estimate + differences, sd, bandwidth: m };
}

export const localWhittle: Contribution = defineEstimator({
  id: 'local-whittle',
  description: 'Gaussian semi-parametric likelihood at the lowest frequencies, optionally tapered',
  citation: 'Robinson (1995); Hurvich and Chen (2000)',
  options: Type.Object({
    bandwidth: bandwidthOption(0.65),
    ...TAPER_OPTIONS,
    regressor: Type.Optional(
      Type.Union([Type.Literal('distance'), Type.Literal('exact')], {
        description:
          'The shape of the pole: the frequency λ (distance, the default), or 2 sin(λ/2), which is exact for fractional noise',
      }),
    ),
  }),
  create: (options) =>
    memoryEstimator(taperedRange(options.differences, options.taper), (values) => taperedSlope(values, options)),
});

export const modifiedLocalWhittle: Contribution = defineEstimator({
  id: 'modified-local-whittle',
  description: 'Local Whittle for non-stationary series, with the end effect removed from the transform',
  citation: 'Shimotsu and Phillips (2000)',
  options: Type.Object({ bandwidth: bandwidthOption(0.65) }),
  create: ({ bandwidth }) =>
    memoryEstimator(
      {
        lower: 0.5,
        upper: 1.5,
        below: 'Use exact-local-whittle, which is valid from −0.5.',
        above: 'Use extended-local-whittle, which is valid up to 2.5.',
        remedies: { below: [{ estimator: 'exact-local-whittle' }], above: [{ estimator: 'extended-local-whittle' }] },
      },
      (values) => {
        const m = bandwidthFor(bandwidth, values, LEAST_ORDINATES, ordinateCount(values.length - 1));
        return { ...localWhittleSlope(extendedOrdinates(values, m, 1, 1)), bandwidth: m };
      },
    ),
});

export const extendedLocalWhittle: Contribution = defineEstimator({
  id: 'extended-local-whittle',
  description:
    'Local Whittle for stationary and non-stationary series alike, optionally with a short-memory polynomial',
  citation: 'Abadir, Distaso and Giraitis (2007); Andrews and Sun (2004)',
  options: Type.Object({
    bandwidth: Type.Optional(bandwidthOption(undefined, 'by default power 0.65, or 0.8 with a polynomial')),
    polynomial: Type.Integer({
      minimum: 0,
      maximum: 3,
      default: 0,
      description: 'Terms λ², λ⁴, … in the log spectrum, which trade bias from short memory for variance',
    }),
  }),
  create: ({ polynomial, bandwidth = { power: polynomial > 0 ? 0.8 : 0.65 } }) =>
    memoryEstimator(
      {
        lower: -0.5,
        upper: 2.5,
        below: USE_TAPER,
        above: 'Use local-whittle with differences: 3 and taper: 3.',
        remedies: { below: TAPER_REMEDIES, above: [{ estimator: { use: 'local-whittle', differences: 3, taper: 3 } }] },
      },
      (values) => extendedSlope(values, bandwidth, polynomial),
    ),
});
