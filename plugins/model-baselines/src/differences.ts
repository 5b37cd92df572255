import { InputError, interpolateGaps, trimGaps, Type, type Context, type Model, type Static } from '@hurstlab/core';
import { differencingOf, MEAN_OPTIONS, ORDER_OPTIONS, SeasonalTerms } from '@hurstlab/inference';
import { difference } from '@hurstlab/numerics';
import { arimaModel } from './arima.ts';

const MOST_DIFFERENCES = 2;
const TEST_SIZE = 0.05;

export const ARIMA_OPTIONS = Type.Object({
  ...ORDER_OPTIONS,
  differences: Type.Union([Type.Integer({ minimum: 0, maximum: MOST_DIFFERENCES }), Type.Literal('auto')], {
    default: 0,
    description: 'How often the series is differenced; auto counts the unit roots by the adf test at 5%',
  }),
  ...SeasonalTerms.OPTION,
  ...MEAN_OPTIONS,
});

/** ARIMA whose differences are settled for each series. Until then it has the fewest that its options allow. */
export function withChosenDifferences(
  options: Omit<Static<typeof ARIMA_OPTIONS>, 'differences'>,
  context: Context,
): Model {
  const degree = Number(options.trend);
  if (degree > 1) {
    throw new InputError('the adf test behind differences: auto allows a linear trend at most. State differences.', [
      'trend',
    ]);
  }
  const levelsTest = context.create('test', { use: 'adf', trend: degree > 0 });
  const changesTest = context.create('test', 'adf');
  const seasonalCount = options.seasonal?.differences ?? 0;
  const fewest = arimaModel({ ...options, differences: options.drift && seasonalCount === 0 ? 1 : 0 }, context);
  const seasonal = differencingOf({ differenceLags: fewest.differenceLags });
  return {
    ...fewest,
    choose(series, random) {
      const levels = seasonal.apply(interpolateGaps(trimGaps(series).values));
      // From the top down (Dickey and Pantula, 1987), since the test of levels assumes one unit root at most.
      // The tests see the series itself, with its gaps interpolated and the effect of any regressors left in.
      const ofChanges = changesTest.run({ name: series.name, values: difference(levels) }, random).pValue;
      const ofLevels = levelsTest.run({ name: series.name, values: levels }, random).pValue;
      const differences = ofChanges >= TEST_SIZE ? MOST_DIFFERENCES : Number(ofLevels >= TEST_SIZE);
      // In levels the mean takes the place of a drift, and a second difference removes a straight line.
      const drift = options.drift && differences + seasonalCount === 1;
      const trend = differences + seasonalCount < MOST_DIFFERENCES ? degree : 0;
      return {
        options: { differences, drift, trend },
        details: { differences, adfPValue: ofLevels, adfPValueOfDifferences: ofChanges },
      };
    },
  };
}
