import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { Random } from '@hurstlab/numerics';
import { expect, it } from 'vitest';
import { example, folder } from '../support/cli.ts';
import { noLatex } from '../support/outside.ts';

const NILE = {
  data: { file: example('data/nile.csv') },
  methods: {
    long: { model: 'arfima', estimator: 'mle' },
    short: { model: { use: 'arima', p: 1, q: 1 }, estimator: 'mle' },
    gph: { estimator: 'gph' },
  },
  tests: ['kpss'],
  forecast: { horizon: 3 },
};

function exported(spec, files = {}) {
  const place = folder({ 'spec.yaml': spec, ...files });
  place.hurstlab('run', 'spec.yaml', '--out', 'out');
  const { status, stderr } = place.hurstlab('report', 'out', '--export', 'paper');
  expect(status, stderr).toBe(0);
  return { ...place, stderr, names: readdirSync(place.path('paper')) };
}

it('writes every chart and table of the report under a name of its own, with the models side by side', () => {
  const { read, names, stderr } = exported(NILE);
  const page = read('out/report.html');
  const onPage = (kind) =>
    [...page.matchAll(new RegExp(`<figure class="${kind}[^"]*" data-name="([^"]+)"`, 'g'))].map(([, name]) => name);
  const [charts, tables] = [onPage('chart'), onPage('table')];
  expect(names.toSorted()).toEqual(
    [
      'captions.txt',
      ...charts.map((name) => `${name}.svg`),
      ...tables.flatMap((name) => [`${name}.csv`, `${name}.tex`]),
    ].sort(),
  );
  expect(charts).toEqual(expect.arrayContaining(['forecast', 'residual-quantiles-long', 'residual-quantiles-short']));
  expect(stderr).toContain(`${charts.length} charts and ${tables.length} tables are in paper.`);
  for (const name of charts)
    expect(read(`paper/${name}.svg`)).toMatch(/^<svg [^>]*xmlns="http:\/\/www.w3.org\/2000\/svg"/);
  expect(read('paper/captions.txt')).toMatch(/\nautocorrelations.svg\n {2}Autocorrelations\n {2}Under long memory/);

  const [long, short, gph] = JSON.parse(read('out/result.json')).fits;
  const rows = read('paper/models-side-by-side.csv').split('\n');
  const cells = ({ estimate, sd }) => `${estimate},${sd}`;
  expect(rows[0]).toBe('parameter,long,long sd,short,short sd,gph,gph sd');
  expect(rows).toContain(`d,${cells(long.parameters.d)},,,${cells(gph.parameters.d)}`);
  expect(rows).toContain(`BIC,${long.criteria.bic},,${short.criteria.bic},,,`);
  expect(read('paper/models-side-by-side.tex')).toContain('\nd & 0.393 (0.030) &  & 0.450 (0.087) \\\\\n');
});

it('has the models side by side for a verdict too', () => {
  const { read } = exported({ data: NILE.data, analysis: 'memory' });
  expect(read('paper/models-side-by-side.tex')).toContain('parameter & main & local-whittle & gph & wavelet');
});

it("replaces an earlier export, and no file of the user's or of the run's", () => {
  const { hurstlab, read, path } = exported(NILE);
  expect(hurstlab('report', 'out', '--export', 'paper').status).toBe(0);
  const estimates = read('out/estimates.csv');
  expect(hurstlab('report', 'out', '--export', 'out')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('not from an export'),
  });
  expect(read('out/estimates.csv')).toBe(estimates);
  for (const name of ['tests.tex', 'captions.txt']) {
    mkdirSync(path(name));
    writeFileSync(path(`${name}/${name}`), 'mine');
    expect(hurstlab('report', 'out', '--export', name).stderr).toContain(`${name} exists`);
    expect([readdirSync(path(name)), read(`${name}/${name}`)]).toEqual([[name], 'mine']);
  }
  expect(hurstlab('report', 'out', '--export', 'spec.yaml').stderr).toMatch(/^error: --export: spec.yaml is a file/);
  expect(hurstlab('report', 'out', '--export', 'spec.yaml/inside').stderr).toMatch(/^error: [^\n]*spec.yaml.inside/);
});

/** Compiles every table with no package at all. */
function expectToCompile({ path, names }) {
  const inputs = names
    .filter((name) => name.endsWith('.tex'))
    .map((name, k) => {
      cpSync(path(`paper/${name}`), path(`table${k}.tex`));
      return `\\input{table${k}}\n`;
    });
  expect(inputs.length).toBeGreaterThan(1);
  writeFileSync(path('all.tex'), `\\documentclass{article}\n\\begin{document}\n${inputs.join('\n')}\\end{document}\n`);
  const { status, stdout } = spawnSync(
    'pdflatex',
    ['-interaction=nonstopmode', '-halt-on-error', '-no-shell-escape', 'all.tex'],
    {
      cwd: path('.'),
      encoding: 'utf8',
      maxBuffer: 1e8,
    },
  );
  expect(status, stdout.slice(-1500)).toBe(0);
}

it.skipIf(noLatex).each([
  [
    'fits, tests and a backtest',
    {
      ...NILE,
      methods: { long: NILE.methods.long, walk: { model: 'random-walk', estimator: 'mle' } },
      backtest: { train: 0.95, baseline: 'walk' },
    },
  ],
  [
    'several series together',
    { data: { file: example('data/us-rates.csv') }, analysis: 'together', forecast: { horizon: 2 } },
  ],
  [
    'a study',
    {
      simulate: { model: 'arfima', parameters: { d: { each: [-0.1, 0.3] } }, n: 200, replications: 8 },
      methods: { a_1: { estimator: 'gph' }, 'b&c': { estimator: 'local-whittle' } },
      tests: ['kpss'],
    },
  ],
])('writes LaTeX that compiles, for %s', (_, spec) => expectToCompile(exported(spec)));

it.skipIf(noLatex)('writes LaTeX that compiles whatever the names, and a table whole however long', () => {
  const odd = [
    '\\input{a}_%&#$^~',
    '[1]*',
    'Zürich ½ °C ± µg/m³',
    'Łódź Kraków ą þ',
    'Δφ ≥ −1',
    '東京',
    'Москва',
    '😀',
    '«a» – “b”',
  ];
  const names = [...odd, ...Array.from({ length: 400 }, (_, k) => `s${k}`)];
  const random = new Random(1);
  const data = [names, ...Array.from({ length: 64 }, () => names.map(() => random.normal()))].join('\n');
  const methods = { φ̂: { model: 'arfima', estimator: 'whittle' } };
  const place = exported({ data: { file: 'x.csv', column: 'all' }, methods }, { 'x.csv': data });
  expect(place.read('paper/estimates.csv').trim().split('\n')).toHaveLength(1 + 3 * names.length);
  expect(place.read('paper/estimates.tex')).toContain('Z{\\"{u}}rich $\\frac12$');
  expectToCompile(place);
});
