import type { InputError } from '@hurstlab/core';
import { possibleKeys } from './panel-keys.ts';
import type { Reading } from './reading.ts';
import { UNNAMED, type Table, type Times } from './table.ts';
import { labelsOf } from './times.ts';

/** The advice suits the cause: another key, readings that share a time, or a stretch that the file holds twice. */
function refusal(table: Table, row: number, earlier: number, times: Times, reading: Reading): InputError {
  const { source, option } = reading;
  const { keys, areDates } = times;
  const [time] = labelsOf({ keys: [keys[row]], areDates });
  const [key, ...others] = possibleKeys(table, times).map((i) =>
    UNNAMED.test(table.header[i]) ? i + 1 : table.header[i],
  );
  const grouping =
    others.length > 0 ? `${option('group')}, for each of ${[key, ...others].join(', ')}` : option('group', key);
  const asSeries = key === undefined ? [] : [`If the rows belong to different series, say so with ${grouping}.`];
  const asSteps =
    Math.abs(row - earlier) > 1
      ? []
      : [`If they follow one another, name a finer time with ${option('time')}, or set ${option('order', 'file')}.`];
  const isStretch = Math.abs(row - earlier) > 1 && [1, -1].some((side) => keys[row + side] === keys[earlier + side]);
  const choices = isStretch ? ['first', 'last'] : ['first', 'last', 'mean'];
  const keeping = `${option('repeated')} to ${isStretch ? 'first or last' : 'first, last or mean'}`;
  return reading.question(
    `${source}:${table.lines[row]}: the time ${time} is repeated from line ${table.lines[earlier]}`,
    `. ${[...asSeries, ...asSteps, `To keep one value for each time, set ${keeping}.`].join(' ')}`,
    'repeated',
    choices,
  );
}

/** One step for each time, as `repeated` says. */
export function mergeRepeats(
  table: Table,
  ordered: readonly number[],
  all: Times,
  reading: Reading,
): { rows: (number | number[])[]; keys: number[] } {
  const { repeated } = reading.options;
  const rows: (number | number[])[] = [];
  const keys: number[] = [];
  ordered.forEach((row, i) => {
    const key = all.keys[row];
    if (key !== keys.at(-1)) {
      rows.push(row);
      keys.push(key);
      return;
    }
    if (!repeated) throw refusal(table, row, ordered[i - 1], all, reading);
    if (repeated === 'first') return;
    const last = rows.length - 1;
    const held = rows[last];
    if (repeated === 'last') rows[last] = row;
    else if (Array.isArray(held)) held.push(row);
    else rows[last] = [held, row];
  });
  return { rows, keys };
}
