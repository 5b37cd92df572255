import {
  defineTransform,
  InputError,
  presentValues,
  Type,
  type Contribution,
  type Series,
  type Transform,
} from '@hurstlab/core';
import { mean, variance } from '@hurstlab/numerics';
import { CarryOver, type Pair } from './carry-over.ts';
import { PERIOD_OPTION, Seasons } from './seasons.ts';

/** A longer cycle is cut into so many stretches, each with one correlation. */
const MOST_SEASONS = 24;
const FEWEST_PAIRS = 10;

function learntFrom({ name, values: training }: Series, seasons: Seasons): Transform {
  const present = presentValues(training);
  const [centre, unit] = [mean(present), Math.sqrt(variance(present))];
  const standard = (value: number): number => (value - centre) / unit;
  const count = Math.min(MOST_SEASONS, seasons.count);
  const seasonAt = (t: number): number => Math.floor((seasons.at(t) * count) / seasons.count);
  const pairs: Pair[] = [];
  for (let t = 1; t < training.length; t++) {
    const [before, value] = [standard(training[t - 1]), standard(training[t])];
    if (!Number.isNaN(before + value)) pairs.push({ before, value, season: seasonAt(t) });
  }
  if (pairs.length < FEWEST_PAIRS)
    throw new InputError(
      `even-persistence needs a series that varies and has ${FEWEST_PAIRS} pairs of neighbouring values. Check "${name}", or leave the transform out.`,
    );
  const carry = new CarryOver(pairs, count);
  const [rho, sigma] = [carry.usual, Math.sqrt(1 - carry.usual ** 2)];

  /** The shocks of `carry`, through a plain AR(1) filter. The first value, and one after a gap, stay as they are. */
  const evened = (values: Float64Array): Float64Array => {
    const even = values.map(standard);
    for (let t = 1; t < values.length; t++) {
      if (Number.isNaN(values[t - 1])) continue;
      const [expected, sd] = carry.after(standard(values[t - 1]), seasonAt(t));
      even[t] = rho * even[t - 1] + (sigma * (even[t] - expected)) / sd;
    }
    return even;
  };
  return {
    apply: (series) => ({ ...series, values: evened(series.values).map((value) => centre + unit * value) }),
    inverse({ values: history }) {
      const n = history.length;
      const [lastValue, lastEven] = [standard(history[n - 1] ?? NaN), evened(history)[n - 1]];
      return (future) => {
        const values = future.map(standard);
        for (let h = 0, z = lastValue, even = lastEven; h < values.length; h++) {
          const [expected, sd] = carry.after(z, seasonAt(n + h));
          z = Number.isNaN(z) ? values[h] : expected + (sd * (values[h] - rho * even)) / sigma;
          even = values[h];
          values[h] = centre + unit * z;
        }
        return values;
      };
    },
  };
}

export const evenPersistence: Contribution = defineTransform({
  id: 'even-persistence',
  description:
    'Makes each value depend on the last alike in every season and at every level. For use after normal-scores or standardise',
  options: Type.Object({ period: PERIOD_OPTION }),
  create({ period }) {
    const learn = (training: Series): Transform => learntFrom(training, new Seasons(period));
    return { yields: 'evened values', apply: (series, random) => learn(series).apply(series, random), learn };
  },
});
