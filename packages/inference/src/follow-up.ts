import type { Diagnostic, Fit, FitCharts, FollowUpOutcome, FollowUpRequest, Maybe, Model } from '@hurstlab/core';
import type { Random } from '@hurstlab/numerics';
import type { ForecastScore, ForecastStep, Subject } from './forecast/forecast.ts';
import type { OneStepErrors } from './residuals/one-step-errors.ts';

// The built-in follow-ups fill fields that results had before there were blocks. This is what they need for that.

export interface Fields {
  readonly diagnostics?: readonly Diagnostic[];
  readonly residuals?: Maybe<Float64Array>;
  readonly charts?: FitCharts;
  readonly forecast?: Maybe<ForecastStep[]>;
  readonly score?: ForecastScore;
  readonly isGenerated?: boolean;
}

export interface Backstage {
  readonly fit: Fit;
  /** With all its orders. Undefined for an estimator that fits no model. */
  readonly family?: Model;
  readonly subject: Subject;
  /** Computed once, however many ask. */
  errors(): OneStepErrors;
  /** That of the series, which every method shares. */
  readonly stream: Random;
  /** Words a failure for the user. */
  causeOf(error: unknown): string;
}

export interface FieldRequest extends FollowUpRequest {
  readonly backstage: Backstage;
}

export interface FieldOutcome extends FollowUpOutcome {
  readonly fields?: Fields;
}
