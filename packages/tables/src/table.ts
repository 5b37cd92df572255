/** Cells as text, under a header. */
export interface Table {
  /** How messages name the file. */
  readonly source: string;
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** FRED-MD's transformation code of each column. */
  readonly codes?: readonly (number | undefined)[];
  /** The line of the file on which each row stands. */
  readonly lines: readonly number[];
}
