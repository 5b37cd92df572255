import {
  armaResiduals,
  convolve,
  demean,
  difference,
  fractionalWeights,
  inverseCosineTransform,
} from '@hurstlab/numerics';
import type { Rival } from './rival.ts';

const known = new WeakMap<Rival, Float64Array>();

/** The one-step errors of a rival that is ARFIMA and no more, one for each value. Where it wanders, the first is 0. */
export function shocksOf(rival: Rival): Float64Array {
  const kept = known.get(rival);
  if (kept) return kept;
  const { likelihood, process } = rival;
  const { frame } = likelihood.data;
  const cosines = likelihood.residualsAt(process, false);
  const residuals = inverseCosineTransform(frame.options.weights ? frame.weighted(cosines, undefined, true) : cosines);
  const whole = Number(process.d > 0.5);
  const stationary = demean(difference(residuals, whole));
  const weights = fractionalWeights(process.d - whole, new Float64Array(stationary.length));
  const shocks = new Float64Array(residuals.length);
  shocks.set(
    armaResiduals(process.d === whole ? stationary : convolve(weights, stationary), process.phi, process.theta),
    whole,
  );
  known.set(rival, shocks);
  return shocks;
}
