import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../support/outside.ts';
import { builtRelease } from '../../support/releases.ts';
import { BATTERY, type Row } from './battery.ts';

const SERIES = 100;

/** By the build in that checkout. */
async function verdictsOf(root: string, { series }: Row, seed: number) {
  const { run } = await import(pathToFileURL(join(root, 'dist/index.js')).href);
  const panel = Array.from({ length: SERIES }, (_, k) => series(seed + k));
  const rows = Array.from(panel[0], (_, t) => panel.map((values) => (Number.isNaN(values[t]) ? 'NA' : values[t])));
  const folder = mkdtempSync(join(tmpdir(), 'hurstlab-battery-'));
  writeFileSync(join(folder, 'x.csv'), [panel.map((_, k) => `x${k}`), ...rows].join('\n'));
  const { verdicts } = await run({
    data: { file: join(folder, 'x.csv'), column: 'all', time: 'none' },
    analysis: 'memory',
  });
  rmSync(folder, { recursive: true });
  return verdicts;
}

/** The fixed battery guards the verdict's power, which may fall at most five points below that of release 0.2.0. */
export async function holdsOnBattery(seed: number) {
  const earlier = builtRelease('0.2.0');
  console.log(
    '| Process | Truth | Right | Wrong | Finds what is there | Finds what is not | Interval covers | Right in 0.2.0 |\n|---|---|---|---|---|---|---|---|',
  );
  let [holds, allWrong, allRight, allBefore] = [true, 0, 0, 0];
  for (const row of BATTERY) {
    const verdicts = await verdictsOf(ROOT, row, seed);
    const before = (await verdictsOf(earlier, row, seed)).filter(({ memory }) => memory === row.memory).length;
    const share = (isCounted) => Math.round((100 * verdicts.filter(isCounted).length) / SERIES);
    const right = share(({ memory }) => memory === row.memory);
    const wrong = share(({ memory }) => memory !== row.memory && memory !== 'unclear');
    const found =
      row.finding &&
      share(({ findings }) =>
        findings.some(({ kind, period }) => kind === row.finding && !(Math.abs(period / row.period - 1) > 0.01)),
      );
    const absent = ['trend', 'shift', 'season', 'cycle'].filter((kind) => kind !== (row.finding ?? row.has));
    const invented = share(({ findings }) => findings.some(({ kind }) => absent.includes(kind)));
    const covered = row.d && share(({ d }) => d.lower <= row.d && row.d <= d.upper);
    const isMet =
      right >= 100 * row.least &&
      wrong <= 100 * (row.mostWrong ?? 0.05) &&
      !(found < 80) &&
      invented <= 10 &&
      !(covered < 90);
    console.log(
      `| ${[row.name, row.memory, right, wrong, found ?? '', invented, covered ?? '', before].join(' | ')} |${isMet ? '' : ' fails'}`,
    );
    holds &&= isMet;
    allWrong += wrong / BATTERY.length;
    allRight += right / BATTERY.length;
    allBefore += before / BATTERY.length;
  }
  console.log(
    `\nWrong on ${allWrong.toFixed(1)}% in all, and right on ${allRight.toFixed(1)}%, against ${allBefore.toFixed(1)}% in 0.2.0.`,
  );
  return holds && allWrong <= 1 && allRight >= allBefore - 5;
}
