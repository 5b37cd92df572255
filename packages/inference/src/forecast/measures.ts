import { presentValues } from '@hurstlab/core';
import { mean, variance } from '@hurstlab/numerics';
import type { Track } from './backtest.ts';
import { clarkWest, dieboldMariano } from './diebold-mariano.ts';

/** How well one method forecast at one horizon. */
export interface Measures extends Partial<Record<(typeof AVERAGED)[number], number>> {
  readonly failures?: number;
  readonly forecasts?: number;
  readonly relativeMsfeMcse?: number;
  readonly dm?: { readonly statistic: number; readonly pValue: number };
  readonly cw?: { readonly statistic: number; readonly pValue: number };
  readonly mcs?: { readonly pValue: number; readonly included: boolean };
  readonly mcsShare?: number;
  readonly warnings?: string[];
  readonly error?: string;
}

const AVERAGED = ['msfe', 'mae', 'mape', 'relativeMsfe', 'coverage', 'crps', 'qlike'] as const;

const [ZERO_VALUE, NOT_POSITIVE] = ['zero-value', 'not-positive'];

const average = (values: Float64Array): number => mean(presentValues(values));
const squaredErrors = ({ actual, forecast }: Track): Float64Array =>
  actual.map((value, t) => (value - forecast[t]) ** 2);

const LOSSES = {
  squared: squaredErrors,
  absolute: ({ actual, forecast }: Track): Float64Array => actual.map((value, t) => Math.abs(value - forecast[t])),
  percentage: ({ actual, forecast }: Track): Float64Array =>
    actual.map((value, t) => 100 * Math.abs(1 - forecast[t] / value)),
  // Patton (2011): it ranks forecasts of a variance rightly even where the variance is measured with noise.
  qlike: ({ actual, forecast }: Track): Float64Array =>
    actual.map((value, t) => value / forecast[t] - Math.log(value / forecast[t]) - 1),
};

export type Loss = keyof typeof LOSSES;

/** The code of the warning, where the loss has no meaning for some value or forecast. */
function faultOf({ actual, forecast }: Track, loss: Loss): string | undefined {
  if (loss === 'percentage') return actual.includes(0) ? ZERO_VALUE : undefined;
  return loss === 'qlike' && actual.some((value, t) => value <= 0 || forecast[t] <= 0) ? NOT_POSITIVE : undefined;
}

/** By origin. Undefined where the loss has no meaning. */
export function lossesOf(track: Track, loss: Loss = 'squared'): Float64Array | undefined {
  return faultOf(track, loss) ? undefined : LOSSES[loss](track);
}

/** `loss` is that of the Diebold–Mariano test. */
export function measureTrack(
  track: Track,
  baseline: Track | undefined,
  horizon: number,
  loss: Loss = 'squared',
): Measures {
  const { actual, covered, crps } = track;
  const losses = squaredErrors(track);
  const forecasts = presentValues(actual).length;
  if (forecasts === 0) return { error: 'every value to forecast is missing.' };
  const theirs = baseline && squaredErrors(baseline);
  const finite = (value: number): number | undefined => (Number.isFinite(value) ? value : undefined);
  // A percentage has no meaning where the series touches zero.
  const hasZero = actual.includes(0);
  const isCompared = baseline !== undefined && baseline !== track;
  const fault = isCompared || loss === 'qlike' ? faultOf(track, loss) : undefined;
  const isTested = isCompared && !fault && !faultOf(baseline, loss);
  const test = (other: Track): Measures['dm'] => {
    const [own, others] = [track, other].map(LOSSES[loss]);
    return dieboldMariano(presentValues(own.map((value, t) => value - others[t])), horizon);
  };
  return {
    forecasts,
    msfe: average(losses),
    mae: average(losses.map(Math.sqrt)),
    mape: hasZero ? undefined : average(LOSSES.percentage(track)),
    relativeMsfe: theirs && finite(average(losses) / average(theirs)),
    coverage: average(covered),
    crps: average(crps),
    dm: isTested ? test(baseline) : undefined,
    cw: isCompared ? clarkWest(actual, baseline.forecast, track.forecast, horizon) : undefined,
    qlike: loss === 'qlike' && !fault ? average(LOSSES.qlike(track)) : undefined,
    ...(fault && { warnings: [fault] }),
  };
}

/** Means over a study's replications. */
export function averageMeasures(all: readonly Measures[]): Measures {
  const failed = all.filter(({ error }) => error !== undefined);
  const column = (key: (typeof AVERAGED)[number]): number[] => all.flatMap((row) => row[key] ?? []);
  const means = AVERAGED.filter((key) => column(key).length > 0).map((key) => [key, mean(column(key))]);
  const ratios = column('relativeMsfe');
  const included = all.flatMap(({ mcs }) => (mcs ? Number(mcs.included) : []));
  const faults = [ZERO_VALUE, NOT_POSITIVE].filter((code) => all.some(({ warnings }) => warnings?.includes(code)));
  return {
    failures: failed.length,
    ...Object.fromEntries(means),
    relativeMsfeMcse: ratios.length > 1 ? Math.sqrt(variance(ratios) / ratios.length) : undefined,
    error: failed[0]?.error,
    mcsShare: included.length > 0 ? mean(included) : undefined,
    ...(faults.length > 0 && { warnings: faults }),
  };
}
