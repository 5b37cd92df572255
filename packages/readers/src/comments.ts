import { counted } from '@hurstlab/core';
import type { Reading } from './reading.ts';

/** Not a spreadsheet's error such as #N/A, nor a column that is named #. */
const USUAL = /^[ \t]*(#(?![A-Z/0]+[!?]|N\/A|[,;\t])|%|\/\/)[# ]*/;
const NEVER = /(?!)/;

/** Matches the mark that begins a comment line. */
export function commentMark(reading: Reading): RegExp {
  const mark = reading.use('comment');
  if (mark === undefined) return USUAL;
  return mark === 'none' ? NEVER : new RegExp(`^[ \\t]*${mark.replace(/[^\w\s]/g, '\\$&')} *`);
}

export function noteComments(count: number, firstLine: number, reading: Reading): void {
  if (count > 0 && reading.options.comment === undefined)
    reading.note(
      `Left out: ${counted(count, 'comment line')}, from line ${firstLine}. ${reading.toChange('comment', 'none')}`,
    );
}
