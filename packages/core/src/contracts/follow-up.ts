import type { Block } from './blocks.ts';
import type { Fit, FitRequest } from './estimator.ts';
import type { Model } from './model.ts';
import type { Warning } from './notes.ts';
import type { Values } from './parameter.ts';

export interface FollowUpRequest extends FitRequest {
  readonly fit: Fit;
  /** As fitted. Of several orders, it has the one that was chosen, or the most probable. */
  readonly model: Model;
  /** The estimate of each of that model's parameters. */
  readonly values: Values;
  /** The standardised one-step errors, one for each value: NaN at a gap, and where differences start. */
  residuals(): Float64Array;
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
