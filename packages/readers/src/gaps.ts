import { counted, gapIndices, InputError, interpolateGaps, placeOf, type Series } from '@hurstlab/core';
import { weekdayOf } from './dates.ts';
import { indices } from './grid.ts';
import { quote, type Reading } from './reading.ts';

/** More working days in a row than this are missing data, and no holiday. */
const LONGEST_HOLIDAY = 5;

function without(series: Series, dropped: readonly number[]): Series {
  const isDropped = new Set(dropped);
  const kept = indices(series.values.length).filter((i) => !isDropped.has(i));
  const pick = (values: Float64Array): Float64Array => Float64Array.from(kept, (i) => values[i]);
  const { times, covariates } = series;
  return {
    ...series,
    values: pick(series.values),
    times: times && kept.map((i) => times[i]),
    covariates:
      covariates && Object.fromEntries(Object.entries(covariates).map(([name, values]) => [name, pick(values)])),
  };
}

/** The gaps that fall on closed days, or in a run short enough for a holiday. */
function nonTrading(gaps: readonly number[], times: readonly string[], closed: readonly number[]): number[] {
  const runs: number[][] = [];
  gaps.forEach((gap, i) => (gaps[i - 1] === gap - 1 ? runs.at(-1)!.push(gap) : runs.push([gap])));
  return runs.flatMap((run) => {
    const weekend = run.filter((gap) => closed.includes(weekdayOf(Date.parse(times[gap].slice(0, 10)))));
    return run.length - weekend.length <= LONGEST_HOLIDAY ? run : weekend;
  });
}

/** Applies `missing` to the gaps inside a series. Those at its ends stay: the rows after it may hold future regressors. */
export function settleGaps(
  series: Series,
  closed: readonly number[] | undefined,
  reading: Reading,
): Series & { filled?: number[] } {
  const { name, values, times } = series;
  const { missing } = reading.options;
  const isPresent = (value: number): boolean => !Number.isNaN(value);
  const [first, last] = [values.findIndex(isPresent), values.findLastIndex(isPresent)];
  const trailing = values.length - 1 - last;
  const inside = (some: Series): number[] =>
    gapIndices(some.values).filter((gap) => gap > first && gap < some.values.length - 1 - trailing);
  if (first > 0 || trailing > 0) reading.note('the gaps at the ends are trimmed.', name);
  const holidays = closed && times && missing !== 'keep' ? nonTrading(inside(series), times, closed) : [];
  const open = holidays.length > 0 ? without(series, holidays) : series;
  if (holidays.length > 0)
    reading.note(
      `${counted(holidays.length, 'day')} with no value ${holidays.length === 1 ? 'was' : 'were'} dropped as non-trading. ${reading.toChange('missing', 'keep')}`,
      name,
    );
  const gaps = inside(open);
  if (gaps.length === 0) return open;
  if (missing === 'error')
    throw new InputError(
      `${reading.source}: ${quote(name)} has ${counted(gaps.length, 'gap')}, the first at ${placeOf(open, gaps[0])}. Fill them, or set ${reading.option('missing')} to keep, drop or interpolate.`,
    );
  const verb = missing === 'drop' ? 'dropped' : missing === 'interpolate' ? 'interpolated' : 'kept';
  reading.note(
    `${counted(gaps.length, 'gap')} inside the series ${gaps.length === 1 ? 'was' : 'were'} ${verb}.${missing ? '' : ` ${reading.toChange('missing')}`}`,
    name,
  );
  if (missing !== 'interpolate') return missing === 'drop' ? without(open, gaps) : open;
  const [bridged, filled] = [interpolateGaps(open.values), open.values.slice()];
  for (const gap of gaps) filled[gap] = bridged[gap];
  return { ...open, values: filled, filled: gaps };
}
