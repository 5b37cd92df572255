import { InputError, Type, type Series, type Test, type TestOutcome } from '@hurstlab/core';
import { sampleAutocovariance, type Random } from '@hurstlab/numerics';

export const SHORT_MEMORY: string = 'short memory (d = 0)';

const SHORTEST = 10;
/** Below this length a limiting distribution is a rough guide. */
const SHORT = 50;
/** Residuals this small against the series, in sums of squares, are rounding error. */
const EXACT_FIT = 1e-24;

type TrendSchema = ReturnType<typeof Type.Union<[ReturnType<typeof Type.Integer>, ReturnType<typeof Type.Boolean>]>>;

export const TREND_OPTION: TrendSchema = Type.Union([Type.Integer({ minimum: 0, maximum: 1 }), Type.Boolean()], {
  default: 0,
  description: 'Degree of the trend allowed for: 0 for a constant, 1 or true for a line',
});

/** A test with an asymptotic p-value. It refuses a series that cannot be tested, and warns of a short one. */
export function asymptoticTest(nullHypothesis: string, run: (series: Series, random: Random) => TestOutcome): Test {
  return {
    nullHypothesis,
    run(series, random) {
      const { values } = series;
      const n = values.length;
      if (n < SHORTEST)
        throw new InputError(
          `the series is too short to test: it has ${n} values, and ${SHORTEST} are needed. Use more data.`,
        );
      if (values.every((value) => value === values[0]))
        throw new InputError(
          'the series is constant, so there is nothing to test. Check that this is the column you meant.',
        );
      const outcome = run(series, random);
      if (n >= SHORT) return outcome;
      const message = `the p-value holds for long series, and with ${n} values it is only a rough guide.`;
      return { ...outcome, warnings: [...(outcome.warnings ?? []), { code: 'short-series', message }] };
    },
  };
}

export function checkLags(lags: number, most: number, n: number, option: string = 'lags'): number {
  if (lags <= most) return lags;
  throw new InputError(
    `${option} = ${lags} is too large: ${n} values allow at most ${most}. Lower it, or use more data.`,
  );
}

export function requireRandomness(residualSquares: number, totalSquares: number): void {
  if (!(residualSquares > EXACT_FIT * totalSquares)) throw exactPattern();
}

export function exactPattern(): InputError {
  return new InputError(
    'the series follows an exact pattern, so nothing random is left to test. Check that this is the column you meant.',
  );
}

/** Schwert's rule, ⌊factor (n/100)^¼⌋. */
export function schwertLags(n: number, factor: number): number {
  return Math.floor(factor * (n / 100) ** 0.25);
}

/** The long-run variance γ₀ + 2 Σ (1 − j/(lags + 1)) γ_j. */
export function bartlettVariance(values: Float64Array, lags: number): number {
  const gamma = sampleAutocovariance(values, lags + 1);
  let total = gamma[0];
  for (let j = 1; j <= lags; j++) total += 2 * (1 - j / (lags + 1)) * gamma[j];
  return total;
}

/** The columns 1 and, for degree 1, t. */
export function trendColumns(n: number, degree: number): Float64Array[] {
  const constant = new Float64Array(n).fill(1);
  return degree === 0 ? [constant] : [constant, constant.map((_, t) => t)];
}
