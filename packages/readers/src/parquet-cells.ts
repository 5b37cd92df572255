import type { SchemaElement } from 'hyparquet';
import { DAY, HOUR, isoDate } from './dates.ts';
import type { WriterNotes } from './parquet-notes.ts';
import { quote, type Reading } from './reading.ts';

type Writer = (value: unknown) => string;

const PERIOD_LENGTHS: Readonly<Record<string, number>> = { D: DAY, H: HOUR, MIN: 60_000, T: 60_000, S: 1000 };
const WEEKDAYS = 'SUN MON TUE WED THU FRI SAT'.split(' ');
const MONTHS = 'JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC'.split(' ');
const PER_MILLISECOND = { MILLIS: 1, MICROS: 1e3, NANOS: 1e6 };

/** The shortest decimal that a 32-bit float stands for, as its writer would print it. */
function shortFloat(value: number): string {
  for (let digits = 6; digits < 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return String(short);
  }
  return String(Number(value.toPrecision(9)));
}

/** The offset of a zone at each moment, such as +01:00. Throws for a name that is not known. */
function offsetsOf(zone: string): (moment: number) => string {
  if (/^[+-]\d\d:\d\d$/.test(zone)) return () => zone;
  const format = new Intl.DateTimeFormat('en', { timeZone: zone, timeZoneName: 'longOffset' });
  const offsetAt = (moment: number): string => /[+-]\d\d:\d\d/.exec(format.format(moment))?.[0] ?? '+00:00';
  // Asking is slow, and offsets change only in a few weeks of the year.
  const weekly = new Map<number, string>();
  const atWeek = (week: number): string => weekly.get(week) ?? weekly.set(week, offsetAt(7 * DAY * week)).get(week)!;
  return (moment) => {
    const week = Math.floor(moment / (7 * DAY));
    return atWeek(week) === atWeek(week + 1) ? atWeek(week) : offsetAt(moment);
  };
}

/** Parquet keeps moments in UTC, where a market's midnight may fall on another day. This writes them as a zone's clocks show them. */
function clockOfZone(zone: string, name: string, reading: Reading): Writer | undefined {
  try {
    const offsetAt = offsetsOf(zone);
    return (value) => {
      const offset = offsetAt(Number(value));
      const minutes = 60 * Number(offset.slice(0, 3)) + Number(offset[0] + offset.slice(4));
      return isoDate(Number(value) + 60_000 * minutes).replace(/^[\d-]+$/, '$&T00:00:00') + offset;
    };
  } catch {
    reading.warn(
      'unknown-zone',
      `${quote(name)} is in the zone ${quote(zone)}, which is not known here, so its times were read in UTC. Save them with no zone.`,
    );
    return undefined;
  }
}

/** Where the pandas period of each number begins. They count from about 1970, and are named by where a week or year ends. */
function periodStarts(frequency: string): ((count: number) => number) | undefined {
  const [, unit = '', end] = /^\d*([A-Z]+)(?:-(\w+))?$/.exec(frequency === 'ms' ? '' : frequency.toUpperCase()) ?? [];
  if (Object.hasOwn(PERIOD_LENGTHS, unit)) return (count) => count * PERIOD_LENGTHS[unit];
  if (unit === 'W') return (count) => DAY * (7 * count - 10 + WEEKDAYS.indexOf(end));
  // Working days, from a Thursday.
  if (unit === 'B') return (count) => DAY * (count + 2 * Math.floor((count + 3) / 5));
  const months = unit === 'M' ? 1 : unit === 'Q' ? 3 : /^[AY]$/.test(unit) ? 12 : undefined;
  const shift = end ? MONTHS.indexOf(end) - 11 : 0;
  return months === undefined ? undefined : (count): number => new Date(0).setUTCMonth(count * months + shift);
}

/** Writes the values of a column as a CSV file would hold them. Timestamps come as milliseconds. */
export function writerOf(element: SchemaElement, notes: WriterNotes, reading: Reading): Writer {
  const { name, type, logical_type: logical, converted_type: converted = '' } = element;
  const startOf = periodStarts(notes.periodOf(name) ?? '');
  if (startOf) return (value) => isoDate(startOf(Number(value)));
  if (type === 'FLOAT') return (value) => shortFloat(value as number);
  if (logical?.type === 'TIME' || converted.startsWith('TIME_')) {
    const unit = logical?.type === 'TIME' ? logical.unit : converted === 'TIME_MILLIS' ? 'MILLIS' : 'MICROS';
    return (value) => isoDate(Number(value) / PER_MILLISECOND[unit]).slice('YYYY-MM-DDT'.length) || '00:00:00';
  }
  const zone = logical?.type === 'TIMESTAMP' && logical.isAdjustedToUTC ? notes.zoneOf(name) : undefined;
  const clock = zone && zone !== 'UTC' ? clockOfZone(zone, name, reading) : undefined;
  if (clock) return clock;
  const isMoment =
    type === 'INT96' || logical?.type === 'TIMESTAMP' || logical?.type === 'DATE' || converted.startsWith('TIMESTAMP');
  if (isMoment || converted === 'DATE')
    return (value) => isoDate(logical?.type === 'DATE' && !converted ? DAY * Number(value) : Number(value));
  return (value) => (typeof value === 'object' ? '[nested]' : String(value).trim());
}
