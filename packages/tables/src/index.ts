export { readText } from './read-file.ts';
export { readPanel, readSeries, type Column, type ReadOptions } from './read-series.ts';
