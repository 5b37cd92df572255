import { presentValues, type Series } from '@hurstlab/core';
import { cosineTransform, inverseCosineTransform, mean, variance } from '@hurstlab/numerics';
import { examine, type Examination } from '../examine.ts';
import { shiftsOf } from '../shifts.ts';
import type { Prepared } from './compare.ts';

/** A series with more values is judged by the means of runs of rows, which have the same d. */
const MOST_VALUES = 32_768;

export interface Preparation extends Prepared {
  readonly examination: Examination;
  /** The series that was examined, each of whose rows is the mean of `stride` rows of the record. */
  readonly examined: Series;
  readonly stride: number;
  /** What the examination's values were divided by. */
  readonly unit: number;
  /** Where a value lies in the record, from 0: at the first of its rows. */
  indexOf(at: number): number;
}

function averaged({ name, values, times }: Series, stride: number): Series {
  const means = Float64Array.from({ length: Math.floor(values.length / stride) }, (_, k) =>
    mean(presentValues(values.subarray(k * stride, (k + 1) * stride))),
  );
  return { name, values: means, times: times && Array.from(means, (_, k) => times[k * stride]) };
}

/** On the scale that suits it, and without seasons, echoes, outliers or gaps. Undefined for an exact pattern. */
export function prepare(series: Series): Preparation | undefined {
  const stride = Math.ceil(presentValues(series.values).length / MOST_VALUES);
  const examined = stride > 1 ? averaged(series, stride) : series;
  const examination = examine(examined);
  if (!examination) return undefined;
  const { seasonal, factor, average } = examination;
  const { sample, adjusted, survey } = seasonal;
  const plain = factor
    ? inverseCosineTransform(cosineTransform(adjusted).map((cosine, j) => cosine * Math.sqrt(factor.weights[j])))
    : adjusted;
  const [centre, unit] = [mean(plain), Math.sqrt(variance(plain))];
  const { d, phi, theta } = survey.best.process;
  const shifted = average.likeliest(({ rival }) => rival.structure.shifts.length > 0);
  return {
    values: plain.map((value) => (value - centre) / unit),
    shares: sample.places.map((place) => place / sample.span),
    regime: { start: 0, d, phi, theta: theta[0] ?? 0 },
    shocks: survey.shocks.map((shock) => shock / unit),
    suspects: shifted ? shiftsOf(shifted, examination).map(({ start }) => start) : [],
    examination,
    examined,
    stride,
    unit,
    indexOf: (at) => stride * sample.places[at],
  };
}
