import { numericColumns, textOf, type Table } from './table.ts';

/** With more series than this, the terminal gives tables of them all, and no account of each. */
export const MOST_SERIES_IN_FULL = 3;

/** Control characters in a name would otherwise reach the terminal. */
export function oneLine(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

/** Aligned columns, the first `labels` of them to the left. A column that is empty throughout is left out. */
export function textTable(header: readonly string[], rows: readonly (readonly string[])[], labels: number = 1): string {
  const shown = header.map((_, c) => c).filter((c) => rows.some((row) => row[c]));
  const lines = [header, ...rows].map((row) => shown.map((c) => oneLine(row[c] ?? '')));
  const widths = shown.map((_, k) => lines.reduce((widest, line) => Math.max(widest, line[k].length), 0));
  return lines
    .map((line) =>
      `  ${line.map((cell, k) => (shown[k] < labels ? cell.padEnd(widths[k]) : cell.padStart(widths[k]))).join('  ')}`.trimEnd(),
    )
    .join('\n');
}

/** Under its title, with the words before its first number to the left. */
export function tableText(table: Table): string {
  const first = numericColumns(table).indexOf(true);
  const rows = table.rows.map((row) => row.map(textOf));
  return `${oneLine(table.title)}\n${textTable(table.header, rows, first < 0 ? Infinity : first)}`;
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
