// Blocks and follow-ups, from the plugin to the files.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineAnalysis, defineEstimator, defineFollowUp, definePlugin, defineTest } from '@hurstlab/core';
import { analyse, fit, run } from '@hurstlab/node';
import { Ajv } from 'ajv';
import { expect, it } from 'vitest';
import { problemLines, resultText } from '../../packages/report/src/index.ts';
import { example, folder } from '../support/cli.ts';
import { ROOT } from '../support/outside.ts';
import { nile, warningCodes } from '../support/series.ts';

const values = nile.slice(0, 150);
const ML = { model: 'arfima', estimator: 'mle' };
const followUp = (id: string, act) => defineFollowUp({ id, description: id, create: () => ({ run: act }) });
const pluginsOf = (...contributions) => [definePlugin({ name: 'mine', contributions })];

const blocksOf = (word: string, name = word) => [
  { kind: 'text', text: `${word} says` },
  {
    kind: 'table',
    name,
    title: `${word} table`,
    columns: ['series', word],
    rows: [
      [word, 123456],
      [null, NaN],
    ],
  },
  {
    kind: 'chart',
    name,
    title: `${word} chart`,
    caption: word,
    x: { label: word, scale: 'date' },
    y: { label: word, scale: 'log' },
    layers: [
      { mark: 'band', name: word, x: ['2001', '2002'], lower: [1, 2], upper: [3, 4] },
      ...['line', 'point', 'bar'].map((mark) => ({ mark, name: mark, x: ['2001', '2002', '2003'], y: [2, NaN, 3] })),
      { mark: 'rule', x: ['2002'], y: [1] },
    ],
  },
];

const FOUR_KINDS = pluginsOf(
  defineEstimator({
    id: 'shown',
    description: '',
    create: () => ({
      fit: () => ({ parameters: { d: { estimate: 0 } }, details: { tries: 7 }, blocks: blocksOf('fitted') }),
    }),
  }),
  defineTest({
    id: 'shown',
    description: '',
    create: () => ({
      nullHypothesis: 'none',
      run: () => ({ statistic: 1, pValue: 1, details: { lags: 9 }, blocks: blocksOf('tested') }),
    }),
  }),
  defineAnalysis({
    id: 'shown',
    description: '',
    create: () => ({
      plan: {},
      conclude: () => ({ conclusion: ['So.'], blocks: [...blocksOf('judged'), { kind: 'pie' }] }),
    }),
  }),
  followUp('shown', () => ({ blocks: blocksOf('followed', 'estimates') })),
);

async function runFourKinds(data) {
  const work = folder();
  const methods = { own: { estimator: 'shown' }, ml: ML };
  const spec = { data: { values: data }, methods, tests: ['shown'], analysis: 'shown', followUps: ['shown'] };
  const result = await run(spec, { plugins: FOUR_KINDS, out: work.path('out') });
  return { result, page: work.read('out/report.html'), ...work };
}

it('shows the blocks of a fit, a test, a verdict and a follow-up in the terminal, in CSV and on the page', async () => {
  const { result, page, read } = await runFourKinds(values);
  const schema = JSON.parse(readFileSync(join(ROOT, 'schemas/result.schema.json'), 'utf8'));
  expect(new Ajv({ strict: false }).validate(schema, result)).toBe(true);
  expect(page).not.toContain('class="left-out"');
  for (const word of ['fitted', 'tested', 'judged', 'followed']) {
    for (const text of [`${word} says`, `${word} table`, `${word} chart`])
      for (const shown of [page, resultText(result)]) expect(shown).toContain(text);
    expect(page).toContain(`aria-label="${word} chart"><svg`);
  }
  expect(resultText(result)).toMatch(/followed +123456/);
  expect(read('out/tables/estimates.csv')).toBe(
    '.series,method,series,followed\nvalue,ml,followed,123456\nvalue,ml,,\n',
  );
  expect(read('out/estimates.csv')).toContain('sigma2');
  expect(read('out/charts/tested.csv')).toContain('value,shown,line,line,2002-01-01,,,\n');
  expect(page).toMatch(/<td>tries<\/td><td class="n">7<[^]*<td>lags<\/td><td class="n">9</);
  expect(problemLines(result)).toContainEqual(expect.stringMatching(/^warning: analysis: .*"pie" is no kind/));
});

it('loses no block of a panel', async () => {
  const panel = Object.fromEntries([...'abcde'].map((name, k) => [name, nile.slice(100 * k, 100 * k + 100)]));
  const { result, page, read } = await runFourKinds(panel);
  expect(read('out/tables/judged.csv').split('\n')).toHaveLength(12);
  expect(read('out/charts/estimates.csv')).toContain('\ne,ml,');
  expect(page).toContain('<td>e</td><td>ml</td><td>followed says</td>');
  expect(resultText(result)).toMatch(/\n +e +judged says/);
});

it('keeps text as text everywhere', async () => {
  const text = '=1+1 </p><script>alert("x")</script> \\input{a} & $_ \u001b[2J\nerror: forged';
  const work = folder();
  const plugins = pluginsOf(followUp('rude', () => ({ blocks: blocksOf(text, '../../up') })));
  const spec = { data: { values }, methods: { ml: ML }, followUps: ['rude'] };
  const result = await run(spec, { plugins, out: work.path('out') });
  const page = work.read('out/report.html');
  expect(page).not.toContain('class="left-out"');
  expect(page.match(/<script/g)).toHaveLength(1);
  expect(page).toContain('\\textbackslash{}input\\{a\\} \\&#38; \\$\\_');
  expect(readdirSync(work.path('out/tables'))).toEqual(['_up.csv']);
  expect(work.read('out/tables/_up.csv').match(/"'=1\+1/g)).toHaveLength(2);
  expect(resultText(result)).not.toMatch(/[^\P{Cc}\n]|^error/mu);
  expect(result.fits[0].blocks[0]).toEqual({ kind: 'text', text: `${text} says` });
});

it('keeps a fit whole whatever its follow-ups do', async () => {
  const plugins = pluginsOf(
    followUp('throws', () => Promise.reject(new Error('no luck\n  at somewhere'))),
    followUp('bare', () => ({ kind: 'text', text: 'lost' })),
    followUp('ragged', () => ({ blocks: [{ ...blocksOf('x')[1], rows: [[1]] }], warnings: ['careful'] })),
    followUp('scribbles', ({ series, fit: { parameters }, residuals }) => {
      for (const list of [series.values, residuals()]) list.fill(0);
      parameters.d.estimate = 9;
    }),
    followUp('looks', ({ series, residuals }) => ({
      blocks: [{ kind: 'text', text: `${series.values[0]} ${residuals()[0] !== 0}` }],
    })),
  );
  const followed = await fit(values, { ...ML, plugins, followUps: ['throws', 'bare', 'ragged', 'scribbles', 'looks'] });
  expect(followed.parameters).toEqual((await fit(values, ML)).parameters);
  expect(followed.blocks).toEqual([{ kind: 'text', text: `${values[0]} true` }]);
  expect(warningCodes(followed).slice(-4)).toEqual([
    'follow-up-failed',
    'follow-up-failed',
    'malformed-warning',
    'malformed-block',
  ]);
  expect(followed.warnings.at(-4).message).toBe('The follow-up "throws" failed: no luck');
});

it('gives a follow-up the order that was chosen, and that of an analysis too', async () => {
  const names = followUp('names', ({ model, values: at }) => ({
    blocks: [
      { kind: 'text', text: model.parameters.map(({ name }) => (Number.isFinite(at[name]) ? name : '?')).join() },
    ],
  }));
  const spec = { data: { values: nile }, methods: { ml: { ...ML, model: { use: 'arfima', p: 'auto' } } } };
  const { fits } = await run({ ...spec, analysis: 'memory', followUps: ['names'] }, { plugins: pluginsOf(names) });
  expect(fits.map(({ blocks }) => blocks?.[0].text)).toEqual([
    'd,mean,sigma2',
    'd,mean,sigma2',
    undefined,
    undefined,
    undefined,
  ]);
});

it('counts the warnings of follow-ups in a study', async () => {
  const simulate = { model: { use: 'arima', p: 1 }, parameters: { phi1: 0.8 }, n: 200, replications: 3 };
  const methods = { white: { model: 'arima', estimator: 'mle' } };
  const { problems } = await run({ simulate, methods, followUps: ['residual-checks'] }, { jobs: 1 });
  expect(problems).toMatchObject([{ code: 'misfit', count: 3, fixes: [{ path: ['methods', 'white', 'model'] }] }]);
});

it.each([
  [{ methods: { ml: ML }, followUps: ['cusm'] }, /followUps\.0: unknown followUp "cusm"/],
  [{ methods: { g: { estimator: 'gph' } }, followUps: ['residual-checks'] }, /nothing to follow up/],
  [{ methods: { ml: ML }, followUps: [{ use: 'forecast', horizon: 3 }] }, /Write forecast: \{ horizon: 3 \}/],
])('refuses %j', (spec, cause) => expect(run({ data: { values }, ...spec })).rejects.toThrow(cause));

it('sets criteria side by side only where they are of the same values', async () => {
  const work = folder();
  const methods = { har: { ...ML, model: 'har' }, long: ML, short: { ...ML, model: { use: 'arima', p: 1 } } };
  const result = await run({ data: { values }, methods }, { out: work.path('out'), jobs: 1 });
  const [sideBySide, ...tables] = work.read('out/report.html').match(/<h3>Models.*?<\/table>/gs);
  const filled = (row) => [...row.matchAll(/<td class="n">(.*?)<\/td>/g)].map(([, cell]) => cell !== '');
  expect(sideBySide.match(/>BIC, of .*?<\/tr>/g).map(filled)).toEqual([
    [true, false, false],
    [false, true, true],
  ]);
  expect(tables.map((table) => [...table.matchAll(/<tr><td>(\w+)/g)].map(([, name]) => name))).toEqual([
    ['har'],
    ['long', 'short'],
  ]);
  expect(resultText(result)).toMatch(/BIC [\d.]+, of all values but the first 22\n[^]*compare only between/);
  expect(resultText({ ...result, fits: result.fits.slice(1) })).not.toMatch(/of all values|compare only/);
});

it('asks an outside analysis from the command and from the library', async () => {
  const { stdout } = folder().hurstlab(
    'fit',
    example('data/nile.csv'),
    '--json',
    '--plugin',
    example('plugins/two-tests.ts'),
    '--analysis',
    'two-tests',
  );
  expect(JSON.parse(stdout).verdicts).toMatchObject([{ memory: 'long' }]);
  const verdict = await analyse(values, { analysis: 'shown', plugins: FOUR_KINDS });
  expect([verdict.blocks.length, warningCodes(verdict)]).toEqual([3, ['malformed-block']]);
});

it.each([[[]], [['--window', '600', '--step', '60']]])(
  'writes the chosen model into spec.yaml, to start from, with %j',
  (flags) => {
    const { hurstlab, read, path } = folder();
    hurstlab('fit', example('data/nile.csv'), '--out', 'out', ...flags);
    writeFileSync(path('out/mine.yaml'), read('out/spec.yaml').replace(/^#(?! The)/gm, ''));
    const { fits } = JSON.parse(hurstlab('run', 'out/mine.yaml', '--json', '--jobs', '1').stdout);
    const [mine, chosen] = ['my-main', 'main'].map((name) => fits.find(({ method }) => method === name));
    expect(mine.parameters).toEqual(chosen.parameters);
  },
);
