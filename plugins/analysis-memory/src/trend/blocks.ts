import type { Block, Series } from '@hurstlab/core';
import { thinSeries } from '@hurstlab/inference';
import { mean } from '@hurstlab/numerics';
import type { Range } from '../evidence/average.ts';
import { offScale } from '../features/scale.ts';
import { slopeARow, spanOf } from '../slope-words.ts';
import { intervalName, percent } from '../words.ts';
import type { Assessment } from './assess.ts';

export const rangeColumns = (span: string, level: number): string[] => [
  `slope ${span}`,
  `${percent(level)} lower`,
  `${percent(level)} upper`,
];

export const rangeCells = ({ estimate, lower, upper }: Range, rows: number): number[] =>
  [estimate, lower, upper].map((value) => rows * value);

export function slopesTable(series: Series, { judgement, claims }: Assessment, level: number): Block {
  const { name, rows } = spanOf(series);
  const all = [
    ['allowing for memory', slopeARow(series, judgement)],
    ['least squares', claims.leastSquares],
    ['least squares with an AR(1) correction', claims.corrected],
  ] as const;
  return {
    kind: 'table',
    name: 'slopes',
    title: 'The slope, and what simpler methods would claim',
    columns: ['method', ...rangeColumns(name, level)],
    rows: all.flatMap(([method, range]) => (range ? [[method, ...rangeCells(range, rows)]] : [])),
  };
}

/** The lines of the interval pivot on the middle of the record. */
export function trendChart(series: Series, { judgement, claims }: Assessment, level: number): Block {
  const { slope, centre, model } = judgement;
  const { axis, points } = thinSeries(series);
  const { values } = series;
  const present = [...values.keys()].filter((t) => !Number.isNaN(values[t]));
  const [middle, average] = [mean(present), mean(present.map((t) => values[t]))];
  const [first, last] = [points[0].x, points[points.length - 1].x];
  const shares = Array.from({ length: 41 }, (_, k) => k / 40);
  const x = shares.map((share) => first + share * (last - first));
  const offsets = shares.map((share) => share * (values.length - 1) - middle);
  const own = (rise: number): number => (model.scale ? offScale(centre + rise, model.scale) : centre + rise);
  const wedge = ({ lower, upper }: Range, at: (rise: number) => number): { lower: number[]; upper: number[] } => ({
    lower: offsets.map((t) => at(Math.min(lower * t, upper * t))),
    upper: offsets.map((t) => at(Math.max(lower * t, upper * t))),
  });
  return {
    kind: 'chart',
    name: 'trend',
    title: 'The series and its trend',
    caption: `Each band holds the slopes of a ${intervalName(level)}, drawn through the middle of the record.${model.shifts.length > 0 ? ' The shifts of level are not drawn.' : ''}`,
    x: axis === 'position' ? { label: 'position' } : { scale: axis === 'date' ? 'date' : 'linear' },
    y: { label: series.name },
    layers: [
      { mark: 'line', name: 'series', x: points.map((point) => point.x), y: points.map(({ y }) => y) },
      { mark: 'band', name: 'allowing for memory', x, ...wedge(slope, own) },
      { mark: 'band', name: 'least squares', x, ...wedge(claims.leastSquares, (rise) => average + rise) },
      { mark: 'line', name: 'allowing for memory', x, y: offsets.map((t) => own(slope.estimate * t)) },
    ],
  };
}
