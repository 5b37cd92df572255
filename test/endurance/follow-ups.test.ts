// The example follow-up and sampler, and an outside executor, through the command.
import { appendFileSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { CLI, example, folder } from '../support/cli.ts';
import { noRedis, start, startRedis } from '../support/redis.ts';
import { nile } from '../support/series.ts';

const source = (name: string) => readFileSync(example(`plugins/${name}.ts`), 'utf8');
const ML = { model: 'arfima', estimator: 'mle' };
const SPEC = {
  plugins: ['./cusum.ts'],
  data: { values: { a: [...nile.slice(0, 200)], b: [...nile.slice(300, 500)] } },
  methods: { ml: ML, bayes: { estimator: { use: 'mcmc', draws: 200 } }, gph: { estimator: 'gph' } },
  analysis: 'memory',
  followUps: ['cusum'],
};

function workFolder() {
  const work = folder({ 'cusum.ts': source('cusum'), 'spec.yaml': SPEC });
  /** All but the files that hold times, or tasks in the order in which they ended. */
  const written = (out: string) =>
    readdirSync(work.path(out), { recursive: true, encoding: 'utf8' })
      .filter((name) => statSync(work.path(`${out}/${name}`)).isFile() && !/^(timings|tasks)\./.test(name))
      .sort()
      .map((name) => [name, work.read(`${out}/${name}`)]);
  work.hurstlab('run', 'spec.yaml', '--jobs', '1', '--out', 'one');
  return { ...work, written };
}

it.each(['cusum', 'my-sampler'])('%s is under 60 lines, on public imports alone', (name) => {
  expect(source(name).split('\n').length).toBeLessThan(60);
  for (const [, from] of source(name).matchAll(/from '(.*)'/g)) expect(from).toMatch(/^hurstlab(\/|$)/);
});

it('cusum adds its three blocks to every fit of a model, with the same bytes on threads and resumed', () => {
  const { hurstlab, read, path, written } = workFolder();
  const { fits } = JSON.parse(read('one/result.json'));
  for (const { model, blocks } of fits)
    expect(blocks?.map(({ kind }) => kind)).toEqual(model && ['text', 'table', 'chart']);
  hurstlab('run', 'spec.yaml', '--jobs', '2', '--out', 'two');
  expect(written('two')).toEqual(written('one'));

  const lines = read('two/tasks.jsonl').split('\n');
  writeFileSync(path('two/tasks.jsonl'), `${lines.slice(0, lines.length / 2).join('\n')}\n`);
  expect(hurstlab('run', 'spec.yaml', '--out', 'two').stderr).toContain('Resuming');
  expect(written('two')).toEqual(written('one'));
});

it('does a fit again when its follow-up is added or edited', () => {
  const { hurstlab, read, path } = folder({
    'cusum.ts': source('cusum'),
    'spec.yaml': { ...SPEC, analysis: undefined },
  });
  const resumed = (...args: string[]) => {
    hurstlab('run', 'spec.yaml', '--out', 'out', ...args);
    return JSON.parse(read('out/timings.json')).resumed;
  };
  expect([resumed('--set', 'followUps=[]'), resumed(), resumed()]).toEqual([0, 2, 6]);
  appendFileSync(path('cusum.ts'), '// edited\n');
  expect(resumed()).toBe(2);
});

it.skipIf(noRedis)('and through the queue', async () => {
  const [{ path, written }, redis] = [workFolder(), await startRedis()];
  redis.worker({ 'cusum.ts': source('cusum') }, ['--plugin', 'cusum.ts']);
  const run = start(process.execPath, [CLI, 'run', 'spec.yaml', '--out', 'queued', '--queue', redis.url], path('.'));
  expect((await run.ended)[0], run.output()).toBe(0);
  expect(written('queued')).toEqual(written('one'));
});

it('an outside executor carries a run, and gives the same result', () => {
  const relay = `import { serialize, deserialize } from 'node:v8';
import { defineExecutor, localExecutor } from 'hurstlab/plugin';
const carried = (value) => deserialize(serialize(value));
export default defineExecutor({ id: 'relay', description: 'Copies all that it carries', create: () => ({
  async open(job) {
    const far = await (await localExecutor({ jobs: 1, plugins: ['./relay.mjs'] })).open(carried(job));
    return { ...far, run: async (work) => (console.error('carried'), carried(await far.run(carried(work)))) };
  } }) });`;
  const spec = { plugins: ['./relay.mjs'], data: SPEC.data, methods: SPEC.methods };
  const { hurstlab } = folder({ 'relay.mjs': relay, 'spec.yaml': spec });
  const { stdout, stderr } = hurstlab('run', 'spec.yaml', '--json', '--executor', 'relay');
  expect(stderr).toContain('carried');
  expect(stdout).toBe(hurstlab('run', 'spec.yaml', '--json').stdout);
  expect(hurstlab('run', 'spec.yaml', '--executor', 'relay', '--jobs', '2').stderr).toMatch(
    /no effect beside an executor/,
  );
});

it('my-sampler gives the posterior that mcmc does', () => {
  const methods = { mine: { model: { use: 'arfima', p: 1 }, estimator: { use: 'my-sampler', draws: 20_000 } } };
  const spec = {
    plugins: [example('plugins/my-sampler.ts')],
    data: { values: [...nile] },
    methods: { ...methods, ours: { ...methods.mine, estimator: 'mcmc' } },
  };
  const [mine, ours] = JSON.parse(folder({ 'spec.yaml': spec }).hurstlab('run', 'spec.yaml', '--json').stdout).fits;
  for (const name of ['d', 'phi1', 'sigma2']) {
    const [a, b] = [mine, ours].map(({ parameters }) => parameters[name]);
    expect(Math.abs(a.estimate - b.estimate)).toBeLessThan(4 * b.sd * Math.sqrt(1 / a.essBulk + 1 / b.essBulk));
  }
});
