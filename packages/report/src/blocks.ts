import type { Block, ChartBlock, TableBlock } from '@hurstlab/core';
import type { Result, Scenario } from '@hurstlab/harness';
import { columnFormat } from './format.ts';
import { jointRows } from './joint-rows.ts';
import { fitLabel, testLabel } from './labels.ts';
import { distinct, groupBy } from './lists.ts';
import type { Cell, Table } from './table.ts';
import { oneLine, tableText } from './text-table.ts';

// Blocks as tables and as text. page/block-parts.ts draws them.

/** A row of a result that may have blocks. */
export interface Owner {
  /** Absent where the blocks are of a panel as a whole. */
  readonly series?: string;
  readonly scenario?: Scenario;
  readonly method?: string;
  readonly test?: string;
  /** What the terminal and the page call it. Empty for a verdict. */
  readonly label: string;
  readonly blocks: readonly Block[];
}

export function ownersIn({
  verdicts = [],
  fits = [],
  tests = [],
}: Pick<Result, 'verdicts' | 'fits' | 'tests'>): Owner[] {
  return [
    ...verdicts.flatMap(({ series, blocks }) => (blocks ? { series, label: '', blocks } : [])),
    ...fits.flatMap(({ series, scenario, method, blocks }) =>
      blocks ? { series, scenario, method, label: fitLabel({ method, scenario }), blocks } : [],
    ),
    ...tests.flatMap(({ series, blocks, ...test }) =>
      blocks ? { series, test: testLabel(test), label: testLabel(test), blocks } : [],
    ),
  ];
}

export function tableOf({ title, columns, rows }: TableBlock): Table {
  const formats = columns.map((_, c) =>
    columnFormat(rows.map((row) => row[c]).filter((cell) => typeof cell === 'number')),
  );
  const cellOf = (value: TableBlock['rows'][number][number], c: number): Cell =>
    typeof value === 'number' ? { value, text: formats[c](value) } : value?.toString();
  return { title, header: columns, rows: rows.map((row) => Array.from(row, cellOf)) };
}

/** A moment beyond the calendar has no text, and stays a number. */
const dateOf = (moment: number): string | number =>
  (new Date(moment).toJSON() as string | null)?.replace(/(T00:00:00)?\.000Z$/, '') ?? moment;

/** A row for each point of each layer. */
export function pointsOf({ name, title, layers, x, y }: ChartBlock): TableBlock {
  const keys = ['x', 'y', 'lower', 'upper'].filter((key) => layers.some((layer) => key in layer));
  const rows = layers.flatMap(({ mark, name: layer = null, ...lists }) => {
    const columns = keys.map((key) => {
      const list = (lists as Record<string, (number | null)[] | undefined>)[key] ?? [];
      return (key === 'x' ? x : y)?.scale === 'date' ? list.map((at) => (at === null ? at : dateOf(at))) : list;
    });
    const length = Math.max(...columns.map((column) => column.length));
    return Array.from({ length }, (_, i) => [layer, mark, ...columns.map((column) => column[i] ?? null)]);
  });
  return { kind: 'table', name, title, columns: ['layer', 'mark', ...keys], rows };
}

/**
 * The tables of each name as one, with the columns that `leadOf` gives to say whose a row is. One of those gets a dot
 * in front where the table has a column of that name, and an owner's second table of a name is NAME-2.
 */
export function gathered(
  owners: readonly Owner[],
  tablesIn: (block: Block) => TableBlock[],
  leadOf: (owner: Owner) => Readonly<Record<string, unknown>>,
): TableBlock[] {
  const all = owners.flatMap((owner) =>
    owner.blocks.flatMap(tablesIn).map((table, k, own) => {
      const earlier = own.slice(0, k).filter(({ name }) => name === table.name).length;
      return { ...table, name: earlier > 0 ? `${table.name}-${earlier + 1}` : table.name, lead: leadOf(owner) };
    }),
  );
  return [...groupBy(all, ({ name }) => name).values()].map((group) => {
    const columns = distinct(group.flatMap((table) => table.columns));
    const leads = distinct(group.flatMap(({ lead }) => Object.keys(lead).filter((key) => lead[key] !== undefined)));
    const rows = group.flatMap(({ lead, columns: own, rows: cells }) => {
      const [start, places] = [leads.map((key) => lead[key] ?? null), columns.map((column) => own.indexOf(column))];
      return cells.map((row) => [...start, ...places.map((place) => row[place] ?? null)]);
    });
    const header = [...leads.map((key) => (columns.includes(key) ? `.${key}` : key)), ...columns];
    return { ...group[0], columns: header, rows: rows as TableBlock['rows'] };
  });
}

/** What many series' blocks come to: one table for each name, one of all the text, and a line for each kind of chart. */
export function panelBlocks(owners: readonly Owner[]): Block[] {
  const leadOf = ({ series, label }: Owner): Record<string, unknown> => ({ series, of: label || undefined });
  const remarks = owners.map((owner) => {
    const rows = owner.blocks.flatMap((block) => (block.kind === 'text' ? [[block.text]] : []));
    return { ...owner, blocks: rows.length > 0 ? [{ ...REMARKS, rows }] : [] };
  });
  const titles = owners.flatMap(({ blocks }) => blocks.flatMap((block) => (block.kind === 'chart' ? block.title : [])));
  return [
    ...gathered(remarks, tablesOnly, leadOf),
    ...gathered(owners, tablesOnly, leadOf),
    ...distinct(titles).map((title): Block => ({
      kind: 'text',
      text: `The chart “${title}” is drawn for the first series only. A run's folder charts has the points of every series.`,
    })),
  ];
}

const REMARKS: TableBlock = { kind: 'table', name: 'remarks', title: 'Remarks', columns: ['text'], rows: [] };

export const tablesOnly = (block: Block): TableBlock[] => (block.kind === 'table' ? [block] : []);

const MOST_ROWS_PRINTED = 60;

/** For the terminal, which names a chart and leaves it to the report. */
export function blockText(block: Block): string {
  if (block.kind === 'text') return oneLine(block.text);
  if (block.kind === 'chart') return `Chart in the report: ${oneLine(block.title)}`;
  const { length } = block.rows;
  if (length === 0) return `${oneLine(block.title)}: no rows`;
  const shown = tableText(tableOf({ ...block, rows: block.rows.slice(0, MOST_ROWS_PRINTED) }));
  return length > MOST_ROWS_PRINTED ? `${shown}\n  and ${length - MOST_ROWS_PRINTED} more rows, in the result` : shown;
}

/** Those of a whole result, led by the scenario, the series, the method and the test. */
export function gatheredIn(result: Result, tablesIn: (block: Block) => TableBlock[]): TableBlock[] {
  const ofPanel = result.blocks ? [{ label: '', blocks: result.blocks }] : [];
  return gathered(
    [...ofPanel, ...ownersIn(result), ...ownersIn(jointRows(result))],
    tablesIn,
    ({ scenario, series, method, test }) => ({
      ...scenario,
      series,
      method,
      test,
    }),
  );
}
