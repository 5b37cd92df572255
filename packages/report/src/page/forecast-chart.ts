import { momentOf, type ChartAxis, type Layer, type Recent } from '@hurstlab/core';
import type { Forecast } from '../asked/forecasts.ts';
import { percent } from '../format.ts';
import { bandOf, drawingSpec, xy } from './block-parts.ts';
import type { Chart } from './parts.ts';

/** More bands than this would hide each other. */
const MOST_BANDS = 3;

interface Moment {
  readonly x: number;
  readonly time?: string;
}

/** Along the dates or the years, where every moment has one and they run forward. Otherwise along the steps. */
function axisFor(
  past: readonly Moment[],
  ahead: readonly Moment[],
): { axis: ChartAxis; placeOf: (at: Moment) => number } {
  const byTime = [
    { axis: {}, placeOf: ({ time }: Moment): number => Number(time ?? NaN) },
    { axis: { scale: 'date' } as const, placeOf: ({ time = '' }: Moment): number => momentOf(time) },
  ].find(({ placeOf }) => [...past, ...ahead].map(placeOf).every((x, k, all) => x > (all[k - 1] ?? -Infinity)));
  return byTime ?? { axis: { label: 'steps after the last value' }, placeOf: ({ x }) => x };
}

/** Forecasts of one series on one scale, after the last of its values. */
export function forecastChart(title: string, forecasts: readonly Forecast[], past: Recent, level: number): Chart {
  const [{ series, method, isOriginal, steps }] = forecasts;
  const { axis, placeOf } = axisFor(
    past,
    steps.map(({ step, time }) => ({ x: step, time })),
  );
  const record = past.map((point) => ({ x: placeOf(point), y: point.y }));
  // The fan opens from the last value, so that even one step has an area.
  const last = record.slice(-1).flatMap(({ x, y }) => (y === null ? [] : [{ x, y, lower: y, upper: y }]));
  const paths = forecasts.map((one) => ({
    name: forecasts.length > 1 ? one.method : undefined,
    points: [
      ...last,
      ...one.steps.map(({ step, time, centre, ...ends }) => ({ ...ends, x: placeOf({ x: step, time }), y: centre })),
    ],
  }));
  const hasBands = forecasts.length <= MOST_BANDS;
  const layers = [
    ...(hasBands ? paths.map(({ name, points }): Layer => ({ ...bandOf(points), name })) : []),
    ...(record.length > 0 ? [{ mark: 'line', ...xy(record), isQuiet: true } as const] : []),
    ...paths.map(({ name, points }): Layer => ({ mark: 'line', name, ...xy(points) })),
  ];
  return {
    title,
    method,
    caption: `The ${isOriginal ? 'median on the original scale' : 'mean on the scale analysed'}${forecasts.length > 1 ? '' : `, by ${method}`}${hasBands ? `, with ${percent(level)} intervals` : ''}.${record.length > 0 ? ' The last values are in grey.' : ''}`,
    spec: () => drawingSpec({ x: axis, y: { label: series }, layers, isByMethod: true }),
  };
}
