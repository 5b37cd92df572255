// The public entry point `hurstlab`.
export {
  InputError,
  type Draws,
  type Estimate,
  type Fit,
  type Reference,
  type Series,
  type Warning,
} from '@hurstlab/core';
export type { Result } from '@hurstlab/harness';
export { readSeries, type ReadOptions } from '@hurstlab/tables';
export { fit, simulate, type FitOptions, type SimulateOptions } from '../arrays.ts';
export { run, type RunOptions } from '../run.ts';
