export { READ_OPTIONS, type ReadOptions } from './options.ts';
export { readText, STANDARD_INPUT } from './read-file.ts';
export { readData, readPanel, readSeries, type Column, type Data } from './read-series.ts';
