import { DAY, isoDates, momentOf } from './dates.ts';
import type { Reading } from './reading.ts';

// A spreadsheet keeps a date as a count of days. Excel counts a 29 February 1900, which never was, and has no earlier dates
// than 1900. Writers fill that void differently.

export type DayZero = '1899-12-30' | '1899-12-31';

/** 1 March 1900, from which all writers agree. */
const FIRST_AGREED = 61;

/** Whether a number format shows a date, a time of day alone, or neither. */
export function kindOfFormat(format: string): 'date' | 'clock' | undefined {
  const codes = format.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general|s\.0+/gi, '').split(';')[0];
  if (/[#0?]/.test(codes)) return undefined;
  return /[dy]|^[^hs]*m[^hs:]*$/i.test(codes) ? 'date' : /h.*:/i.test(codes) ? 'clock' : undefined;
}

/** To the millisecond, less the rounding error of a double. */
function momentAfter(zero: number, days: number): number {
  const moment = zero + days * DAY;
  const second = 1000 * Math.round(moment / 1000);
  return Math.abs(moment - second) < 2 ? second : Math.round(moment);
}

export function serialMoment(serial: number): number {
  return momentAfter(momentOf(1899, 12, 30), serial);
}

/** How many of the moments begin or end a month, as most old records do. */
const onMonthEdges = (moments: readonly number[]): number =>
  moments.filter((moment) => [moment, moment + DAY].some((one) => new Date(one).getUTCDate() === 1)).length;

/** Reads the serial numbers of one sheet. `writer` is the program that the file names. */
export function serialReader(
  serials: readonly number[],
  is1904: boolean,
  writer: string,
  reading: Reading,
): (serial: number) => number {
  if (is1904) return (serial) => momentAfter(momentOf(1904), serial);
  const early = serials.filter((serial) => serial < FIRST_AGREED);
  if (early.length === 0) return serialMoment;
  const stated = reading.use('dayZero');
  const from = (zero: DayZero, serial: number): number =>
    momentAfter(Date.parse(serial < FIRST_AGREED ? zero : '1899-12-30'), serial);
  if (stated) return (serial) => from(stated, serial);
  // openpyxl follows Excel in 1900, and LibreOffice before it.
  const isMixed = /openpyxl/i.test(writer);
  const edges = (zero: DayZero): number => onMonthEdges(early.map((serial) => from(zero, serial)));
  const zero: DayZero =
    isMixed || /office|calc/i.test(writer.replace(/microsoft office/i, '')) || edges('1899-12-30') > edges('1899-12-31')
      ? '1899-12-30'
      : '1899-12-31';
  const momentAt = (serial: number): number => from(isMixed && serial >= 0 ? '1899-12-31' : zero, serial);
  const other = (isMixed && early[0] >= 0) || zero === '1899-12-31' ? '1899-12-30' : '1899-12-31';
  reading.note(
    `Spreadsheets differ by a day before March 1900, and the first such date was read as ${isoDates([momentAt(early[0])])[0]}. ${reading.toChange('dayZero', other)}`,
  );
  return momentAt;
}
