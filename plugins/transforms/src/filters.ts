import {
  defineTransform,
  InputError,
  placeOf,
  presentValues,
  sliceSeries,
  Type,
  type Contribution,
  type Values,
} from '@hurstlab/core';
import { mean } from '@hurstlab/numerics';
import { subtracting } from './subtracting.ts';
import { filteredTruth } from './truth.ts';

export const diff: Contribution = defineTransform({
  id: 'diff',
  description: 'Difference: each value less the one `lag` steps before',
  options: Type.Object({ lag: Type.Integer({ minimum: 1, default: 1, description: 'Steps back' }) }),
  create: ({ lag }) => ({
    yields: lag === 1 ? 'changes' : `changes over ${lag} rows`,
    apply(series) {
      if (series.values.length <= lag) {
        throw new InputError(
          `diff at lag ${lag} leaves nothing of the ${series.values.length} values of "${series.name}". Use more data.`,
        );
      }
      const later = sliceSeries(series, lag);
      return { ...later, values: later.values.map((value, t) => value - series.values[t]) };
    },
    inverse:
      ({ values }) =>
      (future) => {
        const levels = future.slice();
        for (let h = 0; h < levels.length; h++)
          levels[h] += h < lag ? values[values.length + h - lag] : levels[h - lag];
        return levels;
      },
    truth: lag === 1 ? filteredTruth(1) : (): Values => ({}),
  }),
});

export const demean: Contribution = defineTransform({
  id: 'demean',
  description: 'Subtract the sample mean',
  create: () =>
    subtracting(
      'centred values',
      ({ values }) => {
        const centre = mean(presentValues(values));
        return () => centre;
      },
      filteredTruth(0),
    ),
});

export const growth: Contribution = defineTransform({
  id: 'growth',
  description: 'Relative change: each value over the one before, less 1',
  create: () => ({
    yields: 'relative changes',
    apply(series) {
      const zero = series.values.subarray(0, -1).indexOf(0);
      if (zero >= 0)
        throw new InputError(
          `growth cannot start from the 0 of "${series.name}" at ${placeOf(series, zero)}. Use diff.`,
        );
      const later = sliceSeries(series, 1);
      return { ...later, values: later.values.map((value, t) => value / series.values[t] - 1) };
    },
    inverse:
      ({ values }) =>
      (future) => {
        let level = values[values.length - 1];
        return future.map((rate) => (level *= 1 + rate));
      },
  }),
});
