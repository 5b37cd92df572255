// What the tests of forecasts and of backtests share.
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Pipeline } from '@hurstlab/inference';
import { createRegistry } from '@hurstlab/library';
import { run } from '@hurstlab/node';
import { Random } from '@hurstlab/numerics';
import { expect } from 'vitest';

export const registry = createRegistry();
export const runHere = (spec) => run(spec, { jobs: 1 });
export const close = (values, digits) => Array.from(values, (value: number) => expect.closeTo(value, digits));

export function fileOf(columns: Record<string, ArrayLike<unknown>>) {
  const file = join(mkdtempSync(join(tmpdir(), 'forecast-')), 'data.csv');
  const all = Object.values(columns);
  writeFileSync(
    file,
    [Object.keys(columns), ...Array.from(all[0], (_, t) => all.map((column) => column[t]))].join('\n'),
  );
  return file;
}

export const INVERTIBLE = [
  'diff',
  { use: 'diff', lag: 3 },
  'demean',
  { use: 'detrend', degree: 2 },
  { use: 'deseasonalise', period: 4 },
  { use: 'fracdiff', d: 0.4 },
  { use: 'scale', by: -2 },
];
export const pipelineOf = (values, references) =>
  new Pipeline(
    { name: 'x', values },
    references.map((reference) => registry.create('transform', reference)),
    new Random(1),
  );
