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
}

export type Covariates = Readonly<Record<string, Float64Array>>;
