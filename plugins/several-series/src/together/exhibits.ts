import { momentOf, type Block, type ChartBlock, type Coordinates, type Frame, type Layer } from '@hurstlab/core';
import { namesOf } from '../shared/frames.ts';
import type { Memory } from '../shared/memories.ts';
import { standardised } from './lines.ts';
import type { Candidate } from './relations.ts';

function timeline({ times, series: [{ values, firstRow = 1 }] }: Frame): { x: Coordinates; axis: ChartBlock['x'] } {
  if (times?.every((time) => Number.isFinite(Number(time)))) return { x: times.map(Number), axis: { label: 'time' } };
  if (times?.every((time) => Number.isFinite(momentOf(time))))
    return { x: times.map(momentOf), axis: { scale: 'date' } };
  return { x: values.map((_, t) => firstRow + t), axis: { label: 'row' } };
}

/** The series, their memories, and the error of each relation. */
export function exhibitsOf(
  frame: Frame,
  memories: readonly Memory[],
  relations: readonly Candidate[],
  isAgreed: boolean,
): Block[] {
  const { x, axis } = timeline(frame);
  const errorCharts = relations.map(({ series, equation, errors }, k): ChartBlock => ({
    kind: 'chart',
    name: `relation-${k + 1}`,
    title: `The error of ${isAgreed ? 'the' : "FCVAR's"} relation for ${series}`,
    caption: `${equation}. Where a relation lasts, its error keeps coming back to 0.`,
    x: axis,
    y: { label: `in the units of ${series}` },
    layers: [
      { mark: 'line', x, y: errors },
      { mark: 'rule', y: [0] },
    ],
  }));
  return [
    {
      kind: 'chart',
      name: 'series-together',
      title: 'The series',
      caption: 'Each is scaled to a mean of 0 and a standard deviation of 1.',
      x: axis,
      layers: frame.series.map(({ name, values }): Layer => ({ mark: 'line', name, x, y: standardised(values) })),
    },
    ...errorCharts,
    {
      kind: 'table',
      name: 'memories',
      title: 'The memory of each series, and of each error',
      columns: ['series', 'd', 'lower', 'upper'],
      rows: [
        ...namesOf(frame).map((name, a) => [name, memories[a].estimate, memories[a].lower, memories[a].upper]),
        ...relations.map(({ series, d }) => [`error for ${series}`, d.estimate, d.lower ?? null, d.upper ?? null]),
      ],
    },
  ];
}
