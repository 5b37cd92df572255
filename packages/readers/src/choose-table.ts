import { counted, InputError } from '@hurstlab/core';
import { optionInWords, quote, type Reading } from './reading.ts';

/** One of the tables of a file, as a message describes it. */
interface Outline {
  readonly line: number;
  readonly rows: number;
  readonly title: string;
  /** Facts about the data, such as a station's position or a few sentences with years in them. */
  readonly isDescription?: boolean;
}

const MOST_LISTED = 8;

/**
 * The position of the table that `table` names, or else `usual`, with a word on the others. Tables within a table are
 * numbered after those around them.
 */
export function chooseAmong(tables: readonly Outline[], usual: number, reading: Reading): number {
  const { option, tables: known } = reading;
  const first = known.length + 1;
  const described = tables.map(
    ({ line, rows, title }, k) => `${first + k} (line ${line}, ${counted(rows, 'row')}, ${quote(title.trim())})`,
  );
  for (const one of described) known.push(one);
  const wanted = reading.use('table') ?? 0;
  if (wanted >= first) return wanted < first + tables.length ? wanted - first : usual;
  const listed = described.slice(0, MOST_LISTED).filter((_, k) => k !== usual);
  reading.note(
    `The ${first > 1 ? 'table in turn' : 'file'} holds ${tables.length} tables, and table ${first + usual} was read. Use ${optionInWords(option, 'table')} to choose another: ${listed.join(', ')}.`,
  );
  const others = tables.filter(({ isDescription }, k) => k !== usual && !isDescription);
  if (others.length > 0)
    reading.warnOfLeftOut(
      `${counted(others.length, 'other table')}, from line ${others[0].line}`,
      `Choose one with ${option('table')}`,
    );
  return usual;
}

export function refuseAbsentTable({ source, options: { table = 1 }, tables, option }: Reading): void {
  if (table <= Math.max(1, tables.length)) return;
  const advice =
    tables.length > 0
      ? `Choices: ${tables.slice(0, MOST_LISTED).join(', ')}`
      : `It holds one, so remove ${option('table')}`;
  throw new InputError(`${source} has no table ${table}. ${advice}.`, ['table']);
}
