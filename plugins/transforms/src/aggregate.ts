import { defineTransform, InputError, Type, type Contribution } from '@hurstlab/core';
import { mean, sum } from '@hurstlab/numerics';
import { memoryTruth } from './truth.ts';

export const aggregate: Contribution = defineTransform({
  id: 'aggregate',
  description:
    'One value for each block, dated by its start. A block with a gap is a gap, and an incomplete last one is dropped',
  options: Type.Object({
    by: Type.Integer({ minimum: 1, description: 'Values in a block, such as 12 to turn months into years' }),
    method: Type.Union([Type.Literal('mean'), Type.Literal('sum')], {
      default: 'mean',
      description: 'How a block of values, or of a covariate, is combined',
    }),
  }),
  create: ({ by, method }) => ({
    yields: `${method}s over ${by} rows`,
    apply({ name, values, times, covariates }) {
      const count = Math.floor(values.length / by);
      const combine = method === 'sum' ? sum : mean;
      const blocksOf = (column: Float64Array): Float64Array =>
        new Float64Array(count).map((_, k) => combine(column.subarray(k * by, (k + 1) * by)));
      const blocks = blocksOf(values);
      if (blocks.every(Number.isNaN)) {
        throw new InputError(
          `aggregate finds no complete block of ${by} in the ${values.length} values of "${name}". Lower by, or fill in the gaps.`,
        );
      }
      return {
        name,
        values: blocks,
        times: times?.filter((_, t) => t % by === 0).slice(0, count),
        covariates:
          covariates && Object.fromEntries(Object.entries(covariates).map(([key, column]) => [key, blocksOf(column)])),
      };
    },
    inputLength: (count) => count * by,
    // Aggregation keeps d above −1, where the power folded onto the origin is the smaller, unless it folds a pole there.
    truth: memoryTruth((d) => (d > -1 ? d : undefined), true),
  }),
});
