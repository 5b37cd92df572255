export type { AnalyseOptions, SimulateOptions } from './arrays.ts';
export type { FitOptions, ForecastOptions, GenerateOptions, ResidualsOptions } from './fit.ts';
export { libraryOn, type Library } from './functions.ts';
export { DEFAULT_ANALYSIS, RELEASE, ROLLING_ESTIMATOR } from './built-ins.ts';
export { checkPluginWith } from './check-plugin.ts';
export { libraryModule, REPORT_FILES } from './library-module.ts';
export * from './portable.ts';
