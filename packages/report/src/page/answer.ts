import { fixed, isOmitted } from '@hurstlab/core';
import type { FitResult, ReportData, Result, SeriesData, VerdictResult } from '@hurstlab/harness';
import {
  forecastSentences,
  forecastsTable,
  leadingForecasts,
  onlyForecasts,
  type Forecast,
} from '../asked/forecasts.ts';
import { ordersSentence, ordersTable } from '../asked/orders.ts';
import { isPanel, panelTable } from '../asked/panel.ts';
import { studySentences, winnersTable } from '../asked/winners.ts';
import { fitLabel, memoryName } from '../labels.ts';
import { groupBy } from '../lists.ts';
import { rollingSentences } from '../rolling-text.ts';
import { testsTable } from '../shared-tables.ts';
import { backtestParts } from './backtest-parts.ts';
import { partOf } from './block-parts.ts';
import { along, layer, layered } from './charts.ts';
import { orderCharts } from './fit-charts.ts';
import { forecastChart } from './forecast-chart.ts';
import { clusterParts } from './panel-parts.ts';
import type { Part, Chart, ChartSpec } from './parts.ts';
import { rollingParts } from './rolling-parts.ts';
import { seriesChart } from './series-charts.ts';
import { memoryCharts, type Shown } from './series-sections.ts';
import { sideBySide } from './side-by-side.ts';
import { rmseCharts } from './study-sections.ts';

// The top of a report: what was asked for, and then what the analysis or the methods found.

const MOST_FORECAST_CHARTS = 8;

export interface Answer {
  /** On what was asked for. They come before the analysis's own. */
  readonly sentences: readonly string[];
  readonly parts: readonly Part[];
  readonly shown: Shown;
}

function probabilityChart({ probabilities = {} }: VerdictResult): Chart[] {
  const bars = Object.entries(probabilities).map(([answer, value]) => ({ answer, value, label: fixed(value, 2) }));
  const place = {
    x: along('value', 'probability', { scale: { domain: [0, 1] } }),
    y: { field: 'answer', type: 'nominal', title: null, sort: null, axis: { ticks: false, labelPadding: 6 } },
  };
  const spec = (): ChartSpec =>
    layered(
      [
        layer(bars, { type: 'bar' }, place),
        layer(bars, { type: 'text', align: 'left', dx: 4 }, { ...place, text: { field: 'label' } }),
      ],
      34 * bars.length,
    );
  return bars.length > 0
    ? [{ title: 'How probable each answer is', caption: 'Averaged over every explanation that was weighed.', spec }]
    : [];
}

/** One for each scale of each series that is drawn, or is forecast jointly. */
function forecastCharts(
  forecasts: readonly Forecast[],
  { series = [], jointFits, level }: Result,
  data: ReportData,
): Chart[] {
  const drawn = data.series.filter((one): one is SeriesData => !isOmitted(one));
  const groups = [...groupBy(forecasts, (one) => `${one.isOriginal} ${one.series}`).values()];
  const charts = groups.flatMap((group) => {
    const [{ series: name, isOriginal }] = group;
    const past =
      drawn.find((one) => one.name === name)?.recent[isOriginal ? 'original' : 'analysed'] ??
      data.together?.find((one) => one.name === name)?.recent ??
      (jointFits && []);
    return past ? forecastChart(series.length === 1 ? 'Forecast' : `Forecast of “${name}”`, group, past, level) : [];
  });
  return charts.slice(0, MOST_FORECAST_CHARTS);
}

/** What the analysis of a run's one series shows or, without one, what its methods found. */
function loneFindings(result: Result, data: ReportData): Pick<Answer, 'parts' | 'shown'> {
  const { verdicts = [], fits = [], tests = [], level } = result;
  const [[verdict], [first]] = [verdicts, data.series];
  const series = first && !isOmitted(first) ? [seriesChart(first, fits)] : [];
  const own = (verdict?.blocks ?? []).map((block) => partOf(block));
  if (verdict?.probabilities)
    return { parts: [...series, ...probabilityChart(verdict), ...own], shown: { series: true } };
  if (verdict) return { parts: own, shown: {} };
  const models = sideBySide(fits);
  if (models.length === 0) return { parts: testsTable(tests, false), shown: {} };
  return fits.filter((fit) => memoryName(fit)).length > 1
    ? { parts: [...memoryCharts(fits, level), ...models], shown: { memories: true } }
    : { parts: [...series, ...models], shown: { series: true } };
}

function findings(result: Result, data: ReportData): Pick<Answer, 'parts' | 'shown'> {
  const ofAll = result.blocks ?? result.jointVerdicts?.[0].blocks;
  if (ofAll) return { parts: ofAll.map((block) => partOf(block)), shown: {} };
  if (result.series?.length === 1) return loneFindings(result, data);
  return { parts: isPanel(result) ? panelTable(result, false) : [], shown: {} };
}

/** Where several methods have blocks, a line says whose follow. */
function blockParts(fits: readonly FitResult[]): Part[] {
  return fits.flatMap((fit) => [
    ...(fits.length > 1 ? [`By the method “${fitLabel(fit)}”:`] : []),
    ...(fit.blocks ?? []).map((block) => partOf(block, fitLabel(fit))),
  ]);
}

export function answerOf(result: Result, data: ReportData): Answer {
  const { series = [], clusters = [], leaders = [], level } = result;
  const forecasts = leadingForecasts(result);
  const fits = series.length === 1 ? (result.fits ?? []) : [];
  const withBlocks = data.blocksAskedBy ? fits.filter((fit) => fit.blocks && !onlyForecasts(fit)) : [];
  const found = findings(result, data);
  // A follow-up only checks a verdict, whereas generated series are wanted for themselves.
  const verdictLeads = result.verdicts && data.blocksAskedBy !== 'generate';
  return {
    sentences: [
      ...studySentences(result),
      ...forecastSentences(forecasts, level),
      ...rollingSentences(result),
      ...fits.flatMap((fit) => ordersSentence(fit, fits.length > 1)),
    ],
    parts: [
      ...winnersTable(result, 'The least RMSE in each scenario', true),
      ...(leaders.length > 0 ? rmseCharts(result, leaders[0].parameter) : []),
      ...forecastCharts(forecasts, result, data),
      ...forecastsTable(forecasts, level),
      ...backtestParts(result),
      ...rollingParts(result, data),
      ...clusters.filter(({ status }) => status === 'ok').flatMap(clusterParts),
      ...fits.flatMap((fit) => [...orderCharts(fit), ...ordersTable(fit)]),
      ...(verdictLeads ? [...found.parts, ...blockParts(withBlocks)] : [...blockParts(withBlocks), ...found.parts]),
    ],
    shown: {
      ...found.shown,
      orders: series.length === 1,
      forecasts: (fit) => forecasts.some((one) => one.series === fit.series && one.method === fitLabel(fit)),
      blocks: (fit) => withBlocks.includes(fit),
    },
  };
}
