import { defineTransform, InputError, Type, type Contribution, type Series, type Transform } from '@hurstlab/core';
import { sum } from '@hurstlab/numerics';
import { seasonalCurve, squaresAbout } from './seasonal-curve.ts';
import { constantSeasons, PERIOD_OPTION, Seasons, windowOf } from './seasons.ts';
import { memoryTruth, unitlessTruth } from './truth.ts';

/** A deviation this small beside the mean is rounding error. */
const ROUNDING = 1e-13;

function momentsOf(training: Series, seasons: Seasons): { means: Float64Array; deviations: Float64Array } {
  // Dividing by a power of two is exact, and keeps squares within range.
  const largest = training.values.reduce((most, value) => Math.max(most, Math.abs(value) || 0), 0);
  const unit = 2 ** Math.floor(Math.log2(largest || 1));
  const samples = seasons.samplesOf(training, 'standardise').map((sample) => sample.map((value) => value / unit));
  const { seasons: curve, reach } = seasonalCurve(samples);
  // Each value is measured from the mean of its own season, so that the slope of the cycle adds nothing.
  const squares = samples.map((sample, season) => squaresAbout(sample, curve[season].mean));
  const degrees = samples.map(({ length }, season) => length * (1 - curve[season].leverage));
  const deviations = Float64Array.from(samples, (_, season) => {
    const window = windowOf(samples, season, reach);
    return Math.sqrt(sum(window.map((other) => squares[other])) / sum(window.map((other) => degrees[other])));
  });
  const flat =
    constantSeasons(samples).at(0) ??
    deviations.findIndex((deviation, season) => !(deviation > ROUNDING * Math.abs(curve[season].mean)));
  if (flat >= 0) {
    const fix = seasons.count === 1 ? 'Check the column.' : 'Use normal-scores, or check period.';
    throw new InputError(
      `standardise has no deviation to divide by, since "${training.name}" does not vary${seasons.describe(training, flat)}. ${fix}`,
    );
  }
  return {
    means: Float64Array.from(curve, ({ mean }) => mean * unit),
    deviations: deviations.map((deviation) => deviation * unit),
  };
}

function learntFrom(training: Series, seasons: Seasons): Transform {
  const { means, deviations } = momentsOf(training, seasons);
  return {
    apply: (series) => ({
      ...series,
      values: series.values.map((value, t) => (value - means[seasons.at(t)]) / deviations[seasons.at(t)]),
    }),
    inverse(history, horizon) {
      const ahead = seasons.after(history, horizon);
      return (future) => {
        const values = future.slice();
        for (let h = 0; h < values.length; h++) values[h] = means[ahead[h]] + deviations[ahead[h]] * values[h];
        return values;
      };
    },
  };
}

export const standardise: Contribution = defineTransform({
  id: 'standardise',
  description: 'Subtract the mean of the season, and divide by its standard deviation',
  options: Type.Object({ period: PERIOD_OPTION }),
  create({ period }) {
    const learn = (training: Series): Transform => learntFrom(training, new Seasons(period));
    return {
      yields: 'standardised values',
      apply: (series, random) => learn(series).apply(series, random),
      learn,
      // A scale that changes with the season moves power to the origin from the seasonal frequencies, which hides a negative d.
      truth: period === undefined ? unitlessTruth : memoryTruth((d) => (d >= 0 ? d : undefined), true),
    };
  },
});
