import { numericColumns, textOf, type Table } from './table.ts';

/** With more series than this, the terminal gives tables of them all, and no account of each. */
export const MOST_SERIES_IN_FULL = 3;

/** Control characters in a name would otherwise reach the terminal. */
export function oneLine(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

/** Aligned columns, with the `labels` to the left: so many first ones, or those that are marked. A column that is empty throughout is left out. */
export function textTable(
  header: readonly string[],
  rows: readonly (readonly string[])[],
  labels: number | readonly boolean[] = 1,
): string {
  const isLabel = (c: number): boolean => (typeof labels === 'number' ? c < labels : labels[c]);
  const shown = header.map((_, c) => c).filter((c) => rows.some((row) => row[c]));
  const lines = [header, ...rows].map((row) => shown.map((c) => oneLine(row[c] ?? '')));
  const widths = shown.map((_, k) => lines.reduce((widest, line) => Math.max(widest, line[k].length), 0));
  return lines
    .map((line) =>
      `  ${line.map((cell, k) => (isLabel(shown[k]) ? cell.padEnd(widths[k]) : cell.padStart(widths[k]))).join('  ')}`.trimEnd(),
    )
    .join('\n');
}

/** Under its title, with words to the left and numbers to the right. */
export function tableText(table: Table): string {
  const labels = numericColumns(table).map((isNumeric) => !isNumeric);
  const rows = table.rows.map((row) => row.map(textOf));
  return `${oneLine(table.title)}\n${textTable(table.header, rows, labels)}`;
}

/** One paragraph, or none without rows. */
export function titledTable(
  title: string,
  header: readonly string[],
  rows: readonly (readonly string[])[],
  labels: number,
): string[] {
  return rows.length > 0 ? [`${title}\n${textTable(header, rows, labels)}`] : [];
}
