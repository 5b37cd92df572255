export { fit, simulate } from './arrays.ts';
export { createRegistry, VERSION } from './built-ins.ts';
export { planSpec, run, runSpec } from './run.ts';
export { reportPath, writeReport } from './report-directory.ts';
export { analyseFile } from './analysis/index.ts';
export { loadPlugins, type LoadedPlugin } from './load-plugins.ts';
