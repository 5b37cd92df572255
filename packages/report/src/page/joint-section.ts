import type { ChartBlock } from '@hurstlab/core';
import type { JointFitResult, Result } from '@hurstlab/harness';
import { ownersIn } from '../blocks.ts';
import { percent } from '../format.ts';
import { jointForecastTables, jointRows } from '../joint-rows.ts';
import { fitLabel } from '../labels.ts';
import { groupBy } from '../lists.ts';
import { partOf } from './block-parts.ts';
import { dataTables } from './data-tables.ts';
import type { Section } from './parts.ts';

function forecastCharts(fit: JointFitResult, level: number): ChartBlock[] {
  return [...groupBy(fit.forecast ?? [], ({ series }) => series)].map(([name, steps]) => {
    const column = (key: 'step' | 'mean' | 'lower' | 'upper'): number[] => steps.map((step) => step[key]);
    return {
      kind: 'chart',
      name: 'joint-forecast',
      title: `Forecast of ${name} by ${fitLabel(fit)}`,
      caption: `The band is the ${percent(level)} interval.`,
      x: { label: 'steps ahead' },
      y: { label: name },
      layers: [
        { mark: 'band', x: column('step'), lower: column('lower'), upper: column('upper') },
        { mark: 'line', x: column('step'), y: column('mean') },
      ],
    };
  });
}

/** The joint fits and tests. What a joint verdict shows stands beside the conclusion. */
export function jointSection(result: Result): Section {
  const { level, jointFits = [] } = result;
  const { fits, tests } = jointRows(result);
  return {
    title: 'The series together',
    parts: [
      ...dataTables({ fits, tests, factors: [] }, level, false),
      ...ownersIn({ fits, tests }).flatMap(({ label, blocks }) => blocks.map((block) => partOf(block, label))),
      ...jointFits.flatMap((fit) => [
        ...forecastCharts(fit, level).map((chart) => partOf(chart)),
        ...jointForecastTables(fit, level),
      ]),
    ],
  };
}
