import type { Warning } from '@hurstlab/core';
import { quantileOfSorted } from '@hurstlab/numerics';
import { MOMENTS, type Measurer, type Measures } from './measurer.ts';
import { furthestOut, percent, type Placing } from './placing.ts';

/** Series that reach so many times the record's largest size are no longer like it. */
const FAR = 20;

const rounded = (value: number): string => Number(value.toPrecision(value < 100 ? 2 : 3)).toLocaleString('en');

/** `length` is that of the generated series, where they do not stand in place of the record. */
export function droughtSentence(
  measurer: Measurer,
  record: Measures,
  all: readonly Measures[],
  length: number | undefined,
  level: number,
): string {
  const { names, calendar, share } = measurer;
  const told = (k: number): string[] => {
    const sorted = Float64Array.from(all, ({ whole }) => whole[k]).sort();
    return [record.whole[k], quantileOfSorted(sorted, 0.5), quantileOfSorted(sorted, level)].map(rounded);
  };
  const [run, store] = [told(names.length - 3), told(names.length - 1)];
  const spread = ([, median, high]: string[]): string =>
    `${median} in the median, and up to ${high} in ${percent(level)} of them`;
  return `The record's driest run lasts ${run[0]} ${calendar.rows}; that of the generated series${length ? ` of ${length} ${calendar.rows}` : ''} lasts ${spread(run)}. A steady demand of ${percent(share)} of the record's mean needs a reservoir that holds ${store[0]} ${calendar.rows} of it in the record; the generated series need ${spread(store)}.`;
}

export function verdictOn(measurer: Measurer, placing: Placing, level: number): { text: string; warnings: Warning[] } {
  const { statistics, pValue } = placing;
  const known = statistics.filter(({ shareBelow }) => !Number.isNaN(shareBelow));
  const inside = known.filter(({ isOutside }) => !isOutside).length;
  const text = `Of the record's ${known.length} statistics, ${inside} lie within the central ${percent(level)} of generated series of its length.`;
  if (pValue > 1 - level) return { text, warnings: [] };
  const bySeason = MOMENTS.flatMap((moment) =>
    measurer.seasons.map((g) => `${moment} of ${measurer.calendar.seasons?.names[g]}`),
  );
  const names = [...measurer.names, ...bySeason].map((name) => `the ${name.split(',')[0]}`);
  const message = `The record stands out among the generated series (p = ${Number(pValue.toPrecision(2))}): ${furthestOut(statistics, names)}. Do not rely on them where that matters, or try another model.`;
  return { text, warnings: [{ code: 'unlike-record', message }] };
}

/** Where the series go that the record never did. */
export function strayings(measurer: Measurer, record: Measures, all: readonly Measures[], level: number): Warning[] {
  const [least, greatest] = ['least value', 'greatest value'].map(
    (name) => (measures: Measures) => measurer.statistic(name, measures),
  );
  const sizeOf = (measures: Measures): number => Math.max(-least(measures), greatest(measures));
  const reach = quantileOfSorted(Float64Array.from(all, sizeOf).sort(), level) / sizeOf(record);
  const negative = least(record) >= 0 ? all.filter((one) => least(one) < 0).length : 0;
  const warnings: Warning[] = [];
  if (negative > 0)
    warnings.push({
      code: 'sign-lost',
      message: `The record is never negative, but ${negative} of ${all.length} generated series are at times. If that cannot be, take logarithms first, or state neither a model nor an estimator, so that one is chosen that keeps the sign.`,
    });
  if (reach > FAR)
    warnings.push({
      code: 'far-from-record',
      message: `Of the generated series, ${percent(1 - level)} grow to more than ${rounded(reach)} times the record's largest value, since the record leaves its growth uncertain. Trust only their early values, or ask for shorter series.`,
    });
  return warnings;
}
