import { fixed } from '@hurstlab/core';
import type { Clustering, ReportData, Result } from '@hurstlab/harness';
import { ownersIn, panelBlocks } from '../blocks.ts';
import { hasSingleRows } from '../joint-rows.ts';
import { fitLabel, memoryName } from '../labels.ts';
import { groupBy } from '../lists.ts';
import { decimal, measured, table } from '../table.ts';
import { partOf } from './block-parts.ts';
import { dataTables } from './data-tables.ts';
import { dotChart } from './dot-chart.ts';
import { intervalCharts, MOST_RANKED } from './interval-charts.ts';
import { firstOf, type Part, type Section } from './parts.ts';
import { silhouetteCharts } from './silhouette-chart.ts';

const MOST_METHODS = 6;

export function clusterParts(clustering: Clustering): Part[] {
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

/** What is said of all the series at once, where not each has a section of its own. */
export function panelSection(result: Result, data: ReportData): Section {
  const { series = [], fits = [], tests = [], bayesFactors: factors = [], level } = result;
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
    'Only the first series is drawn in full below. Any other is drawn when it is analysed alone.',
  ];
  return {
    title: `All ${series.length} series`,
    parts: hasSingleRows(result) && series.length > data.series.length ? panel : [],
  };
}
