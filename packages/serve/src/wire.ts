import { InputError, isRecord } from '@hurstlab/core';
import { isoDates } from '@hurstlab/readers';

// JSON that loses no bit of a number. Our own clients send and get long arrays packed, which is quicker than text.

/** Its value is the little-endian bytes of the numbers, in base64. */
const PACKED = '$float64';

/** Dates, as packed milliseconds since 1970 or as packed months since the year 0. Neither client writes text quickly. */
const [MOMENTS, MONTHS] = ['$moments', '$months'];
const [FIRST_MOMENT, LAST_MOMENT] = ['0000-01-01', '9999-12-31T23:59:59Z'].map(Date.parse);

/** By the text that they became, so that it need not be parsed again. */
export const MOMENTS_SENT: WeakMap<object, readonly number[]> = new WeakMap();

function datesOf(record: Readonly<Record<string, unknown>>): string[] {
  const numbers = Array.from(unpack(record[MOMENTS] ?? record[MONTHS]) as Float64Array);
  const moments = MONTHS in record ? numbers.map((month) => new Date(0).setUTCFullYear(0, month)) : numbers;
  if (!moments.every((moment) => moment >= FIRST_MOMENT && moment <= LAST_MOMENT))
    throw new InputError('dates must lie in the years 0 to 9999. Give the times as numbers.');
  const dates = isoDates(moments);
  MOMENTS_SENT.set(dates, moments);
  return dates;
}

function numberText(value: number): string {
  if (Object.is(value, -0)) return '-0.0';
  // The digits of a large number end in zeros that are not its own, which a reader of integers would keep.
  if (Number.isFinite(value)) return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value);
  // JSON has no infinity, but this rounds to one.
  return Number.isNaN(value) ? 'null' : `${value < 0 ? '-' : ''}1e999`;
}

/** One line of JSON, with null for NaN. */
export function encode(value: unknown, isPacked: boolean = false): string {
  if (typeof value === 'number') return numberText(value);
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
  if (isPacked && value instanceof Float64Array)
    return `{"${PACKED}":"${Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString('base64')}"}`;
  if (Array.isArray(value) || ArrayBuffer.isView(value))
    return `[${Array.from(value as ArrayLike<unknown>, (item) => encode(item, isPacked)).join()}]`;
  let fields = '';
  for (const key in value) {
    const item = (value as Record<string, unknown>)[key];
    if (item !== undefined) fields += `${fields && ','}${JSON.stringify(key)}:${encode(item, isPacked)}`;
  }
  return `{${fields}}`;
}

/** Parsed JSON, with its packed arrays as numbers and its dates as text. */
export function unpack(value: unknown): unknown {
  if (Array.isArray(value)) return value.some((item) => typeof item === 'object') ? value.map(unpack) : value;
  if (!isRecord(value)) return value;
  if (MOMENTS in value || MONTHS in value) return datesOf(value);
  if (typeof value[PACKED] !== 'string')
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, unpack(item)]));
  const bytes = Buffer.from(value[PACKED], 'base64');
  const numbers = new Float64Array(bytes.length >> 3);
  bytes.copy(Buffer.from(numbers.buffer));
  // R's NA is a NaN with a payload, which a hash of the bytes would tell from ours.
  for (let t = 0; t < numbers.length; t++) if (Number.isNaN(numbers[t])) numbers[t] = NaN;
  return numbers;
}
