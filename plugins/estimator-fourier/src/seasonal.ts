import { defineEstimator, InputError, Type, type Contribution, type Estimator, type Warning } from '@hurstlab/core';
import {
  bandwidthFor,
  bandwidthOption,
  normalEstimate,
  rangeWarnings,
  type Bandwidth,
  type ValidRange,
} from '@hurstlab/inference';
import { memoise, ordinateCount } from '@hurstlab/numerics';
import { LEAST_ORDINATES } from './memory-estimator.ts';
import { poleBand, type PoleBand, type PoleForm } from './pole-ordinates.ts';
import { LOG_PERIODOGRAM, slopeSd, WHITTLE, type PoleMethod } from './pole-slopes.ts';

const HIGHEST_TAPER = 4;

const OPTIONS = Type.Object({
  period: Type.Number({ description: 'Length of the cycle in steps, 2 or more; it need not be whole' }),
  bandwidth: bandwidthOption(0.65, 'on each side of the pole, where one in every `taper` is used'),
  taper: Type.Integer({
    minimum: 1,
    maximum: HIGHEST_TAPER,
    default: 2,
    description: 'Order of the Kolmogorov–Zurbenko taper, valid for |D1| < taper − ½; 1 is no taper',
  }),
  trim: Type.Integer({ minimum: 0, default: 0, description: 'Ordinates to leave out on each side, next to the pole' }),
  regressor: Type.Optional(
    Type.Union([Type.Literal('exact'), Type.Literal('distance')], {
      description:
        'The shape of the pole: |2(cos λ − cos ω)| (exact, the default), or the distance |λ − ω|, which biases a large D1 and is for comparing with published figures',
    }),
  ),
  sides: Type.Optional(
    Type.Union([Type.Literal('pooled'), Type.Literal('separate'), Type.Literal('above')], {
      description:
        'One level for both sides of the pole (pooled, the default), a level and an equal say for each, or the upper side alone, which about doubles the variance',
    }),
  ),
});

interface Options extends PoleForm {
  readonly period: number;
  readonly bandwidth: Bandwidth;
  readonly taper: number;
  readonly trim: number;
}

export const seasonalLogPeriodogram: Contribution = defineEstimator({
  id: 'seasonal-log-periodogram',
  description:
    'Tapered log-periodogram regression on both sides of a seasonal or cyclical pole; reports D1, less precisely than seasonal-whittle',
  citation: 'Arteche and Robinson (2000); Arteche and Velasco (2005)',
  options: OPTIONS,
  create: (options) => seasonalEstimator(options, LOG_PERIODOGRAM),
});

export const seasonalWhittle: Contribution = defineEstimator({
  id: 'seasonal-whittle',
  description: 'Tapered local Whittle likelihood on both sides of a seasonal or cyclical pole; reports D1',
  citation: 'Arteche and Robinson (2000); Arteche and Velasco (2005)',
  options: OPTIONS,
  create: (options) => seasonalEstimator(options, WHITTLE),
});

/** All that a fit needs and that depends on no data. */
interface PoleDesign {
  readonly band: PoleBand;
  /** How many ordinates lie on each side of the pole. */
  readonly below: number;
  readonly above: number;
  /** Divides the band into the parts that have a level of their own. */
  partsOf(all: Float64Array): Float64Array[];
  readonly regressors: readonly Float64Array[];
  readonly sd: number;
}

/** For n values and a bandwidth of m. */
function poleDesign(n: number, m: number, options: Options, method: PoleMethod): PoleDesign {
  const { period, taper, trim, sides = 'pooled' } = options;
  const band = poleBand(n, period, taper, trim, Math.floor(m / taper), options);
  const below = band.offsets.filter((offset) => offset < 0).length;
  const above = band.offsets.length - below;
  const partsOf = (all: Float64Array): Float64Array[] =>
    sides === 'separate' ? [all.subarray(0, below), all.subarray(below)] : [all];
  const regressors = partsOf(band.regressor);
  const fewest = Math.min(...regressors.map(({ length }) => length));
  if (fewest >= LEAST_ORDINATES)
    return { band, below, above, partsOf, regressors, sd: slopeSd(band, regressors, method) };
  const place = sides === 'pooled' ? 'on either side' : sides === 'above' || above < below ? 'above it' : 'below it';
  throw new InputError(
    `the pole at period ${period} has no room ${place}: ${n} values leave ${fewest} of the ${LEAST_ORDINATES} ordinates needed. ${sides === 'pooled' ? 'Raise' : 'Drop sides, raise'} bandwidth, lower trim or taper, or use more data.`,
  );
}

function seasonalEstimator(options: Options, method: PoleMethod): Estimator {
  const { period, bandwidth, taper, sides } = options;
  if (period < 2) {
    throw new InputError(
      `a period of ${period} is below 2, the shortest cycle that equally spaced values can show. Give the length of the cycle in steps, not its frequency.`,
      ['period'],
    );
  }
  const designFor = memoise((key: string) => {
    const [n, m] = key.split(' ').map(Number);
    return poleDesign(n, m, options, method);
  }, 2);
  return {
    roles: { D1: { kind: 'memory', period } },
    fit({ series: { values }, level }) {
      const m = bandwidthFor(bandwidth, values, taper, ordinateCount(values.length), {
        estimator: method.rule,
        pole: (2 * Math.PI) / period,
      });
      const { band, below, above, partsOf, regressors, sd } = designFor(`${values.length} ${m}`);
      const estimate = method.slope(regressors, partsOf(band.ordinatesOf(values)));
      const isOneSided = sides !== 'above' && (below === 0 || above === 0);
      return {
        parameters: { D1: normalEstimate(estimate, sd, level) },
        details: { bandwidth: m, ordinatesBelow: below, ordinatesAbove: above },
        warnings: [
          ...rangeWarnings('D1', estimate, sd, validRange(taper, isOneSided)),
          ...(isOneSided && period > 2 ? [oneSidedWarning(period, below === 0)] : []),
        ],
      };
    },
  };
}

/** At 0 or π a pole meets its mirror image, which doubles its exponent and so halves the range. */
function validRange(taper: number, isDoubled: boolean): ValidRange {
  const upper = (taper - 0.5) / (isDoubled ? 2 : 1);
  const canRise = taper < HIGHEST_TAPER;
  const higherTaper = [{ estimator: { taper: taper + 1 } }];
  return {
    lower: -upper,
    upper,
    below: canRise ? 'Raise taper, or drop a seasonal difference.' : 'Drop a seasonal difference.',
    above: canRise ? 'Raise taper.' : 'Take a seasonal difference first.',
    remedies: { below: higherTaper, above: higherTaper },
  };
}

function oneSidedWarning(period: number, isNearOrigin: boolean): Warning {
  const [side, rival] = isNearOrigin ? ['below', 'memory at the origin'] : ['above', 'a pole at period 2'];
  return {
    code: 'one-sided',
    message: `No ordinate fits ${side} the pole at period ${period}, so it cannot be told from ${rival}. Lower trim or taper, or use more data.`,
  };
}
