import type { Block } from './blocks.ts';
import type { Remedy, Warning } from './notes.ts';
import type { Estimate, Fit, FitRequest } from './estimator.ts';
import type { Reference } from './reference.ts';
import type { Series } from './series.ts';
import type { TestOutcome } from './test.ts';

/** A method, as a spec or a program writes it. */
export interface MethodSpec {
  readonly model?: Reference;
  readonly estimator?: Reference;
  readonly fixed?: Readonly<Record<string, number>>;
  readonly priors?: Readonly<Record<string, Reference>>;
}

export interface RequestedMethod extends MethodSpec {
  /** Indices of values, from 0, that this method takes as gaps. */
  readonly omit?: readonly number[];
  /** For a method that fits no model: a model whose mean is fitted by least squares, and subtracted first. */
  readonly subtract?: Reference;
}

/** What an analysis wants run on one series. */
export interface Requests {
  readonly methods?: Readonly<Record<string, RequestedMethod>>;
  readonly tests?: readonly Reference[];
  /** Whatever `conclude` should know of the planning. The two may run on different machines, so it must be JSON. */
  readonly memo?: unknown;
}

/** What came of the requests. A method or a test that failed is undefined. */
export interface Answers extends FitRequest {
  readonly fits: Readonly<Partial<Record<string, Fit>>>;
  /** In the order in which they were requested. */
  readonly tests: readonly (TestOutcome | undefined)[];
  readonly memo?: unknown;
}

/** Something that a series has beside its memory. */
export interface Finding {
  /** Such as `trend`, `shift` or `season`. */
  readonly kind: string;
  /** Where it starts, counted as the series' `firstRow` is. */
  readonly row?: number;
  readonly time?: string;
  /** In rows. */
  readonly period?: number;
  readonly message: string;
}

/** With nothing but a `conclusion`, it is a remark and gets no row among the result's verdicts. */
export interface Verdict {
  /** In plain sentences, the answer first. A panel shows the first two. */
  readonly conclusion: readonly string[];
  /** The answer in a word, such as `long`. A study counts how often each is given. */
  readonly memory?: string;
  /** Of each answer that might have been given. */
  readonly probabilities?: Readonly<Record<string, number>>;
  readonly d?: Pick<Estimate, 'estimate' | 'lower' | 'upper'>;
  readonly findings?: readonly Finding[];
  /** What the conclusion's last sentence advises, for a page to offer. `purpose` completes "To …". */
  readonly next?: { readonly purpose: string; readonly remedy: Remedy };
  readonly warnings?: readonly Warning[];
  readonly blocks?: readonly Block[];
}

/** Answers a question about a series: it asks for the methods and tests that suit it, and reads their results. */
export interface Analysis {
  /** Throws an InputError for a series that it cannot take. Must be quick: for a single series it runs at planning. */
  check?(series: Series): void;
  /** Requests that are the same for every series are checked before any work, and may name regressors. */
  readonly plan: Requests | ((request: FitRequest) => Requests | Promise<Requests>);
  conclude(answers: Answers): Verdict | Promise<Verdict>;
}
