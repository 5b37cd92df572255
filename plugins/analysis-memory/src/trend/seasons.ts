import { momentOf, type Block, type Fit, type Series } from '@hurstlab/core';
import { indexOfLargest } from '@hurstlab/numerics';
import { yearsPerRow } from '../features/calendar.ts';
import type { Season } from '../features/seasons.ts';

// Seasons whose clock is the calendar's, so that the coefficients of stations that began on different days compare.

const DAY = 86_400_000;
/** For each: its length, and how a moment in it is written. */
const CYCLES: Readonly<Record<string, { length: number; words: Intl.DateTimeFormatOptions }>> = {
  daily: { length: DAY, words: { hour: '2-digit', minute: '2-digit' } },
  weekly: { length: 7 * DAY, words: { weekday: 'long' } },
  yearly: { length: 365.25 * DAY, words: { day: 'numeric', month: 'long' } },
};
/** All three start here, since it was a Monday. */
const EPOCH = Date.UTC(2001, 0, 1);
/** The peak is sought at so many points of the cycle. */
const POINTS = 1461;
/** A season has a peak worth dating if one of its terms is so many standard errors from 0. */
const CLEAR = 3;

const remainder = (value: number, length: number): number => ((value % length) + length) % length;

const isOfMonths = (series: Series): boolean => (yearsPerRow(series) ?? 0) >= 1 / 12;

/** The times of a day or a week at which there are rows, in order, as offsets from its start. A year has none. */
function slotsOf({ times = [] }: Series, { name = '', period }: Season): number[] {
  const first = name === 'yearly' ? [] : times.slice(0, 8 * Math.ceil(period));
  return [...new Set(first.map((time) => remainder(momentOf(time) - EPOCH, CYCLES[name].length)))].sort(
    (a, b) => a - b,
  );
}

/** What a season's clock reads at the first row, if it reads 1 on 1 January, on Monday or at midnight. */
function startOf(series: Series, season: Season): number | undefined {
  const { name = '', period } = season;
  const [cycle, first] = [CYCLES[name], series.times?.[0]];
  if (!cycle || first === undefined) return undefined;
  const moment = momentOf(first);
  if (name === 'yearly' && (Number.isNaN(moment) || isOfMonths(series))) {
    // A row of whole months is dated by any of its days, and a decimal year may be rounded down.
    const share = Number.isNaN(moment)
      ? remainder(Number(first) + 0.05 / period, 1)
      : new Date(moment).getUTCMonth() / 12;
    return 1 + Math.floor(share * period + 1e-9);
  }
  const [offset, slots] = [remainder(moment - EPOCH, cycle.length), slotsOf(series, season)];
  return 1 + (slots.length === period ? slots.indexOf(offset) : Number(((period * offset) / cycle.length).toFixed(4)));
}

export function onCalendar(series: Series, seasons: readonly Season[]): Season[] {
  return seasons.map((season) => ({ ...season, start: startOf(series, season) }));
}

/** When a season's clock reads so many rows past 1. A row of a month or more stands for its middle. */
function whenIs(series: Series, season: Season, rows: number): string {
  const { name = '', period } = season;
  const { length, words } = CYCLES[name];
  const slots = slotsOf(series, season);
  const middle = name === 'yearly' && isOfMonths(series) ? 0.5 : 0;
  const offset = slots.length === period ? slots[Math.round(rows) % period] : (((rows + middle) / period) % 1) * length;
  return new Date(EPOCH + offset).toLocaleString('en-GB', { ...words, timeZone: 'UTC' });
}

/** The calendar's seasons as the main fit has them, on the scale that was judged. */
export function seasonsTable(series: Series, seasons: readonly Season[], { parameters }: Fit): Block[] {
  const rows = seasons.flatMap((season, k) => {
    const { name, period, harmonics, start } = season;
    if (start === undefined) return [];
    const own = Object.entries(parameters).filter(([key]) => key.startsWith(`season${k + 1}`));
    if (!own.some(([, { estimate, sd = 0 }]) => Math.abs(estimate) > CLEAR * sd)) return [];
    const term = (wave: string, harmonic: number): number =>
      parameters[`season${k + 1}${wave}${harmonic}`]?.estimate ?? 0;
    const pattern = Array.from({ length: POINTS }, (_, point) =>
      harmonics.reduce((total, harmonic) => {
        const angle = 2 * Math.PI * harmonic * (1 / period + point / POINTS);
        return total + term('cos', harmonic) * Math.cos(angle) + term('sin', harmonic) * Math.sin(angle);
      }, 0),
    );
    const [high, low] = [pattern, pattern.map((value) => -value)].map((values) => indexOfLargest(values));
    const [peak, trough] = [high, low].map((point) => whenIs(series, season, (period * point) / POINTS));
    return [[name as string, pattern[high] - pattern[low], peak, trough]];
  });
  const columns = ['season', 'range', 'highest', 'lowest'];
  return rows.length > 0
    ? [{ kind: 'table', name: 'seasons', title: 'The seasons, by the calendar', columns, rows }]
    : [];
}
