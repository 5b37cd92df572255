import { InputError, type Frame } from '@hurstlab/core';

export const namesOf = ({ series }: Frame): string[] => series.map(({ name }) => name);

export const columnsOf = ({ series }: Frame): Float64Array[] => series.map(({ values }) => values);

export const rowCount = ({ series }: Frame): number => series[0].values.length;

/** "A", "A and B", or "A, B and C". */
export function listed(words: readonly string[]): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} and ${words.at(-1)}`;
}

/** Refuses more series than a method can take at all, or than the rows can bear. */
export function requireSize(frame: Frame, id: string, mostSeries: number, leastRows: number): void {
  const [count, rows] = [frame.series.length, rowCount(frame)];
  if (count > mostSeries)
    throw new InputError(`${id} takes at most ${mostSeries} series, and there are ${count}. Choose fewer columns.`);
  if (rows < leastRows)
    throw new InputError(
      `${rows} rows are too few for ${id} on ${count} series, which needs ${leastRows}. Use more data, or fewer columns.`,
    );
}
