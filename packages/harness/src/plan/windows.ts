import { InputError, someOf } from '@hurstlab/core';
import { median, memoise } from '@hurstlab/numerics';
import type { RollingSpec } from '../spec/schema.ts';
import type { Case, DataCase, Windows } from './plan.ts';

/** Each becomes a row of result.json, which must stay small enough to read. */
const MOST_WINDOW_FITS = 300_000;

/** Gives each series its windows. In a panel, one that is too short costs only itself. */
export function planWindows(
  cases: readonly Case[],
  { window, step }: RollingSpec,
  methodCount: number,
): { cases: DataCase[]; notes: string[] } {
  if (cases[0].kind !== 'data')
    throw new InputError(
      'rolling follows a series through time, and a study has none. Remove it, or write the series with hurstlab simulate.',
    );
  if (methodCount === 0)
    throw new InputError('rolling runs methods on each window, and there is none. Add one under methods.');
  const panel = cases as DataCase[];
  const longest = panel.reduce((most, { series }) => Math.max(most, series.values.length), 0);
  if (window > longest)
    throw new InputError(
      `a window of ${window} values is longer than ${panel.length > 1 ? 'every series; the longest' : 'the series, which'} has ${longest}. Choose a shorter window.`,
      ['window'],
    );
  const countOf = ({ series, error }: DataCase): number =>
    error ? 0 : Math.max(0, Math.floor((series.values.length - window) / step) + 1);
  const fits = methodCount * panel.reduce((total, source) => total + countOf(source), 0);
  if (fits > MOST_WINDOW_FITS)
    throw new InputError(
      `the windows ask for ${fits} fits, and the limit is ${MOST_WINDOW_FITS}. Raise step to ${Math.ceil((step * fits) / MOST_WINDOW_FITS) + 1} or more.`,
      ['step'],
    );
  const short = panel
    .filter((source) => !source.error && countOf(source) === 0)
    .map(({ series }) => `"${series.name}"`);
  return {
    cases: panel.map((source) => ({ ...source, windows: { length: window, step, count: countOf(source) } })),
    notes:
      short.length > 0
        ? [
            `These series are shorter than the window of ${window}, so they have no rolling estimates: ${someOf(short)}.`,
          ]
        : [],
  };
}

/**
 * Which of a series' windows have less than half as many values as the median one that has any. Their estimates would not
 * compare with the others'.
 */
export const nearlyEmptyWindows: (source: DataCase) => readonly boolean[] = memoise(({ series, windows }: DataCase) => {
  const { length, step, count } = windows as Windows;
  const before = new Int32Array(series.values.length + 1);
  series.values.forEach((value, t) => (before[t + 1] = before[t] + Number(!Number.isNaN(value))));
  const held = Array.from({ length: count }, (_, k) => before[k * step + length] - before[k * step]);
  const usual = median(Float64Array.from(held.filter(Boolean)));
  return held.map((one) => !(one >= usual / 2));
}, 1);
