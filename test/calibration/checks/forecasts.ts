// How often the 95% intervals of `auto` cover: on simulated series, and in each month of Central England temperature.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { forecast, run, simulate } from '../../../dist/index.js';
import { noShared, sharedPath } from '../../support/outside.ts';

const [SERIES, N] = [Number(process.env.SERIES ?? 1000), 300];
const ROWS = [
  ['Long memory, d = 0.35', { model: 'arfima', parameters: { d: 0.35 } }],
  ['Short memory, φ = 0.6', { model: { use: 'arfima', p: 1 }, parameters: { d: 0, phi1: 0.6 } }],
  ['A random walk', { model: { use: 'arfima', differences: 1 }, parameters: { d: 1 } }],
] as const;
const percent = (share: number) => `${(100 * share).toFixed(1)}%`;

async function onSimulated(first: number) {
  let holds = true;
  console.log('| Series | Step 1 | Step 12 |\n|---|---|---|');
  for (const [name, process] of ROWS) {
    const covered = [0, 0];
    for (let seed = first; seed < first + SERIES; seed++) {
      const values = simulate({ ...process, n: N + 12, seed });
      const steps = await forecast(values.slice(0, N), { estimator: 'auto', horizon: 12, seed });
      [0, 11].forEach(
        (h, k) => (covered[k] += Number(values[N + h] >= steps[h].lower && values[N + h] <= steps[h].upper) / SERIES),
      );
    }
    console.log(`| ${name} | ${covered.map(percent).join(' | ')} |`);
    holds &&= covered.every((share) => share >= 0.93 && share <= 0.97);
  }
  return holds;
}

async function byMonth() {
  const path = mkdtempSync(join(tmpdir(), 'hurstlab-'));
  await run(
    {
      data: { file: sharedPath('data/cet-monthly.csv') },
      methods: { auto: { estimator: 'auto' } },
      backtest: { train: 1200, refit: 240 },
    },
    { out: path },
  );
  const [header, ...rows] = readFileSync(`${path}/backtest-forecasts.csv`, 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  rmSync(path, { recursive: true });
  const [time, actual, lower, upper] = ['targetTime', 'actual', 'lower', 'upper'].map((name) => header.indexOf(name));
  const shares = Array.from({ length: 12 }, (_, month) => {
    const own = rows.filter((row) => Number(row[time].slice(5, 7)) === month + 1);
    return own.filter((row) => +row[actual] >= +row[lower] && +row[actual] <= +row[upper]).length / own.length;
  });
  console.log(
    `\nCentral England, ${rows.length} one-step forecasts, January to December: ${shares.map(percent).join(', ')}`,
  );
  return shares.every((share) => share >= 0.92 && share <= 0.98);
}

export default async function (seed: number) {
  const results = [SERIES === 0 || (await onSimulated(seed)), noShared || (await byMonth())];
  return results.every(Boolean);
}
