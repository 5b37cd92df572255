import { csvLine } from '../csv.ts';
import { numericColumns, textOf, type Cell, type Table } from '../table.ts';

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

export function tableCsv({ header, rows }: Table): string {
  const sdOf = (cell: Cell): number | undefined => (typeof cell === 'object' ? cell.sd : undefined);
  const hasSd = header.map((_, c) => rows.some((row) => sdOf(row[c]) !== undefined));
  const cellsOf = (cell: Cell, c: number): unknown[] => [
    typeof cell === 'object' ? cell.value : cell,
    ...(hasSd[c] ? [sdOf(cell)] : []),
  ];
  return [
    header.flatMap((name, c) => (hasSd[c] ? [name, `${name} sd`] : name)),
    ...rows.map((row) => row.flatMap(cellsOf)),
  ]
    .map(csvLine)
    .join('');
}

/** Longer words before a row's numbers may wrap, so that those stay in sight. A date must not. */
const LONGEST_UNBROKEN = 20;

export function tableHtml(table: Table): string {
  const isNumeric = numericColumns(table);
  const line = (row: readonly Cell[], tag: 'th' | 'td'): string => {
    const sorting = tag === 'th' ? ' tabindex="0" title="Sort by this column"' : '';
    const classOf = (text: string, c: number): string =>
      isNumeric[c]
        ? ' class="n"'
        : !isNumeric.slice(0, c).includes(true) && text.length > LONGEST_UNBROKEN && text.includes(' ')
          ? ' class="w"'
          : '';
    const cells = row.map(
      (cell, c) => `<${tag}${classOf(textOf(cell), c)}${sorting}>${escapeHtml(textOf(cell))}</${tag}>`,
    );
    return `<tr>${cells.join('')}</tr>`;
  };
  return `<table><thead>${line(table.header, 'th')}</thead><tbody>${table.rows.map((row) => line(row, 'td')).join('')}</tbody></table>`;
}

/** Of items that are HTML. */
export function list(items: readonly string[]): string {
  return `<ul>${items.map((item) => `<li>${item}</li>`).join('')}</ul>`;
}
