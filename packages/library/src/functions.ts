import type { TestOutcome } from '@hurstlab/core';
import type { Catalogue, JointFitResult, JointVerdictResult, VerdictResult } from '@hurstlab/harness';
import type { ForecastStep } from '@hurstlab/inference';
import {
  analyseWith,
  simulateWith,
  testWith,
  transformWith,
  type AnalyseOptions,
  type CallOptions,
  type SimulateOptions,
  type TransformOptions,
} from './arrays.ts';
import type { Observations } from './call.ts';
import type { Checked, CheckedJoint, Choice, Spelt } from './choice.ts';
import { fitWith, forecastWith, generateWith, residualsWith, type NotedFit } from './fit.ts';
import {
  analyseJointWith,
  fitJointWith,
  type AnalyseJointOptions,
  type Columns,
  type FitJointOptions,
} from './joint.ts';
import type { FitOptions, ForecastOptions, GenerateOptions, ResidualsOptions } from './method-options.ts';

type Options<Given, Known> = Given & Checked<Given, Known>;

/** The functions on arrays. Each runs on the calling thread, and throws an InputError for bad input. */
export interface Library {
  /** Fits one method to one series. The defaults are the model `arfima` and the estimator `mcmc`. */
  fit<const Given extends FitOptions = FitOptions>(
    values: Observations,
    options?: Options<Given, FitOptions>,
  ): Promise<NotedFit>;
  /** Forecasts `horizon` steps from a `fit`, or from a model that it fits first. */
  forecast<const Given extends ForecastOptions = ForecastOptions>(
    values: Observations,
    options: Options<Given, ForecastOptions>,
  ): Promise<ForecastStep[]>;
  /** `count` series like these values, or their futures: from a `fit`, a model that it fits first, or one that it chooses. */
  generate<const Given extends GenerateOptions = GenerateOptions>(
    values: Observations,
    options: Options<Given, GenerateOptions>,
  ): Promise<Float64Array[]>;
  /** The standardised one-step errors of a fit, one for each value: NaN at a gap, and where differences start. */
  residuals<const Given extends ResidualsOptions = ResidualsOptions>(
    values: Observations,
    options?: Options<Given, ResidualsOptions>,
  ): Promise<Float64Array>;
  /** Does the series have long memory? The verdict of `hurstlab fit`. */
  analyse<const Given extends AnalyseOptions = AnalyseOptions>(
    values: Observations,
    options?: Options<Given, AnalyseOptions>,
  ): Promise<VerdictResult>;
  /** Fits one joint estimator to several series, given by name. */
  fitJoint<const Given extends FitJointOptions = FitJointOptions>(
    series: Columns,
    options: Given & CheckedJoint<Given, FitJointOptions>,
  ): Promise<JointFitResult>;
  /** Do the series move together? The verdict of `hurstlab fit --analysis together`. */
  analyseJoint<const Given extends AnalyseJointOptions = AnalyseJointOptions>(
    series: Columns,
    options?: Given & CheckedJoint<Given, AnalyseJointOptions>,
  ): Promise<JointVerdictResult>;
  /** One hypothesis test. */
  test<const Given extends Choice<'test'>, const Call extends CallOptions = Record<never, never>>(
    values: Observations,
    test: Given & ('plugins' extends keyof Call ? unknown : Spelt<'test', Given>),
    options?: Options<Call, CallOptions>,
  ): Promise<TestOutcome>;
  /** Applies transforms in order. */
  transform<
    const Given extends Choice<'transform'> | readonly Choice<'transform'>[],
    const Call extends TransformOptions = Record<never, never>,
  >(
    values: Observations,
    transforms: Given & ('plugins' extends keyof Call ? unknown : Spelt<'transform', Given>),
    options?: Options<Call, TransformOptions>,
  ): Float64Array;
  /** One simulated series: the first of a study with the same settings and seed. */
  simulate<const Given extends SimulateOptions = SimulateOptions>(
    options: Options<Given, SimulateOptions>,
  ): Float64Array;
}

/** `catalogue` gives the built-ins of the platform. */
export function libraryOn(catalogue: () => Catalogue): Library {
  return {
    fit: (values, options) => fitWith(catalogue(), values, options),
    forecast: async (values, options) => (await forecastWith(catalogue(), values, options)).value,
    generate: async (values, options) => (await generateWith(catalogue(), values, options)).value,
    residuals: async (values, options) => (await residualsWith(catalogue(), values, options)).value,
    analyse: (values, options) => analyseWith(catalogue(), values, options),
    fitJoint: (series, options) => fitJointWith(catalogue(), series, options),
    analyseJoint: (series, options) => analyseJointWith(catalogue(), series, options),
    test: (values, test, options) => testWith(catalogue(), values, test, options),
    transform: (values, transforms, options) => transformWith(catalogue(), values, transforms, options).value,
    simulate: (options) => simulateWith(catalogue(), options),
  };
}
