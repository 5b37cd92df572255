import type { Answers, Use } from '@hurstlab/core';
import { methodFor, planFor, type Plan, type PlannedMethod, type PlannedView } from '../plan/plan.ts';

// What workers are asked to do. It is all plain data.

/** One thing that is done to one series. */
export type Step =
  | { readonly kind: 'method'; readonly method: PlannedMethod }
  | { readonly kind: 'test'; readonly test: Use; readonly view?: PlannedView }
  /** A whole analysis: its `plan`, the methods and tests that this asks for, and its `verdict`. */
  | { readonly kind: 'analysis' }
  | { readonly kind: 'plan' }
  | ({ readonly kind: 'verdict' } & Pick<Answers, 'fits' | 'tests' | 'memo'>)
  /** The curves that describe the series itself. */
  | { readonly kind: 'charts' };

/** Some tasks of one case. Task i is procedure i mod P on the sample at position ⌊i/P⌋, with P procedures a series. */
export interface Batch {
  readonly caseIndex: number;
  readonly tasks: readonly number[];
  /** Takes the place of the procedure, for a single task. */
  readonly step?: Step;
}

/** Part of one fit, for an estimator that spreads its work. */
export interface Piece {
  readonly method: PlannedMethod;
  readonly input: unknown;
}

/** Batches of several cases, each too small to be worth a message. */
export interface Bundle {
  readonly batches: readonly Batch[];
}

export type Work = Batch | Bundle | Piece;

export interface BatchAnswer {
  /** The outcomes, as text. */
  readonly encoded: string;
  /** On the worker's clock, simulating and encoding included. */
  readonly seconds?: number;
}

/** Errors cross threads as plain data. */
export type PieceAnswer = { readonly output: unknown } | { readonly error: string; readonly isShortage?: boolean };

/** What is done to each series of a case. */
export function proceduresOf(whole: Plan, caseIndex: number): Step[] {
  const plan = planFor(whole, whole.cases[caseIndex]);
  return [
    ...plan.methods.map((method): Step => ({ kind: 'method', method: methodFor(method, plan.cases[caseIndex]) })),
    ...plan.tests.map((test): Step => ({ kind: 'test', test })),
    ...(plan.analysis ? [{ kind: 'analysis' } as const] : []),
  ];
}

/** The references whose code a step runs. `plan` is as the step's case meets it. */
export function referencesOf(step: Step, plan: Plan): unknown {
  if (step.kind === 'method') {
    const { model, estimator, priors, subtract, transform } = step.method;
    return [model, estimator, priors, subtract, transform, model && plan.followUps];
  }
  if (step.kind === 'test') return step.view ? [step.test, step.view.subtract] : step.test;
  return step.kind === 'charts' ? [] : plan.analysis?.reference;
}
