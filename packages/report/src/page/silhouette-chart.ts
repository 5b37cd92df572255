import { fixed } from '@hurstlab/core';
import type { Clustering } from '@hurstlab/harness';
import { fitLabel } from '../labels.ts';
import type { Chart } from './parts.ts';
import { along, layer, layered, rules } from './charts.ts';

const MOST_BARS = 500;
const MOST_NAMED = 60;
const NAME_LETTERS = 24;

/** Rousseeuw's (1987) plot: a bar for each series, cluster by cluster, the best placed first. */
export function silhouetteCharts(clustering: Clustering): Chart[] {
  const { groups, silhouette: average } = clustering;
  const total = groups.reduce((sofar, { members }) => sofar + members.length, 0);
  const stride = Math.ceil(total / MOST_BARS);
  let row = 0;
  const blocks = groups.map(({ cluster, members }) => {
    const own = members
      .flatMap(({ series, silhouette }) => (silhouette === undefined ? [] : { series, silhouette }))
      .sort((a, b) => b.silhouette - a.silhouette)
      .filter((_, i) => i % stride === 0);
    const top = row;
    row += own.length + Math.ceil(total / stride / MOST_NAMED);
    const bars = own.map(({ series, silhouette }, i) => ({
      name: [...series].slice(0, NAME_LETTERS).join(''),
      silhouette,
      top: top + i + 0.08,
      middle: top + i + 0.5,
      bottom: top + i + 0.92,
    }));
    return { label: `cluster ${cluster}`, middle: top + own.length / 2, bars };
  });
  const bars = blocks.flatMap((block) => block.bars);
  if (average === undefined || bars.length === 0) return [];
  const isNamed = total <= MOST_NAMED;
  const y = (field: string): object => along(field, null, { scale: { domain: [row, -1], nice: false }, axis: null });
  const x = along('silhouette', 'silhouette', {
    scale: { domain: [Math.min(0, ...bars.map((bar) => bar.silhouette)), 1] },
  });
  const text = (rows: readonly object[], field: string, side: 'left' | 'right'): object =>
    layer(
      rows,
      { type: 'text', fontSize: 11, align: side === 'left' ? 'right' : 'left', dx: side === 'left' ? -5 : 5 },
      { x: { value: side === 'left' ? 0 : 'width' }, y: y('middle'), text: { field } },
    );
  const layers = [
    layer(bars, { type: 'rect' }, { x, x2: { datum: 0 }, y: y('top'), y2: { field: 'bottom' } }),
    ...rules('x', [average]),
    text(
      blocks.map(({ label, middle }) => ({ label, middle })),
      'label',
      'right',
    ),
    ...(isNamed ? [text(bars, 'name', 'left')] : []),
  ];
  return [
    {
      title: `Silhouettes by ${clustering.parameter} of ${fitLabel(clustering)}`,
      caption: `A bar for ${stride > 1 ? `one series in ${stride}` : 'each series'}: near 1 it is well inside its cluster, and near 0 it is between two, or alone. The dashed line is the mean, ${fixed(average, 2)}.`,
      method: fitLabel(clustering),
      spec: () => layered(layers, 12 * Math.min(row + 1, MOST_NAMED + groups.length)),
    },
  ];
}
