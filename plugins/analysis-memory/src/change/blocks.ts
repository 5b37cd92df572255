import { momentOf, type Block, type ChangePoint, type Layer, type Series } from '@hurstlab/core';
import { thinSeries } from '@hurstlab/inference';
import type { Range } from '../evidence/average.ts';
import { capitalised, intervalName, subjectInWords } from '../words.ts';

/** d at an index of the series. */
export interface PathPoint {
  readonly index: number;
  readonly d: Range;
}

/** A row's time, where the series has them. */
export const labelOf = ({ times, firstRow = 1 }: Series, row: number): string | number =>
  times?.[row - firstRow] ?? row;

function pointsTable(series: Series, points: readonly ChangePoint[], level: number): Block {
  const cells = ({ estimate, lower = NaN, upper = NaN }: ChangePoint['before']): number[] =>
    [estimate, lower, upper].map((value) => Number(value.toFixed(3)));
  return {
    kind: 'table',
    name: 'changes',
    title: `Where d changes, with ${intervalName(level)}s`,
    columns: [
      'at',
      'earliest',
      'latest',
      ...['before', 'after'].flatMap((side) => [`d ${side}`, `${side} lower`, `${side} upper`]),
    ],
    rows: points.map(({ row, lowerRow, upperRow, before, after }) => [
      ...[row, lowerRow, upperRow].map((one) => String(labelOf(series, one))),
      ...cells(before),
      ...cells(after),
    ]),
  };
}

/** The series with its dates, the path of d, and a table of the dates. */
export function blocksFor(
  series: Series,
  points: readonly ChangePoint[],
  path: readonly PathPoint[],
  level: number,
): Block[] {
  const { times = [], firstRow = 1, values } = series;
  const thinned = thinSeries(series);
  const xAt = (index: number): number =>
    thinned.axis === 'position' ? firstRow + index : (thinned.axis === 'date' ? momentOf : Number)(times[index]);
  const x = thinned.axis === 'date' ? { scale: 'date' as const } : { label: thinned.axis === 'time' ? 'time' : 'row' };
  const offset = thinned.axis === 'position' ? firstRow - 1 : 0;
  const starts = points.map(({ row }) => row - firstRow);
  const dates: Layer[] = points.length > 0 ? [{ mark: 'rule', x: starts.map(xAt) }] : [];
  const levels = [...points.slice(0, 1).map(({ before }) => before), ...points.map(({ after }) => after)];
  const steps: Layer = {
    mark: 'line',
    name: 'with sudden changes',
    x: levels.flatMap((_, k) => [starts[k - 1] ?? 0, (starts[k] ?? values.length) - 1].map(xAt)),
    y: levels.flatMap(({ estimate }) => [estimate, estimate]),
  };
  const places = path.map(({ index }) => xAt(index));
  const [estimates, lower, upper] = (['estimate', 'lower', 'upper'] as const).map((key) => path.map(({ d }) => d[key]));
  const thinning = thinned.isThinned
    ? ' Of a long series, the highest and lowest values of each stretch are drawn.'
    : '';
  return [
    {
      kind: 'chart',
      name: 'series',
      title: capitalised(`the record of ${subjectInWords(series)}`),
      caption: `${points.length > 0 ? 'A dashed line marks where d changes.' : 'No change of d is marked, since none is claimed.'}${thinning}`,
      x,
      layers: [
        {
          mark: 'line',
          x: thinned.points.map((point) => point.x + offset),
          y: thinned.points.map(({ y }) => y ?? null),
        },
        ...dates,
      ],
    },
    {
      kind: 'chart',
      name: 'path-of-d',
      title: 'How d moves, if it moves smoothly',
      caption: `The band is the ${intervalName(level)} at each time. Changes of the mean, the variance and the short-run dynamics are allowed for. The smooth path spreads a sudden change into a slope.`,
      x,
      y: { label: 'd' },
      layers: [
        { mark: 'band', name: 'smooth path', x: places, lower, upper },
        { mark: 'line', name: 'smooth path', x: places, y: estimates },
        ...(points.length > 0 ? [steps] : []),
      ],
    },
    ...(points.length > 0 ? [pointsTable(series, points, level)] : []),
  ];
}
