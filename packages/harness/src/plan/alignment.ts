import { gapIndices, InputError, trimGaps, type Series } from '@hurstlab/core';
import { median } from '@hurstlab/numerics';

export interface Aligned {
  /** On the rows that all have, from the first at which each has a value to the last. Gaps between are kept. */
  readonly series: Series[];
  /** By series: its values inside that span at times which another lacks. */
  readonly unmatched: number[];
}

const isPresent = (value: number): boolean => !Number.isNaN(value);

/** A name for each row, by which series are matched. A local clock shows some times twice. */
function keysOf({ values, times, firstRow = 1 }: Series): string[] {
  const seen = new Map<string, number>();
  return Array.from(values, (_, t) => {
    if (!times) return `row ${firstRow + t}`;
    const earlier = seen.get(times[t]) ?? 0;
    seen.set(times[t], earlier + 1);
    return earlier === 0 ? times[t] : `${times[t]} (${earlier + 1})`;
  });
}

function spanOf(series: Series): string {
  const keys = keysOf(series);
  return `"${series.name}" has ${keys.length} values from ${keys[0]} to ${keys.at(-1)}`;
}

/** Names the first series that leaves no time in common, beside one that it has none with, if there is such a one. */
function noOverlap(all: readonly Series[], present: readonly Set<string>[]): InputError {
  const meet = (a: number, b: number): boolean => [...present[a]].filter((key) => present[b].has(key)).length > 1;
  for (let b = 1; b < all.length; b++)
    for (let a = 0; a < b; a++)
      if (!meet(a, b))
        return new InputError(
          `${spanOf(all[a])}, and ${spanOf(all[b])}. They have no times in common. Choose series that overlap, and that are dated alike.`,
        );
  return new InputError('there is no time at which all the series have a value. Choose fewer of them.');
}

/** A series of which most values have no partner is observed more often than another. */
function requireOneFrequency(
  all: readonly Series[],
  keys: readonly string[][],
  present: readonly Set<string>[],
  shared: readonly string[],
): void {
  const within = keys.map((own, k) =>
    own.slice(own.indexOf(shared[0]), own.indexOf(shared.at(-1) as string) + 1).filter((key) => present[k].has(key)),
  );
  const counts = within.map(({ length }) => length);
  const [dense, sparse] = [counts.indexOf(Math.max(...counts)), counts.indexOf(Math.min(...counts))];
  const matches = within[dense].flatMap((key, t) => (present[sparse].has(key) ? t : []));
  const stride = median(Float64Array.from(matches.slice(1), (t, k) => t - matches[k]));
  if (stride >= 2)
    throw new InputError(
      `"${all[dense].name}" has ${Math.round(counts[dense] / counts[sparse])} values for each of "${all[sparse].name}", so their frequencies differ. Aggregate them to one frequency with a transform, or choose other columns.`,
    );
}

/** The usual case, which needs no matching: the columns of one table, with no gaps. */
function areWhole(all: readonly Series[]): boolean {
  const [first] = all;
  const hasSameTimes = ({ times, firstRow }: Series): boolean =>
    times && first.times
      ? times === first.times || times.every((time, t) => time === first.times?.[t])
      : times === first.times && firstRow === first.firstRow;
  return (
    first.values.length > 1 &&
    all.every(
      (one) => one.values.length === first.values.length && hasSameTimes(one) && gapIndices(one.values).length === 0,
    )
  );
}

/** Matches the rows of some series by their times, or by their row numbers where they have none. */
export function align(given: readonly Series[]): Aligned {
  if (areWhole(given))
    return {
      series: given.map((one) => ({ ...one, firstRow: one.firstRow ?? 1, covariates: undefined })),
      unmatched: given.map(() => 0),
    };
  const all = given.map(trimGaps);
  const keys = all.map(keysOf);
  const rows = keys.map((own) => new Map(own.map((key, t) => [key, t])));
  const present = keys.map((own, k) => new Set(own.filter((_, t) => isPresent(all[k].values[t]))));
  const complete = keys[0].filter((key) => present.every((own) => own.has(key)));
  if (complete.length < 2) throw noOverlap(all, present);
  requireOneFrequency(all, keys, present, complete);
  const rowOf = (k: number, key: string | undefined): number => rows[k].get(key as string) as number;
  const shared = keys[0]
    .slice(rowOf(0, complete[0]), rowOf(0, complete.at(-1)) + 1)
    .filter((key) => rows.every((own) => own.has(key)));
  const times = all[0].times && shared.map((key) => all[0].times?.[rowOf(0, key)] as string);
  const series = all.map((one, k) => ({
    ...one,
    values: Float64Array.from(shared, (key) => one.values[rowOf(k, key)]),
    times,
    firstRow: (one.firstRow ?? 1) + rowOf(k, shared[0]),
    covariates: undefined,
  }));
  const unmatched = all.map(
    ({ values }, k) =>
      values.subarray(rowOf(k, shared[0]), rowOf(k, shared.at(-1)) + 1).filter(isPresent).length -
      series[k].values.filter(isPresent).length,
  );
  return { series, unmatched };
}
