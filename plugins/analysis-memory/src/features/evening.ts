import { inverseCosineTransform } from '@hurstlab/numerics';
import { Leftover } from '../evidence/check.ts';
import { WANDERING } from '../rivals/dynamics.ts';
import { slowPartOf, surveyAfresh, type Seasonal } from './seasons.ts';

/** Dividing by a spread must not bring the p-value of the residuals' correlation down below this. */
const SPOILT = 0.003;

/** From the mean; or, where the series wanders and has none, its shocks. */
export function deviationsOf({ survey }: Seasonal): Float64Array {
  const { likelihood, process } = survey.best;
  return process.d > WANDERING ? survey.shocks : inverseCosineTransform(likelihood.residualsAt(process, false));
}

/**
 * With the deviations from the mean divided by their spread, whose logarithms sum to 0, if that raises the evidence. A
 * series that wanders has no mean to deviate from, so its likelihood is only weakened, as under clustering.
 */
export function evened({ sample, seasons, adjusted, survey }: Seasonal, logs: Float64Array): Seasonal | undefined {
  const { best } = survey.sketch(true);
  if (best.process.d > WANDERING) return undefined;
  // A trend that is not yet sure is still no deviation to be divided.
  const slow = slowPartOf(survey.bestWhere(({ structure }) => structure.degree > 0));
  const even = sample.like(
    sample.withGaps(
      sample.values.map((value, i) => sample.unit * (value + (adjusted[i] - slow[i]) * Math.expm1(-logs[i]))),
    ),
  );
  const trial = surveyAfresh(even, seasons);
  const gain =
    trial.survey.sketch(true).logEvidence -
    best.likelihood.count * Math.log(even.unit / sample.unit) -
    survey.logEvidence;
  // Slow swings that are as large in every season would, once divided, leave false seasons of their own.
  const [before, after] = [best, trial.survey.best].map((rival) => new Leftover(rival).uncorrelated());
  return gain > 0 && after > Math.min(before, SPOILT) ? trial : undefined;
}
