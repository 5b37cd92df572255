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
function slopeARow({ values: { length } }: Series, { slope, centre, model: { scale } }: Judgement): Range {
  return mapped(slope, (own) => (scale ? changeOffScale(own * length, centre, scale) / length : own));
}

export function trendOf(series: Series, judgement: Judgement): NonNullable<Verdict['trend']> {
  const [perRow, years] = [slopeARow(series, judgement), yearsPerRow(series)];
  const perYear = years === undefined ? undefined : mapped(perRow, (value) => value / years);
  return { perRow, perYear, probabilityRising: judgement.slope.probabilityRising };
}

/** Such as "0.038 a decade (95% interval 0.026 to 0.05)". Logarithms give a rate of growth, which is told by the year at most. */
function slopeInWords(series: Series, judgement: Judgement, level: number): string {
  const { slope, model } = judgement;
  const isRate = isLogarithm(model.scale);
  const years = yearsPerRow(series) ?? NaN;
  const spans = isRate ? SPANS.slice(1) : SPANS;
  const [name, span] = spans.find(([, , from]) => years * series.values.length >= from) ?? ['a row', NaN];
  const rows = span / years || 1;
  const range = isRate
    ? mapped(slope, (value) => 100 * Math.expm1(rows * value))
    : mapped(slopeARow(series, judgement), (value) => rows * value);
  // Enough digits to tell the ends from the estimate.
  const digits = Math.min(
    6,
    Math.max(2, 1 + Math.ceil(Math.log10(Math.abs(range.estimate) / (range.upper - range.lower) + 1))),
  );
  const [estimate, lower, upper] = [range.estimate, range.lower, range.upper].map(
    (value) => `${significant(value, digits || 3)}${isRate ? '%' : ''}`,
  );
  return `${estimate} ${name} (${intervalName(level)} ${lower} to ${upper})`;
}

export function trendSentence(series: Series, judgement: Judgement, level: number): string {
  const { slope, model, d } = judgement;
  const words = slopeInWords(series, judgement, level);
  const [article, way] = slope.estimate > 0 ? ['an', 'upward'] : ['a', 'downward'];
  if (model.degree > 1) return `It has a curved trend, whose mean slope is ${words}.`;
  if (model.degree > 0 && d.estimate >= UNIT_ROOT_FROM) return `It drifts ${way}s, with a slope of ${words}.`;
  if (model.degree > 0) return `It has ${article} ${way} trend, with a slope of ${words}.`;
  const apart = model.shifts.length > 0 ? 'Apart from its shifts, its' : 'Its';
  const upshot =
    slope.lower > 0 || slope.upper < 0 ? `so it may have ${article} ${way} trend` : 'so it shows no clear trend';
  return `${apart} slope is ${words}, ${upshot}.`;
}
