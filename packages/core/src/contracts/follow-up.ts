import type { Block } from './blocks.ts';
import type { Fit, FitRequest } from './estimator.ts';
import type { Model } from './model.ts';
import type { Warning } from './notes.ts';
import type { Values } from './parameter.ts';
import type { Series } from './series.ts';

export interface SimulationOptions {
  /** Of each series. By default that of the record. */
  readonly length?: number;
  /** Futures of the record, and not series in its place. */
  readonly after?: boolean;
  /** Taken back through the model's scale and the transforms, as far as they can be undone. */
  readonly original?: boolean;
}

/** Series from a fit. They have no gaps. */
export interface Simulation {
  /** What they stand in for, or follow, on their own scale. */
  readonly record: Series;
  readonly times?: readonly string[];
  readonly firstRow: number;
  /** Reasons not to trust them. */
  readonly warnings: readonly Warning[];
  /** Another series, in a new array, with its own parameters from the posterior or from the likelihood. */
  next(): Float64Array;
}

export interface FollowUpRequest extends FitRequest {
  readonly fit: Fit;
  /** As fitted. Of several orders, it has the one that was chosen, or the most probable. */
  readonly model: Model;
  /** The estimate of each of that model's parameters. */
  readonly values: Values;
  /** The standardised one-step errors, one for each value: NaN at a gap, and where differences start. */
  residuals(): Float64Array;
  /** Series from the fit: by default, like `series` and on its scale. The same options give the same series. */
  simulate(options?: SimulationOptions): Simulation;
}

export interface FollowUpOutcome {
  readonly blocks?: readonly Block[];
  /** They join those of the fit. */
  readonly warnings?: readonly Warning[];
}

/** Acts on a fitted model. If it throws, the fit stands, with a warning. */
export interface FollowUp {
  run(request: FollowUpRequest): FollowUpOutcome | Promise<FollowUpOutcome>;
}
