import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from '../../dist/index.js';

/** Runs a spec on series of one length, as the columns of a file. */
export async function runOnColumns(columns: readonly Float64Array[], spec: object) {
  const folder = mkdtempSync(join(tmpdir(), 'hurstlab-'));
  const file = join(folder, 'columns.csv');
  const rows = Array.from(columns[0], (_, t) => columns.map((column) => column[t]).join());
  writeFileSync(file, [columns.map((_, k) => `x${k + 1}`).join(), ...rows].join('\n'));
  try {
    return await run({ data: { file, column: 'all', time: 'none' }, ...spec }, { jobs: 1 });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
