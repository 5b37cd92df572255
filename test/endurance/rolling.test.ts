import { fit, run, simulate } from '@hurstlab/node';
import { expect, it } from 'vitest';
import { wanderSentences } from '../../packages/report/src/rolling-text.ts';
import { csv, example, folder } from '../support/cli.ts';
import { fixtureBytes, seriesIn } from '../support/reading.ts';
import { nile } from '../support/series.ts';

const methods = { lw: { estimator: 'local-whittle' }, ml: { estimator: 'mle' } };
const rollingOn = (values, rolling, more = {}) => run({ data: { values }, methods, rolling, ...more }, { jobs: 1 });

it('gives each whole window the estimate of a fit to its rows, gaps included', async () => {
  const values = nile.slice(0, 330).fill(NaN, 99, 101);
  const { rolling, fits, tests } = await rollingOn(values, { window: 200, step: 50 }, { tests: ['kpss'] });
  expect(rolling.map(({ method, fromRow, toRow }) => `${method} ${fromRow}-${toRow}`)).toEqual(
    ['lw', 'ml'].flatMap((name) => ['1-200', '51-250', '101-300'].map((rows) => `${name} ${rows}`)),
  );
  for (const { method, fromRow, toRow, parameters, warnings } of rolling) {
    const alone = await fit(values.slice(fromRow - 1, toRow), methods[method]);
    expect(parameters).toEqual(JSON.parse(JSON.stringify(alone.parameters)));
    expect(warnings.some(({ code }) => code === 'interpolated')).toBe(method === 'lw' && fromRow < 100);
  }
  expect([fits.length, tests.length]).toEqual([2, 1]);
});

it("gives a sampler's window the draws of a run on those rows, and counts rows as the file does", async () => {
  const spec = { methods: { m: { estimator: { use: 'mcmc', chains: 1, draws: 50, warmup: 50 } } } };
  const data = { file: example('data/nile.csv'), transform: ['diff'] };
  const [, second] = (await run({ data, ...spec, rolling: { window: 100, step: 400 } }, { jobs: 1 })).rolling;
  expect(second).toMatchObject({ fromRow: 402, toRow: 501, time: '1122' });
  expect(second.parameters).toEqual(
    (await run({ data: { ...data, from: 1022, to: 1122 }, ...spec }, { jobs: 1 })).fits[0].parameters,
  );
});

it('lets a window fail alone', async () => {
  const { rolling, rollingSummaries } = await rollingOn(nile.slice(0, 300).fill(7, 100, 200), {
    window: 100,
    step: 100,
  });
  expect(rolling.slice(0, 3).map(({ status }) => status)).toEqual(['ok', 'failed', 'ok']);
  expect(rolling[1].error).toContain('constant');
  expect(rollingSummaries[0]).toMatchObject({ windows: 3, failures: 1 });
});

it('keeps a constant d within the band of chance, and shows a change', async () => {
  const series = (d: number, seed: number) => [...simulate({ model: 'arfima', parameters: { d }, n: 1500, seed })];
  const leaves = async (values) =>
    (await rollingOn(values, { window: 300, step: 30 }, { methods: { w: { estimator: 'whittle' } } }))
      .rollingSummaries[0].ifConstant.outside > 0;
  let count = 0;
  for (let seed = 0; seed < 60; seed++) count += Number(await leaves(series(0.2, seed)));
  expect(count).toBeLessThan(3 + 4 * Math.sqrt(60 * 0.05 * 0.95));
  expect(await leaves([...series(0, 1), ...series(0.4, 2)])).toBe(true);
});

it('has a p-value below 1 − level just where the path leaves its band, and words a near miss as one', async () => {
  const values = [0.1, 0.35].flatMap((d, seed) => [...simulate({ model: 'arfima', parameters: { d }, n: 900, seed })]);
  const spec = { data: { values }, methods: { w: { estimator: 'whittle' } }, rolling: { window: 300, step: 30 } };
  const at = async (level) => (await run({ ...spec, level }, { jobs: 1 })).rollingSummaries[0];
  const summary = await at(0.95);
  const { pValue } = summary.ifConstant;
  expect([(await at(1 - 1.01 * pValue)).ifConstant.outside, (await at(1 - 0.99 * pValue)).ifConstant.outside]).toEqual([
    1, 0,
  ]);
  const worded = (p) =>
    wanderSentences(
      { ...summary, ifConstant: { lower: -1, upper: summary.greatest - 0.003, outside: 1, pValue: p } },
      0.95,
    );
  expect(worded(0.047)).toContain('by at most 0.003 (p = 0.047). That is only weak evidence of a change');
  expect(worded(0.0002)).toContain('(p < 0.001). That points to a change');
});

it('leaves out the windows that a long gap nearly empties', async () => {
  const [{ values }] = seriesIn(fixtureBytes('cases/fits/long-gap.csv'));
  const { rolling, rollingSummaries } = await rollingOn(
    values,
    { window: 200, step: 10 },
    { methods: { lw: methods.lw } },
  );
  const held = rolling.map(({ fromRow, toRow }) => values.slice(fromRow - 1, toRow).filter(Number.isFinite).length);
  expect(Math.min(...held)).toBeGreaterThanOrEqual(100);
  expect(rollingSummaries).toMatchObject([{ windows: 162, leftOut: 119, failures: 0, ifConstant: { outside: 0 } }]);
});

it('gives one result from threads, shards and a resumed run', () => {
  const { hurstlab } = folder({
    'spec.yaml': {
      data: { values: { a: [...nile], b: [...nile.slice(0, 150)] } },
      methods,
      tests: ['kpss'],
      rolling: { window: 200, step: 40 },
    },
  });
  const whole = hurstlab('run', 'spec.yaml', '--jobs', '2', '--json').stdout;
  expect(JSON.parse(whole).notes.join()).toContain('no rolling estimates: "b"');
  for (const k of [1, 2]) hurstlab('run', 'spec.yaml', '--jobs', '1', '--shard', `${k}/2`, '--out', `s${k}`);
  expect(hurstlab('merge', 's1', 's2', '--out', 'out', '--json').stdout).toBe(whole);
  const again = hurstlab('run', 'spec.yaml', '--out', 'out', '--json');
  expect([again.stdout, again.stderr]).toEqual([whole, expect.stringContaining('Resuming: 30 of 30')]);
});

it('fit --window writes the path, its chart and what chance would do, and tells a repeated warning once', async () => {
  const { hurstlab, read } = folder({ 'x.csv': csv(nile) });
  const { stdout } = hurstlab('fit', 'x.csv', '--window', '250', '--step', '100', '--out', 'out');
  expect(stdout).toMatch(/Overlapping windows .* by chance alone they would range from 0.\d+ to 0.\d+/);
  const [header, first] = read('out/rolling.csv')
    .split('\n')
    .map((line) => line.split(','));
  expect(Number(first[header.indexOf('estimate')])).toBe(
    (await fit(nile.slice(0, 250), { estimator: 'exact-local-whittle' })).parameters.d.estimate,
  );
  expect(read('out/report.html')).toContain('<h3>d over time, by exact-local-whittle</h3>');
  expect(read('out/report.html')).not.toContain('class="left-out"');
  expect(
    hurstlab('fit', 'x.csv', '--window', '200', '--estimator', 'gph', '--json').stderr.match(
      /windows, first in rows.* at the edge/g,
    ),
  ).toHaveLength(1);
});

it.each([
  [
    ['--window', '700'],
    'error: --window: a window of 700 values is longer than the series, which has 663. Choose a shorter window.\n',
  ],
  [['--step', '5'], 'error: --step moves a window, so it needs --window. Add that, or remove --step.\n'],
])('refuses %j in one line', (flags, stderr) => {
  expect(folder({ 'x.csv': csv(nile) }).hurstlab('fit', 'x.csv', ...flags)).toMatchObject({ status: 2, stderr });
});

it.each([
  [{ simulate: { model: 'arfima', parameters: { d: 0 }, n: 300 }, methods }, 'a study has none'],
  [{ data: { values: nile }, analysis: 'memory' }, 'Add one under methods'],
])('refuses windows that would have no effect', async (spec, cause) => {
  await expect(run({ ...spec, rolling: { window: 100 } })).rejects.toThrow(cause);
});
