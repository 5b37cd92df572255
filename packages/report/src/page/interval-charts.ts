import type { FitResult } from '@hurstlab/harness';
import { percent } from '../format.ts';
import { fitLabel, memoryName } from '../labels.ts';
import { distinct } from '../lists.ts';
import { along, layer, layered, rules } from './charts.ts';
import { dotChart } from './dot-chart.ts';
import type { Chart } from './parts.ts';

const MOST_NAMED = 40;
export const MOST_RANKED = 500;

/** Every estimate of `named`, or else of d, as rows named by `label`, or by rank where there are too many to name. */
export function intervalCharts(
  title: string,
  fits: readonly FitResult[],
  named: string | undefined,
  label: (fit: FitResult) => string,
  level: number,
): Chart[] {
  const dots = fits.flatMap((fit) => {
    const found = fit.parameters[named ?? memoryName(fit) ?? ''];
    return found
      ? [{ row: label(fit), method: fitLabel(fit), value: found.estimate, lower: found.lower, upper: found.upper }]
      : [];
  });
  // One bare number needs no chart.
  if (dots.length < 2 && dots[0]?.lower === undefined) return [];
  const parameter = named ?? 'd';
  const references = named ? [] : [0, 0.5];
  const caption = `With ${percent(level)} intervals, where the method gives them.${named ? '' : ' Stationary long memory lies between the dashed lines.'}`;
  if (dots.length <= MOST_NAMED) return [{ title, caption, spec: () => dotChart(dots, parameter, references) }];
  const stride = Math.ceil(dots.length / MOST_RANKED);
  const ranked = dots
    .sort((a, b) => a.value - b.value)
    .map((dot, i) => ({ ...dot, rank: i + 1 }))
    .filter((_, i) => i % stride === 0);
  const x = along('rank', stride > 1 ? `rank (one in ${stride} is drawn)` : 'rank', {
    scale: { nice: false, padding: 4 },
  });
  const layers = [
    layer(ranked, { type: 'rule', opacity: 0.35 }, { x, y: along('lower', parameter), y2: { field: 'upper' } }),
    layer(ranked, { type: 'circle', size: 12, opacity: 1 }, { x, y: along('value', parameter) }),
    ...rules('y', references),
  ];
  return [
    {
      title,
      caption,
      method: distinct(dots.map(({ method }) => method)).length > 1 ? undefined : dots[0].method,
      spec: () => layered(layers),
    },
  ];
}
