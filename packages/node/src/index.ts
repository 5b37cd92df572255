export { checkPlugin } from './check-plugin.ts';
export { container } from './container.ts';
export { diskFiles } from './disk/files.ts';
export { LineFile } from './disk/line-file.ts';
export { isRunning } from './disk/lock.ts';
export { abandonRun } from './disk/run-directory.ts';
export { withScratch } from './disk/scratch-file.ts';
export { isSameFile, writeNamedFile } from './disk/writing.ts';
export { CAPTIONS, exportReport } from './export-report.ts';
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
} from './functions.ts';
export { queueAt, startWorker } from './queue.ts';
export { reportPath, writeReport } from './rewrite-report.ts';
export * from './workers/caller-estimators.ts';
export { divertOutput, startThread } from './workers/threads.ts';
export { pluginLoader } from './workers/plugin-loader.ts';
export { flagsForCap } from './workers/address-space.ts';
