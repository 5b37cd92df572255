import type { Series, Verdict } from '@hurstlab/core';
import { UNIT_ROOT_FROM, type Range } from './evidence/average.ts';
import { yearsPerRow } from './features/calendar.ts';
import { changeOffScale, isLogarithm } from './features/scale.ts';
import type { Judgement } from './judge.ts';
import { intervalName, significant } from './words.ts';

/** The span that a slope is told for, in years, and the length of record from which it is used. */
const SPANS = [
  ['a decade', 10, 30],
  ['a year', 1, 1],
  ['a day', 1 / 365.25, 3 / 365.25],
  ['an hour', 1 / 8766, 3 / 8766],
] as const;

const mapped = ({ estimate, lower, upper }: Range, map: (value: number) => number): Range => ({
  estimate: map(estimate),
  lower: map(lower),
  upper: map(upper),
});

/** In the units of the series. On another scale the line is a curve, and this is its mean slope from end to end. */
export function slopeARow({ values: { length } }: Series, { slope, centre, model: { scale } }: Judgement): Range {
  return mapped(slope, (own) => (scale ? changeOffScale(own * length, centre, scale) / length : own));
}

export function trendOf(series: Series, judgement: Judgement): NonNullable<Verdict['trend']> {
  const [perRow, years] = [slopeARow(series, judgement), yearsPerRow(series)];
  const perYear = years === undefined ? undefined : mapped(perRow, (value) => value / years);
  return { perRow, perYear, probabilityRising: judgement.slope.probabilityRising };
}

/**
 * The span that a series' slope is told for, such as "a decade", and its length in rows. A rate of growth is told by the year at
 * most. With `wanted`, it is that span if the series is dated.
 */
export function spanOf(series: Series, isRate: boolean = false, wanted?: string): { name: string; rows: number } {
  const years = yearsPerRow(series) ?? NaN;
  const suits = ([name, , from]: (typeof SPANS)[number]): boolean =>
    wanted ? name === wanted && years > 0 : years * series.values.length >= from;
  const [name, span] = SPANS.slice(Number(isRate)).find(suits) ?? ['a row', NaN];
  return { name, rows: span / years || 1 };
}

function rangeInWords(range: Range, sign: string, span: string, level: number): string {
  // Enough digits to tell the ends from the estimate.
  const digits = Math.min(
    6,
    Math.max(2, 1 + Math.ceil(Math.log10(Math.abs(range.estimate) / (range.upper - range.lower) + 1))),
  );
  const [estimate, lower, upper] = [range.estimate, range.lower, range.upper].map(
    (value) => `${significant(value, digits || 3)}${sign}`,
  );
  return `${estimate} ${span} (${intervalName(level)} ${lower} to ${upper})`;
}

/** Such as "0.038 a decade (95% interval 0.026 to 0.05)". */
export function slopeInWords(series: Series, perRow: Range, level: number): string {
  const { name, rows } = spanOf(series);
  return rangeInWords(
    mapped(perRow, (value) => rows * value),
    '',
    name,
    level,
  );
}

/** The same for the slope of logarithms, as a rate of growth. */
export function rateInWords(series: Series, perRow: Range, level: number): string {
  const { name, rows } = spanOf(series, true);
  return rangeInWords(
    mapped(perRow, (value) => 100 * Math.expm1(rows * value)),
    '%',
    name,
    level,
  );
}

export function trendSentence(series: Series, judgement: Judgement, level: number): string {
  const { slope, model, d } = judgement;
  const words = isLogarithm(model.scale)
    ? rateInWords(series, slope, level)
    : slopeInWords(series, slopeARow(series, judgement), level);
  const [article, way] = slope.estimate > 0 ? ['an', 'upward'] : ['a', 'downward'];
  if (model.degree > 1) return `It has a curved trend, whose mean slope is ${words}.`;
  if (model.degree > 0 && d.estimate >= UNIT_ROOT_FROM) return `It drifts ${way}s, with a slope of ${words}.`;
  if (model.degree > 0) return `It has ${article} ${way} trend, with a slope of ${words}.`;
  const apart = model.shifts.length > 0 ? 'Apart from its shifts, its' : 'Its';
  const upshot =
    slope.lower > 0 || slope.upper < 0 ? `so it may have ${article} ${way} trend` : 'so it shows no clear trend';
  return `${apart} slope is ${words}, ${upshot}.`;
}
