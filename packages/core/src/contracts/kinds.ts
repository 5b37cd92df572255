import type { Analysis } from './analysis.ts';
import type { Estimator } from './estimator.ts';
import type { Executor } from './executor.ts';
import type { FollowUp } from './follow-up.ts';
import type { Innovations } from './innovations.ts';
import type { JointAnalysis, JointEstimator, JointModel, JointTest } from './joint.ts';
import type { Model } from './model.ts';
import type { Prior } from './prior.ts';
import type { Summary } from './summary.ts';
import type { Test } from './test.ts';
import type { Transform } from './transform.ts';

/** What each kind of contribution creates. */
export interface Contracts {
  model: Model;
  estimator: Estimator;
  summary: Summary;
  test: Test;
  transform: Transform;
  prior: Prior;
  innovations: Innovations;
  executor: Executor;
  analysis: Analysis;
  followUp: FollowUp;
  jointModel: JointModel;
  jointEstimator: JointEstimator;
  jointTest: JointTest;
  jointAnalysis: JointAnalysis;
}

export type Kind = keyof Contracts;
