// Output as plain data. Fits, tests, verdicts and follow-ups return it, and the report knows nothing of what it means.

export interface TextBlock {
  readonly kind: 'text';
  /** A paragraph. It is never read as markup. */
  readonly text: string;
}

export interface TableBlock {
  readonly kind: 'table';
  /** It is written to tables/NAME.csv. */
  readonly name: string;
  readonly title: string;
  readonly columns: readonly string[];
  /** Each has a cell for every column. NaN and null are empty cells. */
  readonly rows: readonly ArrayLike<number | string | boolean | null>[];
}

/** NaN and null are gaps. A series' `times` may stand for numbers, and a date is milliseconds since 1970. */
export type Coordinates = ArrayLike<number | string | null>;

/** Layers with a name get a colour of their own, and a legend. */
export type Layer =
  | {
      readonly mark: 'line' | 'point' | 'bar';
      readonly name?: string;
      readonly x: Coordinates;
      readonly y: Coordinates;
    }
  | {
      readonly mark: 'band';
      readonly name?: string;
      readonly x: Coordinates;
      readonly lower: Coordinates;
      readonly upper: Coordinates;
    }
  /** Dashed lines across the chart, at these places on either axis. */
  | { readonly mark: 'rule'; readonly name?: string; readonly x?: Coordinates; readonly y?: Coordinates };

export interface ChartAxis {
  readonly label?: string;
  /** Default `linear`. */
  readonly scale?: 'linear' | 'log' | 'date';
}

export interface ChartBlock {
  readonly kind: 'chart';
  /** Its points are written to charts/NAME.csv. */
  readonly name: string;
  readonly title: string;
  /** How to read it. */
  readonly caption?: string;
  readonly x?: ChartAxis;
  readonly y?: ChartAxis;
  /** Each is drawn over those before it. */
  readonly layers: readonly Layer[];
}

export type Block = TextBlock | TableBlock | ChartBlock;
