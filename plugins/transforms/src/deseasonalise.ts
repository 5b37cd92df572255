import {
  defineTransform,
  InputError,
  placeOf,
  presentValues,
  Type,
  type Contribution,
  type Series,
} from '@hurstlab/core';
import { dot, variance } from '@hurstlab/numerics';
import { seasonalComponent, subseries } from './seasonal-component.ts';
import { subtracting } from './subtracting.ts';
import { filteredTruth, memoryTruth } from './truth.ts';

/** A variance this small beside the mean square of the values is rounding error. */
const ROUNDING = 1e-26;

export const deseasonalise: Contribution = defineTransform({
  id: 'deseasonalise',
  description: 'Subtract the seasonal component. Keeps the level and the trend',
  citation: 'Cleveland, Cleveland, McRae and Terpenning (1990)',
  options: Type.Object({
    period: Type.Integer({ minimum: 2, description: 'Values in one cycle, such as 12 for monthly data' }),
    method: Type.Union([Type.Literal('stl'), Type.Literal('means')], {
      default: 'stl',
      description: 'STL, which allows for a trend, or the mean of each season',
    }),
    window: Type.Union([Type.Literal('periodic'), Type.Integer({ minimum: 7 })], {
      default: 'periodic',
      description: 'For stl: periodic for a fixed pattern, or the odd number of cycles over which it is smoothed',
    }),
  }),
  create({ period, method, window }) {
    if (window !== 'periodic' && method === 'means')
      throw new InputError('seasonal means are fixed, so they have no window. Drop it, or use method: stl.', [
        'window',
      ]);
    if (window !== 'periodic' && window % 2 === 0)
      throw new InputError(`a window is centred, so it must be odd. Use ${window - 1} or ${window + 1}.`, ['window']);
    return subtracting(
      'seasonally adjusted values',
      (series) => {
        requireEverySeason(series, period);
        const seasonal = seasonalComponent(series.values, { period, method, window });
        const values = series.values.map((value, t) => value - seasonal[t]);
        const present = presentValues(series.values);
        if (variance(presentValues(values)) <= (ROUNDING * dot(present, present)) / present.length) {
          throw new InputError(
            `"${series.name}" repeats exactly every ${period} values, so deseasonalise leaves only rounding error. Check the column.`,
          );
        }
        // Later times repeat the last cycle.
        return (t) => seasonal[t - period * Math.max(0, Math.ceil((t + 1 - seasonal.length) / period))];
      },
      // A moving pattern takes away the power around the seasonal frequencies, and only d survives.
      window === 'periodic' ? filteredTruth(0) : memoryTruth((d) => d),
    );
  },
});

function requireEverySeason(series: Series, period: number): void {
  if (series.values.length <= 2 * period) {
    throw new InputError(
      `deseasonalise needs more than two periods of ${period}, but "${series.name}" has ${series.values.length} values. Use more data, or check period.`,
    );
  }
  for (let season = 0; season < period; season++) {
    if (presentValues(subseries(series.values, period, season)).length >= 2) continue;
    throw new InputError(
      `deseasonalise needs two values in every season, but "${series.name}" has fewer in that of ${placeOf(series, season)}. Fill in the gaps, or check period.`,
    );
  }
}
