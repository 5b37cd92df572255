import type { Table } from '../table.ts';

/** A Vega-Lite specification. Names from the user go only into its data, never into a title, field name or expression. */
export type ChartSpec = Readonly<Record<string, unknown>>;

export interface Chart {
  readonly title: string;
  /** How to read it. */
  readonly caption: string;
  /** The one method that it is of, whose colour its marks take. */
  readonly method?: string;
  /** May throw, and the page then says why the chart is left out. */
  readonly spec: () => ChartSpec;
}

/** A string is a paragraph. */
export type Part = Chart | Table | string;

export interface Section {
  readonly title: string;
  /** The method or series that it is of, where others may have parts of the same titles. */
  readonly owner?: string;
  readonly parts: readonly Part[];
}

export const isChart = (part: Part): part is Chart => typeof part !== 'string' && 'spec' in part;

/** At most `most` items as parts, and a line for the rest. */
export function firstOf<Item>(
  items: readonly Item[],
  most: number,
  what: string,
  partsOf: (item: Item) => Part[],
): Part[] {
  const rest = items.length > most ? [`Only the first ${most} of ${items.length} ${what} are drawn.`] : [];
  return [...items.slice(0, most).flatMap(partsOf), ...rest];
}
