import {
  armaResiduals,
  convolve,
  demean,
  difference,
  dot,
  fractionalWeights,
  inverseCosineTransform,
} from '@hurstlab/numerics';
import type { Rival } from './rival.ts';

/** The degrees of freedom of the Student's t that real shocks are taken to follow. */
const TAILS = 4;

/** In standard deviations: a shock within this is no rarer under heavy tails than under normal ones. */
const ORDINARY = 2;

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

/**
 * What shifts gain in log likelihood just by absorbing the shocks at their starts, beyond what heavy tails would gain as
 * well. A flood or a crash is one large shock. A shift must earn its place by lasting.
 */
export function jumpGain(shocks: Float64Array, starts: readonly number[]): number {
  const n = shocks.length;
  let [squares, gain] = [dot(shocks, shocks), 0];
  // A flood takes a few steps to rise.
  const near = starts.flatMap((start) => Array.from(shocks.subarray(start - 1, start + 2), (shock) => shock * shock));
  for (const square of near.filter((one) => n * one > ORDINARY ** 2 * squares).sort((a, b) => b - a)) {
    const rest = Math.max(squares - square, 1e-12 * squares);
    const student = ((TAILS + 1) / 2) * Math.log1p((n * square) / rest / (TAILS - 2));
    // Where other shocks come near to its size, the series' own tails say how rare it is.
    const alike = shocks.reduce((count, shock) => count + Number(2 * shock * shock > square), -1);
    const heavy = Math.min(student, Math.log(n / Math.max(0, alike)));
    gain += Math.max(0, (n / 2) * Math.log(squares / rest) - heavy);
    squares = rest;
  }
  return gain;
}
