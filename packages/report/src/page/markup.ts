import { csvLine } from '../csv.ts';
import { numericColumns, textOf, type Cell, type Table } from '../table.ts';

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

const LATEX_MARKS: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  // At the start of a row these would be read as arguments of the \\ before.
  '[': '{[}',
  ']': '{]}',
  '*': '{*}',
};

function escapeLatex(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ').replace(/[\\~^<>|[\]*{}$&#_%]/g, (mark) => LATEX_MARKS[mark] ?? `\\${mark}`);
}

export function tableCsv({ header, rows }: Table): string {
  return [header, ...rows]
    .map((row) => csvLine(row.map((cell) => (typeof cell === 'object' ? cell.value : cell))))
    .join('');
}

/** A `tabular` that needs no package. */
export function tableLatex(table: Table): string {
  const cellOf = (cell: Cell): string =>
    typeof cell === 'object' ? escapeLatex(cell.text).replace(/^-/, '$$-$$') : escapeLatex(textOf(cell));
  const line = (row: readonly Cell[]): string => `${row.map(cellOf).join(' & ')} \\\\`;
  const alignment = numericColumns(table)
    .map((isNumeric) => (isNumeric ? 'r' : 'l'))
    .join('');
  return [
    `\\begin{tabular}{${alignment}}`,
    '\\hline',
    line(table.header),
    '\\hline',
    ...table.rows.map(line),
    '\\hline',
    '\\end{tabular}',
    '',
  ].join('\n');
}

export function tableHtml(table: Table): string {
  const isNumeric = numericColumns(table);
  const line = (row: readonly Cell[], tag: 'th' | 'td'): string => {
    const sorting = tag === 'th' ? ' tabindex="0" title="Sort by this column"' : '';
    const cells = row.map(
      (cell, c) => `<${tag}${isNumeric[c] ? ' class="n"' : ''}${sorting}>${escapeHtml(textOf(cell))}</${tag}>`,
    );
    return `<tr>${cells.join('')}</tr>`;
  };
  return `<table><thead>${line(table.header, 'th')}</thead><tbody>${table.rows.map((row) => line(row, 'td')).join('')}</tbody></table>`;
}
