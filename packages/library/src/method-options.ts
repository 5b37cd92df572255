import type { MethodSpec, Plugin, Reference } from '@hurstlab/core';
import type { Observations, Times } from './call.ts';
import type { Choice } from './choice.ts';
import type { StoredFit } from './stored-fit.ts';

// The options of the functions that fit a model.

interface MethodOptions extends MethodSpec {
  readonly model?: Choice<'model'>;
  readonly estimator?: Choice<'estimator'>;
  readonly priors?: Readonly<Record<string, Choice<'prior'>>>;
  /** Of every interval. Default 0.95. */
  readonly level?: number;
  /** Default 1. */
  readonly seed?: number;
  /** The columns that the model's `regressors` name. */
  readonly covariates?: Readonly<Record<string, Observations>>;
  readonly plugins?: readonly Plugin[];
  /** With them, messages, blocks and the steps of a forecast are dated. */
  readonly times?: Times;
  /** Applied first. Where they can be undone, each step of a forecast has an `original` too. */
  readonly transform?: readonly Choice<'transform'>[];
}

export interface FitOptions extends MethodOptions {
  readonly followUps?: readonly Reference[];
}

export interface ResidualsOptions extends MethodOptions {
  /** In place of a model and an estimator: a fit that was made before. Nothing is fitted again. */
  readonly fit?: StoredFit;
}

export interface ForecastOptions extends ResidualsOptions {
  /** Steps ahead. Any covariates must reach that far beyond the values. */
  readonly horizon: number;
}

export interface GenerateOptions extends ResidualsOptions {
  /** How many series. Each is drawn with its own parameters, and taken back through the transforms. */
  readonly count: number;
  /** Of each. By default that of the values. */
  readonly length?: number;
  /** Futures of the values, and not series in their place. Any covariates must reach that far. */
  readonly after?: boolean;
}
