import { InputError, momentOf } from '@hurstlab/core';
import { median } from '@hurstlab/numerics';

const DAY = 86_400_000;
/** A usual step longer than this is one of months, whose lengths differ. */
const FOUR_WEEKS = 28 * DAY;
const MEAN_MONTH = (365.25 / 12) * DAY;
/** Day 0, the first of 1970, came three days after a Monday. */
const DAYS_AFTER_MONDAY = 3;

export type CalendarUnit = 'day' | 'week' | 'month' | 'quarter' | 'year';

/** Consecutive rows, from `start` up to but not including `end`. */
export interface RowBlock {
  readonly start: number;
  readonly end: number;
  readonly time?: string;
}

/** Numbers the blocks of the calendar in order. Days count from 1970. */
interface Calendar {
  readonly mostDays: number;
  blockOf(day: number): number;
  firstDayOf(block: number): number;
}

const dayOf = (moment: number): number => Math.floor(moment / DAY);
const dateOf = (day: number): Date => new Date(day * DAY);
const monthOf = (date: Date): number => 12 * date.getUTCFullYear() + date.getUTCMonth();
const firstDayOfMonth = (month: number): number => dayOf(new Date(0).setUTCFullYear(0, month, 1));

const inDays = (days: number): Calendar => ({
  mostDays: days,
  blockOf: (day) => Math.floor((day + DAYS_AFTER_MONDAY) / days),
  firstDayOf: (block) => block * days - DAYS_AFTER_MONDAY,
});
const inMonths = (months: number): Calendar => ({
  mostDays: 31 * months,
  blockOf: (day) => Math.floor(monthOf(dateOf(day)) / months),
  firstDayOf: (block) => firstDayOfMonth(block * months),
});
const CALENDARS: Readonly<Record<CalendarUnit, Calendar>> = {
  day: inDays(1),
  week: inDays(7),
  month: inMonths(1),
  quarter: inMonths(3),
  year: inMonths(12),
};

/** Whether a record with rows on these days would have one on another: not at weekends or on fixed holidays, if it mostly skips them. */
function openDays(days: readonly number[]): (day: number) => boolean {
  const present = new Set(days);
  const span = Array.from({ length: days[days.length - 1] - days[0] + 1 }, (_, k) => days[0] + k);
  const skipped = (among: readonly number[], keyOf: (date: Date) => number): ((day: number) => boolean) => {
    const balance = new Map<number, number>();
    for (const day of among) {
      const key = keyOf(dateOf(day));
      balance.set(key, (balance.get(key) ?? 0) + (present.has(day) ? 1 : -1));
    }
    return (day) => (balance.get(keyOf(dateOf(day))) ?? 0) < 0;
  };
  const isWeekend = skipped(span, (date) => date.getUTCDay());
  const working = span.filter((day) => !isWeekend(day));
  const dayOfYear = (date: Date): number => 32 * date.getUTCMonth() + date.getUTCDate();
  const isHoliday = skipped(working, dayOfYear);
  // Such as 2 January when it is a Monday.
  const isMovedHoliday = skipped(working, (date) => 7 * dayOfYear(date) + date.getUTCDay());
  return (day) => !isWeekend(day) && !isHoliday(day) && !isMovedHoliday(day);
}

/** The days on which the row before the first and the row after the last would have fallen. */
function daysBeyond(moments: readonly number[], step: number): [before: number, after: number] {
  const [first, last] = [moments[0], moments[moments.length - 1]];
  if (step > FOUR_WEEKS) {
    const months = Math.round(step / MEAN_MONTH);
    return [firstDayOfMonth(monthOf(new Date(first)) - months), firstDayOfMonth(monthOf(new Date(last)) + months)];
  }
  if (step >= 2 * DAY) return [dayOf(first - step), dayOf(last + step)];
  const openings = moments.filter((moment, t) => dayOf(moment) !== dayOf(moments[t - 1]));
  const closings = moments.filter((moment, t) => dayOf(moment) !== dayOf(moments[t + 1]));
  const isOpen = openDays(openings.map(dayOf));
  const clock = (moment: number): number => moment - dayOf(moment) * DAY;
  /** `ends` are each day's first moments, looking back, or its last ones, looking ahead. */
  const beyond = (moment: number, ends: readonly number[], sign: 1 | -1): number => {
    const usual = Float64Array.from(ends, (end) => sign * clock(end)).sort()[ends.length >> 1];
    if (sign * clock(moment) + step <= usual) return dayOf(moment);
    let day = dayOf(moment) + sign;
    for (let tried = 0; tried < 7 && !isOpen(day); tried++) day += sign;
    return day;
  };
  return [beyond(first, openings, -1), beyond(last, closings, 1)];
}

function momentsOf(times: readonly string[] | undefined, unit: CalendarUnit): number[] {
  const fix = 'Name the column of dates with time, or give by as a number of rows.';
  if (!times) throw new InputError(`aggregate by ${unit} needs dates, but the series has none. ${fix}`);
  const moments = times.map(momentOf);
  const faulty = moments.findIndex((moment, t) => Number.isNaN(moment) || moment < moments[t - 1]);
  if (faulty < 0) return moments;
  const fault = Number.isNaN(moments[faulty]) ? 'is not a date' : 'is earlier than the one before';
  throw new InputError(`aggregate by ${unit} needs dates in order, but the time ${times[faulty]} ${fault}. ${fix}`);
}

/** The days, weeks or so on that the times cover from end to end, each dated by its first day. */
export function calendarBlocks(times: readonly string[] | undefined, unit: CalendarUnit): RowBlock[] {
  const { mostDays, blockOf, firstDayOf } = CALENDARS[unit];
  const moments = momentsOf(times, unit);
  if (moments.length < 2) return [];
  const step = median(new Float64Array(moments.length - 1).map((_, t) => moments[t + 1] - moments[t]));
  if (step > mostDays * DAY)
    throw new InputError(
      `aggregate by ${unit} needs a row in each ${unit}, but the rows are ${Math.round(step / DAY)} days apart. Choose a longer block.`,
    );
  const [before, after] = daysBeyond(moments, step).map(blockOf);
  const [first, last] = [moments[0], moments[moments.length - 1]].map(dayOf).map(blockOf);
  const blocks: RowBlock[] = [];
  for (let block = first, end = 0; block <= last; block++) {
    const [start, next] = [end, firstDayOf(block + 1) * DAY];
    while (moments[end] < next) end++;
    // A day without rows is no trading day. Any longer block stays, as a gap, so that the blocks are evenly spaced.
    if (block > before && block < after && (end > start || unit !== 'day'))
      blocks.push({ start, end, time: dateOf(firstDayOf(block)).toISOString().split('T')[0] });
  }
  return blocks;
}
