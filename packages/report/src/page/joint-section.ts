import { momentOf, type ChartAxis, type ChartBlock } from '@hurstlab/core';
import type { JointFitResult, Result } from '@hurstlab/harness';
import { ownersIn } from '../blocks.ts';
import { percent } from '../format.ts';
import { jointForecastTables, jointRows } from '../joint-rows.ts';
import { fitLabel } from '../labels.ts';
import { groupBy } from '../lists.ts';
import { partOf } from './block-parts.ts';
import { dataTables, DETAILS } from './data-tables.ts';
import type { Part, Section } from './parts.ts';

type Steps = NonNullable<JointFitResult['forecast']>;

/** Along the dates or the years of the steps, where they have such times. */
function placesOf(steps: Steps): { axis: ChartAxis; x: number[] } {
  const numbers = steps.map(({ time }) => Number(time ?? NaN));
  if (numbers.every(Number.isFinite)) return { axis: {}, x: numbers };
  const moments = steps.map(({ time = '' }) => momentOf(time));
  if (moments.every(Number.isFinite)) return { axis: { scale: 'date' }, x: moments };
  return { axis: { label: 'steps ahead' }, x: steps.map(({ step }) => step) };
}

function forecastCharts(fit: JointFitResult, level: number): ChartBlock[] {
  return [...groupBy(fit.forecast ?? [], ({ series }) => series)].map(([name, steps]) => {
    const column = (key: 'mean' | 'lower' | 'upper'): number[] => steps.map((step) => step[key]);
    const { axis, x } = placesOf(steps);
    return {
      kind: 'chart',
      name: 'joint-forecast',
      title: `Forecast of ${name} by ${fitLabel(fit)}`,
      caption: `The band is the ${percent(level)} interval.`,
      x: axis,
      y: { label: name },
      layers: [
        { mark: 'band', x, lower: column('lower'), upper: column('upper') },
        { mark: 'line', x, y: column('mean') },
      ],
    };
  });
}

/** The joint fits and tests. What a joint verdict shows stands beside the conclusion. */
export function jointSection(result: Result): Section {
  const { level, jointFits = [] } = result;
  const { fits, tests } = jointRows(result);
  const tables = dataTables({ fits, tests, factors: [] }, level, false);
  const isDetails = (part: Part): boolean => typeof part !== 'string' && part.title === DETAILS;
  // Several methods share the section, so each table says whose it is.
  const own = ownersIn({ fits, tests }).flatMap(({ label, blocks }) =>
    blocks.map((block) =>
      partOf(block.kind === 'table' ? { ...block, title: `${block.title}: ${label}` } : block, label),
    ),
  );
  return {
    title: 'The series together',
    parts: [
      ...jointFits.flatMap((fit) => [
        ...forecastCharts(fit, level).map((chart) => partOf(chart)),
        ...jointForecastTables(fit, level),
      ]),
      ...tables.filter((part) => !isDetails(part)),
      ...own,
      ...tables.filter(isDetails),
    ],
  };
}
