import { isOmitted, momentOf, type Estimate } from '@hurstlab/core';
import type { ReportData, Result, RollingRow, RollingSummary, SeriesData } from '@hurstlab/harness';
import { formatPValue, pathPrecision, percent } from '../format.ts';
import { fitLabel } from '../labels.ts';
import { decimal, measured, table } from '../table.ts';
import { GREY } from './colours.ts';
import { firstOf, type Chart, type Part } from './parts.ts';
import { along, layer, layered, rules, stacked, thinned, timeAxis } from './charts.ts';

const MOST_DRAWN = 6;
const MOST_POINTS = 800;

function pathChart(
  summary: RollingSummary,
  rows: readonly RollingRow[],
  drawn: SeriesData | undefined,
  { series = [], level }: Result,
): Chart {
  const { parameter, ifConstant } = summary;
  const isDated = rows.every(({ time = '' }) => !Number.isNaN(momentOf(time)));
  const axis =
    drawn?.axis ?? (isDated ? 'date' : rows.every(({ time }) => Number.isFinite(Number(time))) ? 'time' : 'position');
  const placeOf = ({ time = '', toRow }: RollingRow): number =>
    axis === 'date' ? momentOf(time) : axis === 'time' ? Number(time) : toRow - rows[0].fromRow + 1;
  const points = thinned(
    rows.flatMap((row, k) => {
      const found = row.parameters[parameter] as Estimate | undefined;
      const x = placeOf(row);
      const point = { x, y: found?.estimate ?? null, lower: found?.lower ?? null, upper: found?.upper ?? null };
      // The line breaks where windows were left out.
      const isAfterGap = k > 0 && row.fromRow - rows[k - 1].fromRow > summary.step;
      return isAfterGap ? [{ x: (x + placeOf(rows[k - 1])) / 2, y: null, lower: null, upper: null }, point] : [point];
    }),
    MOST_POINTS,
  );
  const x = timeAxis(axis);
  const y = (field: string): object =>
    along(field, parameter === 'd' ? 'd' : 'estimate', { axis: { minExtent: 48, maxExtent: 48 } });
  const path = [
    layer(points, { type: 'area', opacity: 0.2 }, { x, y: y('lower'), y2: { field: 'upper' } }),
    layer(points, { type: 'line', strokeWidth: 1.4, strokeJoin: 'round', point: points.length < 30 }, { x, y: y('y') }),
    ...rules('y', ifConstant ? [ifConstant.lower, ifConstant.upper] : []),
  ];
  const beneath = drawn && [
    layer(
      drawn.points,
      { type: 'line', strokeWidth: 0.8, strokeJoin: 'round', color: GREY },
      { x, y: along('y', 'series', { axis: { minExtent: 48, maxExtent: 48, tickCount: 3 } }) },
    ),
  ];
  return {
    title: `${parameter} over time, by ${fitLabel(summary)}${series.length > 1 ? `, of “${summary.series}”` : ''}`,
    method: fitLabel(summary),
    caption: `Each estimate, with its ${percent(level)} interval, stands at the end of its window.${ifConstant ? ' The dashed lines bound what chance alone would give.' : ''}`,
    spec: () => (beneath ? stacked(path, beneath) : layered(path)),
  };
}

export function rollingParts(result: Result, data: ReportData): Part[] {
  const { series = [], rolling = [], rollingSummaries: summaries = [] } = result;
  const charts = firstOf(summaries, MOST_DRAWN, 'paths', (summary) => {
    const rows = rolling.filter((row) => row.series === summary.series && fitLabel(row) === fitLabel(summary));
    const drawn = data.series.find((one): one is SeriesData => !isOmitted(one) && one.name === summary.series);
    return [pathChart(summary, rows, drawn, result)];
  });
  const overview = table('Estimates over the windows', summaries, {
    series: (row) => (series.length > 1 ? row.series : undefined),
    method: fitLabel,
    parameter: (row) => row.parameter,
    windows: (row) => decimal(row.windows),
    mean: (row) => measured(row.mean, pathPrecision(row)),
    least: (row) => measured(row.least, pathPrecision(row)),
    greatest: (row) => measured(row.greatest, pathPrecision(row)),
    'lower if constant': (row) => measured(row.ifConstant?.lower, pathPrecision(row)),
    'upper if constant': (row) => measured(row.ifConstant?.upper, pathPrecision(row)),
    'windows outside': (row) => decimal(row.ifConstant?.outside),
    p: (row) => formatPValue(row.ifConstant?.pValue) || undefined,
    failures: (row) => decimal(row.failures || undefined),
    'left out': (row) => decimal(row.leftOut),
  });
  return [...charts, ...overview];
}
