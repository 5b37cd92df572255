import {
  InputError,
  interpolateGaps,
  type Context,
  type Covariates,
  type ModelSetting,
  type Reference,
  type Simulator,
  type SummaryInput,
} from '@hurstlab/core';
import { differencingOf, seriesSimulator, summaryInput, type Differencing } from '@hurstlab/inference';
import { memoise, type Random } from '@hurstlab/numerics';
import { JointPrior } from './joint-prior.ts';
import { leastSquaresOn } from './least-squares-on.ts';

/** All that simulations depend on beside the method's setting, as plain data for any worker. */
export interface Protocol {
  readonly n: number;
  /** Simulated series lose the same values as the observed one. */
  readonly gaps: readonly number[];
  readonly covariates: Covariates;
  /** Each group of summaries makes one distance. */
  readonly groups: readonly (readonly Reference[])[];
  /** Proper priors for the parameters that would otherwise have improper ones. */
  readonly priors: Readonly<Record<string, Reference>>;
}

/** Turns observed and simulated series alike into summaries. */
export class Summariser {
  private readonly groups: readonly ((input: SummaryInput) => ArrayLike<number>)[][];
  private readonly removeTerms: ((series: Float64Array) => number[]) | undefined;
  private readonly differencing: Differencing;

  constructor(
    context: Context,
    setting: ModelSetting,
    private readonly protocol: Omit<Protocol, 'priors'>,
  ) {
    const { n, covariates, groups } = protocol;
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
    const { gaps } = this.protocol;
    for (const gap of gaps) values[gap] = NaN;
    const series = this.differencing.apply(gaps.length > 0 ? interpolateGaps(values) : values);
    const input = summaryInput(series, this.removeTerms?.(series));
    return this.groups.map((group) => group.map((summary) => summary(input)));
  }
}

/** Simulates series and summarises them. */
export class Experiment {
  readonly setting: ModelSetting;
  readonly prior: JointPrior;
  private readonly summariser: Summariser;
  private readonly simulatorOf: (member: number) => Simulator;

  constructor(context: Context, given: ModelSetting, protocol: Protocol) {
    const added = Object.entries(protocol.priors).map(([name, reference]) => [
      name,
      context.create('prior', reference),
    ]);
    this.setting = {
      model: given.model,
      fixed: given.fixed,
      priors: { ...given.priors, ...Object.fromEntries(added) },
    };
    this.prior = new JointPrior(this.setting);
    this.summariser = new Summariser(context, given, protocol);
    const { members } = this.prior;
    this.simulatorOf = memoise(
      (member: number) => seriesSimulator(members[member].model, protocol.n, protocol.covariates),
      members.length,
    );
  }

  /** Writes the summaries of one series at the point; NaN where the model cannot be simulated there. */
  simulateInto(row: Float64Array, point: readonly number[], random: Random): void {
    const { member, values } = this.prior.locate(point);
    row.fill(NaN);
    try {
      let offset = 0;
      for (const group of values ? this.summariser.summarise(this.simulatorOf(member)(values, random)) : []) {
        for (const summary of group) {
          row.set(summary, offset);
          offset += summary.length;
        }
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
}
