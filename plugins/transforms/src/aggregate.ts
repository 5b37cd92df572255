import {
  defineTransform,
  InputError,
  Type,
  type Contribution,
  type Series,
  type Transform,
  type Warning,
} from '@hurstlab/core';
import { mean, median, memoise, sum } from '@hurstlab/numerics';
import { calendarBlocks, type CalendarUnit, type RowBlock } from './calendar-blocks.ts';
import { memoryTruth } from './truth.ts';

type Method = 'mean' | 'sum';

/** The values and the covariates of each block, combined. One without rows is a gap. */
function combined(series: Series, blocks: readonly RowBlock[], method: Method, fault: string): Series {
  const { name, values, times, covariates } = series;
  const combine = method === 'sum' ? sum : mean;
  const blocksOf = (column: Float64Array): Float64Array =>
    Float64Array.from(blocks, ({ start, end }) => (end > start ? combine(column.subarray(start, end)) : NaN));
  const results = blocksOf(values);
  if (results.every(Number.isNaN)) throw new InputError(`aggregate finds no complete ${fault}`);
  return {
    name,
    values: results,
    times: times && blocks.map(({ start, time }) => time ?? times[start]),
    covariates:
      covariates && Object.fromEntries(Object.entries(covariates).map(([key, column]) => [key, blocksOf(column)])),
  };
}

/** Trading days that have no row, and gaps that were dropped, leave a block short without making it a gap. */
function thinBlocks(blocks: readonly RowBlock[], { values }: Series, unit: CalendarUnit, method: Method): Warning[] {
  const usual = median(Float64Array.from(blocks, ({ start, end }) => end - start));
  const thin = blocks.filter(({ start, end }, k) => 2 * (end - start) < usual && !Number.isNaN(values[k]));
  if (thin.length === 0) return [];
  const [{ start, end, time }] = thin;
  const others = thin.length > 1 ? `, and ${thin.length - 1} more have under half too` : '';
  const effect = method === 'sum' ? 'Such a sum is too small' : `Such a mean is of only part of its ${unit}`;
  const message = `the ${unit} from ${time} has ${end - start} of the usual ${Math.round(usual)} rows${others}. ${effect}. Check the file for a stretch that is missing.`;
  return [{ code: 'thin-block', message }];
}

function byRows(by: number, method: Method): Transform {
  return {
    yields: `${method}s over ${by} rows`,
    apply(series) {
      const { length } = series.values;
      const blocks = Array.from({ length: Math.floor(length / by) }, (_, k) => ({ start: k * by, end: (k + 1) * by }));
      const fault = `block of ${by} in the ${length} values of "${series.name}". Lower by, or fill in the gaps.`;
      return combined(series, blocks, method, fault);
    },
    inputLength: (count) => count * by,
    // Aggregation keeps d above −1, where the power folded onto the origin is the smaller, unless it folds a pole there.
    truth: memoryTruth((d) => (d > -1 ? d : undefined), true),
  };
}

function byCalendar(unit: CalendarUnit, method: Method): Transform {
  // A backtest applies it to the same times at every origin.
  const blocksAt = memoise((times: Series['times']) => calendarBlocks(times, unit), 1);
  const apply = (series: Series): Series => {
    const fault = `${unit} in "${series.name}". Choose a shorter block, or pass over the gaps with missing: drop.`;
    return combined(series, blocksAt(series.times), method, fault);
  };
  return {
    yields: `${unit === 'day' ? 'daily' : `${unit}ly`} ${method}s`,
    apply,
    warnings: (input, output) => thinBlocks(blocksAt(input.times), output, unit, method),
    learn: ({ times, values }) => ({
      apply,
      inputLength: (count) => (count === 0 ? 0 : (blocksAt(times)[count - 1]?.end ?? values.length)),
    }),
    // Without the dates, all that is known is that the rows are not kept, and that a block takes at least one.
    inputLength: (count) => count,
  };
}

export const aggregate: Contribution = defineTransform({
  id: 'aggregate',
  description:
    'One value for each block, dated by its start. A block with a gap is a gap, and an incomplete one at an end is dropped',
  options: Type.Object({
    by: Type.Union(
      [
        Type.Integer({ minimum: 1 }),
        Type.Literal('day'),
        Type.Literal('week'),
        Type.Literal('month'),
        Type.Literal('quarter'),
        Type.Literal('year'),
      ],
      {
        description:
          'Values in a block, such as 12 to turn months into years; or, for dated values, a part of the calendar',
      },
    ),
    method: Type.Union([Type.Literal('mean'), Type.Literal('sum')], {
      default: 'mean',
      description: 'How a block of values, or of a covariate, is combined',
    }),
  }),
  create: ({ by, method }) => (typeof by === 'number' ? byRows(by, method) : byCalendar(by, method)),
});
