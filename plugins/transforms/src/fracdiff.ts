import {
  defineTransform,
  InputError,
  Type,
  type Contribution,
  type Series,
  type Test,
  type Transform,
  type Warning,
} from '@hurstlab/core';
import { Random } from '@hurstlab/numerics';
import { fractionalFilter, transientWarnings } from './fractional-filter.ts';
import { windowedFilter } from './windowed-filter.ts';

const STEPS_TO_ONE = 20;
const HIGHEST_CHOSEN = 2;
const TEST_SIZE = 0.05;
/** Orders this far apart, which is four steps or more, are different answers. */
const FAR_APART = 0.175;

const filterOf = (d: number, threshold: number | undefined): Transform =>
  threshold === undefined ? fractionalFilter(d) : windowedFilter(d, threshold);

/** The least differencing that removes a unit root keeps the most memory (López de Prado, 2018, chapter 5). */
function leastOrder(unitRoot: Test, threshold: number | undefined): Transform {
  // Neither the filter nor the test draws random numbers.
  const random = new Random(0);
  const search = (series: Series): { d: number; pValue: number } | undefined => {
    for (let step = 0; step <= HIGHEST_CHOSEN * STEPS_TO_ONE; step++) {
      const d = step / STEPS_TO_ONE;
      const { pValue } = unitRoot.run(filterOf(d, threshold).apply(series, random), random);
      if (pValue < TEST_SIZE) return { d, pValue };
    }
    return undefined;
  };
  /** A series that starts far from zero opens with a decay, which the test takes for a return to the mean. */
  const startWarnings = (series: Series, d: number): Warning[] => {
    if (d === 0) return [];
    const other = search({ ...series, values: series.values.map((value) => value - series.values[0]) })?.d;
    if (other === undefined || other < d + FAR_APART) return [];
    const message = `fracdiff chose d = ${d} only because it takes the series as zero before its start. Measured from its first value the series needs d = ${other}, so state that d.`;
    return [{ code: 'start-decides-d', message }];
  };
  const learn = (training: Series): Transform => {
    const found = search(training);
    if (!found)
      throw new InputError(
        `fracdiff finds no d up to ${HIGHEST_CHOSEN} at which adf rejects a unit root in "${training.name}". State d, or put log or detrend first.`,
      );
    const { d, pValue } = found;
    return {
      ...filterOf(d, threshold),
      learntNote: `fracdiff chose d = ${d}, the least at which adf rejects a unit root at 5% (p = ${Number(pValue.toPrecision(2))}).`,
      warnings: (input, output) =>
        threshold ? [] : [...transientWarnings(input.values, output.values, d), ...startWarnings(input, d)],
    };
  };
  return { learn, apply: (series) => learn(series).apply(series, random) };
}

export const fracdiff: Contribution = defineTransform({
  id: 'fracdiff',
  description: 'Apply (1 − B)^d, with zeros before the sample. Keeps the length and does not remove the mean',
  options: Type.Object({
    d: Type.Union([Type.Number({ minimum: -10, maximum: 10 }), Type.Literal('auto')], {
      description:
        'The order; −d undoes d, and −1 is the cumulative sum. auto is the least, in steps of 0.05, at which adf rejects a unit root at 5%',
    }),
    threshold: Type.Optional(
      Type.Number({
        exclusiveMinimum: 0,
        exclusiveMaximum: 1,
        description:
          'Use a fixed window, which ends where the weights fall below this, and drop the values that lack a whole one',
      }),
    ),
  }),
  create: ({ d, threshold }, context) => ({
    yields: 'fractional differences',
    ...(d === 'auto' ? leastOrder(context.create('test', 'adf'), threshold) : filterOf(d, threshold)),
  }),
});
