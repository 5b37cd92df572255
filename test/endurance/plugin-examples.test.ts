import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { csv, example, folder } from '../support/cli.ts';
import { noPs, noPython, noR, ROOT } from '../support/outside.ts';
import { nile } from '../support/series.ts';

function resultOf(spec, ...settings) {
  const { status, stdout, stderr } = folder().hurstlab(
    'run',
    spec,
    '--json',
    '--jobs',
    '1',
    ...settings.flatMap((setting) => ['--set', setting]),
  );
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

describe('plugin examples', () => {
  it('runs the tutorial as written', () => {
    const [, section] = readFileSync(join(ROOT, 'docs/plugins.md'), 'utf8').split('## An estimator in one file');
    const block = (language) => section.split(`\`\`\`${language}\n`)[1].split('```')[0];
    const { hurstlab, read } = folder({ 'lag-one.ts': block('ts'), 'compare.yaml': block('yaml') });
    for (const line of block('sh').trim().split('\n'))
      expect(hurstlab(...line.split(' ').slice(1)).status, line).toBe(0);
    const [weak, strong] = JSON.parse(read('results/result.json')).study.filter(({ method }) => method === 'lag-one');
    expect(Math.abs(weak.bias)).toBeLessThan(0.025);
    expect(strong.bias).toBeLessThan(-0.03);
  });

  it.skipIf(noR('fracdiff'))('compares built-in methods, R and a plugin in one table', () => {
    const { study } = resultOf(example('plugins/compare.yaml'), 'simulate.replications=3', 'simulate.parameters.d=0.3');
    const rows = study.filter(({ parameter }) => parameter === 'd');
    expect(rows.map(({ method, failures }) => [method, failures])).toEqual(
      ['mle', 'local-whittle', 'fracdiff', 'aggregated-variance'].map((method) => [method, 0]),
    );
    expect(Math.abs(rows[2].bias - rows[0].bias)).toBeLessThan(0.005);
  });

  it.skipIf(noR('fracdiff'))("gives fracdiff's θ the sign of ours", () => {
    const estimator = { use: 'command', run: ['Rscript', example('plugins/fracdiff.R')], options: { p: 1, q: 1 } };
    const model = { use: 'arfima', p: 1, q: 1 };
    const simulate = { model, parameters: { d: 0.2, phi1: 0.7, theta1: 0.4 }, n: 2000, replications: 2 };
    const { study } = resultOf(folder({ 'spec.yaml': { simulate, methods: { r: { estimator } } } }).path('spec.yaml'));
    expect(study).toHaveLength(3);
    // Four standard errors of the mean of two estimates of d, the least certain.
    for (const { bias } of study) expect(Math.abs(bias)).toBeLessThan(0.18);
  });

  it.skipIf(noPython)('runs Python', () => {
    const centre = nile.reduce((sum, value) => sum + value) / nile.length;
    const gamma = (lag) => nile.slice(lag).reduce((sum, value, t) => sum + (value - centre) * (nile[t] - centre), 0);
    const [{ parameters }] = resultOf(example('plugins/python.yaml')).fits;
    expect(parameters.d.estimate).toBeCloseTo(gamma(1) / (gamma(0) + gamma(1)), 10);
  });

  it('gives the bias and coverage of an outside joint estimator of under 50 lines', () => {
    expect(readFileSync(example('plugins/slope-of-changes.ts'), 'utf8').split('\n').length).toBeLessThan(50);
    const { status, stdout, stderr } = folder().hurstlab(
      'run',
      example('plugins/slope-of-changes.yaml'),
      '--json',
      '--jobs',
      '2',
    );
    expect(status, stderr).toBe(0);
    const [sound, misled] = JSON.parse(stdout).study.filter(({ method }) => method === 'slope-of-changes');
    expect(sound).toMatchObject({ parameter: 'beta[B]', truth: 2, failures: 0 });
    expect(Math.abs(sound.bias)).toBeLessThan(0.015);
    expect(sound.coverage).toBeGreaterThan(0.9);
    // An error that moves with the regressor breaks its assumption, and the study must show that.
    expect(misled.bias).toBeGreaterThan(0.4);
    expect(misled.coverage).toBeLessThan(0.05);
  });

  it('fits and forecasts a model that gives only its autocovariance', () => {
    const data = folder({ 'short.csv': csv(nile.slice(-60)) }).path('short.csv');
    const fewer = ['abc', 'abc-variogram'].map((method) => `methods.${method}.estimator.simulations=4000`);
    const { fits } = resultOf(example('plugins/fgn.yaml'), `data.file=${data}`, ...fewer);
    expect(fits.map(({ forecast }) => forecast !== undefined)).toEqual([true, true, true, true]);
    const exact = fits[1].parameters.d;
    for (const { parameters } of fits)
      expect(Math.abs(parameters.d.estimate - exact.estimate)).toBeLessThan(2 * exact.sd);
  });

  it.skipIf(noPs)('leaves no program behind when hurstlab is killed', async () => {
    const estimator = { use: 'command', run: [process.execPath, 'stuck.cjs'] };
    const { hurstlab, read } = folder({
      'stuck.cjs': `require('fs').writeFileSync('pid', String(process.pid)); process.kill(process.ppid, 'SIGKILL'); setTimeout(() => {}, 60000);`,
      'spec.yaml': { data: { file: example('data/nile.csv') }, methods: { stuck: { estimator } } },
    });
    expect(hurstlab('run', 'spec.yaml').signal).toBe('SIGKILL');
    const state = () => spawnSync('ps', ['-o', 'stat=', '-p', read('pid')], { encoding: 'utf8' }).stdout.trim();
    await expect.poll(state, { timeout: 30_000 }).toMatch(/^(Z.*)?$/);
  });
});

describe('plugin new', () => {
  it.each(['estimator', 'model', 'summary'])('writes a valid comparison for a new %s', (kind) => {
    const { hurstlab, path } = folder();
    expect(hurstlab('plugin', 'new', 'mine', '--kind', kind).status).toBe(0);
    expect(hurstlab('validate', 'mine/compare.yaml').stdout).toContain('methods: 3');
    expect(existsSync(path('mine/vendor/hurstlab/dist/cli.js'))).toBe(true);
  });

  it.each(['test', 'transform', 'analysis', 'prior', 'innovations', 'follow-up'])(
    'writes a valid study for a new %s',
    (kind) => {
      const { hurstlab } = folder();
      hurstlab('plugin', 'new', 'mine', '--kind', kind);
      expect(hurstlab('validate', 'mine/compare.yaml').stdout).toMatch(/is valid[^]*mine/);
    },
  );

  it.each(['joint-estimator', 'joint-test', 'joint-model', 'joint-analysis'])(
    'writes a new %s that passes its checks and runs in its study',
    (kind) => {
      const { hurstlab } = folder();
      hurstlab('plugin', 'new', 'mine', '--kind', kind);
      expect(hurstlab('plugin', 'check', 'mine/index.ts').stdout).toMatch(/All [4-9] checks passed/);
      const { stdout, stderr } = hurstlab('run', 'mine/compare.yaml', '--json', '--set', 'simulate.replications=4');
      expect(stdout, stderr).toMatch(/"(study|rejections|\w*[vV]erdicts)": \[\s*{/);
      expect(stdout).not.toContain('"failed"');
    },
  );

  it.each([
    ['My Plugin', /cannot be an id/],
    ['mle', /is taken/],
    ['kept', /exists already/],
  ])('refuses the name %s', (name, cause) => {
    expect(folder({ kept: '' }).hurstlab('plugin', 'new', name).stderr).toMatch(cause);
  });
});

it.each([
  ['{q: 200}', 1, 'sums of 200 need'],
  ['{variance-ratio: {q: 4}}', 0, 'All 4 checks passed'],
  ['{qq: 4}', 1, 'Did you mean "q"'],
])('plugin check takes --options %s', (options, status, text) => {
  expect(
    folder().hurstlab('plugin', 'check', example('plugins/variance-ratio.ts'), '--options', options),
  ).toMatchObject({ status, stdout: expect.stringContaining(text) });
});
