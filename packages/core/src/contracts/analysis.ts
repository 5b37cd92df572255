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

/** How a method or a test is to see the series. */
export interface SeriesView {
  /** Indices of values, from 0, that are taken as gaps. */
  readonly omit?: readonly number[];
  /** Where no model is fitted: a model whose mean is fitted by least squares, on its own scale, and subtracted first. */
  readonly subtract?: Reference;
}

export interface RequestedMethod extends MethodSpec, SeriesView {
  /** The codes of the estimator's warnings whose worry the analysis has itself ruled out. They are not passed on. */
  readonly dismiss?: readonly string[];
  /** Applied for this method alone, after the run's own, and in place of `omit` and `subtract`. */
  readonly transform?: readonly Reference[];
}

/** What an analysis wants run on one series. */
export interface Requests {
  readonly methods?: Readonly<Record<string, RequestedMethod>>;
  readonly tests?: readonly Reference[];
  /** How all the tests see the series; by default, as it is. */
  readonly testsSee?: SeriesView;
  /** Whatever `conclude` should know of the planning. The two may run on different machines, so it must be JSON. */
  readonly memo?: unknown;
}

export interface PlanRequest extends FitRequest {
  /** Where the run forecasts: how many steps. */
  readonly horizon?: number;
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

type Range = Pick<Estimate, 'estimate' | 'lower' | 'upper'>;

/** A place where d changes. Rows are counted as the series' `firstRow` is, and `row` is the first with the new d. */
export interface ChangePoint {
  readonly row: number;
  readonly time?: string;
  /** The interval of `row`. */
  readonly lowerRow: number;
  readonly upperRow: number;
  /** The d on either side. */
  readonly before: Range;
  readonly after: Range;
}

/** With nothing but a `conclusion`, it is a remark and gets no row among the result's verdicts. */
export interface Verdict {
  /** In plain sentences, the answer first. A panel shows the first two. */
  readonly conclusion: readonly string[];
  /** What was analysed, such as "the monthly changes of GS10". */
  readonly subject?: string;
  /** The answer in a word, such as `long`. A study counts how often each is given. */
  readonly memory?: string;
  /** Of each answer that might have been given. */
  readonly probabilities?: Readonly<Record<string, number>>;
  readonly d?: Range;
  /** Correlations last at least this long, at the run's level. */
  readonly reach?: { readonly rows: number };
  /** The slope of a straight line, in the units of the series. `perYear` needs dates. */
  readonly trend?: {
    readonly perRow: Range;
    readonly perYear?: Range;
    readonly probabilityRising: number;
  };
  /** The probability that d changes at all and, in the order of time, where it does. */
  readonly change?: { readonly probability: number; readonly points: readonly ChangePoint[] };
  readonly findings?: readonly Finding[];
  /** What the conclusion's last sentence advises, for a page to offer. `purpose` completes "To …". */
  readonly next?: { readonly purpose: string; readonly remedy: Remedy };
  readonly warnings?: readonly Warning[];
  readonly blocks?: readonly Block[];
}

/** The verdicts on several series, in the order of their columns. A series that could not be analysed has none. */
export interface Panel {
  readonly members: readonly { readonly series: Series; readonly verdict?: Verdict }[];
  readonly level: number;
}

/** Answers a question about a series: it asks for the methods and tests that suit it, and reads their results. */
export interface Analysis {
  /** Throws an InputError for a series that it cannot take. Must be quick: for a single series it runs at planning. */
  check?(series: Series): void;
  /** Requests that are the same for every series are checked before any work, and may name regressors. */
  readonly plan: Requests | ((request: PlanRequest) => Requests | Promise<Requests>);
  conclude(answers: Answers): Verdict | Promise<Verdict>;
  /** What is said of several series together. It is shown in place of their own sentences and blocks. */
  concludePanel?(panel: Panel): Pick<Verdict, 'conclusion' | 'blocks' | 'warnings'>;
}
