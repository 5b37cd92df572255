import type { Series } from './contracts/series.ts';

/** How a message names the value at `index`: by its time, or by its row. */
export function placeOf(series: Series, index: number): string {
  return series.times ? `time ${series.times[index]}` : `row ${(series.firstRow ?? 1) + index}`;
}

/** The values from `start` up to but not including `end`, with their times and covariates. */
export function sliceSeries(series: Series, start: number, end: number = series.values.length): Series {
  const covariates = Object.entries(series.covariates ?? {}).map(([name, column]) => [name, column.slice(start, end)]);
  return {
    name: series.name,
    values: series.values.slice(start, end),
    times: series.times?.slice(start, end),
    firstRow: (series.firstRow ?? 1) + start,
    covariates: series.covariates && Object.fromEntries(covariates),
  };
}

/** Milliseconds since 1970 of a time that is a date; otherwise NaN. */
export function momentOf(label: string): number {
  const iso = label.replace(/-?Q([1-4])$/, (_, quarter) => `-${String(3 * quarter - 2).padStart(2, '0')}`);
  if (!/^\d{4}-\d\d/.test(iso)) return NaN;
  // Without a zone, a time of day would be read in the machine's own.
  return Date.parse(/[T ][\d:.]+$/.test(iso) ? `${iso}Z` : iso);
}
