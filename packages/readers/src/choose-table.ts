import { InputError } from '@hurstlab/core';
import { plural, quote, type Reading } from './reading.ts';

/** One of the tables of a file, as a message describes it. */
interface Outline {
  readonly line: number;
  readonly rows: number;
  readonly title: string;
  /** Facts about the data, such as a station's position or a few sentences with years in them. */
  readonly isDescription?: boolean;
}

const MOST_LISTED = 8;

/** The position of the table that `table` names, or else `usual`, with a word on the others. */
export function chooseAmong(tables: readonly Outline[], usual: number, reading: Reading): number {
  const { source, option } = reading;
  // The option counts the outermost tables, and cannot reach those inside one.
  const isInner = reading.hasChosenTable;
  reading.hasChosenTable = true;
  const wanted = isInner ? undefined : reading.use('table');
  const listed = (but: number): string =>
    tables
      .slice(0, MOST_LISTED)
      .map(({ line, rows, title }, k) => `${k + 1} (line ${line}, ${plural(rows, 'row')}, ${quote(title.trim())})`)
      .filter((_, k) => k !== but)
      .join(', ');
  if (wanted !== undefined && wanted > tables.length)
    throw new InputError(`${source} has no table ${wanted}. Choices: ${listed(-1)}.`, ['table']);
  if (wanted !== undefined) return wanted - 1;
  if (!isInner)
    reading.note(
      `The file holds ${tables.length} tables, and table ${usual + 1} was read; ${option('table')} chooses another: ${listed(usual)}.`,
    );
  const others = tables.filter(({ isDescription }, k) => k !== usual && !isDescription);
  if (others.length > 0)
    reading.warnOfLeftOut(
      `${plural(others.length, 'other table')}, from line ${others[0].line}`,
      isInner ? 'Save each in a file of its own' : `Choose one with ${option('table')}`,
    );
  return usual;
}

export function refuseAbsentTable({ source, options: { table = 1 }, hasChosenTable, option }: Reading): void {
  if (table > 1 && !hasChosenTable)
    throw new InputError(`${source} has no table ${table}. It holds one, so remove ${option('table')}.`, ['table']);
}
