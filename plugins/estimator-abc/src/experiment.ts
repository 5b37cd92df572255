import { InputError, type Context, type ModelSetting, type Reference, type Simulator } from '@hurstlab/core';
import { seriesSimulator, Summariser, type Summarised } from '@hurstlab/inference';
import { memoise, type Random } from '@hurstlab/numerics';
import { JointPrior } from './joint-prior.ts';

/** All that simulations depend on beside the method's setting, as plain data for any worker. */
export interface Protocol extends Summarised {
  /** Proper priors for the parameters that would otherwise have improper ones. */
  readonly priors: Readonly<Record<string, Reference>>;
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
