import type { Random } from '@hurstlab/numerics';
import type { Block } from './blocks.ts';
import type { Estimate, Fit } from './estimator.ts';
import type { Warning } from './notes.ts';
import type { Values } from './parameter.ts';
import type { Reference } from './reference.ts';
import type { Series } from './series.ts';
import type { TestOutcome } from './test.ts';

// What acts on several series at once. Parameters have flat names, such as d[GS1] and beta[GS10,1].

/** Two or more series on one timeline. They have one length and no gaps, and none is a combination of the others. */
export interface Frame {
  readonly series: readonly Series[];
  /** A label for each row, where the data are dated. */
  readonly times?: readonly string[];
}

export interface JointRequest {
  readonly frame: Frame;
  /** Of every interval, such as 0.95. */
  readonly level: number;
  /** The only source of randomness that may be used. */
  readonly random: Random;
}

export interface JointFitRequest extends JointRequest {
  /** Where the run forecasts, and the estimator says that it can: how many steps. */
  readonly horizon?: number;
}

export interface JointForecastStep {
  readonly series: string;
  /** From 1. */
  readonly step: number;
  readonly mean: number;
  readonly sd?: number;
  readonly lower: number;
  readonly upper: number;
}

export interface JointFit extends Pick<
  Fit,
  'parameters' | 'logLikelihood' | 'criteria' | 'order' | 'details' | 'warnings' | 'blocks'
> {
  readonly forecast?: readonly JointForecastStep[];
}

export interface JointEstimator {
  /** It gives a `forecast` when it is given a `horizon`. */
  readonly forecasts?: boolean;
  fit(request: JointFitRequest): JointFit | Promise<JointFit>;
}

export interface JointTest {
  /** What a small p-value speaks against, such as "equal memory". */
  readonly nullHypothesis: string;
  run(request: JointRequest): TestOutcome | Promise<TestOutcome>;
}

/** Simulates several series, for a study. */
export interface JointModel {
  /** Their names. */
  readonly series: readonly string[];
  /** Every true value that follows from the stated ones, named as estimators name it. Throws an InputError for bad ones. */
  truth(stated: Values): Values;
  /** Gives a function that draws n values of each series. */
  simulator(n: number, stated: Values): (random: Random) => Float64Array[];
}

/** What an analysis wants run on the frame. */
export interface JointRequests {
  readonly methods?: Readonly<Record<string, { readonly estimator: Reference }>>;
  readonly tests?: readonly Reference[];
  /** Whatever `conclude` should know of the planning. It must be JSON. */
  readonly memo?: unknown;
}

/** What came of the requests. A method or a test that failed is undefined. */
export interface JointAnswers extends JointRequest {
  readonly fits: Readonly<Partial<Record<string, JointFit>>>;
  /** In the order in which they were requested. */
  readonly tests: readonly (TestOutcome | undefined)[];
  readonly memo?: unknown;
}

type Range = Pick<Estimate, 'estimate' | 'lower' | 'upper'>;

/** `series` = `constant` + `slope` × row + Σ coefficient × other series + an error of less memory. */
export interface Relation {
  /** The same, as a person would write it. */
  readonly equation: string;
  readonly series: string;
  readonly coefficients: Readonly<Record<string, Range>>;
  readonly constant: number;
  readonly slope?: number;
  /** The memory of the error. */
  readonly d: Range;
}

export interface JointVerdict {
  /** In plain sentences, the answer first. */
  readonly conclusion: readonly string[];
  /** How many lasting relations there are, or null where that is unclear. A study counts how often each is given. */
  readonly rank?: number | null;
  /** By series. */
  readonly d?: Readonly<Record<string, Range>>;
  /** Whether the series may all have one d. */
  readonly equalMemory?: boolean;
  readonly relations?: readonly Relation[];
  readonly warnings?: readonly Warning[];
  readonly blocks?: readonly Block[];
}

/** Answers a question about several series: it asks for joint methods and tests, and reads their results. */
export interface JointAnalysis {
  /** Throws an InputError for a frame that it cannot take. Must be quick, since it runs at planning. */
  check?(frame: Frame): void;
  plan(request: JointFitRequest): JointRequests | Promise<JointRequests>;
  conclude(answers: JointAnswers): JointVerdict | Promise<JointVerdict>;
}
