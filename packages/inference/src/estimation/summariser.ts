import {
  interpolateGaps,
  type Context,
  type Covariates,
  type ModelSetting,
  type Reference,
  type SummaryInput,
} from '@hurstlab/core';
import { differencingOf, type Differencing } from '../models/differencing.ts';
import { leastSquaresOn } from './least-squares-on.ts';
import { summaryInput } from './summary-input.ts';

/** The shape of some series, and what is wanted of each. */
export interface Summarised {
  readonly n: number;
  /** Simulated series lose the same values as the observed one. */
  readonly gaps: readonly number[];
  readonly covariates: Covariates;
  /** Of summaries. In ABC each group makes one distance. */
  readonly groups: readonly (readonly Reference[])[];
}

/** Turns observed and simulated series alike into summaries. */
export class Summariser {
  private readonly groups: readonly ((input: SummaryInput) => ArrayLike<number>)[][];
  private readonly removeTerms: ((series: Float64Array) => number[]) | undefined;
  private readonly differencing: Differencing;

  constructor(
    context: Context,
    setting: ModelSetting,
    private readonly summarised: Summarised,
  ) {
    const { n, covariates, groups } = summarised;
    this.differencing = differencingOf(setting.model);
    const terms = setting.model.parameters.flatMap(({ column }) =>
      column ? [this.differencing.apply(interpolateGaps(column(n, covariates)))] : [],
    );
    this.removeTerms = leastSquaresOn(terms);
    this.groups = groups.map((group) =>
      group.map((reference) => context.create('summary', reference).prepare(n - this.differencing.lost, setting)),
    );
  }

  /** By group, then by summary. May overwrite `values`, and each result is valid until the next call. */
  summarise(values: Float64Array): ArrayLike<number>[][] {
    const { gaps } = this.summarised;
    for (const gap of gaps) values[gap] = NaN;
    const series = this.differencing.apply(gaps.length > 0 ? interpolateGaps(values) : values);
    const input = summaryInput(series, this.removeTerms?.(series));
    return this.groups.map((group) => group.map((summary) => summary(input)));
  }
}
