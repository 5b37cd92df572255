import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { simulate } from '@hurstlab/library';
import { expect, it } from 'vitest';
import { csv, example, folder } from '../support/cli.ts';
import { ROOT } from '../support/outside.ts';
import { nile } from '../support/series.ts';

const series = (d: number, n = 500) => simulate({ model: 'arfima', parameters: { d }, n });

it('finds long memory in the Nile, with no warning and under the names that it always had', () => {
  const { stdout, stderr } = folder().hurstlab('fit', example('data/nile.csv'), '--json');
  const { conclusion, fits, tests } = JSON.parse(stdout);
  expect(conclusion.join('\n')).toMatch(
    /^The series "level" has long memory \(probability.*\nd = 0.40 .*is stationary.*methods agree/s,
  );
  expect(stderr).not.toContain('warning');
  expect(fits.map(({ method }) => method)).toEqual(['main', 'local-whittle', 'gph', 'wavelet']);
  expect(tests.map(({ test }) => test)).toEqual(['modified-rescaled-range', 'qu', 'kpss', 'adf']);
});

it('ends in a command that runs, and gives the same on two threads', () => {
  const rows = Array.from(series(1), (value) => `1,${Math.exp(value / 5)}`);
  const { hurstlab } = folder({ 'my prices.csv': ['a,b c', ...rows].join('\n') });
  const flags = ['fit', 'my prices.csv', '--column', 'b c', '--transform', 'log', '--seed', '5', '--json'];
  const { stdout } = hurstlab(...flags);
  expect(hurstlab(...flags, '--jobs', '2').stdout).toBe(stdout);
  const { conclusion, provenance } = JSON.parse(stdout);
  expect(provenance.seed).toBe(5);
  expect(conclusion.at(-1)).toBe(
    'To ask about its changes: hurstlab fit "my prices.csv" --column "b c" --transform log,diff',
  );
  expect(JSON.parse(hurstlab(...flags.with(5, 'log,diff')).stdout).verdicts[0].memory).toBe('short');
});

it('writes a spec that gives the same fit', () => {
  const { hurstlab } = folder({ 'x.txt': nile.join('\n') });
  const { stderr, stdout } = hurstlab(
    'fit',
    'x.txt',
    '--estimator',
    'mle',
    '--transform',
    'log,{use: scale, by: 2}',
    '--horizon',
    '2',
  );
  expect(stderr).toContain(join('x-hurstlab', 'report.html'));
  expect(stdout).toContain(hurstlab('run', join('x-hurstlab', 'spec.yaml')).stdout.trim());
  expect(stdout).toContain('original scale');
});

it('tells a fault by its flag', () => {
  const { status, stderr } = folder({ 'x.csv': csv(nile) }).hurstlab('fit', 'x.csv', '--estimator', 'gpj');
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/^error: --estimator: unknown estimator "gpj". Did you mean "gph"/),
  ]);
});

it('differences only the series of a panel that need it', () => {
  const [walk, noise] = [series(1, 120), series(0, 120)];
  const rows = Array.from(walk, (value, t) => `${value},${noise[t]}`);
  const { hurstlab } = folder({ 'x.csv': ['walk,noise', ...rows].join('\n') });
  const { fits } = JSON.parse(hurstlab('fit', 'x.csv', '--column', 'all', '--json').stdout);
  const mains = fits.filter(({ method }) => method === 'main');
  expect(mains.map(({ parameters }) => 'mean' in parameters)).toEqual([false, true]);
  expect(mains.map(({ model }) => model.differences)).toEqual([1, undefined]);
});

it('opens its report with the answer, the series with its fitted mean, and the probabilities', () => {
  const { hurstlab, read, path } = folder();
  cpSync(join(ROOT, 'test/fixtures/cases/verdict/big-step.csv'), path('x.csv'));
  hurstlab('fit', 'x.csv');
  const page = read('x-hurstlab/report.html');
  expect(page).toMatch(
    /<main>\s*<aside id="conclusion">.*level shift.*<h3>The series<.*>main<.*the mean that each method fitted.*<h3>How probable each answer is<.*<section/s,
  );
  expect(page).not.toContain('class="left-out"');
  expect(read('x-hurstlab/verdicts.csv')).toMatch(/,conclusion,subject,reach.rows,trend.perRow.estimate,/);
  expect(read('x-hurstlab/findings.csv')).toMatch(/^series,kind,row,message\nx,shift,101,/);
});

it('tells the terminal of a doubt about the file', () => {
  const values = Array.from({ length: 200 }, (_, t) => (t % 9 === 4 ? -1 : 50 + ((t * 37) % 41)));
  const { stderr } = folder({ 'x.csv': csv(values) }).hurstlab('fit', 'x.csv', '--estimator', 'gph', '--json');
  expect(stderr).toMatch(/warning: .*--na -1/);
});
