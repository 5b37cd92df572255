import type { Simulation, SimulationOptions } from '@hurstlab/core';
import { simulationOf, type Fitted, type Subject } from '@hurstlab/inference';
import type { Random } from '@hurstlab/numerics';
import type { Plan } from '../plan/plan.ts';

/** One series of a plan, as a step meets it. */
export interface Occasion {
  readonly plan: Plan;
  readonly subject: Subject;
  /** The stream of the series. */
  readonly random: Random;
  readonly isDrawn: boolean;
  /** Of a window, only the estimates are wanted. */
  readonly isWindow: boolean;
}

/** Words a failure for the user. */
export type CauseOf = (error: unknown) => string;

/** Series from a fit. Every method of a series has the same stream, and whoever asks again gets the same series. */
export function simulationFor(
  { subject, random }: Occasion,
  { fit, model }: Required<Fitted>,
  options: SimulationOptions,
): Simulation {
  return simulationOf(subject, fit, model, options, random.fork('generate'));
}
