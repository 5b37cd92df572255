import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../../support/outside.ts';
import { builtRelease } from '../../support/releases.ts';
import { today } from '../builds.ts';
import { against, atMost, median, PROCESS, time, type Row } from '../measure.ts';

export default async function* (): AsyncGenerator<Row> {
  const folder = mkdtempSync(join(tmpdir(), 'hurstlab-bench-'));
  const seconds = (root: string, file: string): number => {
    const began = performance.now();
    const { status } = spawnSync(process.execPath, [
      join(root, 'dist/cli.js'),
      'fit',
      file,
      '--out',
      mkdtempSync(join(folder, 'out-')),
    ]);
    return status === 0 ? (performance.now() - began) / 1000 : NaN;
  };
  const written = (values: Float64Array): string => {
    writeFileSync(join(folder, 'x.csv'), values.join('\n'));
    return join(folder, 'x.csv');
  };
  const earlier = builtRelease('0.2.0');
  const timesOf = (file: string, repeats: number): number[] => {
    const pairs = Array.from({ length: repeats }, () => [ROOT, earlier].map((root) => seconds(root, file)));
    return [0, 1].map((k) => median(pairs.map((pair) => pair[k])));
  };
  for (const n of [0, 4000, 50_000, 1e6]) {
    const file = n > 0 ? written(today.simulate({ ...PROCESS, n })) : join(ROOT, 'examples/data/nile.csv');
    const [ours, theirs] = timesOf(file, n < 1e6 ? 5 : 1);
    const what = `a whole hurstlab fit, ${n > 0 ? `n = ${n}` : 'the Nile'}: time over 0.2.0`;
    yield atMost(what, ours / theirs, 1.5, against(ours, theirs, 's'));
  }
  const spiked = today
    .simulate({ model: 'arfima', parameters: { d: 0.4 }, n: 600 })
    .map((value, t) => (t % 100 === 47 ? 40 : value));
  const [ours, theirs] = timesOf(written(spiked), 3);
  yield {
    what: 'a whole hurstlab fit, 600 values with evenly spaced spikes, beside 0.2.0',
    measured: against(ours, theirs, 's'),
    target: '≤ 4 s',
    met: ours <= 4,
  };
  rmSync(folder, { recursive: true });

  for (const [n, model] of [
    [500, 'arfima'],
    [500, PROCESS.model],
    [10_000, PROCESS.model],
  ] as const) {
    const panel = Array.from({ length: 10 }, (_, seed) => today.simulate({ ...PROCESS, n, seed }));
    const cost = (interval: string) =>
      time((call) => today.fit(panel[call % 10], { model, estimator: { use: 'mle', interval } }), 400);
    const [ratio, wald] = [await cost('likelihood-ratio'), await cost('wald')];
    yield atMost(
      `mle of ${JSON.stringify(model)}, n = ${n}: likelihood-ratio over Wald`,
      ratio / wald,
      3,
      against(ratio, wald),
    );
  }
}
