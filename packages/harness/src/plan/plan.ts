import {
  JOINT_KINDS,
  type Covariates,
  type Frame,
  type Series,
  type Use,
  type Values,
  type Warning,
} from '@hurstlab/core';
import type { Truth } from '@hurstlab/inference';
import type { PluginSource } from '../services/plugin-loader.ts';
import type { Defaults } from '../services/release.ts';
import type { Scenario } from '../spec/each.ts';
import type { BacktestSpec, ClusterSpec, GenerateSpec } from '../spec/schema.ts';

// A plan is plain data: it can be sent to any worker, which rebuilds models and estimators from its references.

/** How an analysis wants a method or a test to see the series. */
export interface PlannedView {
  /** Indices of the values that it takes as gaps. */
  readonly omit?: readonly number[];
  /** A model whose least-squares mean it is given the series without. */
  readonly subtract?: Use;
}

export interface PlannedMethod extends PlannedView {
  readonly name: string;
  readonly scenario: Scenario;
  readonly model?: Use;
  /** Each case fits its own simulated model in place of `model`. */
  readonly followsSimulation?: boolean;
  /** Seconds that one task may take. */
  readonly timeout?: number;
  /** When its estimator spreads a fit over the workers. */
  readonly spreads?: 'always' | 'when-idle';
  /** An analysis asked for it, so it takes no part in a backtest. */
  readonly isRequested?: boolean;
  /** The codes of the warnings that this analysis has ruled out. */
  readonly dismiss?: readonly string[];
  /** What this analysis applies for it alone. */
  readonly transform?: readonly Use[];
  readonly estimator: Use;
  readonly fixed: Values;
  readonly priors: Readonly<Record<string, Use>>;
}

export interface PlannedRequests {
  readonly methods: readonly PlannedMethod[];
  readonly tests: readonly Use[];
  readonly testsSee?: PlannedView;
  readonly memo?: unknown;
}

export interface PlannedAnalysis {
  readonly reference: Use;
  /** Where they are the same for every series. */
  readonly requests?: PlannedRequests;
}

/** Window k, from 0, holds the `length` values from index k × `step`. */
export interface Windows {
  readonly length: number;
  readonly step: number;
  readonly count: number;
}

/** One series from a file, transformed. */
export interface DataCase {
  readonly kind: 'data';
  readonly series: Series;
  /** What its random streams are forked by, where that is not its name. */
  readonly seedName?: string;
  readonly transform: readonly Use[];
  /** Before the transforms, where there are any. */
  readonly raw?: Series;
  /** Indices of the values before the transforms that were filled from their neighbours. */
  readonly filled?: readonly number[];
  /** The covariates' values after the series ends. */
  readonly future?: Covariates;
  /** Only the methods meet them. */
  readonly windows?: Windows;
  /** Of its transforms. Every fit and test of it carries them. */
  readonly warnings?: readonly Warning[];
  /** What its transforms settled. */
  readonly notes?: readonly string[];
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
  readonly truth: Truth;
  /** A hash of what is simulated, so that a scenario's series do not depend on which others are run. */
  readonly key: string;
  /** Of a joint model: the names of the series that it draws together. */
  readonly names?: readonly string[];
}

/** All the chosen series of a file, aligned and transformed. It comes after any cases of single series. */
export interface FrameCase {
  readonly kind: 'frame';
  readonly frame: Frame;
  /** Those of any of its series. */
  readonly transform: readonly Use[];
  /** By series, how many gaps were interpolated. */
  readonly missing: readonly number[];
  /** Every fit and test of it carries them. */
  readonly warnings: readonly Warning[];
}

export type Case = DataCase | SimulatedCase | FrameCase;

/** What is done to each series, or to all together. */
export interface Procedures {
  readonly methods: readonly PlannedMethod[];
  /** Without the options that are at their defaults. */
  readonly tests: readonly Use[];
  readonly analysis?: PlannedAnalysis;
  /** They name joint contributions. */
  readonly isJoint?: boolean;
}

export interface Plan extends Procedures {
  readonly plugins?: readonly PluginSource[];
  /** Where relative paths in options start. */
  readonly directory?: string;
  readonly name?: string;
  readonly seed: number;
  readonly level: number;
  readonly cases: readonly Case[];
  readonly joint?: Procedures;
  /** Those that the spec lists. */
  readonly followUps?: readonly Use[];
  /** The transforms come from the file's own codes, and not from the spec alone. */
  readonly isCoded?: boolean;
  readonly defaults: Defaults;
  /** A report will be made, so tasks return the data of its charts. */
  readonly hasReport?: boolean;
  readonly forecast?: { readonly horizon: number };
  readonly backtest?: BacktestSpec;
  readonly generate?: GenerateSpec;
  /** What the result says of how the data were read and the spec was understood. */
  readonly notes?: readonly string[];
  /** Of the spec itself. */
  readonly warnings?: readonly Warning[];
  readonly cluster?: ClusterSpec;
}

export function isStudy(plan: Plan): boolean {
  return plan.cases[0]?.kind === 'simulated';
}

export function isJointCase(source: Case): boolean {
  return source.kind === 'frame' || (source.kind === 'simulated' && source.names !== undefined);
}

/** The plan as one of its cases meets it. For several series together, the joint procedures stand in place of the others. */
export function planFor(plan: Plan, source: Case): Plan {
  if (!isJointCase(source)) return plan;
  const { methods = [], tests = [], analysis } = plan.joint ?? {};
  return {
    ...plan,
    methods,
    tests,
    analysis,
    isJoint: true,
    followUps: undefined,
    backtest: undefined,
    generate: undefined,
  };
}

/** The plan without its frame. The other cases keep their places. */
export function withoutFrame(plan: Plan): Plan {
  return plan.cases.at(-1)?.kind === 'frame' ? { ...plan, cases: plan.cases.slice(0, -1) } : plan;
}

export type PlainKind = keyof typeof JOINT_KINDS;

export function kindIn<K extends PlainKind>(
  { isJoint }: Pick<Procedures, 'isJoint'>,
  kind: K,
): K | (typeof JOINT_KINDS)[K] {
  return isJoint ? JOINT_KINDS[kind] : kind;
}

/** The number of values in one sample of a case, over all its series. */
export function sampleLength(source: Case): number {
  if (source.kind === 'simulated') return source.n * (source.names?.length ?? 1);
  const all = source.kind === 'frame' ? source.frame.series : [source.series];
  return all.length * all[0].values.length;
}

export function seriesCount(source: Case): number {
  return source.kind === 'simulated' ? source.replications : 1;
}

export function windowCount(source: Case): number {
  return (source.kind === 'data' && source.windows?.count) || 0;
}

/** What a task is done on: a simulated series, or a series from a file, whole or in part. Indices count from 0. */
export type Sample = { readonly kind: 'replication' | 'whole' | 'window'; readonly index: number };

export function sampleCount(source: Case): number {
  return seriesCount(source) + windowCount(source);
}

/** A case's samples are numbered in a row: its replications, or else the whole series and then its windows. */
export function sampleAt(source: Case, position: number): Sample {
  if (source.kind === 'simulated') return { kind: 'replication', index: position };
  return position === 0 ? { kind: 'whole', index: 0 } : { kind: 'window', index: position - 1 };
}

/** How many of the first procedures a sample meets. */
export function proceduresMet(plan: Procedures, { kind }: Sample): number {
  return kind === 'window' ? plan.methods.length : tasksPerSeries(plan);
}

/** Each series meets every method, then every test, and then the analysis. */
export function tasksPerSeries(plan: Procedures): number {
  return plan.methods.length + plan.tests.length + Number(plan.analysis !== undefined);
}

export function taskCount(plan: Plan): number {
  return plan.cases.reduce(
    (total, source) =>
      total + seriesCount(source) * tasksPerSeries(planFor(plan, source)) + windowCount(source) * plan.methods.length,
    0,
  );
}

export function methodFor(method: PlannedMethod, source: Case): PlannedMethod {
  return method.followsSimulation && source.kind === 'simulated' ? { ...method, model: source.model } : method;
}

/** Of a larger panel, only the first series is drawn in full. */
const MOST_SERIES_DRAWN = 3;

export function isDrawn(plan: Plan, caseIndex: number): boolean {
  const { cases, hasReport } = plan;
  const count = cases.length - Number(cases.at(-1)?.kind === 'frame');
  return Boolean(hasReport) && cases[caseIndex].kind === 'data' && (caseIndex === 0 || count <= MOST_SERIES_DRAWN);
}
