import { counted } from '@hurstlab/core';
import { quote, type Reading } from './reading.ts';

// Numbers that stand for "missing".

/** Read as gaps where they lie far from the data. */
const SENTINELS = new Set(
  [99, 99.9, 99.99, 999, 999.9, 999.99, 999.999, 9999, 9999.9, 9999.99, 99999, 999999, 9999999, 1e20, 1e30]
    .flatMap((x) => [x, -x])
    .concat(-9.99, -9.999, -99.999, -32768),
);

/** Only warned of: 0, −1, runs of one digit, and the ends of machine types, NetCDF's fill value among them. */
const CODE =
  /^(0|-1|-[789]|-9\.9+|-?(9{2,}[789]?|8{2,}|7{2,})(\.[789]+)?|-?3276[678]|65535|-?214748364[78]|-?(3\.4\d*e\+38|9\.969\d*e\+36|1e\+[23]\d))$/;

/** The spacing of this many distinct values at an end of the data shows how far the next could lie. */
const TAIL = 10;

/** Whether the value at one end of the data, `sign` −1 or 1, is apart from the rest as no draw from their tail would be. */
function isSuspect(values: Float64Array, end: number, sign: number): boolean {
  // Signed so that they rise away from that end.
  const others = values
    .filter((value) => value !== end && !Number.isNaN(value))
    .map((value) => -sign * value)
    .sort();
  const tail: number[] = [];
  for (let i = 0; i < others.length && tail.length < TAIL; i++) if (others[i] !== tail.at(-1)) tail.push(others[i]);
  if (tail.length < TAIL / 2) return end <= -99;
  const count = values.reduce((sum, value) => sum + Number(value === end), 0);
  const spacing = (tail.at(-1)! - tail[0]) / (tail.length - 1);
  const distance = (tail[0] + sign * end) / spacing;
  // Amounts such as rainfall are often exactly zero, and otherwise begin just above it.
  if (end === 0) return sign < 0 && distance > 10 && tail[0] > (others[others.length >> 1] - tail[0]) / 2;
  if (sign > 0) return end > 0 && distance > (count > 1 ? 10 : 100);
  // In whole numbers −1 may be the tail itself, and is then rarer than the values above it.
  const isPiledUp =
    tail[0] >= 0 &&
    others.length >= 20 &&
    count > 1 &&
    (!others.every(Number.isInteger) || count > 2 + others.filter((value) => value === tail[1]).length);
  return end <= -99 || distance > (count > 1 ? 4 : 20) || isPiledUp;
}

function rangeOf(
  values: Float64Array,
  isLeftOut: (value: number) => boolean,
): [low: number, high: number, count: number] {
  let [low, high, count] = [Infinity, -Infinity, 0];
  for (const value of values) {
    if (Number.isNaN(value) || isLeftOut(value)) continue;
    low = Math.min(low, value);
    high = Math.max(high, value);
    count++;
  }
  return [low, high, count];
}

/** A sentinel lies further from the other values than they spread, or is the only negative among many. */
export function blankSentinels(
  values: Float64Array,
  declared: readonly number[],
  name: string,
  reading: Reading,
): void {
  const blank = (code: number, reason: string): void => {
    values.forEach((value, i) => value === code && (values[i] = NaN));
    reading.note(`${code} ${reason} and was read as a gap. ${reading.toChange('sentinels', 'false')}`, name);
  };
  for (const code of declared) if (values.includes(code)) blank(code, 'stands alone below the table');
  const found = new Set<number>();
  const [low, high, count] = rangeOf(values, (value) => {
    if (!SENTINELS.has(value)) return false;
    found.add(value);
    return true;
  });
  // With next to no data to lie outside of, a code that fills the column is still no series.
  if (count < 3) {
    for (const code of found)
      if ((code <= -99 || code >= 999) && values.filter((value) => value === code).length >= 3)
        blank(code, 'fills the column');
    return;
  }
  for (const code of found) {
    const isFar =
      code < 0
        ? low - code > high - low || (low >= 0 && count >= 20)
        : code - high > 3 * (high - low) && code > 2 * high;
    if (isFar) blank(code, 'lies far outside the data');
  }
  warnOfCodes(values, name, reading);
}

function warnOfCodes(values: Float64Array, name: string, reading: Reading): void {
  const [least, greatest] = rangeOf(values, () => false);
  for (const [end, sign] of [
    [least, -1],
    [greatest, 1],
  ]) {
    if (!CODE.test(String(end)) || !isSuspect(values, end, sign)) continue;
    const times = values.filter((value) => value === end).length;
    reading.warn(
      'missing-code',
      `In ${quote(name)}, ${end} stands apart from the other values, ${counted(times, 'time')}, and was read as data. If it means "missing", say so with ${reading.option('na', end)}; if not, ${reading.option('sentinels', 'false')} ends this warning.`,
    );
  }
}
