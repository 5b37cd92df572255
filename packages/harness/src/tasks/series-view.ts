import { withGapsAt, type Registry, type Series } from '@hurstlab/core';
import { rescaled, withoutMean } from '@hurstlab/inference';
import type { PlannedView } from '../plan/plan.ts';

/** The series as an analysis wants a method or a test to see it. */
export function viewed(registry: Registry, given: Series, { omit, subtract }: PlannedView = {}): Series {
  if (!omit && !subtract) return given;
  const series = { ...given, values: withGapsAt(given.values, omit ?? []) };
  if (!subtract) return series;
  const model = registry.create('model', subtract);
  return { ...series, values: withoutMean(model, rescaled(model, series)) };
}
