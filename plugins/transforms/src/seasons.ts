import { InputError, placeOf, Type, type Series } from '@hurstlab/core';

/** A period that is not whole is cut into at least this many seasons, so that the mean hardly moves within one. */
const FEWEST_PHASES = 96;
/** A stretch of the cycle as long as February speaks for itself. A shorter one may be empty or constant by chance. */
const MONTH = 1 / 13.1;
/** A season with fewer values borrows from its neighbours. */
const FEWEST_ALONE = 15;

export const PERIOD_OPTION = Type.Optional(
  Type.Number({
    minimum: 2,
    description: 'Values in one cycle, such as 12 for months or 365.25 for days. Without it all are of one season',
  }),
);

/** The values of each season, without gaps, in the order of the cycle. */
export type Samples = readonly Float64Array[];

/** The seasons of a cycle that starts at the first row. */
export class Seasons {
  readonly count: number;

  constructor(readonly period: number = 1) {
    this.count = Number.isInteger(period) ? period : Math.max(FEWEST_PHASES, Math.round(period));
  }

  /** The season of the row t, from 0. */
  at(t: number): number {
    return Math.round(((t % this.period) / this.period) * this.count) % this.count;
  }

  /** The seasons of the rows that follow `history`. */
  after(history: Series, horizon: number): Int32Array {
    return new Int32Array(horizon).map((_, h) => this.at(history.values.length + h));
  }

  /** Words for a message that name the season by its first row, if the series has seasons. */
  describe(series: Series, season: number): string {
    if (this.count === 1) return '';
    const t = series.values.findIndex((_, row) => this.at(row) >= season);
    return ` in the season of ${placeOf(series, Math.max(0, t))}`;
  }

  /** Refuses a series that does not show every part of the cycle. `id` is that of the transform that asks. */
  samplesOf(series: Series, id: string): Samples {
    const { name, values } = series;
    if (values.length < 2 * this.period) {
      const [need, fix] = this.count === 1 ? ['values', ''] : [`periods of ${this.period} values`, ', or check period'];
      throw new InputError(`${id} needs two ${need}, but "${name}" has ${values.length}. Use more data${fix}.`);
    }
    const lists = Array.from({ length: this.count }, (): number[] => []);
    const withGaps = new Set<number>();
    values.forEach((value, t) => (Number.isNaN(value) ? withGaps.add(this.at(t)) : lists[this.at(t)].push(value)));
    const samples = lists.map((list) => Float64Array.from(list));
    const stretches = longStretches(samples.map(({ length }) => (length === 0 ? 0 : NaN)));
    const unseen = stretches.flat().find((season) => withGaps.has(season));
    if (unseen === undefined) return samples;
    throw new InputError(
      `${id} finds only gaps in "${name}"${this.describe(series, unseen)}. Fill in the gaps, or check period.`,
    );
  }
}

/** The runs of one label round the cycle that last a month in the year. NaN is in no run, and undefined does not end one. */
function longStretches(labels: readonly (number | undefined)[]): number[][] {
  const labelled = [...labels.keys()].filter((season) => labels[season] !== undefined);
  const runs: number[][] = [];
  labelled.forEach((season, k) => {
    if (k > 0 && labels[season] === labels[labelled[k - 1]]) runs[runs.length - 1].push(season);
    else runs.push([season]);
  });
  if (runs.length > 1 && labels[labelled[0]] === labels[labelled[labelled.length - 1]])
    runs[0] = [...(runs.pop() as number[]), ...runs[0]];
  const spanOf = (run: number[]): number => ((run[run.length - 1] - run[0] + labels.length) % labels.length) + 1;
  return runs.filter((run) => !Number.isNaN(labels[run[0]]) && spanOf(run) >= MONTH * labels.length);
}

/** The seasons of each long stretch of the cycle that always has the same value, as a dry month does. */
export function constantSeasons(samples: Samples): number[] {
  const labels = samples.map((sample) => (sample.every((value) => value === sample[0]) ? sample.at(0) : NaN));
  return longStretches(labels)
    .filter((run) => run.length > 1 || samples[run[0]].length > 1)
    .flat();
}

/** How far a window may reach to each side before its ends meet. */
export function widestReach(samples: Samples): number {
  return Math.floor((samples.length - 1) / 2);
}

/** The season and those within `reach` of it, or as many more as it takes to hold enough values. */
export function windowOf(samples: Samples, season: number, reach: number): number[] {
  const window = [season];
  let held = samples[season].length;
  for (let step = 1; step <= widestReach(samples) && (step <= reach || held < FEWEST_ALONE); step++) {
    for (const neighbour of [(season + step) % samples.length, (season - step + samples.length) % samples.length]) {
      window.push(neighbour);
      held += samples[neighbour].length;
    }
  }
  return window;
}
