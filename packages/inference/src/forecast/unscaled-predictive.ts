import type { Rescaling } from '@hurstlab/core';
import { dot, normalCdf, sum } from '@hurstlab/numerics';
import type { Predictive } from './predictive.ts';

/** Moments are integrals over the normal score of a value, by the trapezoid rule on these nodes. */
const SCORES = Float64Array.from({ length: 113 }, (_, k) => (k - 56) / 8);
const DENSITIES = SCORES.map((score) => Math.exp((-score * score) / 2));

/** The distribution of the value at index t, from that of the rescaled value. */
export function unscaledPredictive(inner: Predictive, scale: Rescaling | undefined, t: number): Predictive {
  if (!scale) return inner;
  const quantile = (probability: number): number => scale.invert(inner.quantile(probability), t);
  const shares = SCORES.map(normalCdf);
  const nodes = shares.map(quantile);
  const average = (term: (node: number, k: number) => number): number =>
    dot(nodes.map(term), DENSITIES) / sum(DENSITIES);
  const mean = average((node) => node);
  return {
    mean,
    sd: inner.sd && Math.sqrt(average((node) => (node - mean) ** 2)),
    quantile,
    // A value below the scale's range has no image.
    cdf: (value) => inner.cdf(scale.apply(value, t)) || 0,
    // Twice the quantile score, integrated over the probability.
    crps: (actual) => 2 * average((node, k) => (Number(actual < node) - shares[k]) * (node - actual)),
  };
}
