import type { Scenario } from '@hurstlab/harness';
import { methodLabel, scenarioLabel } from '../labels.ts';
import type { Chart } from './parts.ts';
import { dotChart, type Dot } from './dot-chart.ts';

export const MOST_DOTS = 400;

/** A value of one method or test in one scenario, with its Monte Carlo standard error. */
export function scenarioDot(
  row: { scenario: Scenario },
  group: string,
  value: number | undefined,
  error?: number,
): Dot[] {
  if (value === undefined) return [];
  const bars = error === undefined ? {} : { lower: value - 2 * error, upper: value + 2 * error };
  return [{ row: scenarioLabel(row) || 'all series', group, value, ...bars }];
}

/** The same, in the colour of the row's method. */
export function methodDot(
  row: { method: string; scenario: Scenario },
  value: number | undefined,
  error?: number,
): Dot[] {
  return scenarioDot(row, methodLabel(row), value, error).map((dot) => ({ ...dot, method: dot.group }));
}

export function scenarioCharts(
  title: string,
  axis: string,
  dots: readonly Dot[],
  references: readonly number[],
  legend: string = 'Bars reach two Monte Carlo standard errors either side.',
): Chart[] {
  const cut = dots.length > MOST_DOTS ? ` Only the first ${MOST_DOTS} of ${dots.length} values are drawn.` : '';
  const caption = legend + cut;
  return dots.length > 0 ? [{ title, caption, spec: () => dotChart(dots.slice(0, MOST_DOTS), axis, references) }] : [];
}
