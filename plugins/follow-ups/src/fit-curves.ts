import { presentValues, type Fit, type Model, type Point, type Series } from '@hurstlab/core';
import { differencingOf, estimatesOf, instancesOf, meanPath, thinSeries } from '@hurstlab/inference';
import { mean, median } from '@hurstlab/numerics';

const DRAWS = 101;

/** The spectrum of the undifferenced series at frequencies in cycles a step; for a posterior, its pointwise median. */
export function fittedSpectrum(fit: Fit, model: Model, cycles: readonly number[]): Point[] {
  if (model.rescaling) throw new Error('it is that of the rescaled series, and the periodogram is not.');
  const frequencies = Float64Array.from(cycles, (cycle) => 2 * Math.PI * cycle);
  const curves = instancesOf(fit, model, DRAWS).flatMap(
    ({ model: own, values }) => own.spectrum?.(frequencies)(values).slice() ?? [],
  );
  const { lags } = differencingOf(model);
  const points = cycles
    .map((x, j) => {
      const gain = lags.reduce((product, lag) => product * (2 * Math.sin((lag * frequencies[j]) / 2)) ** 2, 1);
      return { x, y: median(Float64Array.from(curves, (curve) => curve[j])) / gain };
    })
    .filter(({ y }) => y > 0 && y < Infinity);
  if (points.length === 0) throw new Error('it is not finite at the estimates.');
  return points;
}

/** At the estimates. A differenced model has no level, so the curve is put through the middle of the series. */
export function fittedMean(fit: Fit, model: Model, series: Series): readonly Point[] {
  const path = meanPath(model, series, series.values.length)(estimatesOf(fit));
  const scale = model.rescaling?.(path.length);
  const rest = series.values.map((value, t) => (scale?.apply(value, t) ?? value) - path[t]);
  const level = differencingOf(model).lost > 0 ? mean(presentValues(rest)) : 0;
  return thinSeries({ ...series, values: path.map((value, t) => scale?.invert(value + level, t) ?? value + level) })
    .points;
}
