import type { Block, ChartAxis, ChartBlock, Coordinates, Layer, Plot, Point } from '@hurstlab/core';
import { tableOf } from '../blocks.ts';
import { distinct } from '../lists.ts';
import { along, colourBy, colourByMethod, layer, layered, logAlong, thinned, timeAxis } from './charts.ts';
import { GREY } from './colours.ts';
import type { ChartSpec, Part } from './parts.ts';

// Blocks on the page. The built-in charts that are made of the same marks are drawn here too.

/** A built-in chart may set a layer back, in grey. */
type Drawn = Layer & { readonly isQuiet?: boolean };
type Drawing = Pick<ChartBlock, 'x' | 'y'> & {
  readonly layers: readonly Drawn[];
  /** The layers' names are those of methods, which have their own colours. */
  readonly isByMethod?: boolean;
};

/** Of a layer. More could not be told apart, and would fill the page. */
const MOST_POINTS = 2000;
/** A line of so few points shows each. */
const MOST_MARKED = 12;
/** A line of more points than this is thin, so that what lies beneath it shows. */
const MOST_BOLD = 400;
/** The pixels that all the bars of a chart take together. */
const BAR_ROOM = 260;

const isLong = (one: Layer): boolean => one.mark !== 'rule' && one.x.length > MOST_POINTS;

/** Places of four digits may be years, which take no comma. */
function mayBeYears(layers: readonly Layer[]): boolean {
  const last = Math.max(...layers.map(({ x = [] }) => Number(x[x.length - 1] ?? 0)));
  return last >= 1000 && last < 10_000;
}

function channel(field: string, { label, scale }: ChartAxis = {}, isPlain: boolean = false): object {
  if (scale === 'date') return { ...timeAxis('date'), field, title: label ?? null };
  return scale === 'log'
    ? logAlong(field, label ?? '')
    : along(field, label ?? null, isPlain ? { axis: { format: '~f' } } : {});
}

function rowsOf(one: Exclude<Layer, { mark: 'rule' }>): { x: unknown; y: number | null }[] {
  const [y, top] = one.mark === 'band' ? [one.lower, one.upper] : [one.y];
  const rows = Array.from(one.x, (x, order) => ({
    name: one.name,
    order,
    x,
    y: y[order] as number | null,
    top: top?.[order],
  }));
  const placed = rows.filter(({ x }) => x !== null);
  // A cloud of its extremes alone would mislead.
  const stride = Math.ceil(placed.length / MOST_POINTS);
  return one.mark === 'point' ? placed.filter((_, k) => k % stride === 0) : thinned(placed, MOST_POINTS);
}

export function drawingSpec({ layers, isByMethod, ...axes }: Drawing): ChartSpec {
  const names = distinct(layers.flatMap(({ name }) => name ?? []));
  const bars = layers.filter((one) => one.mark === 'bar') as Exclude<Drawn, { mark: 'rule' }>[];
  const barCount = bars.reduce((total, { x }) => total + x.length, 0);
  const barWidth = Math.max(1, Math.min(24, BAR_ROOM / barCount));
  const [x, y] = [channel('x', axes.x, mayBeYears(layers)), channel('y', axes.y)];
  const place = {
    x: {
      ...x,
      scale: {
        ...(x as { scale: object }).scale,
        nice: false,
        padding: bars.length > 0 ? 2 + barWidth * bars.length : 6,
      },
    },
    y,
  };

  const layersOf = (one: Drawn): object[] => {
    const colour = one.name !== undefined && { color: (isByMethod ? colourByMethod : colourBy)('name', names) };
    const tone = one.isQuiet && { color: GREY };
    if (one.mark === 'rule') {
      const across = (key: 'x' | 'y', places: Coordinates = []): object[] => {
        const rows = Array.from(places, (at) => ({ name: one.name, [key]: at })).filter((row) => row[key] !== null);
        const mark = { type: 'rule', color: '#555', strokeDash: [4, 3] };
        return rows.length > 0 ? [layer(rows.slice(0, MOST_POINTS), mark, { [key]: place[key], ...colour })] : [];
      };
      return [...across('x', one.x), ...across('y', one.y)];
    }
    const rows = rowsOf(one);
    const base = axes.y?.scale === 'log' ? { value: 'height' } : { datum: 0 };
    const xOffset = barWidth * (bars.indexOf(one) - (bars.length - 1) / 2);
    const [mark, more] = {
      line: [
        {
          type: 'line',
          strokeWidth: rows.length > MOST_BOLD ? 0.8 : 1.4,
          strokeJoin: 'round',
          point: rows.length <= MOST_MARKED && !tone,
        },
        { order: { field: 'order' } },
      ],
      point: [{ type: 'circle', size: 16 }],
      bar: [{ type: 'rule', strokeWidth: barWidth, xOffset }, { y2: base }],
      band: [{ type: 'area', opacity: 0.2 }, { y2: { field: 'top' } }],
    }[one.mark];
    return [layer(rows, { ...mark, ...tone }, { ...place, ...more, ...colour })];
  };
  return layered(layers.flatMap(layersOf));
}

/** Stored points as a layer's lists. */
export function xy(points: readonly Point[]): { x: number[]; y: (number | null)[] } {
  return { x: points.map(({ x }) => x), y: points.map(({ y }) => y) };
}

export function bandOf(points: readonly { x: number; lower?: number; upper?: number }[]): Layer {
  const [lower, upper] = (['lower', 'upper'] as const).map((end) => points.map((point) => point[end] ?? null));
  return { mark: 'band', x: points.map(({ x }) => x), lower, upper };
}

export function chartOfPlot({ title, caption, x, y, isLogLog, lines }: Plot): ChartBlock {
  const scale = isLogLog ? 'log' : 'linear';
  const layers = lines.flatMap((line) => (['line', 'point'] as const).map((mark) => ({ mark, ...line })));
  return { kind: 'chart', name: title, title, caption, x: { label: x, scale }, y: { label: y, scale }, layers };
}

/** `method` is the one whose colour its marks take. */
export function partOf(block: Block, method?: string): Part {
  if (block.kind === 'text') return block.text;
  if (block.kind === 'table') return tableOf(block);
  const caption = [block.caption, block.layers.some(isLong) && 'Thinned to as many points as can be seen.'];
  return { title: block.title, caption: caption.filter(Boolean).join(' '), method, spec: () => drawingSpec(block) };
}
