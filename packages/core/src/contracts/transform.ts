import type { Random } from '@hurstlab/numerics';
import type { Values } from './model.ts';
import type { Series } from './series.ts';

export interface Transform {
  /** Gaps stay gaps. Throws an InputError, naming the place, for a value that it cannot take. */
  apply(series: Series, random: Random): Series;
  /**
   * The true parameters of a simulated series after this transform, as far as they are known. Without it none is, and
   * a study reports no bias.
   */
  truth?(before: Values): Values;
}
