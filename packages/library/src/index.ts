export { fit, simulate } from './arrays.ts';
export { createRegistry, VERSION } from './built-ins.ts';
export { mergeShards } from './merge.ts';
export { planSpec, type PlannedSpec } from './plan-spec.ts';
export { run, runShard, runSpec, WORKER } from './run.ts';
export { reportPath, writeReport } from './report-directory.ts';
export { analyseFile } from './analysis/index.ts';
export { loadPlugins, type LoadedPlugin } from './load-plugins.ts';
export { checkPlugin } from './check-plugin.ts';
