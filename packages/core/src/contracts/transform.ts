import type { Random } from '@hurstlab/numerics';
import type { Warning } from './notes.ts';
import type { Values } from './parameter.ts';
import type { Roles } from './role.ts';
import type { Series } from './series.ts';

export interface Transform {
  /** Gaps stay gaps. Throws an InputError, naming the place, for a value that it cannot take. */
  apply(series: Series, random: Random): Series;
  /** What it makes of a series, to complete "the … of GDP". By default that is "results of" and its id. */
  readonly yields?: string;
  /** What it has settled from the series, such as an order, for the result's notes. Read from what `learn` returns. */
  readonly learntNote?: string;
  /** Reasons not to trust what it makes of a series from a file. */
  warnings?(input: Series, output: Series): readonly Warning[];
  /**
   * Needed where an output depends on later inputs, as through a mean: the transform with all that it learns taken from
   * this series. It is then applied to longer ones with the same start, so that a backtest sees no future.
   */
  learn?(training: Series): Transform;
  /** Turns `horizon` further outputs into the inputs that would follow `history`. Called on what `learn` returns. */
  inverse?(history: Series, horizon: number): (future: Float64Array) => Float64Array;
  /** How many inputs make this many outputs. Needed unless the output keeps the input's last rows. */
  inputLength?(count: number): number;
  /**
   * The true parameters of a simulated series after this transform, as far as they are known. Without it none is, and
   * a study reports no bias. A study always gives the `roles` of `before`.
   */
  truth?(before: Values, roles?: Roles): Values;
}
