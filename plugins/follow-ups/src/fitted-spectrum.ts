import { interpolateGaps, type Fit, type FitCharts, type Model, type Point, type Series } from '@hurstlab/core';
import {
  binnedPeriodogram,
  correlogram,
  differencingOf,
  estimatesOf,
  hasOwnSpectrum,
  instancesOf,
  MEAN,
  meanPath,
} from '@hurstlab/inference';
import { median } from '@hurstlab/numerics';

const DRAWS = 101;
/** At a seasonal frequency, a seasonal difference has no gain but for rounding. */
const LEAST_GAIN = 1e-24;

export const hasMovingMean = ({ parameters }: Model): boolean =>
  parameters.some(({ column }) => column && column !== MEAN.column);

/** Powers of the differenced series as those of the series itself: a difference at lag k has the gain (2 sin πkx)². */
function undifferenced(points: readonly Point[], lags: readonly number[]): Point[] {
  return points.flatMap(({ x, y }) => {
    const gain = lags.reduce((product, lag) => product * (2 * Math.sin(Math.PI * lag * x)) ** 2, 1);
    const power = (y ?? NaN) / gain;
    return gain > LEAST_GAIN && power > 0 && power < Infinity ? { x, y: power } : [];
  });
}

/** At frequencies in cycles a step; for a posterior, the pointwise median. */
function spectrumAt(cycles: readonly number[], fit: Fit, model: Model): Point[] {
  const frequencies = Float64Array.from(cycles, (cycle) => 2 * Math.PI * cycle);
  const curves = instancesOf(hasOwnSpectrum(model) ? fit : { ...fit, draws: undefined }, model, DRAWS).flatMap(
    ({ model: own, values }) => own.spectrum?.(frequencies)(values).slice() ?? [],
  );
  return cycles.map((x, j) => ({ x, y: median(Float64Array.from(curves, (curve) => curve[j])) }));
}

/**
 * The spectrum, with the periodogram of what it describes. That of a series that is not stationary is taken from its
 * differences, since its own is swamped by the distance between its two ends.
 */
export function fittedSpectrum(fit: Fit, model: Model, series: Series): Pick<FitCharts, 'spectrum' | 'remainder'> {
  const n = series.values.length;
  const [path, scale] = [meanPath(model, series, n)(estimatesOf(fit)), model.rescaling?.(n)];
  const rest = interpolateGaps(series.values.map((value, t) => (scale?.apply(value, t) ?? value) - path[t]));
  const { lags, apply } = differencingOf(model);
  const powers = binnedPeriodogram(apply(rest));
  const cycles = powers.map(({ x }) => x);
  const spectrum = undifferenced(spectrumAt(cycles, fit, model), lags);
  if (spectrum.length === 0) throw new Error('it is not finite at the estimates.');
  const steps = [
    ...(scale ? ["on the model's scale"] : []),
    ...(hasMovingMean(model) ? ['less the fitted mean'] : []),
    ...(lags.length > 0 ? ['worked out from its differences'] : []),
  ];
  if (steps.length === 0) return { spectrum };
  const periodogram = undifferenced(powers, lags);
  return { spectrum, remainder: { steps, periodogram, correlogram: lags.length > 0 ? undefined : correlogram(rest) } };
}
