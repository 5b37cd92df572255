export {
  analyseWith,
  simulateWith,
  testWith,
  transformWith,
  type AnalyseOptions,
  type SimulateOptions,
} from './arrays.ts';
export { toList, type Placed } from './call.ts';
export { chartDataWith } from './chart-data.ts';
export { stepsBeyond } from './method-call.ts';
export { describeId, listIds } from './descriptions.ts';
export { fittedWith, fitWith, forecastWith, generateWith, residualsWith, type NotedFit } from './fit.ts';
export type { FitOptions, ForecastOptions, GenerateOptions, ResidualsOptions } from './method-options.ts';
export { libraryOn, type Library } from './functions.ts';
export { DEFAULT_ANALYSIS, RELEASE, ROLLING_ESTIMATOR } from './built-ins.ts';
export { checkPluginWith } from './check-plugin.ts';
export { libraryModule, REPORT_FILES } from './library-module.ts';
export * from './portable.ts';
export {
  analyseJointWith,
  fitJointWith,
  type AnalyseJointOptions,
  type Columns,
  type FitJointOptions,
} from './joint.ts';
