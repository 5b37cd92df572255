import { InputError, interpolateGaps, type Series } from '@hurstlab/core';
import { calendarOf, type Calendar } from './calendar.ts';
import { driestRun, lagOneCorrelation, momentsBy, reservoir, standardised } from './statistics.ts';

export const MOMENTS = ['mean', 'deviation', 'skew'] as const;

/** The statistics of one series: those of all of it, and then each season's moments. */
export interface Measures {
  readonly whole: number[];
  readonly bySeason: number[];
}

/** Measures any series against one record's seasons and mean. */
export class Measurer {
  readonly calendar: Calendar;
  /** Of the statistics of a whole series. The last is the reservoir, where there is one. */
  readonly names: readonly string[];
  readonly hasReservoir: boolean;
  /** Those in which the record has values. */
  readonly seasons: readonly number[];
  private readonly usual: readonly number[];
  private readonly mean: number;

  /** `share` of the record's mean is the demand. `memoryOf` estimates d. */
  constructor(
    { values, times }: Series,
    readonly share: number,
    private readonly memoryOf: (values: Float64Array) => Promise<number>,
  ) {
    this.calendar = calendarOf(times);
    this.mean = momentsBy(values, new Uint8Array(values.length), 1)[0].mean;
    const means = momentsBy(values, this.groupsOf(times, values.length), this.groupCount).map(({ mean }) => mean);
    this.usual = means.map((mean) => (Number.isNaN(mean) ? this.mean : mean));
    this.seasons = this.calendar.seasons ? [...means.keys()].filter((g) => !Number.isNaN(means[g])) : [];
    this.hasReservoir = !values.some((value) => value < 0);
    const { rows } = this.calendar;
    this.names = [
      ...MOMENTS,
      'least value',
      'greatest value',
      'lag-one correlation',
      'lag-one correlation of sizes',
      'd',
      `length of the driest run, in ${rows}`,
      'deficit of the driest run',
      ...(this.hasReservoir ? [`reservoir, in ${rows} of demand`] : []),
    ];
  }

  /** For series of this length at these times. Without times they have no seasons. */
  at(times: readonly string[] | undefined, length: number): (values: Float64Array) => Promise<Measures> {
    const [groups, asOne] = [this.groupsOf(times, length), new Uint8Array(length)];
    const usual = times ? this.usual : [this.mean];
    return async (values) => {
      const [all] = momentsBy(values, asOne, 1);
      const moments = momentsBy(values, groups, this.groupCount);
      const [filled, even] = [interpolateGaps(values), standardised(values, groups, moments)];
      const run = driestRun(filled, groups, usual);
      const whole = [
        ...MOMENTS.map((key) => all[key]),
        filled.reduce((a, b) => Math.min(a, b)),
        filled.reduce((a, b) => Math.max(a, b)),
        lagOneCorrelation(even),
        lagOneCorrelation(even.map(Math.abs)),
        await this.memoryOf(even).catch((error: unknown) =>
          error instanceof InputError ? NaN : Promise.reject(error),
        ),
        run.length,
        run.deficit,
        ...(this.hasReservoir ? [reservoir(filled, this.share * this.mean)] : []),
      ];
      return { whole, bySeason: MOMENTS.flatMap((key) => this.seasons.map((g) => moments[g][key])) };
    };
  }

  /** The statistic of that name. */
  statistic(name: string, { whole }: Measures): number {
    return whole[this.names.indexOf(name)];
  }

  private get groupCount(): number {
    return this.calendar.seasons?.names.length ?? 1;
  }

  private groupsOf(times: readonly string[] | undefined, length: number): Uint8Array {
    const { seasons } = this.calendar;
    return seasons && times ? Uint8Array.from(times, seasons.at) : new Uint8Array(length);
  }
}
