import { difference, inverseCosineTransform, median } from '@hurstlab/numerics';
import type { Seasonal } from './seasons.ts';

/** Whether the values are all the same but for rounding, apart from a few. */
function areSteady(values: Float64Array): boolean {
  const usual = median(values.subarray(0, 101));
  let others = 0;
  for (let t = 0; t < values.length && others <= 4; t++) others += Number(Math.abs(values[t] - usual) > 1e-7);
  return others <= 4;
}

/** Whether a line, a step or two, and the seasons leave only rounding error. */
export function isExact({ sample: { values }, seasons, survey }: Seasonal): boolean {
  const lags = [1, ...seasons.map(({ period }) => period).filter(Number.isInteger)];
  if (lags.some((lag) => areSteady(values.subarray(lag).map((value, t) => value - values[t])))) return true;
  const { likelihood, process } = survey.best;
  return areSteady(difference(inverseCosineTransform(likelihood.residualsAt(process, false)), 2));
}
