import { momentOf, type Series } from '@hurstlab/core';
import { cumulateInPlace } from '@hurstlab/numerics';

const [MINUTE, DAY] = [60_000, 86_400_000];
const [WEEK, YEAR] = [7 * DAY, 365.25 * DAY];
const CALENDAR = [
  ['daily', DAY],
  ['weekly', WEEK],
  ['yearly', YEAR],
] as const;

/** Periods in rows that a series without dates may well have. */
export const CUSTOMARY_PERIODS: readonly number[] = [4, 7, 12, 24, 48, 52, 168, 365.25];

/** Where a season's clock moves on by more or less than a row: the position from 1, and the extra rows. */
export interface Jump {
  readonly at: number;
  readonly by: number;
}

/** The time of each row on a clock with these jumps, which reads 1 at the first, as a model's seasons do. */
export function clockOf(rows: number, jumps: readonly Jump[] = []): Float64Array {
  const steps = new Float64Array(rows).fill(1);
  for (const { at, by } of jumps) if (at <= rows) steps[at - 1] += by;
  return cumulateInPlace(steps);
}

export interface CalendarPeriod {
  readonly name: string;
  /** In rows. */
  readonly period: number;
  readonly jumps?: readonly Jump[];
}

/** Numbers are years if they end in our era, and do not just count the rows. */
function areYears({ times = [], firstRow = 1 }: Series): boolean {
  const [first, last] = [Number(times[0]), Number(times.at(-1))];
  const areYearly = last - first === times.length - 1 && first > firstRow + 1;
  return last > 1000 && last < 2500 && (first > 1000 || areYearly);
}

/** The mean length of a row in years, where the times say. */
export function yearsPerRow(series: Series): number | undefined {
  const { times } = series;
  if (!times) return undefined;
  const [first, last] = [times[0], times[times.length - 1]];
  const years = areYears(series) ? Number(last) - Number(first) : (momentOf(last) - momentOf(first)) / YEAR;
  const step = years / (times.length - 1);
  // Months and years differ in length.
  const months = Math.round(12 * step);
  if (months > 0 && Math.abs((12 * step) / months - 1) < 0.005) return months / 12;
  return step > 0 ? step : undefined;
}

/** Jumps cost a line of the spec each, and a clock with more than this share of them is none. */
const MOST_JUMPS = 0.02;

/** Where rows fall at the same few times of each day or week, as in working hours, a season has one row for each such time. */
function inSlots(name: string, length: number, moments: readonly number[]): CalendarPeriod[] {
  const phases = moments.map((moment) => ((moment % length) + length) % length);
  const slots = new Map([...new Set(phases)].sort((a, b) => a - b).map((phase, slot) => [phase, slot]));
  const period = slots.size;
  if (period < 2 || moments.length < 3 * period) return [];
  const slotAt = (t: number): number => slots.get(phases[t]) as number;
  const jumps = phases.flatMap((_, t) => {
    const by = t === 0 ? 0 : (slotAt(t) - slotAt(t - 1) - 1 + period) % period;
    return by === 0 ? [] : { at: t + 1, by };
  });
  return jumps.length > MOST_JUMPS * moments.length ? [] : [{ name, period, ...(jumps.length > 0 && { jumps }) }];
}

/** The day and the week by the local clock, for rows within the day that have breaks or whose clock was moved. */
function localPeriods({ times = [], clockChanges = [] }: Series): CalendarPeriod[] {
  const probes = Array.from({ length: 8 }, (_, k) => Math.max(1, Math.floor(((k + 1) * (times.length - 1)) / 8)));
  const [start, second] = times.slice(0, 2).map(momentOf);
  const steps = probes.map((t) => momentOf(times[t]) - momentOf(times[t - 1]));
  if (!(Math.min(...steps) < DAY)) return [];
  const isEven = probes.every((t) => momentOf(times[t]) - start === t * (second - start));
  if (isEven && clockChanges.length === 0) return [];
  const changes = clockChanges.map(({ time, minutes }) => ({ from: momentOf(time), by: minutes * MINUTE }));
  const moments = times
    .map(momentOf)
    .map((moment) => changes.reduce((local, { from, by }) => local + (moment >= from ? by : 0), moment));
  return [...inSlots('daily', DAY, moments), ...inSlots('weekly', WEEK, moments)];
}

/**
 * The day, the week and the year in rows, where the times say what a row is and the series holds enough of them. Where the
 * clock was moved, the day comes twice: people follow the local clock, and the sun does not.
 */
export function calendarPeriods(series: Series): CalendarPeriod[] {
  const years = yearsPerRow(series);
  if (!years) return [];
  const local = areYears(series) ? [] : localPeriods(series);
  const even = CALENDAR.filter(([name]) => !areYears(series) || name === 'yearly').flatMap(([name, length]) => {
    const rows = length / (years * YEAR);
    // A week of trading days has holidays.
    const period =
      rows < 30 && Math.abs(rows / Math.round(rows) - 1) < 0.04 ? Math.round(rows) : Number(rows.toPrecision(6));
    const isReplaced = local.some((one) => one.name === name && (one.period !== period || !one.jumps));
    return period >= 2 && series.values.length >= 1.5 * period && !isReplaced ? [{ name, period }] : [];
  });
  return CALENDAR.flatMap(([name]) => [...local, ...even].filter((one) => one.name === name));
}
