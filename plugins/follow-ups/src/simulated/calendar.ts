import { momentOf } from '@hurstlab/core';

const [HOUR, DAY, YEAR] = [3_600_000, 86_400_000, 365.25 * 86_400_000];
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
/** A season needs so many cycles to have statistics of its own. */
const FEWEST_CYCLES = 5;

/** What the times of a record say of it. */
export interface Calendar {
  /** What its rows are called, in the plural. */
  readonly rows: string;
  /** Where it has seasons: what they are, their names, and the one that a time lies in. */
  readonly seasons?: { readonly label: string; readonly names: readonly string[]; at(time: string): number };
}

const ROWS = [
  ['years', YEAR],
  ['quarters', YEAR / 4],
  ['months', YEAR / 12],
  ['weeks', 7 * DAY],
  ['days', DAY],
  ['hours', HOUR],
] as const;

/** Years with a fraction stand for dates too. Their rounding may have put a month just before its start. */
function momentAt(time: string): number {
  const year = Number(time);
  if (!(year > 1000 && year < 2500)) return momentOf(time);
  return Date.UTC(Math.floor(year), 0) + (year % 1) * YEAR + (year % 1 > 0 ? 3 * DAY : 0);
}

/** Such as 622 to 1284: whole numbers that end in our era, and do not just count the rows. */
function areEarlyYears(times: readonly string[]): boolean {
  const [first, last] = [Number(times[0]), Number(times.at(-1))];
  return first > 2 && last > 1000 && last < 2500 && last - first === times.length - 1;
}

export function calendarOf(times: readonly string[] | undefined): Calendar {
  if (!times) return { rows: 'rows' };
  const span = momentAt(times[times.length - 1]) - momentAt(times[0]);
  const step = span / (times.length - 1);
  if (areEarlyYears(times)) return { rows: 'years' };
  const [rows = 'rows'] = ROWS.find(([, length]) => Math.abs(step / length - 1) < 0.02) ?? [];
  if (step < 0.6 * YEAR && span + step > (FEWEST_CYCLES - 0.01) * YEAR)
    return { rows, seasons: { label: 'month', names: MONTHS, at: (time) => new Date(momentAt(time)).getUTCMonth() } };
  if (!(step < 0.6 * DAY && span > FEWEST_CYCLES * DAY)) return { rows };
  const names = Array.from({ length: 24 }, (_, hour) => `${String(hour).padStart(2, '0')}:00`);
  return { rows, seasons: { label: 'hour', names, at: (time) => new Date(momentAt(time)).getUTCHours() } };
}
