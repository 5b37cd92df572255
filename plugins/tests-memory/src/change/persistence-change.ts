import { defineTest, InputError, Type, type Contribution, type Warning } from '@hurstlab/core';
import {
  CausalFilter,
  chiSquareSurvival,
  demean,
  dot,
  fractionalWeights,
  invertMovingAverage,
  type Random,
} from '@hurstlab/numerics';
import { asymptoticTest, requireRandomness } from '../asymptotic-test.ts';
import { checkLags } from '../lags.ts';
import { reportChange, requireRoomForChange } from './change-point.ts';
import { FractionalResiduals, type Filtered } from './fractional-residuals.ts';
import { largestSquare, scoreRatios } from './score-ratios.ts';
import { simulatedPValue } from './simulated-p-value.ts';

const [LOWEST, HIGHEST] = [-0.5, 1.5];
/** The statistic has a limit, so longer series are simulated at this length. */
const LONGEST = 2048;
const MOST_LAGS = 50;
const VALUES_PER_LAG = 10;
/** So many more AR terms are tried, and a warning is given if they are significant at this level. */
const [MORE_LAGS, LEVEL] = [2, 0.01];

/** Draws the statistic of the fitted model with Gaussian shocks, estimating again whatever was estimated. */
function nullDraws(n: number, { d, phi }: Filtered, isKnown: boolean, random: Random): () => number {
  const length = Math.min(n, LONGEST);
  const lags = phi.length;
  const response = new Float64Array(lags + length);
  fractionalWeights(-d, response.subarray(lags));
  const polynomial = phi.map((coefficient) => -coefficient);
  const model = new CausalFilter(length);
  model.setKernel(invertMovingAverage(response, polynomial).subarray(lags));
  const [fitter, ratiosOf] = [new FractionalResiduals(length), scoreRatios(length)];
  return () => {
    fitter.load(model.apply(random.normals(length)));
    const { residuals } = isKnown ? fitter.at(d, lags) : fitter.best(lags, d);
    return largestSquare(ratiosOf(residuals), length).statistic;
  };
}

/** From the likelihood ratio of a fit with more AR terms. */
function shortMemory(fit: Filtered, fuller: Filtered, n: number): Warning[] {
  if (chiSquareSurvival(Math.max(0, n * Math.log(fit.squares / fuller.squares)), MORE_LAGS) >= LEVEL) return [];
  const lags = fuller.phi.length;
  const message = `the series has short memory that the test does not allow for, so the p-value may be too small or too large. Try lags: ${lags}.`;
  return [{ code: 'short-memory', message, remedies: [{ test: { lags } }] }];
}

function outsideRange(d: number): Warning[] {
  if (d > LOWEST && d < HIGHEST) return [];
  const advice =
    d > 0
      ? 'Test its differences, or allow for short memory with lags.'
      : 'If the series was differenced, test its levels.';
  const message = `d is estimated at ${d.toFixed(2)}, and the test is meant for d in (−0.5, 1.5). ${advice}`;
  return [{ code: 'outside-range', message, remedies: [{ transform: d > 0 ? { add: ['diff'] } : { drop: 'diff' } }] }];
}

export const persistenceChange: Contribution<'test'> = defineTest({
  id: 'persistence-change',
  description: 'Test of constant memory, against one rise or fall in d at an unknown time',
  citation: 'Martins and Rodrigues (2014)',
  options: Type.Object({
    d: Type.Optional(
      Type.Number({
        exclusiveMinimum: LOWEST,
        exclusiveMaximum: HIGHEST,
        description:
          'The memory under the null, taken as known; by default estimated from the whole series. A wrong value is rejected too, with a date that misleads',
      }),
    ),
    lags: Type.Integer({
      minimum: 0,
      maximum: MOST_LAGS,
      default: 0,
      description: 'AR terms to filter out first, without which short memory distorts the p-value',
    }),
  }),
  create({ d: known, lags }) {
    const memory = known === undefined ? 'the same d' : `d = ${known}`;
    return asymptoticTest(`${memory} throughout`, (series, random) => {
      const n = series.values.length;
      requireRoomForChange(n);
      const mostLags = Math.min(MOST_LAGS, Math.floor(n / VALUES_PER_LAG));
      checkLags(lags, mostLags, n);
      const centred = demean(series.values);
      // The ratios multiply sums of squares, which would overflow in extreme units.
      const unit = centred.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
      const values = centred.map((value) => value / unit);
      const steps = demean(values.subarray(1).map((value, t) => value - values[t]));
      requireRandomness(dot(steps, steps), dot(values, values));

      const fitter = new FractionalResiduals(n).load(values);
      const fitWith = (count: number): Filtered => (known === undefined ? fitter.best(count) : fitter.at(known, count));
      const fit = fitWith(lags);
      const { statistic, ...point } = largestSquare(scoreRatios(n)(fit.residuals), n);
      if (Number.isNaN(statistic))
        throw new InputError(
          'nothing is random in the first or last fifth of the series, so it has no memory there to compare. Leave that stretch out.',
        );
      const { pValue, details: simulation } = simulatedPValue(
        statistic,
        nullDraws(n, fit, known !== undefined, random),
      );
      const { details, blocks } = reportChange(series, point, 'd');
      const warnings = [
        ...outsideRange(fit.d),
        ...(lags + MORE_LAGS <= mostLags ? shortMemory(fit, fitWith(lags + MORE_LAGS), n) : []),
      ];
      return { statistic, pValue, details: { ...details, d: fit.d, lags, ...simulation }, warnings, blocks };
    });
  },
});
