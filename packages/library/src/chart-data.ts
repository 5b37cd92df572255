import { chartSeries, TaskRunner, type Catalogue, type SeriesData } from '@hurstlab/harness';
import type { Observations } from './call.ts';
import { planCall } from './method-call.ts';
import type { ResidualsOptions } from './method-options.ts';

/** The points that a report draws of a series and, where a `fit` is given, of that. Nothing is fitted. */
export async function chartDataWith(
  catalogue: Catalogue,
  values: Observations,
  options: ResidualsOptions,
  label?: string,
): Promise<SeriesData> {
  const { plan, registry, source, origin } = planCall(catalogue, 'charts', values, options, ['fit'], label);
  const series = chartSeries(registry, plan, source);
  if (!('fit' in origin)) return { ...series, fits: [] };
  const { charts } = await new TaskRunner(plan, registry).followUp({ use: plan.defaults.followUps.charts }, origin);
  return { ...series, fits: charts ? [{ fit: 0, ...charts }] : [] };
}
