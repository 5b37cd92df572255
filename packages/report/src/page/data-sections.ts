import { fixed, isOmitted, present } from '@hurstlab/core';
import type { Clustering, FitResult, ReportData, Result, SeriesData } from '@hurstlab/harness';
import { ownersIn, panelBlocks } from '../blocks.ts';
import { percent } from '../format.ts';
import { hasSingleRows } from '../joint-rows.ts';
import { fitLabel, memoryName } from '../labels.ts';
import { distinct, groupBy } from '../lists.ts';
import { decimal, measured, table } from '../table.ts';
import { hasLoneVerdict } from './answer-section.ts';
import { firstOf, type Part, type Chart, type Section } from './parts.ts';
import { chartOfPlot, partOf } from './block-parts.ts';
import { along, layer, layered, rules } from './charts.ts';
import { dataTables } from './data-tables.ts';
import { dotChart } from './dot-chart.ts';
import { forecastCharts, orderCharts, posteriorCharts, residualCharts } from './fit-charts.ts';
import { bandwidthChart, correlogramChart, periodogramChart, seriesChart } from './series-charts.ts';
import { silhouetteCharts } from './silhouette-chart.ts';

const MOST_NAMED = 40;
const MOST_RANKED = 500;
const MOST_METHODS = 6;

/** Every estimate of `named`, or else of d, as rows named by `label`, or by rank where there are too many to name. */
function intervalCharts(
  title: string,
  fits: readonly FitResult[],
  named: string | undefined,
  label: (fit: FitResult) => string,
  level: number,
): Chart[] {
  const dots = fits.flatMap((fit) => {
    const found = fit.parameters[named ?? memoryName(fit) ?? ''];
    return found
      ? [{ row: label(fit), method: fitLabel(fit), value: found.estimate, lower: found.lower, upper: found.upper }]
      : [];
  });
  if (dots.length === 0) return [];
  const parameter = named ?? 'd';
  const references = named ? [] : [0, 0.5];
  const caption = `With ${percent(level)} intervals, where the method gives them.${named ? '' : ' Stationary long memory lies between the dashed lines.'}`;
  if (dots.length <= MOST_NAMED) return [{ title, caption, spec: () => dotChart(dots, parameter, references) }];
  const stride = Math.ceil(dots.length / MOST_RANKED);
  const ranked = dots
    .sort((a, b) => a.value - b.value)
    .map((dot, i) => ({ ...dot, rank: i + 1 }))
    .filter((_, i) => i % stride === 0);
  const x = along('rank', stride > 1 ? `rank (one in ${stride} is drawn)` : 'rank', {
    scale: { nice: false, padding: 4 },
  });
  const layers = [
    layer(ranked, { type: 'rule', opacity: 0.35 }, { x, y: along('lower', parameter), y2: { field: 'upper' } }),
    layer(ranked, { type: 'circle', size: 12, opacity: 1 }, { x, y: along('value', parameter) }),
    ...rules('y', references),
  ];
  return [
    {
      title,
      caption,
      method: distinct(dots.map(({ method }) => method)).length > 1 ? undefined : dots[0].method,
      spec: () => layered(layers),
    },
  ];
}

function clusterParts(clustering: Clustering): Part[] {
  const { parameter, groups, silhouette } = clustering;
  const members = groups.flatMap(({ cluster, centre, members: own }) =>
    own.map((member) => ({ ...member, cluster, centre })),
  );
  const stride = Math.ceil(members.length / MOST_RANKED);
  const dots = members
    .filter((_, i) => i % stride === 0)
    .map(({ cluster, estimate }) => ({
      row: `cluster ${cluster} (${groups[cluster - 1].members.length} series)`,
      value: estimate,
    }));
  const title = `Clusters by ${parameter} of ${fitLabel(clustering)}`;
  return [
    {
      title,
      caption: `A dot for ${stride > 1 ? `one series in ${stride}` : 'each series'}. The mean silhouette is ${fixed(silhouette, 2)}.`,
      spec: () => dotChart(dots, parameter),
    },
    ...silhouetteCharts(clustering),
    ...table(title, members, {
      cluster: (row) => decimal(row.cluster),
      centre: (row) => measured(row.centre),
      series: (row) => row.series,
      estimate: (row) => measured(row.estimate),
      silhouette: (row) => decimal(row.silhouette, 2),
    }),
  ];
}

/** The charts and blocks of one of a result's `fits`. */
export function fitParts(fit: FitResult, data: SeriesData, fits: readonly FitResult[], level: number): Part[] {
  const method = fitLabel(fit);
  const details = data.fits.find((one) => fits[one.fit] === fit);
  const charts = details && [
    ...forecastCharts(fit, data, level),
    ...(details.posterior ? posteriorCharts(details.posterior) : []),
    ...orderCharts(fit),
    ...residualCharts(details),
  ];
  const blocks = [...(fit.blocks ?? []), ...(fit.plots ?? []).map(chartOfPlot)];
  return [...(charts ?? []).map((chart) => ({ ...chart, method })), ...blocks.map((one) => partOf(one, method))];
}

function seriesSections(data: SeriesData, result: Result, isPanel: boolean): Section[] {
  const { verdicts = [], fits = [], tests = [], bayesFactors = [], level } = result;
  const own = <Row extends { series: string }>(rows: readonly Row[]): Row[] =>
    rows.filter(({ series }) => series === data.name);
  const overview = [
    ...intervalCharts('d by method', own(fits), undefined, fitLabel, level),
    ...(hasLoneVerdict(result) ? [] : [seriesChart(data, fits)]),
    correlogramChart('Autocorrelations', 'Under long memory they die away slowly.', () => present(data.correlogram)),
    periodogramChart(data, fits),
    bandwidthChart(data, level),
    ...(isPanel ? [] : dataTables({ fits: own(fits), tests: own(tests), factors: own(bayesFactors) }, level, false)),
  ];
  const where = result.series?.length === 1 ? '' : ` on “${data.name}”`;
  // A method that estimates nothing is there for its forecast, which is then the one to see first.
  const onlyForecasts = ({ forecast, parameters, logLikelihood }: FitResult): number =>
    Number(Boolean(forecast) && logLikelihood === undefined && Object.values(parameters).every(({ fixed }) => fixed));
  const ofFits = own(fits)
    .toSorted((a, b) => onlyForecasts(b) - onlyForecasts(a))
    .map((fit) => ({ title: `Method “${fitLabel(fit)}”${where}`, parts: fitParts(fit, data, fits, level) }));
  const ofOthers = ownersIn({ verdicts: where ? own(verdicts) : [], tests: own(tests) }).map(({ label, blocks }) => ({
    title: `${label ? `Test “${label}”` : 'The analysis'}${where}`,
    parts: blocks.map((block) => partOf(block)),
  }));
  return [{ title: `Series “${data.name}”`, parts: overview }, ...ofFits, ...ofOthers];
}

/** What is said of all the series at once, where not each has a section of its own. */
export function panelSections(result: Result, data: ReportData): Section[] {
  const { series = [], fits = [], tests = [], bayesFactors: factors = [], clusters = [], level } = result;
  const byMethod = [
    ...groupBy(
      fits.filter(({ status }) => status === 'ok'),
      fitLabel,
    ),
  ];
  const panel = [
    ...firstOf(byMethod, MOST_METHODS, 'methods', ([method, group]) => {
      const parameter = memoryName(group[0]) ? undefined : Object.keys(group[0].parameters)[0];
      return intervalCharts(
        `${parameter ?? 'd'} of each series by ${method}`,
        group,
        parameter,
        (fit) => fit.series,
        level,
      );
    }),
    ...dataTables({ fits, tests, factors }, level, true),
    ...panelBlocks(ownersIn(result)).map((block) => partOf(block)),
    'Only the first series is drawn in full below. To see another, run the spec on its column alone.',
  ];
  return [
    {
      title: `All ${series.length} series`,
      parts: hasSingleRows(result) && series.length > data.series.length ? panel : [],
    },
    { title: 'Clusters', parts: clusters.filter(({ status }) => status === 'ok').flatMap(clusterParts) },
  ];
}

export function dataSections(result: Result, data: ReportData): Section[] {
  const isPanel = (result.series?.length ?? 0) > data.series.length;
  return data.series.flatMap((series) =>
    isOmitted(series)
      ? [{ title: 'Series', parts: [`Its charts are left out: ${series.omitted}`] }]
      : seriesSections(series, result, isPanel),
  );
}
