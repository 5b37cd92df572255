import {
  gapIndices,
  InputError,
  someOf,
  type Reference,
  type Registry,
  type Series,
  type Warning,
} from '@hurstlab/core';
import { withStandIns } from '@hurstlab/inference';
import { addScaled, demean, dot } from '@hurstlab/numerics';
import type { Column, ReadOptions } from '@hurstlab/readers';
import { MOST_INTERPOLATED, MOST_JOINT_SERIES } from '../spec/limits.ts';
import { align, type Aligned } from './alignment.ts';
import { planDataCase } from './cases.ts';
import type { FrameCase } from './plan.ts';

const ROWS_FOR_EACH_SERIES = 4;
/** Of a series' length as a vector: less than this is left of one that is a combination of others, but for rounding. */
const NOTHING_LEFT = 1e-7;

const quoted = ({ name }: Series): string => `"${name}"`;

function requireUsable(columns: readonly Column[], { missing }: Pick<ReadOptions, 'missing'>): void {
  if (columns.length < 2)
    throw new InputError(
      `joint methods need two or more series, and there is only ${quoted(columns[0])}. Choose more columns, or in a long panel the column that names its groups.`,
      ['column'],
    );
  if (columns.length > MOST_JOINT_SERIES)
    throw new InputError(
      `joint methods take at most ${MOST_JOINT_SERIES} series, and there are ${columns.length}. Choose fewer columns.`,
      ['column'],
    );
  const spoilt = columns.find(({ fault }) => fault);
  if (spoilt) throw new InputError(spoilt.fault as string, ['column']);
  const shifted = missing === 'drop' && columns.find((column) => !column.times && column.missing);
  if (shifted)
    throw new InputError(
      `the rows have no times, so dropping the gaps of ${quoted(shifted)} would shift it against the other series. Keep them, and they are interpolated.`,
      ['missing'],
    );
}

/** Scales a vector to length 1 in place, without overflow in any units. */
function toUnit(vector: Float64Array): Float64Array {
  let largest = 0;
  for (let t = 0; t < vector.length; t++) largest = Math.max(largest, Math.abs(vector[t]));
  for (let t = 0; t < vector.length; t++) vector[t] /= largest;
  const length = Math.sqrt(dot(vector, vector));
  for (let t = 0; t < vector.length; t++) vector[t] /= length;
  return vector;
}

/** By Gram and Schmidt's orthogonalisation of the series about their means. */
function requireDistinct(all: readonly Series[]): void {
  const units = all.map(({ values }) => toUnit(demean(values)));
  const basis: Float64Array[] = [];
  units.forEach((unit, k) => {
    if (all[k].values.every((value) => value === all[k].values[0]))
      throw new InputError(`${quoted(all[k])} is constant on the rows that the series share. Leave it out.`, [
        'column',
      ]);
    const rest = unit.slice();
    for (const direction of basis) addScaled(rest, -dot(rest, direction), direction);
    const left = Math.sqrt(dot(rest, rest));
    if (left > NOTHING_LEFT) return void basis.push(toUnit(rest));
    const twin = units.findIndex((other, j) => j < k && 1 - Math.abs(dot(other, unit)) < 1e-12);
    throw new InputError(
      twin >= 0
        ? `${quoted(all[k])} is the same series as ${quoted(all[twin])}, apart from its units at most. Leave one of them out.`
        : `${quoted(all[k])} is an exact sum of multiples of the series before it, so it adds nothing to them. Leave it out.`,
      ['column'],
    );
  });
}

function withoutGaps(all: readonly Series[], missing: readonly number[]): { series: Series[]; warnings: Warning[] } {
  const rows = all[0].values.length;
  const worst = missing.indexOf(Math.max(...missing));
  if (missing[worst] > MOST_INTERPOLATED * rows)
    throw new InputError(
      `${quoted(all[worst])} lacks ${missing[worst]} of the ${rows} values that the series share, and joint methods interpolate at most ${100 * MOST_INTERPOLATED}%. Leave it out, choose a span with fewer gaps, or drop those rows with missing: drop.`,
      ['column'],
    );
  const counts = all.flatMap((one, k) => (missing[k] > 0 ? `${missing[k]} of ${quoted(one)}` : []));
  const message = `Gaps have been interpolated (${someOf(counts)}, in ${rows} rows), which can raise the d of a series, and still more that of a relation's error. Where dated rows have long gaps, missing: drop does less harm.`;
  return {
    series: all.map((one, k) => (missing[k] > 0 ? { ...one, values: withStandIns(one.values) } : one)),
    warnings: counts.length > 0 ? [{ code: 'interpolated', message }] : [],
  };
}

function alignmentNotes(columns: readonly Series[], { series, unmatched }: Aligned): string[] {
  const [{ times, values, firstRow = 1 }] = series;
  const span = times ? `${times[0]} to ${times.at(-1)}` : `row ${firstRow} to row ${firstRow + values.length - 1}`;
  const present = (one: Series): number => one.values.length - gapIndices(one.values).length;
  const longer = columns.filter((column, k) => present(column) > present(series[k]) + unmatched[k]);
  const lost = series.flatMap((one, k) => (unmatched[k] > 0 ? `${unmatched[k]} of ${quoted(one)}` : []));
  return [
    ...(longer.length > 0
      ? [`Joint methods use the span that all the series cover, ${span}. That shortens ${someOf(longer.map(quoted))}.`]
      : []),
    ...(lost.length > 0 ? [`Joint methods leave out values at times that another series lacks: ${someOf(lost)}.`] : []),
  ];
}

/** A failure is not yet final, since a transform may yet bring them to one frequency. */
function alignedIfPossible(columns: readonly Column[]): Aligned | undefined {
  try {
    return align(columns);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return undefined;
  }
}

/** The series are aligned before their transforms, so that changes are over the same steps, and again after them. */
export function planFrame(
  registry: Registry,
  columns: readonly Column[],
  options: Pick<ReadOptions, 'missing'>,
  transformsOf: (column: Column) => readonly Reference[],
  seed: number,
): { source: FrameCase; notes: string[] } {
  requireUsable(columns, options);
  const raw = alignedIfPossible(columns);
  const cases = (raw?.series ?? columns).map((series, k) => {
    try {
      return planDataCase(registry, series, transformsOf(columns[k]), seed);
    } catch (error) {
      if (!(error instanceof InputError) || error.message.includes(quoted(series))) throw error;
      throw new InputError(`in ${quoted(series)}, ${error.message}`, error.path);
    }
  });
  const transformed = cases.map(({ series }) => series);
  const final = align(transformed);
  const aligned = final.series;
  const rows = aligned[0].values.length;
  if (rows < ROWS_FOR_EACH_SERIES * aligned.length)
    throw new InputError(
      `${aligned.length} series are too many for the ${rows} rows that they share: joint methods need ${ROWS_FOR_EACH_SERIES} rows for each, and most need far more. Choose fewer columns.`,
      ['column'],
    );
  const missing = aligned.map(({ values }) => gapIndices(values).length);
  const { series, warnings } = withoutGaps(aligned, missing);
  requireDistinct(series);
  const transforms = new Map(cases.flatMap(({ transform }) => transform).map((one) => [JSON.stringify(one), one]));
  const ofTransforms = cases.flatMap(({ series: own, warnings: given = [] }) =>
    given.map(({ code, message }) => ({ code, message: `${own.name}: ${message}` })),
  );
  return {
    source: {
      kind: 'frame',
      frame: { series, times: series[0].times },
      transform: [...transforms.values()],
      missing,
      warnings: [...ofTransforms, ...warnings],
    },
    notes: [
      ...(raw ? alignmentNotes(columns, raw) : alignmentNotes(transformed, final)),
      ...cases.flatMap(({ series: own, notes = [] }) => notes.map((note) => `In "${own.name}", ${note}`)),
    ],
  };
}
