import { InputError, messageOf, withoutStop, type JointModel, type Registry, type Values } from '@hurstlab/core';
import { Random } from '@hurstlab/numerics';
import type { CheckSetting } from './report.ts';
import { describeValues } from './values.ts';
import type { Sample } from './joint-requests.ts';

// The several series that joint methods are tried on.

export interface Scenario {
  /** Of its series, in the plural. */
  readonly name: string;
  readonly truth: Values;
  draw(seed: number | string): Sample;
}

/** Values of the built-in model below, by the name of what they give. */
export type Usual = Readonly<Record<string, Values>>;

const USUAL_MODEL = 'correlated-noise';

function scenarioOf(model: JointModel, name: string, stated: Values, n: number): Scenario {
  const truth = model.truth(stated);
  const simulate = model.simulator(n, stated);
  return {
    name,
    truth,
    draw: (seed) => simulate(new Random(`frame ${seed}`)).map((values, a) => ({ name: model.series[a], values })),
  };
}

/** The one that the setting states, or else the usual ones. */
export function scenariosOf(
  registry: Registry,
  { model: named, values, n = 512 }: CheckSetting,
  usual: Usual,
): Scenario[] {
  try {
    const model = named ? registry.create('jointModel', named) : registry.create('jointModel', USUAL_MODEL, 'built-in');
    if (!named && !values) return Object.entries(usual).map(([name, stated]) => scenarioOf(model, name, stated, n));
    const name = `series of the stated model${values ? ` (${describeValues(values)})` : ''}`;
    return [scenarioOf(model, name, values ?? {}, n)];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new Error(`the settings model and values give no series: ${withoutStop(messageOf(error))}.`, {
      cause: error,
    });
  }
}
