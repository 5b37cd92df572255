import { InputError, sliceSeries, type Series } from '@hurstlab/core';
import type { Random } from '@hurstlab/numerics';
import { checkSeries } from '../models/check-series.ts';
import { instancesOf, type Fitted } from '../models/fitted.ts';
import { rescaled } from '../models/rescaling.ts';
import { covers, type Subject } from './forecast.ts';
import { originalForecasts } from './original-forecasts.ts';
import { forecastStretch } from './stretch.ts';
import { unscaledPredictive } from './unscaled-predictive.ts';

/** Posterior draws that each forecast averages over. */
const DRAWS = 40;

export interface BacktestScheme {
  /** The share of the series, or the number of values, before the first forecast. */
  readonly train: number;
  readonly horizons: readonly number[];
  readonly refit: number | 'never';
  readonly window: 'growing' | 'rolling';
  readonly scale?: 'transformed' | 'original';
}

/** One horizon's forecasts, by origin. NaN where the value to forecast is missing. */
export interface Track {
  readonly actual: Float64Array;
  readonly forecast: Float64Array;
  readonly covered: Float64Array;
  readonly crps: Float64Array;
  /** The ends of the interval, where they are wanted. */
  readonly lower?: Float64Array;
  readonly upper?: Float64Array;
}

export interface BacktestOutcome {
  /** One for each horizon. */
  readonly tracks: readonly Track[];
  /** How many values the first origin has behind it. */
  readonly first?: number;
  /** Codes that any of its fits warned of. */
  readonly warnings: readonly string[];
}

function trainingLength({ train, horizons }: BacktestScheme, n: number): number {
  const length = train < 1 ? Math.floor(train * n) : train;
  if (length >= 2 && length + Math.max(...horizons) < n) return length;
  throw new InputError(
    `training on ${length} of ${n} values leaves no room to fit and to test ${Math.max(...horizons)} steps ahead. Change backtest.train, or use more data.`,
  );
}

/** Each fit sees only the values before its origin, through transforms learnt from those alone. */
export async function backtest(
  { pipeline: asRead, filled }: Subject,
  scheme: BacktestScheme,
  fitTo: (series: Series, random: Random) => Promise<Fitted>,
  level: number,
  random: Random,
  wantsLimits: boolean = false,
): Promise<BacktestOutcome> {
  const { horizons, refit, window } = scheme;
  const { pipeline, isReal } = filled ? asRead.without(filled) : { pipeline: asRead, isReal: () => true };
  const n = pipeline.output.values.length;
  const first = trainingLength(scheme, n);
  const end = n - Math.min(...horizons) + 1;
  const tracks = horizons.map((h): Track => {
    const blank = (): Float64Array => new Float64Array(n - h - first + 1).fill(NaN);
    const limits = wantsLimits && { lower: blank(), upper: blank() };
    return { actual: blank(), forecast: blank(), covered: blank(), crps: blank(), ...limits };
  });
  const isOriginal = scheme.scale === 'original' && pipeline.raw !== pipeline.output;
  const lost = pipeline.raw.values.length - n;
  const warnings = new Set<string>();
  const stride = refit === 'never' ? n : refit;
  for (let origin = first; origin < end; origin += stride) {
    const known = pipeline.knownAt(origin);
    const start = window === 'rolling' ? origin - first : 0;
    const training = sliceSeries(known, start, origin);
    checkSeries(training);
    const { fit, model } = await fitTo(training, random.fork(origin));
    for (const { code } of fit.warnings ?? []) warnings.add(code);
    const count = Math.min(stride, end - origin);
    const scale = model?.rescaling?.(n - start);
    const past = scale ? known.values.slice() : known.values;
    if (scale) past.set(rescaled(model, sliceSeries(known, start, origin + count - 1)).values, start);
    const stretch = { known: { ...known, values: past }, start, origin, count };
    const instances = instancesOf(fit, model!, DRAWS);
    const forecastsFrom = isOriginal
      ? originalForecasts(instances, stretch, horizons, { pipeline, scale }, random)
      : forecastStretch(instances, stretch, horizons, random);
    for (let k = 0; k < stretch.count; k++) {
      const forecasts = forecastsFrom(k);
      horizons.forEach((h, i) => {
        const [target, at] = [origin + k + h - 1, origin + k - first];
        const actual = isOriginal ? pipeline.raw.values[lost + target] : known.values[target];
        if (actual === undefined || Number.isNaN(actual) || !isReal(target)) return;
        const predictive = isOriginal ? forecasts[i] : unscaledPredictive(forecasts[i], scale, target - start);
        // A gap just before the origin leaves differences no way back.
        if (isOriginal && Number.isNaN(predictive.mean)) return;
        if (!Number.isFinite(predictive.mean)) throw new InputError(`the model gave ${predictive.mean} as a forecast.`);
        tracks[i].actual[at] = actual;
        tracks[i].forecast[at] = predictive.mean;
        tracks[i].covered[at] = Number(covers(predictive, actual, level));
        tracks[i].crps[at] = predictive.crps(actual);
        tracks[i].lower?.set([predictive.quantile((1 - level) / 2)], at);
        tracks[i].upper?.set([predictive.quantile((1 + level) / 2)], at);
      });
    }
  }
  return { tracks, first, warnings: [...warnings] };
}
