import type { Random } from '@hurstlab/numerics';
import type { Block } from './blocks.ts';
import type { Details, Warning } from './notes.ts';
import type { Series } from './series.ts';

export interface TestOutcome {
  readonly statistic: number;
  readonly pValue: number;
  readonly details?: Details;
  readonly warnings?: readonly Warning[];
  readonly blocks?: readonly Block[];
}

/** A hypothesis test. It is given a series without gaps. */
export interface Test {
  /** What a small p-value speaks against, such as "short memory (d = 0)". */
  readonly nullHypothesis: string;
  run(series: Series, random: Random): TestOutcome;
}
