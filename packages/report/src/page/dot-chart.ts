import { distinct } from '../lists.ts';
import { MOST_BY_COLOUR } from './colours.ts';
import type { ChartSpec } from './parts.ts';
import { along, colourBy, colourByMethod, layer, layered, layerIfAny, rules } from './charts.ts';

const LABEL_LETTERS = 24;
const UP_TO_A_LINE = `.{1,${LABEL_LETTERS}}`;
/** A line of a label ends with the label, or else after a comma, at a space, or in the middle of a word. */
const LABEL_LINE = new RegExp(
  `(${UP_TO_A_LINE}$|${UP_TO_A_LINE},(?= )|${UP_TO_A_LINE}(?= )|.{${LABEL_LETTERS}}) ?`,
  'gu',
);

/** Centres a label of several lines on its row. */
const ROW_AXIS = {
  labelExpr: "split(datum.label, '\\n')",
  labelLineHeight: 13,
  labelOffset: { expr: "-6.5 * (length(split(datum.label, '\\n')) - 1)" },
  ticks: false,
  labelPadding: 6,
  grid: true,
  tickBand: 'extent',
};

export interface Dot {
  readonly row: string;
  /** Dots of several groups share a row, in colours. */
  readonly group?: string;
  /** Whose colour it takes. */
  readonly method?: string;
  readonly value: number;
  readonly lower?: number;
  readonly upper?: number;
  /** Makes it a box plot: a box over this span, cut at `value`, with `lower` and `upper` as its whiskers. */
  readonly box?: readonly [number, number];
  /** Marked with rings. */
  readonly outliers?: readonly number[];
}

/** Where there are too many groups to tell by their colours, each gets rows of its own. */
function ungrouped(dots: readonly Dot[]): readonly Dot[] {
  if (distinct(dots.map(({ group }) => group)).length <= MOST_BY_COLOUR) return dots;
  const rows = distinct(dots.map(({ row }) => row));
  return dots
    .toSorted((a, b) => rows.indexOf(a.row) - rows.indexOf(b.row))
    .map(({ row, group, ...dot }) => ({ ...dot, row: rows.length > 1 ? `${row}, ${group}` : String(group) }));
}

/** Values with their intervals, a row for each label, and dashed lines at `references`. */
export function dotChart(given: readonly Dot[], title: string, references: readonly number[] = []): ChartSpec {
  const dots = ungrouped(given);
  const values = dots.map((dot) => ({ ...dot, row: dot.row.replace(LABEL_LINE, '$1\n').trimEnd() }));
  const rows = distinct(values.map(({ row }) => row));
  const groups = distinct(dots.flatMap(({ group }) => group ?? []));
  const methods = distinct(dots.flatMap(({ method }) => method ?? []));
  const lines = Math.max(...rows.map((row) => row.split('\n').length));
  const hasBoxes = dots.some(({ box }) => box);
  const isLong = rows.length > 12;
  const rowGap = groups.length > 1 ? 16 : isLong ? 4 : 12;
  const rowHeight = Math.max(14 * lines, (hasBoxes ? 14 : 7) * groups.length);
  const place = {
    y: {
      field: 'row',
      type: 'nominal',
      title: null,
      scale: { type: 'band', domain: rows, paddingInner: 0.4, paddingOuter: 0.2 },
      axis: ROW_AXIS,
    },
    ...(groups.length > 0 && {
      color: colourBy('group', groups),
      yOffset: { field: 'group', type: 'nominal', scale: { domain: groups } },
    }),
    ...(methods.length > 0 && {
      color: { ...colourByMethod('method', methods), ...(groups.length === 0 && { legend: null }) },
    }),
  };
  const x = (field: string): object =>
    along(field, title, {
      scale: { zero: false, padding: 10, nice: false },
      axis: { orient: isLong ? 'top' : 'bottom', grid: true },
    });
  const spans = values.filter(({ lower }) => lower !== undefined);
  const boxes = values.flatMap(({ box, ...dot }) => (box ? { ...dot, from: box[0], to: box[1] } : []));
  const rings = values.flatMap(({ outliers = [], ...dot }) => outliers.map((value) => ({ ...dot, value })));
  const marks = hasBoxes
    ? [
        layer(boxes, { type: 'rule', strokeWidth: 8 }, { ...place, x: x('from'), x2: { field: 'to' } }),
        layer(
          boxes,
          { type: 'tick', size: 8, thickness: 2, opacity: 1 },
          { ...place, x: x('value'), color: { value: 'white' } },
        ),
        ...layerIfAny(rings, { type: 'point', size: 14, strokeWidth: 1 }, { ...place, x: x('value') }),
      ]
    : [layer(values, { type: 'circle', size: 45, opacity: 1 }, { ...place, x: x('value') })];
  const intervals = layerIfAny(
    spans,
    { type: 'rule', strokeWidth: hasBoxes ? 1 : 2 },
    { ...place, x: x('lower'), x2: { field: 'upper' } },
  );
  return layered([...rules('x', references), ...intervals, ...marks], (rowGap + rowHeight) * rows.length);
}
