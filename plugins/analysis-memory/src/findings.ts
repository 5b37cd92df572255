import { gapIndices, placeOf, type Finding, type Series } from '@hurstlab/core';
import type { Factor } from './factors/factor.ts';
import { CUSTOMARY_PERIODS, yearsPerRow } from './features/calendar.ts';
import { changeOffScale, isLogarithm, type Scale } from './features/scale.ts';
import type { Season } from './features/seasons.ts';
import type { Spread } from './features/spread.ts';

const MOST_LISTED = 5;

/** Without its sign, to three significant digits. */
const magnitude = (value: number): string => String(Number(Math.abs(value).toPrecision(3)));

/** A date or a year speaks for itself. */
export function whereIs(series: Series, index: number): string {
  return series.times && yearsPerRow(series) ? series.times[index] : placeOf(series, index);
}

export function placed(series: Series, index: number): Pick<Finding, 'row' | 'time'> {
  return { row: (series.firstRow ?? 1) + index, time: series.times?.[index] };
}

/** A size on the scale that was judged, without its sign: as a share for logarithms, and otherwise in the series' units at its `centre`. */
export function sizeIn(size: number, centre: number, scale: Scale | undefined): string {
  if (!scale) return magnitude(size);
  if (isLogarithm(scale)) return `${magnitude(100 * Math.expm1(size))}%`;
  return magnitude(changeOffScale(size, centre, scale));
}

export function shiftFinding(series: Series, index: number, isUp: boolean, size: string): Finding {
  return {
    kind: 'shift',
    ...placed(series, index),
    message: `Its level shifts ${isUp ? 'up' : 'down'} by about ${size} at ${whereIs(series, index)}.`,
  };
}

export function factorFindings(factor: Factor | undefined): Finding[] {
  return factor ? [{ kind: factor.kind, period: factor.lag, message: factor.message }] : [];
}

export function scaleFindings(scale: Scale | undefined): Finding[] {
  if (!scale) return [];
  const name = scale.lambda === 0 ? 'logarithms' : 'square roots';
  const offset = scale.offset ? `, after adding ${scale.offset} for the sake of its zeros` : '';
  return [
    { kind: 'scale', message: `It was judged in ${name}${offset}, which suit it much better than its own scale.` },
  ];
}

export function spreadFindings(series: Series, { season, change }: Spread = {}): Finding[] {
  const times = (ratio: number): string => `${Number(ratio.toPrecision(2))} times`;
  const findings: Finding[] = [];
  if (season) {
    const period = Number(season.period.toPrecision(6));
    const message = `Its spread has a ${season.name ? `${season.name} ` : ''}season of ${Number(period.toFixed(2))} rows: at its widest, it is ${times(season.ratio)} what it is at its narrowest.`;
    findings.push({ kind: 'seasonal-variance', period, message });
  }
  if (change) {
    const message = `From ${whereIs(series, change.index)} on, its shocks are ${times(change.ratio)} as large as before.`;
    findings.push({ kind: 'variance-change', ...placed(series, change.index), message });
  }
  return findings;
}

export function seasonFinding({ period, name }: Season, amplitude: string): Finding {
  const isSeason = name !== undefined || CUSTOMARY_PERIODS.includes(period);
  const length = isSeason || Number.isInteger(period) ? Number(period.toFixed(2)) : `about ${magnitude(period)}`;
  const kind = isSeason ? 'season' : 'cycle';
  return {
    kind,
    period: Number(period.toPrecision(6)),
    message: `It has a ${name ? `${name} ` : ''}${kind}, with a period of ${length} rows and an amplitude of about ${amplitude}.`,
  };
}

export function outlierFindings(series: Series, indices: readonly number[]): Finding[] {
  if (indices.length === 0) return [];
  const more = indices.length > MOST_LISTED ? `, and ${indices.length - MOST_LISTED} more` : '';
  const places = indices
    .slice(0, MOST_LISTED)
    .map((index) => whereIs(series, index))
    .join(', ');
  const subject =
    indices.length === 1
      ? 'One outlier would distort d, and was'
      : `${indices.length} outliers would distort d, and were`;
  return [{ kind: 'outliers', ...placed(series, indices[0]), message: `${subject} left out: at ${places}${more}.` }];
}

/** Of consecutive numbers among rising `indices`: the first, where several tie. */
function longestRun(indices: ArrayLike<number>): { start: number; length: number } {
  let longest = { start: 0, length: 0 };
  for (let k = 0, first = 0; k < indices.length; k++) {
    if (indices[k] !== indices[k - 1] + 1) first = k;
    if (k - first + 1 > longest.length) longest = { start: indices[first], length: k - first + 1 };
  }
  return longest;
}

/** One for all the gaps, placed at the longest. */
export function gapFindings(series: Series): Finding[] {
  const gaps = gapIndices(series.values);
  const longest = longestRun(gaps);
  if (longest.length === 0) return [];
  const [from, to] = [0, longest.length - 1].map((offset) => whereIs(series, longest.start + offset));
  const run = longest.length === 1 ? `at ${from}` : `from ${from} to ${to}`;
  const missing = `${gaps.length} of its ${series.values.length} values ${gaps.length === 1 ? 'is' : 'are'} missing`;
  const where =
    longest.length === gaps.length
      ? `in one gap ${run}`
      : `and the ${longest.length === 1 ? 'first' : 'longest'} gap is ${run}`;
  return [
    { kind: 'gap', ...placed(series, longest.start), message: `${missing}, ${where}. The answer rests on the others.` },
  ];
}

export function noiseFinding(isHidden: boolean): Finding {
  const message = isHidden
    ? 'Long memory under strong noise would explain it nearly as well as short memory does.'
    : 'White noise lies over its memory, so estimators that do not allow for noise give too low a d.';
  return { kind: 'noise', message };
}

/** An ordinary GARCH process of some hundreds of values often reaches a lower probability than this. */
const BEYOND_GARCH = 0.995;

export function volatilityFinding(probability: number): Finding {
  const message =
    probability > BEYOND_GARCH
      ? 'Its volatility has long memory: large moves come together, and calm and turbulent spells both last long.'
      : 'Its volatility is persistent: large moves come together. That looks like long memory, though a GARCH process can look the same.';
  return { kind: 'volatility', message };
}
