import { InputError, presentValues, trimGaps } from '@hurstlab/core';
import { diskFiles } from '@hurstlab/node';
import { readData, type Column } from '@hurstlab/readers';
import { formatNumber, textTable } from '@hurstlab/report';
import { AS_FLAGS, readOptionsOf } from '../read-flags.ts';
import { print } from '../terminal.ts';

interface Summary {
  readonly name: string;
  readonly n: number;
  readonly missing: number;
  readonly firstTime: string | null;
  readonly lastTime: string | null;
  readonly first: number | null;
  readonly last: number | null;
  readonly mean: number | null;
  readonly error?: string;
}

function summarise(column: Column): Summary {
  const { times } = trimGaps(column);
  const present = presentValues(column.values);
  return {
    name: column.name,
    n: present.length,
    missing: column.missing ?? 0,
    firstTime: times?.[0] ?? null,
    lastTime: times?.at(-1) ?? null,
    first: present[0] ?? null,
    last: present.at(-1) ?? null,
    mean: present.length > 0 ? present.reduce((sum, value) => sum + value) / present.length : null,
    error: column.fault,
  };
}

/** Shows how a file is read: every series in it, unless some are chosen. */
export function inspectCommand(file: string, flags: Record<string, unknown>): void {
  const { columns, notes, warnings } = readData(diskFiles, file, { column: 'all', ...readOptionsOf(flags) }, AS_FLAGS);
  if (columns.every(({ fault }) => fault)) throw new InputError(columns[0].fault!);
  const series = columns.map(summarise);
  if (flags.json) return print(JSON.stringify({ series, notes, warnings }, undefined, 2));
  const rows = series.map(({ name, n, missing, firstTime, lastTime, first, last, mean }) => [
    name,
    ...[n, missing, firstTime, lastTime].map((value) => String(value ?? '')),
    ...[first, last, mean].map((value) => (value === null ? '' : formatNumber(value))),
  ]);
  const remarks = [
    ...series.flatMap(({ error }) => (error ? [`error: ${error}`] : [])),
    ...warnings.map(({ message }) => `warning: ${message}`),
    ...notes.map((note) => `note: ${note}`),
  ];
  const table = textTable(['series', 'n', 'missing', 'from', 'to', 'first', 'last', 'mean'], rows);
  print([table, remarks.join('\n')].filter(Boolean).join('\n\n'));
}
