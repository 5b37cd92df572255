import { fixed } from '@hurstlab/core';

/** A number with as many decimals as two digits of its uncertainty deserve; without one, five digits. */
export function formatNumber(value: number | undefined, uncertainty?: number): string {
  if (value === undefined) return '';
  if (!uncertainty) return String(Number(value.toPrecision(5)));
  const decimals = 1 - Math.floor(Math.log10(uncertainty));
  if (decimals > 7 || Math.abs(value) >= 1e9) return value.toExponential(3);
  return fixed(value, Math.max(0, decimals));
}

/**
 * For the numbers of a column that come with no uncertainty. They get three digits, five from 100 on, and more where that
 * would not tell them apart. One that is rounded already keeps its digits.
 */
export function columnFormat(column: readonly number[]): (value: number) => string {
  const placeOf = (value: number): number => Math.floor(Math.log10(Math.abs(value)));
  const range = column.reduce((a, b) => Math.max(a, b), -Infinity) - column.reduce((a, b) => Math.min(a, b), Infinity);
  const isRounded = (value: number): boolean => Math.abs(value) < 1e4 && Number(value.toFixed(4)) === value;
  if (column.every((value) => isRounded(value) && Math.abs(value) < 10)) {
    const decimals = column.reduce((most, value) => Math.max(most, String(value).split('.')[1]?.length ?? 0), 0);
    return (value) => fixed(value, decimals);
  }
  return (value) => {
    if (Number.isSafeInteger(value) || isRounded(value)) return String(value);
    const decimals = Math.max((Math.abs(value) < 100 ? 2 : 4) - placeOf(value), range > 0 ? 1 - placeOf(range) : 0);
    return decimals > 7 || !(Math.abs(value) < 1e9) ? formatNumber(value) : fixed(value, Math.max(0, decimals));
  };
}

/** Only a stationary series has a Hurst exponent, of d + ½. */
export const hasHurst = (d: number): boolean => Math.abs(d) < 0.5;

/** "0.123 (0.004)". */
export function withError(value: number | undefined, error: number | undefined): string {
  return value === undefined || error === undefined
    ? formatNumber(value)
    : `${formatNumber(value, error)} (${formatNumber(error, error)})`;
}

export function percent(share: number): string {
  return `${Number((100 * share).toPrecision(6))}%`;
}

export function formatPValue(value: number | undefined): string {
  return value !== undefined && value < 0.001 ? '<0.001' : fixed(value, 3);
}

/** The uncertainty to which a forecast and its interval are rounded: about a tenth of its standard deviation. */
export function forecastPrecision({ lower, upper }: { lower: number; upper: number }): number {
  return (upper - lower) / 40;
}

/** The uncertainty to which the estimates of a path of windows are rounded. */
export function pathPrecision({ least, greatest }: { least: number; greatest: number }): number {
  return (greatest - least) / 3;
}

/** A fraction gets two decimals, or more to show two digits; from 10 it is rounded to a whole number. */
export function formatDetail(value: unknown): string {
  if (typeof value !== 'number' || Number.isInteger(value)) return String(value);
  const size = Math.abs(value);
  return formatNumber(value, size < 10 ? Math.min(0.5, size) : size);
}

/** Names come from files and specs, and a terminal would obey the control characters in them. In JSON and in a script, the escape means the same. */
export function printable(text: string): string {
  return text.replace(
    /[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
