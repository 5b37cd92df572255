import { isOmitted } from '@hurstlab/core';
import type { FitResult, ReportData, Result, SeriesData } from '@hurstlab/harness';
import { forecastOf, onlyForecasts } from '../asked/forecasts.ts';
import { ordersTable } from '../asked/orders.ts';
import { ownersIn } from '../blocks.ts';
import { fitLabel } from '../labels.ts';
import { chartOfPlot, partOf } from './block-parts.ts';
import { dataTables } from './data-tables.ts';
import { closeUpCharts, orderCharts, posteriorCharts, residualCharts } from './fit-charts.ts';
import { forecastChart } from './forecast-chart.ts';
import { intervalCharts } from './interval-charts.ts';
import type { Chart, Part, Section } from './parts.ts';
import { autocorrelationChart, bandwidthChart, periodogramCharts, seriesChart } from './series-charts.ts';

/** What the answer at the top of a report shows, and its sections therefore leave out. */
export interface Shown {
  readonly series?: boolean;
  readonly memories?: boolean;
  readonly orders?: boolean;
  /** The fits whose forecasts it shows, and those whose blocks. */
  readonly forecasts?: (fit: FitResult) => boolean;
  readonly blocks?: (fit: FitResult) => boolean;
}

export const memoryCharts = (fits: readonly FitResult[], level: number): Chart[] =>
  intervalCharts('d by method', fits, undefined, fitLabel, level);

/** The charts and blocks of one of a result's `fits`. */
export function fitParts(fit: FitResult, data: SeriesData, { fits = [], level }: Result, shown: Shown = {}): Part[] {
  const method = fitLabel(fit);
  const details = data.fits.find((one) => fits[one.fit] === fit);
  const forecasts = shown.forecasts?.(fit) ? [] : forecastOf(fit);
  const charts = details && [
    ...forecasts.map((one) =>
      forecastChart('Forecast', [one], data.recent[one.isOriginal ? 'original' : 'analysed'], level),
    ),
    ...closeUpCharts(details, data),
    ...(details.posterior ? posteriorCharts(details.posterior) : []),
    ...(shown.orders ? [] : orderCharts(fit)),
    ...residualCharts(details),
  ];
  const blocks = [...(shown.blocks?.(fit) ? [] : (fit.blocks ?? [])), ...(fit.plots ?? []).map(chartOfPlot)];
  return [
    ...(charts ?? []).map((chart) => ({ ...chart, method })),
    ...(shown.orders ? [] : ordersTable(fit)),
    ...blocks.map((one) => partOf(one, method)),
  ];
}

function sectionsOn(data: SeriesData, result: Result, isPanel: boolean, shown: Shown): Section[] {
  const { verdicts = [], fits = [], tests = [], bayesFactors = [], level } = result;
  const own = <Row extends { series: string }>(rows: readonly Row[]): Row[] =>
    rows.filter(({ series }) => series === data.name);
  const overview = [
    ...(shown.memories ? [] : memoryCharts(own(fits), level)),
    ...(shown.series ? [] : [seriesChart(data, fits)]),
    autocorrelationChart(data, fits),
    ...periodogramCharts(data, fits),
    bandwidthChart(data, level),
    ...(isPanel ? [] : dataTables({ fits: own(fits), tests: own(tests), factors: own(bayesFactors) }, level, false)),
  ];
  const series = result.series?.length === 1 ? undefined : data.name;
  const sectionOf = (title: string, label: string, parts: Part[]): Section => ({
    title: series ? `${title} on “${series}”` : title,
    owner: [series, label].filter(Boolean).join(' '),
    parts,
  });
  const ofFits = own(fits)
    .toSorted((a, b) => Number(onlyForecasts(b)) - Number(onlyForecasts(a)))
    .map((fit) => sectionOf(`Method “${fitLabel(fit)}”`, fitLabel(fit), fitParts(fit, data, result, shown)));
  const ofOthers = ownersIn({ verdicts: series ? own(verdicts) : [], tests: own(tests) }).map(({ label, blocks }) =>
    sectionOf(
      label ? `Test “${label}”` : 'The analysis',
      label,
      blocks.map((block) => partOf(block)),
    ),
  );
  return [{ title: `Series “${data.name}”`, owner: series, parts: overview }, ...ofFits, ...ofOthers];
}

/** Of each series that is drawn in full. */
export function seriesSections(result: Result, data: ReportData, shown: Shown): Section[] {
  const isPanel = (result.series?.length ?? 0) > data.series.length;
  return data.series.flatMap((series) =>
    isOmitted(series)
      ? [{ title: 'Series', parts: [`Its charts are left out: ${series.omitted}`] }]
      : sectionsOn(series, result, isPanel, shown),
  );
}
