import { defineAnalysis, defineEstimator, defineModel, InputError, Mishap, WorkerLost } from '@hurstlab/core';
import { expect, it } from 'vitest';
import { memoryHarness } from '../../../../test/support/memory.ts';
import { inlineExecutor } from '../execution/inline-executor.ts';

const PANEL = { 'x.csv': 'a,b,c\n1,-1,2\n2,-3,2\n4,-2,2\n' };
const data = { file: 'x.csv', column: 'all' };

/** An analysis that asks for `first` of a series that starts above zero, and for `last` of any other. */
function toys(changes = {}) {
  const calls: string[] = [];
  const troubles: Error[] = [];
  const estimator = (id: string, index: number) =>
    defineEstimator({
      id,
      description: '',
      create: () => ({
        fit({ series }) {
          calls.push(`${id} ${series.name}`);
          if (troubles.length > 0) throw troubles.pop();
          return { parameters: { d: { estimate: series.values.at(index) } } };
        },
      }),
    });
  const noise = defineModel({
    id: 'noise',
    description: '',
    create: () => ({ parameters: [], simulator: (n) => (_, random) => random.normals(n) }),
  });
  const analysis = defineAnalysis({
    id: 'ends',
    description: '',
    create: () => ({
      plan({ series }) {
        calls.push(`plan ${series.name}`);
        const id = series.values[0] > 0 ? 'first' : 'last';
        return { methods: { [id]: { estimator: id } }, memo: { id } };
      },
      conclude: ({ fits, memo }) => ({
        memory: memo.id,
        conclusion: [`It is ${fits[memo.id]?.parameters.d.estimate}.`, 'Two.', 'Three.'],
      }),
      ...changes,
    }),
  });
  return { calls, troubles, ...memoryHarness([estimator('first', 0), estimator('last', -1), noise, analysis], PANEL) };
}

it('plans each series of a panel on its own, from one reading of the file', async () => {
  const { runner, files } = toys();
  const { result, fruitless } = await runner.run({ data, analysis: 'ends' });
  expect(result.conclusion).toEqual(['a: It is 1. Two.', 'b: It is -2. Two.']);
  expect(result.verdicts).toMatchObject([
    { memory: 'first' },
    { memory: 'last' },
    { status: 'failed', error: expect.stringContaining('constant') },
  ]);
  expect(result.fits.map(({ series, method, status }) => `${series} ${method} ${status}`)).toEqual([
    'a first ok',
    'b last ok',
    'c first failed',
    'c last failed',
  ]);
  expect([files.reads, fruitless]).toEqual([['x.csv'], []]);
});

it("shows one series of a finished panel from the panel's tasks, and fits nothing", async () => {
  const { runner, calls } = toys();
  const spec = { data, analysis: 'ends', methods: { mine: { estimator: 'first' } } };
  await runner.run(spec, { out: 'o' });
  calls.length = 0;
  const { result } = await runner.showSeries(spec, { name: 'b' }, { out: 'o' });
  expect(calls).toEqual([]);
  expect(result).toEqual((await runner.run({ ...spec, data: { ...data, column: 'b' } })).result);
  await expect(runner.showSeries(spec, { name: 'z' }, { out: 'o' })).rejects.toThrow('the run has no series "z"');
});

it("keeps an analysis's methods apart from the spec's", async () => {
  const { result } = await toys().runner.run({
    data: { ...data, column: 'a' },
    analysis: 'ends',
    methods: { first: { estimator: 'last' } },
  });
  expect(result.fits.map(({ method, parameters }) => [method, parameters.d.estimate])).toEqual([
    ['first', 4],
    ['ends:first', 1],
  ]);
  expect(result.conclusion).toEqual(['It is 1.', 'Two.', 'Three.']);
});

it('resumes an analysis step by step, redoes a mishap with the verdict that rested on it, and starts afresh if told', async () => {
  const { runner, calls, troubles } = toys();
  const again = async (options = {}) => {
    calls.length = 0;
    const { result } = await runner.run(
      { data: { ...data, column: 'a' }, analysis: 'ends' },
      { out: 'out', ...options },
    );
    return [result.conclusion[0], ...calls];
  };
  troubles.push(new Mishap('it crashed.'));
  expect(await again()).toEqual(['It is undefined.', 'plan a', 'first a']);
  expect(await again()).toEqual(['It is 1.', 'first a']);
  expect(await again()).toEqual(['It is 1.']);
  troubles.push(new InputError('it refused.'));
  expect(await again({ fresh: true })).toEqual(['It is undefined.', 'plan a', 'first a']);
  expect(await again()).toEqual(['It is undefined.']);
});

it('counts verdicts in a study, and each method on the series that it was asked of', async () => {
  const { runner, calls } = toys();
  const { result } = await runner.run({ simulate: { model: 'noise', n: 5, replications: 50 }, analysis: 'ends' });
  const count = calls.filter((call) => call.startsWith('first')).length;
  expect(count * (50 - count)).toBeGreaterThan(0);
  expect(result.verdictRates).toContainEqual({
    scenario: {},
    memory: 'first',
    rate: count / 50,
    rateMcse: expect.closeTo(Math.sqrt((count * (50 - count)) / 50 ** 3), 12),
  });
  expect(result.study.find(({ method }) => method === 'first')).toMatchObject({ replications: count, failures: 0 });
});

it.each([
  [{ plan: () => ({ methods: { m: { estimator: 'frist' } } }) }, 'Did you mean "first"'],
  [{ plan: () => ({ method: {} }) }, 'Did you mean "methods"'],
  [{ plan: () => undefined }, 'analysis "ends" of plugin "toys" failed: its plan gave no requests'],
  [{ conclude: () => ({ conclusion: 'One.' }) }, 'its verdict is faulty: "conclusion" must be a list'],
  [{ conclude: () => ({ conclusion: [], d: { estimate: NaN } }) }, 'found NaN'],
])('explains a faulty analysis %#', async (changes, cause) => {
  const { result, fruitless } = await toys(changes).runner.run({ data: { ...data, column: 'a' }, analysis: 'ends' });
  expect([result.verdicts[0].error, fruitless]).toEqual([expect.stringContaining(cause), ['ends']]);
});

it('refuses before any work a fixed plan that is faulty, and a lone series that the analysis cannot take', async () => {
  const spec = { data: { ...data, column: 'a' }, analysis: 'ends' };
  await expect(toys({ plan: { tests: ['none'] } }).runner.run(spec)).rejects.toThrow('analysis: unknown test "none"');
  const check = () => {
    throw new InputError('too short.');
  };
  await expect(toys({ check }).runner.run(spec)).rejects.toThrow('analysis: too short.');
});

it('tells a watcher of each step of an analysis just before it is done, and leaves onProgress as it is', async () => {
  const { runner, calls } = toys();
  const progress = [];
  const watch = ({ label, blocksThread }) => {
    calls.push(`${blocksThread}: ${label}`);
    return () => {};
  };
  const spec = { data: { file: 'x.csv', column: 'a' }, analysis: 'ends' };
  await runner.run(spec, { onProgress: (heard) => progress.push(heard) }, { watch });
  expect(calls).toEqual([
    "true: the analysis's first look on a",
    'plan a',
    "true: the analysis's fit first on a",
    'first a',
    "true: the analysis's verdict on a",
  ]);
  expect(progress).toEqual([0, 1].map((done) => ({ done, total: 1, resumed: 0 })));
});

it('blames only the guilty task when a message with several cases loses its worker', async () => {
  const n = { each: Array.from({ length: 200 }, (_, k) => 300 - k) };
  const spec = {
    simulate: { model: 'noise', parameters: {}, n, replications: 1 },
    methods: { one: { estimator: 'first' } },
  };
  const executorFor = ({ registry }) => ({
    async open(plan) {
      const workers = await inlineExecutor(registry).open(plan);
      const run = async (work) => {
        const batches = work.batches ?? [work];
        if (batches.some(({ caseIndex }) => caseIndex === 100)) {
          lost.push(batches.length);
          throw new WorkerLost('crashed');
        }
        // With no time on the clock, so that batching does not depend on this machine.
        const answers = [await workers.run(work)]
          .flat()
          .map(({ encoded }) => ({ encoded: encoded.replace(/"seconds":[^,}]*/g, '"seconds":0') }));
        return work.batches ? answers : answers[0];
      };
      return { ...workers, run };
    },
  });
  const lost: number[] = [];
  const [{ result }, { result: whole }] = [
    await toys().runner.run(spec, {}, { executorFor }),
    await toys().runner.run(spec),
  ];
  expect(lost).toEqual([expect.toSatisfy((count) => count > 1), 1]);
  const others = (rows) => rows.filter(({ scenario }) => scenario['simulate.n'] !== 200);
  expect(others(result.study)).toHaveLength(199);
  expect(others(result.study)).toEqual(others(whole.study));
  expect(JSON.stringify(result)).toContain('crashed');
});
