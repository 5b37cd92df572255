import type { Draws, FitCharts, Registry, Series, Simulation, Use } from '@hurstlab/core';
import { kindIn, type Plan, type PlannedRequests } from '../plan/plan.ts';
import type { Outcome, Parts } from '../tasks/outcome.ts';
import type { Sections, StudyRow } from '../format/document.ts';

export interface FitDraws extends Draws {
  /** The position of its fit in the result's `fits`. */
  readonly fit: number;
}

export interface FitData extends FitCharts {
  /** Its position in the result's `fits`. */
  readonly fit: number;
}

export interface FitResiduals extends Pick<Series, 'values' | 'times' | 'firstRow'> {
  /** The position of its fit in the result's `fits`. */
  readonly fit: number;
}

export interface FitGenerated {
  /** The position of its fit in the result's `fits`. */
  readonly fit: number;
  readonly count: number;
  /** The series are too many to keep, so they are drawn again when they are wanted. */
  simulation(): Simulation;
}

/** One method's estimates of one parameter in one scenario of a study. */
export interface Replications extends Pick<StudyRow, 'scenario' | 'method' | 'parameter' | 'truth'> {
  /** Together they hold the `LOGGED_FIELDS` of each replication in turn. */
  blocks(): Iterable<Float64Array>;
}

export interface Collected {
  readonly sections: Sections;
  readonly draws: readonly FitDraws[];
  readonly residuals: readonly FitResiduals[];
  readonly generated?: readonly FitGenerated[];
  readonly replications: readonly Replications[];
  /** By case, for the fits that have any. */
  readonly charts: readonly (readonly FitData[])[];
  /** What the analysis asked for, and of which series. */
  readonly requests: readonly (PlannedRequests & { readonly series: string })[];
}

/** Gathers outcomes, in any order, into sections that do not depend on that order. */
export interface Collector {
  add(caseIndex: number, replication: number, procedure: number, outcome: Outcome): void;
  finish(): Collected;
}

/** The fields that say which test a row is about. */
export function testIdentity(
  registry: Registry,
  test: Use,
  procedures: Pick<Plan, 'isJoint'> = {},
): { test: string; options?: Record<string, unknown>; null: string } {
  const { use, ...options } = test;
  return {
    test: use,
    options: Object.keys(options).length > 0 ? options : undefined,
    null: registry.create(kindIn(procedures, 'test'), test).nullHypothesis,
  };
}

/** The name under which a method of the analysis is shown, apart from any of the spec's own. */
export function requestedName({ methods, analysis }: Plan, name: string): string {
  return methods.some((method) => method.name === name) ? `${analysis?.reference.use}:${name}` : name;
}

/** The tests of an analysis, less any that the spec runs anyway. */
export function furtherTests(plan: Plan, parts: Parts | undefined): Parts['tests'] {
  return (
    parts?.tests.filter(({ test }) => !plan.tests.some((own) => JSON.stringify(own) === JSON.stringify(test))) ?? []
  );
}
