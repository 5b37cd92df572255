import { defineTransform, InputError, presentValues, sliceSeries, Type, type Contribution } from '@hurstlab/core';
import { mean } from '@hurstlab/numerics';
import { filteredTruth } from './truth.ts';

export const diff: Contribution = defineTransform({
  id: 'diff',
  description: 'Difference: each value less the one `lag` steps before',
  options: Type.Object({ lag: Type.Integer({ minimum: 1, default: 1, description: 'Steps back' }) }),
  create: ({ lag }) => ({
    apply(series) {
      if (series.values.length <= lag) {
        throw new InputError(
          `diff at lag ${lag} leaves nothing of the ${series.values.length} values of "${series.name}". Use more data.`,
        );
      }
      const later = sliceSeries(series, lag);
      return { ...later, values: later.values.map((value, t) => value - series.values[t]) };
    },
    truth: (before) => (lag === 1 ? filteredTruth(before, 1) : {}),
  }),
});

export const demean: Contribution = defineTransform({
  id: 'demean',
  description: 'Subtract the sample mean',
  create: () => ({
    apply(series) {
      const centre = mean(presentValues(series.values));
      return { ...series, values: series.values.map((value) => value - centre) };
    },
    truth: (before) => filteredTruth(before, 0),
  }),
});
