import { presentValues, type Block, type Series } from '@hurstlab/core';
import { thinSeries } from '@hurstlab/inference';
import { mean } from '@hurstlab/numerics';
import type { Range } from '../evidence/average.ts';
import { offScale, onScale } from '../features/scale.ts';
import type { MainModel } from '../main-model.ts';
import { slopeARow, spanOf } from '../slope-words.ts';
import { duration, intervalName, percent } from '../words.ts';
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

/** With more values than this, a line through them all is a block of colour. */
const MOST_DRAWN = 1000;
/** Of a season. Fewer means than this would show too little. */
const FEWEST_CYCLES = 20;

/** Over how many rows the series is averaged for its chart: whole cycles of its longest season, which would hide the trend. */
function stretchOf(n: number, { seasons }: MainModel): number {
  const period = Math.max(1, ...seasons.map((season) => season.period).filter((one) => one * FEWEST_CYCLES <= n));
  return period * Math.ceil(n / period / MOST_DRAWN);
}

/** At the middle of each stretch, and on the scale of the fit. A stretch with many gaps would be of one season. */
function stretchMeans({ values }: Series, stretch: number, { scale }: MainModel): { at: number; y: number | null }[] {
  const usual = presentValues(values).length / values.length;
  return Array.from({ length: Math.floor(values.length / stretch) }, (_, k) => {
    const [start, end] = [k, k + 1].map((edge) => Math.round(edge * stretch));
    const own = presentValues(values.subarray(start, end));
    const level = scale ? offScale(mean(own.map((value) => onScale(value, scale))), scale) : mean(own);
    return { at: (start + end - 1) / 2, y: own.length >= 0.8 * usual * (end - start) ? level : null };
  });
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
  const stretch = stretchOf(values.length, model);
  const drawn =
    stretch > 1
      ? stretchMeans(series, stretch, model).map(({ at, y }) => ({
          x: first + (at / (values.length - 1)) * (last - first),
          y,
        }))
      : points;
  const own = (rise: number): number => (model.scale ? offScale(centre + rise, model.scale) : centre + rise);
  const wedge = ({ lower, upper }: Range, at: (rise: number) => number): { lower: number[]; upper: number[] } => ({
    lower: offsets.map((t) => at(Math.min(lower * t, upper * t))),
    upper: offsets.map((t) => at(Math.max(lower * t, upper * t))),
  });
  return {
    kind: 'chart',
    name: 'trend',
    title: 'The series and its trend',
    caption: `${stretch > 1 ? `The series is shown as its means over ${duration(series, stretch, 3)} at a time. ` : ''}Each band holds the slopes of a ${intervalName(level)}, drawn through the middle of the record.${model.shifts.length > 0 ? ' The shifts of level are not drawn.' : ''}`,
    x: axis === 'position' ? { label: 'position' } : { scale: axis === 'date' ? 'date' : 'linear' },
    y: { label: series.name },
    layers: [
      { mark: 'line', name: 'series', x: drawn.map((point) => point.x), y: drawn.map(({ y }) => y) },
      { mark: 'band', name: 'allowing for memory', x, ...wedge(slope, own) },
      { mark: 'band', name: 'least squares', x, ...wedge(claims.leastSquares, (rise) => average + rise) },
      { mark: 'line', name: 'allowing for memory', x, y: offsets.map((t) => own(slope.estimate * t)) },
    ],
  };
}
