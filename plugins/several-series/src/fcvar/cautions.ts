import { fixed, type Estimate, type Warning } from '@hurstlab/core';
import { addScaled, chiSquareSurvival, demean, dot, solveLower } from '@hurstlab/numerics';
import type { Evaluated } from './likelihood.ts';
import { lagsOf, rankOf } from './model.ts';
import type { RankTest } from './rank.ts';
import { isExplosive, responsesOf } from './responses.ts';
import type { Sample } from './sample.ts';
import { LEAST_MEMORY, MOST_MEMORY, type Maxima } from './search.ts';

/** Of the checks of the residuals, so that a sound fit is seldom warned of. */
const CHECK_LEVEL = 0.005;
const CHECKED_LAGS = 12;
const LONGEST_CHECKED = 2000;
/** In log likelihood: half of the 5% point of χ² with one degree of freedom. */
const CLOSE = 1.92;

/** Uncorrelated with one another, and each of length 1. */
function whitened(sample: Sample, fit: Evaluated): Float64Array[] {
  const residuals = sample.residuals(fit);
  const inverse = residuals.map((_, c) =>
    solveLower(
      fit.factor,
      residuals.map((__, a) => Number(a === c)),
    ),
  );
  return residuals.map((_, a) => {
    const own = new Float64Array(sample.rows);
    residuals.forEach((residual, c) => addScaled(own, inverse[c][a], residual));
    return own;
  });
}

/** A portmanteau test in which each lagged product has its own variance, so that a changing variance does not set it off. */
function correlationPValue(shocks: readonly Float64Array[], fittedLags: number): number {
  const lags = Math.min(CHECKED_LAGS + fittedLags, Math.floor(shocks[0].length / 4));
  const squares = shocks.map((own) => own.map((value) => value * value));
  let statistic = 0;
  for (let lag = 1; lag <= lags; lag++)
    for (const [a, later] of shocks.entries())
      for (const [c, earlier] of shocks.entries())
        statistic += dot(later.subarray(lag), earlier) ** 2 / (dot(squares[a].subarray(lag), squares[c]) || 1);
  return chiSquareSurvival(statistic, shocks.length ** 2 * Math.max(1, lags - fittedLags));
}

/** Ljung and Box's test of the shocks' sizes. */
function variancePValue(shocks: readonly Float64Array[]): number {
  const sizes = demean(shocks[0].map((_, t) => Math.hypot(...shocks.map((own) => own[t]))));
  const n = sizes.length;
  let statistic = 0;
  for (let lag = 1; lag <= CHECKED_LAGS; lag++)
    statistic += (dot(sizes.subarray(lag), sizes) / dot(sizes, sizes)) ** 2 / (n - lag);
  return chiSquareSurvival(n * (n + 2) * statistic, CHECKED_LAGS);
}

/** What a changing variance would spoil. */
export interface AtRisk {
  readonly errors?: boolean;
  readonly forecasts?: boolean;
}

export function residualCautions(sample: Sample, fit: Evaluated, { errors, forecasts }: AtRisk = {}): Warning[] {
  const shocks = whitened(sample, fit);
  const warnings: Warning[] = [];
  if (correlationPValue(shocks, lagsOf(fit)) < CHECK_LEVEL)
    warnings.push({
      code: 'residual-correlation',
      message: `The residuals are still correlated in time with lags: ${lagsOf(fit)}, which can distort d and the rank. Try more lags, or remove any season first.`,
    });
  const effects = [
    ...(errors ? ['The standard errors are probably too small, which the option robust: true allows for.'] : []),
    ...(forecasts ? ["The forecasts' intervals are for shocks of the average size, and not of the recent one."] : []),
  ];
  if (effects.length > 0 && variancePValue(shocks) < CHECK_LEVEL)
    warnings.push({
      code: 'changing-variance',
      message: `The size of the shocks changes with time. ${effects.join(' ')}`,
    });
  return warnings;
}

/** Of the standard error of b. Intervals covered 90% or more in simulations of 2,000 rows with b = 0.6, and less on shorter ones. */
const SURE_B = 0.04;

/** The precision of β grows as n^b, so an estimate of b that is too high makes its interval too narrow as well. */
export function freeBCautions({ sd = 0 }: Estimate): Warning[] {
  const message =
    'The parameter b, by which a relation lowers the memory, is known only roughly. It then tends to come out too high, and its interval and those of the relations too narrow. In simulations, 95% intervals held the truth about 85% of the time, and less for a b below 0.5.';
  return sd > SURE_B ? [{ code: 'narrow-intervals', message }] : [];
}

export function rankCautions(tests: readonly RankTest[]): Warning[] {
  const replaced = tests.find(({ isReplaced }) => isReplaced);
  if (!replaced) return [];
  const message = `The fit at rank ${rankOf(replaced.fit)} explodes, so its p-value comes from a simpler stable model, and is only a guide. Try fewer lags, or logarithms of series that grow.`;
  return [{ code: 'explosive-null', message }];
}

export function maximumCautions({ chosen, all }: Maxima, rows: number): Warning[] {
  const warnings: Warning[] = [];
  const edge = (['d', 'b'] as const).find(
    (name) => Math.min(chosen[name] - LEAST_MEMORY, MOST_MEMORY - chosen[name]) < 1e-3,
  );
  if (edge)
    warnings.push({
      code: 'boundary',
      message: `${edge} is at the edge of its range, ${fixed(chosen[edge], 2)}, where standard errors and intervals do not hold. The model may have too many lags, or may not suit these series.`,
    });
  const rival = all.find((one) => one !== chosen && one.logLikelihood > chosen.logLikelihood - CLOSE);
  if (rival) {
    const lead = rival.logLikelihood - chosen.logLikelihood;
    const place =
      rival.b === rival.d ? `d = ${fixed(rival.d, 2)}` : `d = ${fixed(rival.d, 2)} and b = ${fixed(rival.b, 2)}`;
    warnings.push({
      code: 'rival-maximum',
      message: `The likelihood has another maximum at ${place}, whose logarithm is ${fixed(Math.abs(lead), 1)} ${lead > 0 ? 'higher' : 'lower'}. The intervals do not allow for it. Surplus lags cause this, and the maximum with the largest b is then the one to trust.`,
    });
  }
  if (isExplosive(responsesOf(chosen, Math.min(rows, LONGEST_CHECKED)), chosen.d))
    warnings.push({
      code: 'explosive',
      message:
        'The fitted model explodes, so its forecasts and responses are not to be trusted. Try a lower rank, or logarithms of series that grow.',
    });
  return warnings;
}
