import type { Draws, Registry, Use } from '@hurstlab/core';
import type { Outcome } from '../tasks/task-runner.ts';
import type { Sections } from './document.ts';

export interface FitDraws extends Draws {
  /** The position of its fit in the result's `fits`. */
  readonly fit: number;
}

export interface Collected {
  readonly sections: Sections;
  readonly draws: readonly FitDraws[];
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
): { test: string; options?: Record<string, unknown>; null: string } {
  const { use, ...options } = test;
  return {
    test: use,
    options: Object.keys(options).length > 0 ? options : undefined,
    null: registry.create('test', test).nullHypothesis,
  };
}
