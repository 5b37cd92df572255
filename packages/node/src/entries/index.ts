// The public entry point `hurstlab`.
export {
  InputError,
  type Draws,
  type Estimate,
  type Fit,
  type Fix,
  type Reference,
  type Series,
  type Warning,
} from '@hurstlab/core';
export type { Result, RunOptions } from '@hurstlab/harness';
export type {
  AnalyseJointOptions,
  AnalyseOptions,
  FitJointOptions,
  FitOptions,
  ForecastOptions,
  GenerateOptions,
  ResidualsOptions,
  SimulateOptions,
} from '@hurstlab/library';
export type { ReadOptions } from '@hurstlab/readers';
export {
  analyse,
  analyseJoint,
  fit,
  fitJoint,
  forecast,
  generate,
  readSeries,
  residuals,
  run,
  simulate,
  test,
  transform,
} from '../functions.ts';
