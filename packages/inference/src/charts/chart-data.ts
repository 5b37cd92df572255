import { interpolateGaps, isShortage, messageOf, type Maybe, type Series, type SeriesCharts } from '@hurstlab/core';
import { binnedPeriodogram, correlogram, lastValues, thinSeries } from './thinning.ts';

/** The value, or the reason why there is none. */
export function attempt<Value>(compute: () => Value): Maybe<Value> {
  try {
    return compute();
  } catch (error) {
    if (isShortage(error)) throw error;
    return { omitted: messageOf(error) };
  }
}

/** `raw` is the series before its transforms, and `horizon` that of the forecasts that will continue it. */
export function seriesCharts(series: Series, raw: Series, horizon: number): Omit<SeriesCharts, 'bandwidths'> {
  const filled = interpolateGaps(series.values);
  return {
    name: series.name,
    ...thinSeries(series),
    recent: { analysed: lastValues(series, horizon), original: lastValues(raw, horizon) },
    correlogram: attempt(() => correlogram(filled)),
    periodogram: attempt(() => binnedPeriodogram(filled)),
  };
}
