import type { Covariates, Series, Use, Values } from '@hurstlab/core';
import type { Scenario } from '../spec/each.ts';
import type { BacktestSpec } from '../spec/schema.ts';
import type { ClusterSpec } from '../spec/schema.ts';

// A plan is plain data: it can be sent to any worker, which rebuilds models and estimators from its references.

export interface PlannedMethod {
  readonly name: string;
  readonly scenario: Scenario;
  readonly model?: Use;
  /** Each case fits its own simulated model in place of `model`. */
  readonly followsSimulation?: boolean;
  /** Seconds that one task may take. */
  readonly timeout?: number;
  /** Its estimator spreads each fit over the workers. */
  readonly spreads?: boolean;
  readonly estimator: Use;
  readonly fixed: Values;
  readonly priors: Readonly<Record<string, Use>>;
}

/** One series from a file, transformed. */
export interface DataCase {
  readonly kind: 'data';
  readonly series: Series;
  readonly transform: readonly Use[];
  /** Before the transforms, where there are any. */
  readonly raw?: Series;
  /** The covariates' values after the series ends. */
  readonly future?: Covariates;
  /** Why it cannot be analysed, where the rest of a panel goes on without it. */
  readonly error?: string;
}

/** One scenario of a simulation. */
export interface SimulatedCase {
  readonly kind: 'simulated';
  readonly scenario: Scenario;
  readonly model: Use;
  readonly parameters: Values;
  readonly n: number;
  readonly replications: number;
  readonly transform: readonly Use[];
  /** The parameters that are known after the transforms. */
  readonly truth: Values;
  /** A hash of what is simulated, so that a scenario's series do not depend on which others are run. */
  readonly key: string;
}

export type Case = DataCase | SimulatedCase;

/** A plugin that a spec loaded. */
export interface PluginSource {
  readonly name: string;
  readonly version?: string;
  /** The full path of its entry module. */
  readonly file: string;
  /** Of its source. */
  readonly hash: string;
}

export interface Plan {
  readonly plugins?: readonly PluginSource[];
  /** Where relative paths in options start. */
  readonly directory?: string;
  readonly name?: string;
  readonly seed: number;
  readonly level: number;
  readonly cases: readonly Case[];
  readonly methods: readonly PlannedMethod[];
  /** Without the options that are at their defaults. */
  readonly tests: readonly Use[];
  readonly forecast?: { readonly horizon: number };
  readonly backtest?: BacktestSpec;
  /** How the data were read. */
  readonly notes?: readonly string[];
  readonly cluster?: ClusterSpec;
}

export function isStudy(plan: Plan): boolean {
  return plan.cases[0].kind === 'simulated';
}

export function seriesCount(source: Case): number {
  return source.kind === 'simulated' ? source.replications : 1;
}

/** Each series meets every method and then every test. */
export function tasksPerSeries(plan: Plan): number {
  return plan.methods.length + plan.tests.length;
}

export function taskCount(plan: Plan): number {
  return plan.cases.reduce((total, source) => total + seriesCount(source) * tasksPerSeries(plan), 0);
}

export function methodFor(method: PlannedMethod, source: Case): PlannedMethod {
  return method.followsSimulation && source.kind === 'simulated' ? { ...method, model: source.model } : method;
}
