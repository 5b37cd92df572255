import type { FitResult, Result } from '@hurstlab/harness';
import { forecastPrecision, formatNumber, percent } from '../format.ts';
import { jointRows } from '../joint-rows.ts';
import { fitLabel } from '../labels.ts';
import { distinct } from '../lists.ts';
import { decimal, measured, table, type Cell, type Table } from '../table.ts';

/** With forecasts of more series than this, or by several methods, the table speaks alone. */
const MOST_DESCRIBED = 3;

export interface Step {
  readonly step: number;
  readonly time?: string;
  readonly centre: number;
  readonly lower: number;
  readonly upper: number;
}

/** One method's forecast of one series: the median on the original scale where every step has one, and else the mean. */
export interface Forecast {
  readonly series: string;
  readonly method: string;
  readonly isOriginal: boolean;
  readonly steps: readonly Step[];
}

export function forecastOf(fit: FitResult): Forecast[] {
  const { series, forecast = [] } = fit;
  const isOriginal = forecast.every(({ original }) => original);
  const steps = forecast.map(({ step, time, original, ...own }) => {
    const { lower, upper } = (isOriginal && original) || own;
    return { step, time, centre: isOriginal && original ? original.median : own.mean, lower, upper };
  });
  return steps.length > 0 ? [{ series, method: fitLabel(fit), isOriginal, steps }] : [];
}

/** A method that estimates nothing is there for its forecast. */
export function onlyForecasts({ forecast, parameters, logLikelihood }: FitResult): boolean {
  return Boolean(forecast) && logLikelihood === undefined && Object.values(parameters).every(({ fixed }) => fixed);
}

/** The forecasts to see first. Where an analysis ran a method just to forecast, those of its other fits are an aside. */
export function leadingForecasts(result: Result): Forecast[] {
  const { fits = [], verdicts, jointFits = [] } = result;
  const served = new Set(verdicts ? fits.filter(onlyForecasts).map(({ series }) => series) : []);
  const together = jointRows(result).fits.flatMap((fit, k) =>
    jointFits[k].series.flatMap((series) =>
      forecastOf({ ...fit, series, forecast: jointFits[k].forecast?.filter((step) => step.series === series) }),
    ),
  );
  return [...fits.filter((fit) => onlyForecasts(fit) || !served.has(fit.series)).flatMap(forecastOf), ...together];
}

const varies = (forecasts: readonly Forecast[], key: 'series' | 'method'): boolean =>
  distinct(forecasts.map((one) => one[key])).length > 1;

export function forecastsTable(forecasts: readonly Forecast[], level: number): Table[] {
  const rows = forecasts.flatMap(({ steps, ...owner }) => steps.map((step) => ({ ...owner, ...step })));
  const [hasSeries, hasMethod] = [varies(forecasts, 'series'), varies(forecasts, 'method')];
  const isOriginal = forecasts.every((one) => one.isOriginal);
  const isMixed = !isOriginal && forecasts.some((one) => one.isOriginal);
  const rounded =
    (key: 'centre' | 'lower' | 'upper') =>
    (row: Step): Cell =>
      measured(row[key], forecastPrecision(row));
  const of = hasSeries ? '' : ` of “${forecasts[0]?.series}”`;
  return table(`Forecast${of}${isOriginal ? ' (the median, on the original scale)' : ''}`, rows, {
    series: (row) => (hasSeries ? row.series : undefined),
    method: (row) => (hasMethod ? row.method : undefined),
    step: (row) => (row.time === undefined ? decimal(row.step) : undefined),
    time: (row) => row.time,
    forecast: rounded('centre'),
    [`${percent(level)} lower`]: rounded('lower'),
    [`${percent(level)} upper`]: rounded('upper'),
    scale: (row) => (isMixed ? (row.isOriginal ? 'original' : 'as analysed') : undefined),
  });
}

/** The first and the last step of each. */
export function forecastSentences(forecasts: readonly Forecast[], level: number): string[] {
  if (forecasts.length > MOST_DESCRIBED || varies(forecasts, 'method')) return [];
  const when = ({ step, time }: Step): string => `for ${time ?? `step ${step}`}`;
  const value = (step: Step, label: string): string => {
    const [centre, lower, upper] = [step.centre, step.lower, step.upper].map((one) =>
      formatNumber(one, forecastPrecision(step)),
    );
    return `${centre} (${label}${lower} to ${upper})`;
  };
  return forecasts.map(({ series, isOriginal, steps }) => {
    const [first, last] = [steps[0], steps[steps.length - 1]];
    const whose = forecasts.length > 1 ? ` of "${series}"` : '';
    const end = last === first ? '' : `, and ${value(last, '')} ${when(last)}`;
    return `${isOriginal ? 'On the original scale, the' : 'The'} forecast${whose} is ${value(first, `${percent(level)} interval `)} ${when(first)}${end}.`;
  });
}
