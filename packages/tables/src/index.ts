export { readText } from './read-file.ts';
export { readSeries, type ReadOptions } from './read-series.ts';
