/** Equally spaced observations, oldest first. */
export interface Series {
  readonly name: string;
  /** NaN marks a gap. Never write to it: other methods read the same array. */
  readonly values: Float64Array;
  /** A label for each value, where the data are dated. */
  readonly times?: readonly string[];
  /** The data row of the first value, from 1 (the default). */
  readonly firstRow?: number;
  /** Other columns that a model asked for by name, aligned with `values`. */
  readonly covariates?: Covariates;
  /** What its transforms made of the column, in their order, such as "logarithms" and "changes". An analysis names it by these. */
  readonly derivation?: readonly string[];
  /** Where its times were put in UTC: when the local clock was moved, and by how many minutes forward. */
  readonly clockChanges?: readonly ClockChange[];
}

export interface ClockChange {
  readonly time: string;
  readonly minutes: number;
}

export type Covariates = Readonly<Record<string, Float64Array>>;
