import { interpolateGaps, presentValues } from '@hurstlab/core';
import { addScaled, cumulateInPlace, mean, variance } from '@hurstlab/numerics';
import { clockOf } from '../features/calendar.ts';
import { offScale, onScale, type Scale } from '../features/scale.ts';
import type { Season } from '../features/seasons.ts';
import { Folding } from '../features/waves.ts';

/** The first shocks depend on how a rival is started, and do not count. */
const STARTING = 3;
/** Only so many of the latest values are used, or so many cycles of the longest season, up to a limit. */
const [LATEST, LATEST_CYCLES, MOST_VALUES] = [4000, 20, 20_000];

/** The index of the first value that is used. */
function firstUsed(length: number, seasons: readonly Pick<Season, 'period'>[]): number {
  const wanted = Math.max(LATEST, ...seasons.map(({ period }) => Math.ceil(LATEST_CYCLES * period)));
  return Math.max(0, length - Math.min(wanted, MOST_VALUES));
}

/** What is left of the values without their mean over one period about each; NaN where the series holds no such mean. */
function aboutLevel(values: Float64Array, period: number): Float64Array {
  const n = values.length;
  const filled = interpolateGaps(values);
  // A record of few cycles cannot spare its ends, and has only a line taken out.
  const half = Math.min(period, n / 3) / 2;
  if (2 * half < period) {
    const cycle = Math.min(Math.round(period), n - 1);
    const slope = (mean(filled.subarray(n - cycle)) - mean(filled.subarray(0, cycle))) / (n - cycle);
    return values.map((value, t) => value - slope * t);
  }
  const sums = cumulateInPlace(Float64Array.from({ length: n + 1 }, (_, t) => filled[t - 1] ?? 0));
  const upTo = (x: number): number => sums[Math.floor(x)] + (x % 1) * (filled[Math.floor(x)] ?? 0);
  return values.map((value, t) =>
    t + 0.5 - half < 0 || t + 0.5 + half > n ? NaN : value - (upTo(t + 0.5 + half) - upTo(t + 0.5 - half)) / period,
  );
}

/** A season's clock at the shocks that count, and at all times, past and to come. */
interface Foldings {
  readonly counted: Folding;
  readonly all: Folding;
  /** The place of each time in the period, from 0 to 1. */
  readonly phases: Float64Array;
}

/** A series as the rivals see it: its latest values, on a scale, without its fixed seasons, standardised, and with room ahead. */
export class Stage {
  /** The first `n` are the past, with gaps bridged. The others are zero. */
  readonly values: Float64Array;
  readonly n: number;
  /** The index in the series of the first value. */
  readonly first: number;
  /** 1 for each shock that counts, and 0 for the first few and those at or just after a gap. */
  readonly counted: Float64Array;
  /** Those of the shocks that count. */
  readonly rows: Int32Array;
  /** The logarithm of the slope of the standardised value in the series' own, summed over the shocks that count. */
  readonly logSlope: number;
  /** How many numbers the seasons took. */
  readonly spent: number;
  /** What the values on the scale were divided by. */
  readonly unit: number;
  private readonly means: Float64Array;
  private readonly folded = new Map<number, Foldings>();

  /** Gaps at the end of `series` are steps ahead, before those of `horizon`. */
  constructor(
    series: Float64Array,
    readonly scale: Scale | undefined,
    seasons: readonly Season[],
    horizon: number = 0,
  ) {
    const end = series.findLastIndex((value) => !Number.isNaN(value)) + 1;
    const earliest = firstUsed(end, seasons);
    this.first = earliest + series.subarray(earliest).findIndex((value) => !Number.isNaN(value));
    const past = series.subarray(this.first, end);
    const n = (this.n = past.length);
    const rest = scale ? past.map((value) => onScale(value, scale)) : past.slice();
    this.means = new Float64Array(series.length + horizon - this.first);
    for (const season of seasons.filter(({ harmonics }) => harmonics.length > 0).sort((a, b) => a.period - b.period)) {
      const clock = clockOf(series.length + horizon, season.jumps).slice(this.first);
      const swings = aboutLevel(rest, season.period);
      const known = new Folding(
        clock.subarray(0, n).filter((_, t) => !Number.isNaN(swings[t])),
        season.period,
      );
      const pattern = new Folding(clock, season.period).sum(
        season.harmonics,
        known.fit(presentValues(swings), season.harmonics),
      );
      addScaled(rest, -1, pattern.subarray(0, n));
      addScaled(this.means, 1, pattern);
    }
    const centre = mean(presentValues(rest));
    this.unit = Math.sqrt(variance(presentValues(rest))) || 1;
    this.means = this.means.map((value) => value + centre);
    this.values = new Float64Array(this.means.length);
    this.values.set(interpolateGaps(rest).map((value) => (value - centre) / this.unit));
    const pairs = past.map((value, t) => Number(t >= STARTING && !Number.isNaN(value + past[t - 1])));
    // Where hardly any two values are neighbours, those after a gap must do.
    const singles = past.map((value, t) => Number(t >= STARTING && !Number.isNaN(value)));
    this.counted = mean(pairs) > mean(singles) / 4 ? pairs : singles;
    this.rows = Int32Array.from(this.counted.keys()).filter((t) => this.counted[t] > 0);
    const slopeAt = (t: number): number => (scale ? (scale.lambda - 1) * Math.log(past[t] + (scale.offset ?? 0)) : 0);
    this.logSlope = this.rows.reduce((sum, t) => sum + slopeAt(t) - Math.log(this.unit), 0);
    this.spent = seasons.reduce((sum, { period, harmonics }) => sum + Math.min(period - 1, 2 * harmonics.length), 0);
  }

  foldings(season: Omit<Season, 'harmonics'>): Foldings {
    const { period } = season;
    if (!this.folded.has(period)) {
      const clock = clockOf(this.first + this.values.length, season.jumps).slice(this.first);
      const counted = new Folding(
        Float64Array.from(this.rows, (t) => clock[t]),
        period,
      );
      this.folded.set(period, {
        counted,
        all: new Folding(clock, period),
        phases: clock.map((tick) => (tick / period) % 1),
      });
    }
    return this.folded.get(period)!;
  }

  /** The value of the series that a standardised one stands for, so many steps after the past. */
  restored(value: number, step: number): number {
    const scaled = this.means[this.n + step] + this.unit * value;
    return this.scale ? offScale(scaled, this.scale) : scaled;
  }
}
