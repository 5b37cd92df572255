export type DateOrder = 'dmy' | 'mdy' | 'ymd';

export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;
/** Rounded decimal years, and weeks moved by a holiday, stay within this share of the usual step. */
export const STEP_TOLERANCE = 0.15;

const MONTHS = [
  'january januar janvier enero',
  'february februar février febrero',
  'march märz mrz mars marzo',
  'april avril abril',
  'may mai mayo',
  'june juni juin junio',
  'july juli juillet julio',
  'august août agosto',
  'september septembre septiembre',
  'october oktober octobre octubre',
  'november novembre noviembre',
  'december dezember décembre diciembre',
].map((names) => names.split(' '));
const ISO = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d):(\d\d)Z?)?$/;
const CLOCK = /(?:T|,? +)(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))? ?([ap]m)? ?(?:Z|UTC|GMT|([+-]\d\d):?(\d\d)?)?$/i;
const WEEK = /^(\d{4})[-/:. ]?W(?:eek|k)? ?(\d\d?)$/i;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
/** A date whose year is last or short, so that its order is open. */
const OPEN_DATE = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?!\d)/;
const OPEN_NAMED_DATE = /^(\d\d)[-/ ]?(\p{L}{3,})[-/ ]?(\d\d)(?!\d)/u;
export const SHORT_YEAR = /^((\d\d?[-/. ]){0,1}(\d\d?|\p{L}{3,})[-/. ]|\d\d\p{L}{3})\d\d($| \d\d?:)/u;
/** As POSIX has it: 69 is 1969, and 68 is 2068. */
const FIRST_SHORT_YEAR = 69;
const LONGEST_DATE = 60;
const BATCH = 1000;

export function isOpenDate(cell: string): boolean {
  return OPEN_DATE.test(cell) || OPEN_NAMED_DATE.test(cell);
}

/** From 1; 0 for any other word. */
export function monthOf(word: string): number {
  const start = word.toLowerCase().replace(/\.$/, '');
  return start.length < 3 ? 0 : MONTHS.findIndex((names) => names.some((name) => name.startsWith(start))) + 1;
}

/** Milliseconds from 1970, or NaN where the calendar has no such day. */
export function momentOf(year: number, month: number = 1, day: number = 1): number {
  // Date.UTC is the quicker, but takes a year below 100 for one of the 1900s, and lets a day overflow its month.
  const isSafe =
    year >= 100 && year <= 9999 && month >= 1 && month <= 12 && day >= 1 && day <= 28 && Number.isInteger(month + day);
  if (isSafe) return Date.UTC(year, month - 1, day);
  const date = new Date(0);
  const moment = date.setUTCFullYear(year, month - 1, day);
  return year >= 0 && year <= 9999 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? moment : NaN;
}

/** From Sunday as 0. 1 January 1970 was a Thursday. */
export function weekdayOf(moment: number): number {
  return ((Math.floor(moment / DAY) % 7) + 7 + 4) % 7;
}

/** Milliseconds, rounded to the microsecond, which a double holds of any date within two centuries of 1970. */
export function toMicroseconds(milliseconds: number): number {
  const whole = Math.floor(milliseconds);
  return whole + Math.round(1000 * (milliseconds - whole)) / 1000;
}

/** The Monday of an ISO week. Week 1 holds 4 January. */
export function momentOfWeek(year: number, week: number): number {
  const fourth = momentOf(year, 1, 4);
  return week >= 0 && week <= 53 ? fourth + DAY * (7 * (week - 1) - ((weekdayOf(fourth) + 6) % 7)) : NaN;
}

export function clockOf(hours: number, minutes: number, seconds: number): number {
  return hours <= 24 && minutes < 60 && seconds < 61
    ? toMicroseconds(1000 * (3600 * hours + 60 * minutes + seconds))
    : NaN;
}

/** The moment at which a date, month, quarter or week begins, or NaN. With `inUtc`, a stated offset is taken off. */
export function parseDate(cell: string, order: DateOrder, inUtc: boolean = false): number {
  const iso = ISO.exec(cell);
  if (iso) return momentOf(+iso[1], +iso[2], +iso[3]) + (iso[4] ? clockOf(+iso[4], +iso[5], +iso[6]) : 0);
  if (cell.length > LONGEST_DATE) return NaN;
  const clock = CLOCK.exec(cell);
  const day = parseDay(cell.slice(0, clock?.index).replace(WEEKDAY, ''), order);
  if (!clock) return day;
  const [, hours, minutes, seconds = '0', half, zoneHours, zoneMinutes = '0'] = clock;
  const offset = inUtc && zoneHours ? 60 * Number(zoneHours) + Number(zoneHours[0] + zoneMinutes) : 0;
  const hourOfDay = half ? (+hours % 12) + (/p/i.test(half) ? 12 : 0) : +hours;
  return day + clockOf(hourOfDay, +minutes, +seconds) - 60_000 * offset;
}

function parseDay(text: string, order: DateOrder): number {
  const year = (digits: string): number =>
    digits.length === 2 ? +digits + (+digits < FIRST_SHORT_YEAR ? 2000 : 1900) : +digits;
  let m: RegExpExecArray | null;
  // 2020-1-31
  if ((m = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/.exec(text))) return momentOf(+m[1], +m[3], +m[4]);
  // 31/01/2020, 1/31/20
  if ((m = OPEN_DATE.exec(text)) && m[0] === text) {
    if (order === 'ymd') return momentOf(year(m[1]), +m[3], +m[4]);
    return order === 'dmy' ? momentOf(year(m[4]), +m[3], +m[1]) : momentOf(year(m[4]), +m[1], +m[3]);
  }
  // 2020-01, 2020M1, 01/2020
  if ((m = /^(\d{4})(?:[-/:]|[- ]?M)(\d\d?)$/i.exec(text))) return momentOf(+m[1], +m[2]);
  if ((m = /^(\d\d?)[-/](\d{4})$/.exec(text))) return momentOf(+m[2], +m[1]);
  // 2020Q1, Q1 2020
  if ((m = /^(\d{4})[-/:. ]?Q([1-4])$/i.exec(text))) return momentOf(+m[1], 3 * +m[2] - 2);
  if ((m = /^Q([1-4])[-/ ]?(\d{4})$/i.exec(text))) return momentOf(+m[2], 3 * +m[1] - 2);
  // 2020-W05
  if ((m = WEEK.exec(text))) return momentOfWeek(+m[1], +m[2]);
  // 202001, 20200131
  if ((m = /^(\d{4})(\d\d)(\d\d)?$/.exec(text))) return momentOf(+m[1], +m[2], +(m[3] ?? 1));
  // 2020 Jan, 2020-Jan-31
  if ((m = /^(\d{4})[-/ ]?(\p{L}+\.?)(?:[-/ ](\d\d?))?$/u.exec(text)))
    return momentOf(+m[1], monthOf(m[2]), +(m[3] ?? 1));
  // 20JAN31
  if (order === 'ymd' && (m = OPEN_NAMED_DATE.exec(text)) && m[0] === text)
    return momentOf(year(m[1]), monthOf(m[2]), +m[3]);
  // 31st January 2020, Jan-20
  if ((m = /^(?:(\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?)?(\p{L}+\.?),?[-/ ]?(\d{4}|\d\d)$/u.exec(text)))
    return momentOf(year(m[3]), monthOf(m[2]), +(m[1] ?? 1));
  // January 31, 2020
  if ((m = /^(\p{L}+\.?)[- ](\d\d?)(?:st|nd|rd|th)?,?[- ](\d{4})$/u.exec(text)))
    return momentOf(+m[3], monthOf(m[1]), +m[2]);
  return NaN;
}

export function isDate(cell: string): boolean {
  return (['dmy', 'mdy', 'ymd'] as const).some((order) => !Number.isNaN(parseDate(cell, order)));
}

export type Grain = 'year' | 'quarter' | 'month' | 'week' | 'day' | 'moment';

/** How long a time is, as it is written; undefined for what is no date. */
export function grainOf(cell: string): Grain | undefined {
  if (/^\d{4}$/.test(cell)) return 'year';
  if (!isDate(cell)) return undefined;
  if (CLOCK.test(cell)) return 'moment';
  if (WEEK.test(cell)) return 'week';
  if (/q[1-4]/i.test(cell)) return 'quarter';
  return /^(\d{4}\D{0,2}\d\d?|\d\d?\D\d{4}|\D+(\d{4}|\d\d)|\d{4}\D+)$/.test(cell) ? 'month' : 'day';
}

/** The three digits after the milliseconds. */
function microsecondsOf(moment: number): string {
  return String(Math.round(1000 * (moment - Math.floor(moment)))).padStart(3, '0');
}

/** toISOString is slow, so the days of one month share its text. Every month has 28. */
function dayWriter(): (moment: number) => string {
  let [first, month] = [NaN, ''];
  return (moment) => {
    const day = (moment - first) / DAY + 1;
    if (day >= 1 && day <= 28) return month + (day < 10 ? `0${day}` : day);
    const date = new Date(moment);
    const text = date.toISOString().slice(0, 'YYYY-MM-DD'.length);
    [first, month] = [moment - (date.getUTCDate() - 1) * DAY, text.slice(0, -2)];
    return text;
  };
}

/** Writes moments in ISO 8601, no more finely than they need. */
export function isoDates(moments: readonly number[]): string[] {
  const areWhole = (unit: number): boolean => moments.every((moment) => moment % unit === 0);
  if (!areWhole(1))
    return moments.map((moment) => new Date(Math.floor(moment)).toISOString().replace('Z', microsecondsOf(moment)));
  const areDays = areWhole(DAY);
  const { length } = areDays ? 'YYYY-MM-DD' : areWhole(1000) ? 'YYYY-MM-DDThh:mm:ss' : 'YYYY-MM-DDThh:mm:ss.sss';
  // Slices of a shared text take half the memory of a text each.
  const labels = Array<string>(moments.length).fill('');
  for (let start = 0; start < moments.length; start += BATCH) {
    const batch = moments
      .slice(start, start + BATCH)
      .map(areDays ? dayWriter() : (moment) => new Date(moment).toISOString().slice(0, length));
    const text = batch.join('');
    batch.forEach((_, i) => (labels[start + i] = text.slice(i * length, (i + 1) * length)));
  }
  return labels;
}

/** One moment alone. One outside the calendar is marked as a fault. */
export function isoDate(moment: number): string {
  if (!(moment >= momentOf(0) && moment < momentOf(9999, 12, 31) + DAY)) return `#${moment}`;
  return moment % 1 === 0 ? new Date(moment).toISOString().replace(/(T00:00:00)?\.000Z|Z/, '') : isoDates([moment])[0];
}

const INITIALS = 'DJFMAMJJASONDJ';

/** The middle month of an overlapping season such as DJF, or the second of a pair such as DJ; 0 for any other word. */
export function monthOfSeason(word: string): number {
  return word.length === 2 || word.length === 3
    ? INITIALS.slice(0, 11 + word.length).indexOf(word.toUpperCase()) + 1
    : 0;
}
