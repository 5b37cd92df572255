import { defineEstimator, definePlugin } from '@hurstlab/core';
import * as library from '@hurstlab/node';
import { expect, it } from 'vitest';
import { example, folder } from '../support/cli.ts';
import { nile } from '../support/series.ts';
import { asJson, ENDLESS, serving } from '../support/serve.ts';

const values = nile.slice(0, 200).fill(NaN, 50, 53);
const times = Array.from(values, (_, k) => String(622 + k));
const STUDY = {
  simulate: { model: 'arfima', parameters: { d: 0.2 }, n: 128, replications: 6 },
  methods: { theirs: { estimator: 'local-whittle' } },
};

it("every call gives the library's result, to the last bit", async () => {
  const { call } = serving();
  const result = async (name: string, args: object) => (await call(name, args)).result;
  const bayes = { estimator: { use: 'mcmc', draws: 100 }, times };
  const fit = await result('fit', { values, ...bayes });
  expect(fit).toEqual(asJson(await library.fit(values, bayes as never)));
  for (const [name, options] of Object.entries({
    analyse: { times, transform: ['log'] },
    forecast: { fit, horizon: 3, times },
    generate: { fit, count: 2 },
    residuals: { fit },
  }))
    expect(await result(name, { values, ...options }), name).toEqual(asJson(await library[name](values, options)));
  expect(await result('test', { values, test: 'kpss' })).toEqual(asJson(await library.test(values, 'kpss')));
  expect(await result('transform', { values, transform: 'diff' })).toEqual(asJson(library.transform(values, 'diff')));
  const simulated = { model: 'arfima', parameters: { d: 0.3 }, n: 9, seed: 4 };
  expect(await result('simulate', simulated)).toEqual(asJson(library.simulate(simulated)));
  const file = example('data/nile.csv');
  expect(await result('readSeries', { file })).toEqual(asJson(library.readSeries(file)));
  expect(await result('run', { spec: STUDY, jobs: 1 })).toEqual(await library.run(STUDY, { jobs: 1 }));
});

it('a name changes the messages, and none of the random numbers', async () => {
  const { call } = serving();
  const options = { estimator: { use: 'mcmc', draws: 50 }, count: 1 } as const;
  expect((await call('generate', { values, name: 'flow', ...options })).result).toEqual(
    asJson(await library.generate(values, options)),
  );
  expect((await call('fit', { values: [1], name: 'flow' })).error.message).toContain('"flow"');
});

it('a bad line gets an error, and the next is answered', async () => {
  const { send, next, call } = serving();
  for (const [line, id, words] of [
    ['{"values": [NaN]}', null, 'null for NaN'],
    ['{"id": 5, "cal": "fit"}', 5, 'Did you mean "call"?'],
    ['{"call": "fit"}', null, 'needs an id'],
    ['{"id": "a", "call": "constructor"}', 'a', 'unknown call'],
    ['{"id": 6, "call": "fit", "directory": "no such folder"}', 6, 'cannot work in'],
    ['{"id": 7, "call": "readSeries", "args": {"file": "-"}}', 7, 'carries the requests'],
    ['{"id": 8, "call": "fit", "args": {"values": [1, 2], "estimater": "mle"}}', 8, 'Did you mean "estimator"?'],
    ['{"id": 9, "call": "fit"}', 9, 'values must be an array'],
  ] as const) {
    send(line);
    expect(await next()).toMatchObject({ id, error: { kind: 'input', message: expect.stringContaining(words) } });
  }
  const { error } = await call('fit', { values, model: { use: 'arfima', p: -1 }, estimator: 'mel' });
  expect(error.faults.map(({ path }) => path)).toEqual([['estimator'], ['model', 'p']]);
});

it('a forecast brings its warnings, which the library function has no place for', async () => {
  const near = nile.map((value) => value - Math.min(...nile)).slice(0, 200);
  const { warnings, rows } = await serving().call('forecast', {
    values: [...near, null],
    estimator: 'mle',
    horizon: 2,
    level: 0.9999,
  });
  expect(warnings.map(({ code }) => code)).toContain('negative-forecast');
  expect(rows.first).toBe(201);
});

it('cancels work that is under way and work that waits, and answers what follows', async () => {
  const { send, next, call } = serving();
  for (const id of ['a', 'b']) send({ id, call: 'fit', args: ENDLESS });
  await next(({ working }) => working);
  for (const id of ['b', 'a']) {
    send({ cancel: id });
    expect(await next()).toMatchObject({ id, error: { kind: 'cancelled' } });
  }
  expect((await call('transform', { values: [1, 3], transform: 'diff' })).result).toEqual([2]);
});

it("a function of the caller's is an estimator on any number of threads, with options and seeds", async () => {
  const { send, call } = serving();
  const methods = { ...STUDY.methods, twice: { estimator: { use: 'my_first', factor: 2 } } };
  const study = async (jobs: number) => {
    const [seeds, progress] = [[], []];
    const args = { spec: { ...STUDY, methods }, estimators: { my_first: ['factor'], failing: [] }, jobs };
    const reply = await call('run', args, (message) => {
      if (message.progress) progress.push(message.progress);
      if (!message.estimate) return;
      const { ticket, estimator, values: own, options, seed } = message.estimate;
      seeds.push(seed);
      send(estimator === 'failing' ? { ticket, error: 'no' } : { ticket, value: { d: options.factor * own[0] } });
    });
    expect(progress.at(-1)).toMatchObject({ done: 18, total: 18 });
    return { ...reply, id: 0, seeds: seeds.sort() };
  };
  const alone = await study(1);
  expect(await study(2)).toEqual(alone);
  const first = {
    name: 'first',
    contributions: [
      defineEstimator({
        id: 'first',
        description: '',
        create: () => ({ fit: ({ series }) => ({ parameters: { d: { estimate: 2 * series.values[0] } } }) }),
      }),
    ],
  };
  const expected = await library.run(
    { ...STUDY, methods: { ...methods, twice: { estimator: 'first' } } },
    { plugins: [definePlugin(first)] },
  );
  expect(alone.result.study).toEqual(expected.study);
  expect(alone.warnings.at(-1)).toMatchObject({
    code: 'failed',
    message: expect.stringContaining('"failing" reported: no'),
  });
});

it('what a plugin prints stays out of the lines, and one that ends its thread costs one call', async () => {
  const plugin = (body: string) =>
    `import { defineEstimator } from 'hurstlab/plugin';
     export default defineEstimator({ id: 'own', description: '', create: () => ({ fit() { ${body} } }) });`;
  const { path } = folder({
    'loud.js': plugin("console.log('hello'); return { parameters: { d: { estimate: 0.25 } } };"),
    'fatal.js': plugin('process.exit(3);'),
  });
  const { call } = serving();
  const fitBy = (file: string) => call('fit', { values, estimator: 'own', plugins: [path(file)] });
  expect((await fitBy('fatal.js')).error).toMatchObject({
    kind: 'failure',
    message: expect.stringContaining('exit code 3'),
  });
  expect((await fitBy('loud.js')).result.parameters.d.estimate).toBe(0.25);
});

it.each([
  ['python', 'model["p"] must be', 'follow_ups[0]: ', '[Try estimator="exact-local-whittle"]'],
  ['r', 'model$p must be', 'follow_ups[[1]]: ', '[Try estimator = "exact-local-whittle"]'],
])('speaks of the arguments of %s', async (language, option, item, fix) => {
  const { call } = serving('--client', language);
  expect((await call('fit', { values, model: { use: 'arfima', p: -1 } })).error.message).toContain(option);
  expect((await call('fit', { values, followUps: 'none' })).error.message).toContain(item);
  expect((await call('fit', { values: nile, estimator: 'gph' })).warnings[0].message).toContain(fix);
});
