import type { Series } from './series.ts';

// What a task returns for the charts: curves thinned to as many points as can be seen.

/** Stands in for what could not be computed. */
export interface Omitted {
  readonly omitted: string;
}

export type Maybe<Value> = Value | Omitted;

export interface Point {
  readonly x: number;
  /** Null at a gap. */
  readonly y: number | null;
}

export interface Band extends Point {
  readonly lower?: number;
  readonly upper?: number;
}

export interface Correlogram {
  readonly n: number;
  readonly points: readonly Point[];
}

export interface Marginal {
  readonly parameter: string;
  /** A histogram of the unthinned draws, at the centres of its bins. */
  readonly density: readonly Point[];
  /** Evenly spaced draws, the same for every parameter. */
  readonly draws: readonly { readonly chain: number; readonly iteration: number; readonly value: number }[];
}

/** A series on its model's scale, less the fitted mean. */
export interface Remainder {
  /** What was done to it, such as "less the fitted mean". */
  readonly steps: readonly string[];
  readonly periodogram: readonly Point[];
  /** Absent where the model takes differences. */
  readonly correlogram?: Correlogram;
}

/** The last values of a series, at steps up to 0. Runs of releases up to 0.2.0 kept no times. */
export type Recent = readonly (Point & { readonly time?: string })[];

export interface FitCharts {
  /** The fitted mean, where it is not constant, on the axis of the series. */
  readonly mean?: Maybe<readonly Point[]>;
  /** Where `mean` leaves out terms that swing too often to be seen: the end of the series, and the whole mean there. */
  readonly closeUp?: { readonly values: readonly Point[]; readonly mean: readonly Point[] };
  readonly spectrum?: Maybe<readonly Point[]>;
  /** What the spectrum describes, where that is not the series as it stands. */
  readonly remainder?: Remainder;
  readonly residuals?: Maybe<{ readonly correlogram: Correlogram; readonly quantiles: readonly Point[] }>;
  readonly posterior?: Maybe<readonly Marginal[]>;
}

export interface SeriesCharts {
  readonly name: string;
  /** With `date`, x is in milliseconds since 1970. */
  readonly axis: 'date' | 'time' | 'position';
  readonly points: readonly Point[];
  readonly isThinned: boolean;
  /** As analysed, and before the transforms. */
  readonly recent: { readonly analysed: Recent; readonly original: Recent };
  readonly correlogram: Maybe<Correlogram>;
  readonly periodogram: Maybe<readonly Point[]>;
  readonly bandwidths: Maybe<{ readonly estimator: string; readonly points: readonly Band[] }>;
}

/** Estimates of d at several bandwidths, from a series without gaps. A plugin binds it to `BANDWIDTH_SCAN`. */
export type BandwidthScan = (series: Series, level: number) => SeriesCharts['bandwidths'];

export const BANDWIDTH_SCAN: symbol = Symbol.for('hurstlab.bandwidthScan');

export function isOmitted<Value extends object>(value: Maybe<Value>): value is Omitted {
  return 'omitted' in value;
}

/** The value, or an error that says why there is none. */
export function present<Value extends object>(value: Maybe<Value>): Value {
  if (isOmitted(value)) throw new Error(value.omitted);
  return value;
}
