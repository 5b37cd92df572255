import { isRecord } from '@hurstlab/core';
import { distinct } from '../lists.ts';
import { colourAt } from './colours.ts';
import type { ChartSpec } from './parts.ts';

// Every chart is as wide as fits a phone with little shrinking; a desktop shows two abreast.
const WIDTH = 440;
const HEIGHT = 200;

/** A quantitative channel that need not reach zero. */
export function along(field: string, title: string | null, extra: object = {}): object {
  return { field, type: 'quantitative', title, scale: { zero: false }, ...extra };
}

export function logAlong(field: string, title: string): object {
  return along(field, title, {
    scale: { type: 'log', nice: false, padding: 8 },
    axis: { format: '~g', grid: false, labelOverlap: true, labelSeparation: 6 },
  });
}

export function timeAxis(axis: string): object {
  return axis === 'date'
    ? { field: 'x', type: 'temporal', title: null, scale: { type: 'utc' }, axis: { tickCount: 5 } }
    : along('x', axis, { scale: { zero: false, nice: false }, axis: { format: '~f' } });
}

/** Every row where there are about `most` or fewer, and otherwise the least and greatest of each stretch. */
export function thinned<Row extends { y: number | null }>(rows: readonly Row[], most: number): Row[] {
  const stretch = Math.ceil((2 * rows.length) / most);
  if (stretch <= 2) return [...rows];
  return Array.from({ length: Math.ceil(rows.length / stretch) }, (_, k) => {
    const part = rows.slice(k * stretch, (k + 1) * stretch);
    const sorted = part.filter(({ y }) => y !== null).sort((a, b) => (a.y as number) - (b.y as number));
    return sorted.length === 0 ? part.slice(0, 1) : part.filter((row) => row === sorted[0] || row === sorted.at(-1));
  }).flat();
}

export function colourBy(field: string, names: readonly string[]): object {
  const longest = Math.max(...names.map(({ length }) => length));
  // A legend is about 44 letters wide, and each symbol takes the room of 4.
  const columns = Math.max(1, Math.floor(44 / (longest + 4)));
  return {
    field,
    type: 'nominal',
    scale: { domain: names, range: names.map((_, k) => colourAt(k)) },
    legend: { columns, symbolLimit: 0 },
  };
}

const BY_METHOD = 'methods';

/** The colours come from `withMethodColours`, which knows all the methods of the page. */
export function colourByMethod(field: string, methods: readonly string[]): object {
  return { ...colourBy(field, methods), scale: { domain: methods, range: BY_METHOD } };
}

/** The same chart, with each method in the colour that it has throughout the page. */
export function withMethodColours(spec: ChartSpec, colourOf: (method: string) => string): ChartSpec {
  const paint = (node: unknown): unknown => {
    if (Array.isArray(node)) return node.map(paint);
    if (!isRecord(node)) return node;
    if (node.range === BY_METHOD) return { ...node, range: (node.domain as string[]).map(colourOf) };
    return Object.fromEntries(Object.entries(node).map(([key, inner]) => [key, key === 'data' ? inner : paint(inner)]));
  };
  return paint(spec) as ChartSpec;
}

export function layer(values: readonly object[], mark: object, encoding: object): object {
  // Vega marks the rows that it is given.
  return { data: { values: values.map((row) => ({ ...row })) }, mark, encoding };
}

/** No layer at all without rows. */
export function layerIfAny(values: readonly object[], mark: object, encoding: object): object[] {
  return values.length > 0 ? [layer(values, mark, encoding)] : [];
}

/** Dashed lines across the chart. */
export function rules(channel: 'x' | 'y', positions: readonly number[]): object[] {
  return positions.map((datum) =>
    layer([{}], { type: 'rule', color: '#555', strokeDash: [4, 3] }, { [channel]: { datum, type: 'quantitative' } }),
  );
}

export function layered(layers: readonly object[], height: number = HEIGHT): ChartSpec {
  return { width: WIDTH, height, autosize: { type: 'fit-x', contains: 'padding' }, layer: layers };
}

/** One plot over a lower one, on the same horizontal scale. */
export function stacked(upper: readonly object[], lower: readonly object[]): ChartSpec {
  const width = WIDTH - 70;
  return {
    vconcat: [
      { width, height: 170, layer: upper },
      { width, height: 70, layer: lower },
    ],
    spacing: 4,
    resolve: { scale: { x: 'shared' } },
  };
}

/** Small plots with scales of their own, one for each `panel` of the rows. */
export function panels(values: readonly { panel: string }[], mark: object, encoding: object): ChartSpec {
  const count = distinct(values.map(({ panel }) => panel)).length;
  const columns = Math.min(2, count);
  return {
    data: { values },
    facet: { field: 'panel', type: 'nominal', sort: null },
    columns,
    spec: { width: WIDTH / columns - 55, height: count > 2 ? 90 : 170, mark, encoding },
    resolve: { scale: { x: 'independent', y: 'independent' } },
  };
}
