import type { Random } from '@hurstlab/numerics';
import type { Block } from './blocks.ts';
import type { Capability, Model, Order } from './model.ts';
import type { Details, Warning } from './notes.ts';
import type { Values } from './parameter.ts';
import type { Interval, Prior } from './prior.ts';
import type { Roles } from './role.ts';
import type { Series } from './series.ts';

export interface Estimate {
  /** For a Bayesian fit, the posterior mean. */
  readonly estimate: number;
  readonly sd?: number;
  readonly lower?: number;
  readonly upper?: number;
  readonly rhat?: number;
  readonly essBulk?: number;
  readonly essTail?: number;
  /** The value was given, not estimated. */
  readonly fixed?: boolean;
}

/** Posterior draws: for each parameter, chains of equal length one after the other. */
export interface Draws {
  readonly chains: number;
  readonly columns: Readonly<Record<string, Float64Array>>;
}

/** The log marginal likelihood. */
export interface Evidence {
  readonly log: number;
  readonly mcse: number;
  /** What it is a density of, and under which improper priors. Only evidences with the same basis compare. */
  readonly basis: string;
}

/** A test of a fitted model's one-step errors. A small p-value speaks against the model. */
export interface Diagnostic {
  readonly test: string;
  /** Such as "serial correlation". */
  readonly looksFor: string;
  readonly statistic: number;
  readonly pValue: number;
  readonly lags?: number;
  readonly degreesOfFreedom: number;
}

/** Lines on common axes, which a method draws to show how it came to its estimates. */
export interface Plot {
  readonly title: string;
  /** How to read it. */
  readonly caption: string;
  readonly x: string;
  readonly y: string;
  readonly isLogLog: boolean;
  readonly lines: readonly { readonly name: string; readonly x: readonly number[]; readonly y: readonly number[] }[];
}

export interface Fit {
  readonly parameters: Readonly<Record<string, Estimate>>;
  /** The full log density at the estimates. */
  readonly logLikelihood?: number;
  readonly criteria?: Readonly<Record<string, number>>;
  readonly evidence?: Evidence;
  /** Posterior probabilities of statements such as "d > 0". */
  readonly probabilities?: Readonly<Record<string, number>>;
  /** The order that was chosen, or the most probable one. */
  readonly order?: Order;
  /** Each order, with its criterion or its probability. */
  readonly orders?: readonly Readonly<Record<string, number>>[];
  /** The prior that each parameter had, defaults included. */
  readonly priors?: Readonly<Record<string, string>>;
  readonly details?: Details;
  readonly warnings?: readonly Warning[];
  readonly draws?: Draws;
  readonly blocks?: readonly Block[];
  /** A chart of lines alone, as `blocks` can give too. */
  readonly plots?: readonly Plot[];
}

/** What a method states beside its estimator. */
export interface ModelSetting {
  readonly model: Model;
  readonly fixed: Values;
  /** Only those that the user stated. */
  readonly priors: Readonly<Record<string, Prior>>;
}

export interface FitRequest {
  readonly series: Series;
  /** Of every interval, such as 0.95. */
  readonly level: number;
  /** The only source of randomness that an estimator may use. */
  readonly random: Random;
}

/** Has the estimator's `piece` run on inputs 0…count − 1, on any workers and in any order. Inputs and outputs are plain data. */
export type Spread = (
  count: number,
  inputAt: (index: number) => unknown,
  receive: (output: unknown, index: number) => void,
) => Promise<void>;

export interface ModelFitRequest extends FitRequest, ModelSetting {
  readonly spread: Spread;
  /** How many series this estimator will be given in all, for one that can keep work from one to the next. */
  readonly seriesCount: number;
  /** The seed for such work: the same for every series. */
  readonly commonSeed: string;
}

/** Estimates memory from the series alone. */
export interface SemiparametricEstimator {
  readonly needs?: undefined;
  /** The values of d for which it claims to be consistent, with intervals that cover. */
  readonly validRange?: Interval;
  /** Of the parameters that it reports. By default those of their names, so `d` needs none. */
  readonly roles?: Roles;
  /** Its estimate of memory is taken to ignore a shift and a rescaling of the series, except for those listed. */
  readonly sensitiveTo?: readonly ('shift' | 'scale')[];
  /** Without `gaps`, the harness interpolates them and warns. */
  readonly handles?: readonly 'gaps'[];
  fit(request: FitRequest): Fit | Promise<Fit>;
}

/** Fits any model that has the capabilities it needs. */
export interface ModelEstimator {
  readonly needs: readonly Capability[];
  /** The id of the only model that it fits, which a method then need not state. */
  readonly model?: string;
  /** Its estimate of memory is taken to ignore a shift and a rescaling of the series, except for those listed. */
  readonly sensitiveTo?: readonly ('shift' | 'scale')[];
  /** The planner refuses `priors`, `candidates`, `jumps` and `innovations` unless listed, and interpolates `gaps`. */
  readonly handles?: readonly ('gaps' | 'priors' | 'candidates' | 'jumps' | 'innovations')[];
  /** Throws an InputError for a setting that it cannot fit. Runs at planning, before any work. */
  check?(setting: ModelSetting): void;
  /** A share of one fit's work, as a pure function of its input. An estimator that has it uses every worker for each fit. */
  piece?(input: unknown, setting: ModelSetting): unknown;
  fitModel(request: ModelFitRequest): Fit | Promise<Fit>;
  /** The same fit to the last digit, from pieces that repeat some of one another's work, for when workers would stand idle. */
  readonly inPieces?: Required<Pick<ModelEstimator, 'piece' | 'fitModel'>> & {
    /** The `fitModel` that it equals. A copy of the estimator that has another is not run in pieces. */
    readonly inPlaceOf?: ModelEstimator['fitModel'];
  };
}

export type Estimator = SemiparametricEstimator | ModelEstimator;
