export { LARGEST_FILE, nameOf, STANDARD_INPUT, type ByteSource, type Libraries } from './byte-source.ts';
export { isoDates } from './dates.ts';
export { csvRows } from './delimiter.ts';
export { READ_OPTIONS, type ReadOptions } from './options.ts';
export { readData, surveyData, requireSeries, type Column, type Data } from './read-series.ts';
export { closedDays } from './timeline.ts';
export { readText } from './text.ts';
export { readLists } from './lists.ts';
export { AS_KEYS, toChange, type Question, type Wording } from './reading.ts';
