import type { View } from 'vega';

// A chart as lines, areas, dots and text, for a graphics system that cannot read SVG, such as R's.

interface Paint {
  readonly fill?: string;
  readonly stroke?: string;
  readonly opacity: number;
  readonly width: number;
  readonly isDashed: boolean;
}

/** In pixels, from the top left. NaN breaks a line. */
interface Places {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

type Outline =
  | { readonly kind: 'line' | 'area' }
  | { readonly kind: 'dots'; readonly radius: number }
  | {
      readonly kind: 'text';
      readonly text: string;
      readonly size: number;
      readonly isBold: boolean;
      /** Clockwise, in degrees. */
      readonly angle: number;
      /** The point of the text that lies at its place: from 0 at the left and the bottom, to 1. */
      readonly anchor: readonly [number, number];
    };

export type Shape = Outline & Places & Paint;

export interface Shapes {
  readonly x: readonly [number, number];
  readonly y: readonly [number, number];
  readonly shapes: readonly Shape[];
}

/** What is read of Vega's scene graph. */
interface Mark {
  readonly marktype: string;
  readonly items: readonly Item[];
  readonly bounds: Readonly<Record<'x1' | 'x2' | 'y1' | 'y2', number>>;
}

type Measure = 'x' | 'y' | 'x2' | 'y2' | 'dx' | 'dy' | 'width' | 'height' | 'size' | 'angle' | 'fontSize' | 'limit';

interface Item extends Partial<Record<Measure | 'opacity' | 'strokeWidth', number>> {
  readonly items?: readonly Mark[];
  readonly fill?: string;
  readonly stroke?: string;
  readonly strokeDash?: readonly number[];
  readonly defined?: boolean;
  readonly interpolate?: string;
  readonly shape?: string;
  readonly text?: unknown;
  readonly fontWeight?: string;
  readonly align?: string;
  readonly baseline?: string;
}

type Point = readonly [x: number, y: number];

const ANCHORS: Readonly<Record<string, number>> = { center: 0.5, middle: 0.5, right: 1, top: 1 };
const BREAK: Point = [NaN, NaN];

/** Of the font size. Without a canvas Vega assumes 0.8, which wastes a third of the room for labels. */
export const LETTER_WIDTH = 0.56;

/** R reads no colour of three digits. */
const inFull = (colour?: string): string | undefined => colour?.replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');

function paintOf({ fill, stroke, opacity = 1, strokeWidth = 1, strokeDash = [] }: Item): Paint {
  return {
    fill: inFull(fill),
    stroke: inFull(stroke),
    opacity,
    width: strokeWidth,
    isDashed: strokeDash.length > 0,
  };
}

/** With a step halfway between each two points, where the mark has steps. */
function pathOf(items: readonly Item[], pointOf: (item: Item) => Point): Point[] {
  const points = items.map((item) => (item.defined === false ? BREAK : pointOf(item)));
  if (items[0].interpolate !== 'step') return points;
  return points.flatMap(([x, y], k): Point[] => [
    [(x + (points[k - 1] ?? [x])[0]) / 2, y],
    [(x + (points[k + 1] ?? [x])[0]) / 2, y],
  ]);
}

/** One outline for each stretch without a gap. */
function areaOf(items: readonly Item[]): Point[] {
  const stretches: Item[][] = [[]];
  for (const item of items)
    if (item.defined === false) stretches.push([]);
    else stretches[stretches.length - 1].push(item);
  return stretches
    .filter(({ length }) => length > 0)
    .flatMap((own) => [
      ...pathOf(own, ({ x = 0, y = 0 }) => [x, y]),
      ...pathOf(own, ({ x = 0, y = 0, height = 0 }) => [x, y + height]).reverse(),
      BREAK,
    ]);
}

function textOf({ text, fontSize = 12, limit = 0, fontWeight, angle = 0, align = '', baseline = '' }: Item): Outline {
  const whole = String(text ?? '');
  const room = limit > 0 ? Math.floor(limit / (LETTER_WIDTH * fontSize)) : Infinity;
  return {
    kind: 'text',
    text: whole.length > room ? `${whole.slice(0, room - 1)}…` : whole,
    size: fontSize,
    isBold: fontWeight === 'bold',
    angle,
    anchor: [ANCHORS[align] ?? 0, ANCHORS[baseline] ?? 0],
  };
}

/** Of a mark that has a shape for each item. */
function outlineOf(marktype: string, item: Item): [Outline, Point[]] {
  const { x = 0, y = 0, x2 = x, y2 = y, dx = 0, dy = 0, width = 0, height = 0, size = 64 } = item;
  const radius = Math.sqrt(size) / 2;
  const [right, bottom] = [x + width, y + height];
  if (marktype === 'text') return [textOf(item), [[x + dx, y + dy]]];
  // prettier-ignore
  if (marktype === 'rect') return [{ kind: 'area' }, [[x, y], [right, y], [right, bottom], [x, bottom]]];
  // prettier-ignore
  if (marktype === 'rule') return [{ kind: 'line' }, [[x, y], [x2, y2]]];
  // prettier-ignore
  if (item.shape === 'stroke') return [{ kind: 'line' }, [[x - radius, y], [x + radius, y]]];
  return [{ kind: 'dots', radius }, [[x, y]]];
}

function shapesIn({ marktype, items }: Mark, left: number, top: number): Shape[] {
  const shape = (outline: Outline, points: readonly Point[], item: Item): Shape => ({
    ...outline,
    ...paintOf(item),
    x: Float64Array.from(points, ([x]) => left + x),
    y: Float64Array.from(points, ([, y]) => top + y),
  });
  if (items.length === 0) return [];
  if (marktype === 'group')
    return items.flatMap(({ x = 0, y = 0, items: marks = [] }) =>
      marks.flatMap((mark) => shapesIn(mark, left + x, top + y)),
    );
  if (marktype === 'line')
    return [
      shape(
        { kind: 'line' },
        pathOf(items, ({ x = 0, y = 0 }) => [x, y]),
        items[0],
      ),
    ];
  if (marktype === 'area') return [shape({ kind: 'area' }, areaOf(items), items[0])];
  // Vega hides a label that would overlap another by its opacity.
  return items.filter(({ opacity }) => opacity !== 0).map((item) => shape(...outlineOf(marktype, item), item));
}

export async function toShapes(view: View): Promise<Shapes> {
  await view.runAsync();
  const { root } = view.scenegraph() as unknown as { root: Mark };
  const { x1, x2, y1, y2 } = root.bounds;
  return { x: [x1, x2], y: [y1, y2], shapes: shapesIn(root, 0, 0) };
}
