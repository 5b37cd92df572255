import { gapIndices, trimGaps, type Series } from '@hurstlab/core';
import { SERVICES, type Files } from '@hurstlab/harness';
import { thinSeries } from '@hurstlab/inference';
import { surveyData, type Column, type Question } from '@hurstlab/readers';
import type { Extent, Preview, Requests, Survey, Unread } from '../protocol/messages.ts';
import { webContainer } from './container.ts';
import { AS_CONTROLS } from './wording.ts';

/** Enough for a plot the size of a thumb. */
const PREVIEW_POINTS = 200;

export function extentOf({ name, values, times, firstRow = 1 }: Series): Extent {
  const gaps = gapIndices(values).length;
  const placeOf = (index: number): string => times?.[index] ?? String(firstRow + index);
  return {
    name,
    count: values.length - gaps,
    gaps,
    span: [placeOf(0), placeOf(values.length - 1)],
    isDated: Boolean(times),
  };
}

function previewOf(column: Column): Preview {
  const series = trimGaps(column);
  const { points } = thinSeries(series);
  // Thinned points come in pairs, the least and greatest of a stretch, so an odd stride keeps some of each.
  const stride = Math.ceil(points.length / PREVIEW_POINTS) | 1;
  return {
    ...extentOf(series),
    points: points.filter((_, k) => k % stride === 0),
    choice: column.choice ?? {},
    code: column.code,
  };
}

function unreadOf({ name, values, fault, badCell }: Column): Unread | undefined {
  if (fault) return { name, fault, badCell };
  return values.every(Number.isNaN) ? { name, fault: `"${name}" has no values.` } : undefined;
}

export function survey({ file, options }: Requests['survey']['input']): Survey | Question {
  const found = surveyData(webContainer([file]).get<Files>(SERVICES.files), file.name, options, AS_CONTROLS);
  if ('option' in found) return found;
  return {
    series: found.columns.filter((column) => !unreadOf(column)).map(previewOf),
    unread: found.columns.flatMap((column) => unreadOf(column) ?? []),
    notes: found.notes,
    warnings: found.warnings.map(({ message }) => message),
  };
}
