import { BANDWIDTH_SCAN, type BandwidthScan, type Registry, type SeriesCharts } from '@hurstlab/core';
import { attempt, seriesCharts } from '@hurstlab/inference';
import type { DataCase, Plan } from '../plan/plan.ts';
import { bridgeGaps } from './guards.ts';

/** What the report shows of a series itself. */
export function chartSeries(
  { container }: Registry,
  { level, forecast }: Plan,
  { series, raw = series }: DataCase,
): SeriesCharts {
  return {
    ...seriesCharts(series, raw, forecast?.horizon ?? 0),
    bandwidths: attempt(() =>
      container.get<BandwidthScan>(BANDWIDTH_SCAN)(bridgeGaps(series, 'this chart').series, level),
    ),
  };
}
