import { fixed, type Series } from '@hurstlab/core';
import { yearsPerRow } from './features/calendar.ts';

/** In years. */
const [DAY, HOUR] = [1 / 365.25, 1 / 8766];
const UNITS = [
  ['year', 1],
  ['month', 1 / 12],
  ['week', 7 * DAY],
  ['day', DAY],
  ['hour', HOUR],
  ['minute', HOUR / 60],
  ['second', HOUR / 3600],
] as const;

/** The shortest and the longest row, in years, that each word suits. Trading days come to 1.45 days a row. */
const CADENCES = [
  ['hourly', 0.99 * HOUR, 1.01 * HOUR],
  ['daily', 0.99 * DAY, 1.5 * DAY],
  ['weekly', 6.9 * DAY, 7.1 * DAY],
  ['monthly', 0.082, 0.085],
  ['quarterly', 0.24, 0.26],
  ['yearly', 0.99, 1.01],
] as const;

export const twoPlaces = (value: number): string => fixed(value, 2);
export const probability = (value: number): string => `probability ${value > 0.99 ? 'over 0.99' : twoPlaces(value)}`;
export function significant(value: number, digits: number): string {
  const text = value.toPrecision(digits);
  return text.includes('e') ? String(Number(text)) : text;
}

export const percent = (share: number): string => `${Number((100 * share).toPrecision(6))}%`;
export const intervalName = (level: number): string => `${percent(level)} interval`;
export const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

export function listed(items: readonly string[], word: string): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} ${word} ${items.at(-1)}` : items[0];
}

/** So many rows, in calendar time where the series is dated, rounded down to that many digits. */
export function duration(series: Series, rows: number, digits: number): string {
  const years = rows * (yearsPerRow(series) ?? NaN);
  const [name, length] = UNITS.find(([, one]) => years >= 2 * one) ?? ['row', NaN];
  const count = Math.floor((years / length || rows) + 0.01);
  const step = 10 ** Math.max(0, String(count).length - digits);
  return `${(count - (count % step)).toLocaleString('en')} ${name}s`;
}

/** What is analysed, such as "the monthly changes of GS10", or the bare name where no transform was applied. */
export function subjectOf(series: Series): string {
  const years = yearsPerRow(series) ?? NaN;
  const [cadence] = CADENCES.find(([, least, most]) => years >= least && years <= most) ?? [];
  const { derivation = [], name } = series;
  const first = derivation.findIndex((noun) => noun.endsWith('changes'));
  return derivation.reduce((of, noun, k) => `the ${cadence && k === first ? `${cadence} ` : ''}${noun} of ${of}`, name);
}

/** The same, for a sentence: a bare name is given as: the series "name". */
export const subjectInWords = (series: Series): string =>
  series.derivation ? subjectOf(series) : `the series "${series.name}"`;
