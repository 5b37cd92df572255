import {
  defineTransform,
  InputError,
  presentValues,
  Type,
  type Contribution,
  type Series,
  type Transform,
} from '@hurstlab/core';
import { mean, memoise } from '@hurstlab/numerics';
import { pooledSamples } from './pooled-samples.ts';
import { rankScores, ScoreTable } from './score-table.ts';
import { PERIOD_OPTION, Seasons } from './seasons.ts';
import { memoryTruth } from './truth.ts';

function tablesOf(training: Series, seasons: Seasons): ScoreTable[] {
  const samples = seasons.samplesOf(training, 'normal-scores');
  const present = presentValues(training.values);
  if (present.every((value) => value === present[0]))
    throw new InputError(
      `normal-scores has nothing to rank, since "${training.name}" does not vary. Check the column.`,
    );
  const centre = mean(present);
  const record = {
    isNeverNegative: present.every((value) => value >= 0),
    spread: mean(present.map((value) => Math.abs(value - centre))),
  };
  const scoresFor = memoise(rankScores, seasons.count);
  return pooledSamples(samples, record.isNeverNegative).map(
    (sorted) => new ScoreTable(sorted, scoresFor(sorted.length), record),
  );
}

function learntFrom(training: Series, seasons: Seasons): Transform {
  const tables = tablesOf(training, seasons);
  return {
    apply: (series, random) => ({
      ...series,
      values: series.values.map((value, t) =>
        Number.isNaN(value) ? NaN : tables[seasons.at(t)].scoreOf(value, random),
      ),
    }),
    inverse(history, horizon) {
      const ahead = seasons.after(history, horizon);
      return (future) => {
        const values = future.slice();
        for (let h = 0; h < values.length; h++) values[h] = tables[ahead[h]].valueAt(values[h]);
        return values;
      };
    },
  };
}

export const normalScores: Contribution = defineTransform({
  id: 'normal-scores',
  description: 'The normal quantile of (rank − ½)/count within the season. Equal values take their ranks at random',
  options: Type.Object({ period: PERIOD_OPTION }),
  create({ period }) {
    const learn = (training: Series): Transform => learntFrom(training, new Seasons(period));
    return {
      yields: 'normal scores',
      apply: (series, random) => learn(series).apply(series, random),
      learn,
      // A rising function has Hermite rank 1, so it keeps stationary long memory. It need not keep any other d.
      truth: memoryTruth((d) => (d >= 0 && d < 0.5 ? d : undefined), true),
    };
  },
});
