import { rmSync, truncateSync } from 'node:fs';
import { analyseJoint, fitJoint } from '@hurstlab/node';
import { Random } from '@hurstlab/numerics';
import { expect, it } from 'vitest';
import { PROCESSES } from '../calibration/joint/processes.ts';
import { folder } from '../support/cli.ts';
import { noShared, SHARED, sharedPath } from '../support/outside.ts';
import { warningCodes } from '../support/series.ts';

const drawn = (name: string, n = 500) =>
  Object.fromEntries(PROCESSES[name][1](new Random(1), n).map((values, a) => ['ABCDE'[a], values]));
const tableOf = (columns) =>
  `${Object.keys(columns).join()}\n${Array.from(columns.A, (_, t) => Object.values(columns).map((values) => values[t])).join('\n')}\n`;

it('finds a relation, its equation and the memory of its error, in any units and either order', async () => {
  const { A, B } = drawn('d = 1, error of d = 0.4');
  const { rank, relations, equalMemory, blocks } = await analyseJoint({ A, B });
  expect([rank, equalMemory]).toEqual([1, true]);
  const [{ coefficients, d, equation }] = relations;
  expect(equation).toMatch(/^A = [\d.]+ × B − [\d.]+ \+ error$/);
  for (const [{ lower, upper }, truth] of [
    [coefficients.B, 1],
    [d, 0.4],
  ] as const)
    expect([lower < truth, truth < upper]).toEqual([true, true]);
  expect(blocks.map(({ name }) => name)).toContain('relation-1');
  const turned = await analyseJoint({ B: B.map((value) => -1e6 * value), A });
  expect(turned.relations[0].coefficients.A.estimate * coefficients.B.estimate * -1e-6).toBeCloseTo(1, 3);
});

it('finds no relation between random walks, and warns of their correlation', async () => {
  const verdict = await analyseJoint(drawn('two random walks'));
  expect(verdict).toMatchObject({ rank: 0, relations: [] });
  expect(warningCodes(verdict)).toContain('spurious-correlation');
});

it('does not call a series of less memory a relation', async () => {
  const { rank, equalMemory, conclusion } = await analyseJoint(drawn('d = 0.4 and 1'));
  expect([rank, equalMemory]).toEqual([0, false]);
  expect(conclusion.join(' ')).toContain('A is less persistent than the rest');
});

it('takes a season out first, and says that forecasts lack it', async () => {
  const columns = drawn('d = 0.8, error of d = 0.1, with seasons');
  const { hurstlab } = folder({ 'pair.csv': tableOf(columns) });
  const { stdout } = hurstlab('fit', 'pair.csv', '--analysis', 'together', '--horizon', '2', '--json');
  const [verdict] = JSON.parse(stdout).jointVerdicts;
  expect(verdict.rank).toBe(1);
  expect(Math.abs(verdict.d.B.estimate - 0.8)).toBeLessThan(3 * 0.5 * 500 ** (-0.65 / 2));
  expect(verdict.conclusion.join(' ')).toContain('less a season of 12 rows');
  expect(warningCodes(verdict)).toContain('seasonal-forecast');
});

it('has nothing to tie in white noise', async () => {
  const { rank, conclusion } = await analyseJoint({ A: new Random(1).normals(300), B: new Random(2).normals(300) });
  expect([rank, conclusion[0]]).toEqual([0, expect.stringContaining('None of A and B is clearly persistent')]);
});

it.skipIf(noShared)(`finds that the Treasury bill rate is tied to that for one year ${SHARED}`, () => {
  const { stdout } = folder().hurstlab(
    'fit',
    sharedPath('reference/joint/treasury-rates.csv'),
    '--analysis',
    'together',
    '--json',
  );
  expect(JSON.parse(stdout).jointVerdicts).toMatchObject([
    {
      rank: 1,
      equalMemory: true,
      relations: [{ series: 'TB3MS', coefficients: { GS1: { estimate: expect.closeTo(0.9, 1) } } }],
    },
  ]);
});

it('runs single and joint methods side by side, as the library does, and writes their tables', async () => {
  const columns = drawn('d = 1, error of d = 0.4', 200);
  const estimator = { use: 'fcvar', rank: 1, lags: 0 };
  const { hurstlab, read } = folder({
    'pair.csv': tableOf(columns),
    'spec.yaml': {
      data: { file: 'pair.csv', column: 'all' },
      methods: { own: { estimator: 'exact-local-whittle' } },
      joint: { var: { estimator }, band: { estimator: { use: 'narrow-band', modified: { each: [false, true] } } } },
      jointTests: ['variance-ratio-rank'],
    },
  });
  expect(hurstlab('run', 'spec.yaml', '--out', 'out').status).toBe(0);
  const { fits, jointFits, jointTests } = JSON.parse(read('out/result.json'));
  expect([fits.length, jointTests.length]).toEqual([2, 1]);
  expect(jointFits.map(({ method }) => method)).toEqual(['var', 'band', 'band']);
  expect(jointFits[0].parameters).toEqual((await fitJoint(columns, { estimator })).parameters);
  expect(read('out/joint-estimates.csv')).toContain('"beta[B,1]"');
  expect(read('out/report.html')).toContain('Responses to a shock in A');
});

it('says that forecasts stay on the scale of a transform', async () => {
  const options = { estimator: { use: 'fcvar', rank: 1, lags: 0 }, transform: ['demean'] } as const;
  const columns = drawn('d = 1, error of d = 0.4', 200);
  expect(warningCodes(await fitJoint(columns, { ...options, horizon: 1 }))).toContain('transformed-forecast');
  expect(warningCodes(await fitJoint(columns, options))).not.toContain('transformed-forecast');
});

const STUDY = {
  simulate: { model: 'fcvar', parameters: { d: { each: [0.7, 1] } }, n: 200, replications: 30 },
  joint: { var: { estimator: { use: 'fcvar', rank: 1, lags: 0, responses: 0 } } },
  jointTests: [{ use: 'equal-memory', estimates: 'separate' }],
};

it('gives a joint study the same bytes from threads, shards and a resumed run', () => {
  const { hurstlab, read, path } = folder({ 'spec.yaml': STUDY });
  hurstlab('run', 'spec.yaml', '--jobs', '1', '--out', 'one');
  const whole = read('one/result.json');
  hurstlab('run', 'spec.yaml', '--jobs', '2', '--out', 'two');
  expect(read('two/result.json')).toBe(whole);
  for (const k of [1, 2]) hurstlab('run', 'spec.yaml', '--shard', `${k}/2`, '--out', `s${k}`);
  hurstlab('merge', 's1', 's2', '--out', 'merged');
  expect(read('merged/result.json')).toBe(whole);
  truncateSync(path('two/tasks.jsonl'), Math.floor(read('two/tasks.jsonl').length / 2));
  rmSync(path('two/result.json'));
  expect(hurstlab('run', 'spec.yaml', '--out', 'two').stderr).toMatch(/Resuming: [1-9]\d* of 120/);
  expect(read('two/result.json')).toBe(whole);
  const rows = JSON.parse(whole).study.filter(({ parameter }) => parameter === 'beta[B,1]');
  expect(rows).toHaveLength(2);
  for (const { truth, bias, rmse } of rows)
    expect([truth, Math.abs(bias) < (4 * rmse) / Math.sqrt(30)]).toEqual([-1, true]);
});

it.each([
  [{ methods: { own: { estimator: 'gph' } } }, 'List joint estimators under joint'],
  [{ simulate: { ...STUDY.simulate, model: 'arfima', parameters: { d: 0.3 } } }, 'Use a joint model'],
  [{ simulate: { ...STUDY.simulate, parameters: { d: 1, 'alpha[A,1]': 0.5 } } }, 'explode'],
  [{ joint: { var: { estimator: 'fcvra' } } }, 'fcvar'],
])('refuses a study with %j', (change, message) => {
  const { status, stderr } = folder({ 'spec.yaml': { ...STUDY, ...change } }).hurstlab('run', 'spec.yaml');
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
