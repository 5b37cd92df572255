// Every remedy of a built-in is proposed here, and wherever one becomes a fix, the spec with that fix must run.
import { Fixer, Planner, TaskRunner } from '@hurstlab/harness';
import { createRegistry } from '@hurstlab/library';
import { container, run, simulate } from '@hurstlab/node';
import { afterAll, expect, it } from 'vitest';
import { csv, folder } from '../support/cli.ts';

const registry = createRegistry();
const N = 300;
const drawn = (model, parameters) => simulate({ model, parameters, n: N });
const withMemory = (d: number) => drawn('arfima', { d });
const noise = withMemory(0);
const DATA = {
  noise: { values: noise },
  walk: { values: withMemory(1) },
  twiceSummed: { values: withMemory(2.1) },
  thriceSummed: {
    values: withMemory(2.95).map(
      (
        (total) => (x) =>
          (total += x)
      )(0),
    ),
  },
  overDifferenced: { values: noise, transform: ['diff', 'diff'] },
  persistent: { values: drawn({ use: 'arima', p: 2 }, { phi1: 1.5, phi2: -0.8 }) },
  nearRoot: { values: drawn({ use: 'arfima', p: 1 }, { d: 0.1, phi1: 0.85 }) },
  nearHalf: { values: drawn({ use: 'arfima', p: 1 }, { d: 0.45, phi1: 0 }) },
  skewed: { values: noise.map((x) => Math.exp(x)) },
  clustered: { values: noise.map((x, t) => 50 + x * (Math.floor(t / 30) % 2 ? 6 : 1)) },
  seasonal: { values: noise.map((x, t) => x + 9 * Math.sin((Math.PI * t) / 6) * (1 + t / 50)) },
  raised: { values: noise.map((x) => x + 500), transform: [{ use: 'fracdiff', d: 0.3 }] },
  gappy: { values: withMemory(1).map((x, t) => (t % 5 === 2 ? NaN : x)) },
  short: { values: withMemory(0.3).slice(0, 40) },
};
type Name = keyof typeof DATA;

const LENGTHY = { chains: 2, draws: 30, warmup: 30 };
const CYCLE = { use: 'garma', factors: [{ period: 12 }] };
const OPTIONS = {
  'seasonal-whittle': { period: 12 },
  'seasonal-log-periodogram': { period: 12 },
  mfdfa: { surrogates: 4 },
};
const semiparametric = registry
  .list('estimator')
  .map(({ contribution: { id } }) => ({ use: id, ...OPTIONS[id] }))
  .filter((estimator) => !registry.create('estimator', estimator).needs);

const EXTREMES: Name[] = [
  'noise',
  'walk',
  'twiceSummed',
  'thriceSummed',
  'overDifferenced',
  'persistent',
  'seasonal',
  'short',
];
const byMle = (model): [object, Name[]] => [{ model, estimator: 'mle' }, Object.keys(DATA) as Name[]];
const CASES: [method: object, on: Name[]][] = [
  ...[...semiparametric, { use: 'gph', differences: 2 }, { use: 'wavelet-whittle', moments: 3 }].map(
    (estimator): [object, Name[]] => [{ estimator }, EXTREMES],
  ),
  ...[0, 1, 2].flatMap((differences) => [byMle({ use: 'arfima', differences }), byMle({ use: 'fgn', differences })]),
  ...['random-walk', 'har', 'fexp', 'arx', { use: 'ar-garch', p: 1 }, CYCLE].map(byMle),
  ...[{ differences: 1, trend: 1 }, { p: 1 }, { p: 2, q: 1 }, { q: 'auto', maxQ: 1 }].map((options) =>
    byMle({ use: 'arfima', ...options }),
  ),
  byMle({ use: 'arima', p: 1, q: 1 }),
  [{ model: { use: 'figarch', lags: 20 }, estimator: 'mle' }, ['noise']],
  [{ model: 'arfima', estimator: 'mle', fixed: { mean: 1 } }, ['walk', 'skewed']],
  ...['aml', 'two-step', 'whittle'].map((estimator): [object, Name[]] => [{ estimator }, EXTREMES]),
  [{ estimator: { use: 'mcmc', ...LENGTHY } }, ['walk', 'persistent']],
  [{ model: { use: 'rj-arfima', maxP: 1, maxQ: 1 }, estimator: { use: 'mcmc', ...LENGTHY } }, ['persistent', 'noise']],
  [{ model: { use: 'arfima', p: 1 }, estimator: { use: 'mcmc-filtered', ...LENGTHY } }, ['short']],
  [{ estimator: { use: 'mcmc-conditional', presample: 'sample', ...LENGTHY } }, ['short']],
  [{ model: { use: 'arfima', innovations: 'stable' }, estimator: { use: 'mcmc-conditional', ...LENGTHY } }, ['noise']],
  [{ estimator: { use: 'abc-rejection', simulations: 500 } }, ['short']],
  [
    {
      estimator: {
        use: 'abc-rejection',
        simulations: 500,
        criteria: [{ summary: 'periodogram', quantile: 0.02 }],
        adjust: true,
      },
    },
    ['short'],
  ],
  [{ model: { use: 'arfima', p: 1 }, estimator: { use: 'abc-rejection', simulations: 20_000 } }, ['seasonal']],
  [{ model: { use: 'arfima', p: 1 }, estimator: { use: 'abc-rejection', simulations: 10_000 } }, ['nearHalf']],
];

function withFix(spec, { path, value }) {
  const copy = structuredClone(spec);
  path.slice(0, -1).reduce((holder, key) => (holder[key] ??= {}), copy)[path.at(-1)] = value;
  return copy;
}

/** Of every warning that has remedies. */
const CODES = [
  ...['approximate', 'biased-estimator', 'boundary', 'cancelling-roots', 'changing-variance', 'crossover', 'evidence'],
  ...[
    'far-from-exact',
    'few-accepted',
    'few-coefficients',
    'few-jumps',
    'few-surrogates',
    'low-ess',
    'many-lags',
    'misfit',
  ],
  ...[
    'no-original-scale',
    'no-standard-errors',
    'non-normal',
    'not-adjusted',
    'of a verdict',
    'order-limit',
    'outside-range',
  ],
  ...['range-edge', 'restricted-differs', 'rhat', 'second-mode', 'stray-draws', 'transient'],
];

const mended = new Set<string>();
const tried = new Set<string>();

/** Whether a sampler runs does not depend on how long it does, so its options are checked in full and it is then cut short. */
function shortened(spec) {
  const method = spec.methods?.m;
  const estimator = typeof method?.estimator === 'string' ? { use: method.estimator } : method?.estimator;
  if (!estimator?.use.startsWith('mcmc')) return spec;
  registry.create('estimator', estimator);
  return { ...spec, methods: { m: { ...method, estimator: { ...estimator, ...LENGTHY, thin: 1 } } } };
}

async function expectToRun(spec, fix, code: string) {
  const key = JSON.stringify([spec.methods, spec.tests, fix]);
  mended.add(code);
  if (tried.has(key)) return;
  tried.add(key);
  const { fits = [], tests = [], verdicts = [] } = await run(shortened(withFix(spec, fix)), { jobs: 1 });
  expect(
    [...fits, ...tests, ...verdicts].flatMap(({ error }) => error ?? []),
    `${code}: ${key}`,
  ).toEqual([]);
}

/** Every remedy, and not only the first for each path, which is all that a result offers. */
async function applyEveryRemedy(spec) {
  const { plan, registry: own } = await container.get(Planner).plan(spec);
  const [{ fit, test }] = await new TaskRunner(plan, own).run({ caseIndex: 0, tasks: [0] });
  const [source] = plan.cases;
  const site = { source, method: plan.methods[0], test: plan.tests.length > 0 ? 0 : undefined };
  const warnings = JSON.parse(JSON.stringify([...(source.warnings ?? []), ...((fit ?? test)?.warnings ?? [])]));
  for (const { code, remedies = [] } of warnings) {
    for (const fix of remedies.flatMap((remedy) => new Fixer(plan, own).fixFor(remedy, site) ?? []))
      await expectToRun(spec, fix, code);
  }
}

it.each(CASES)('%j', async (method, names) => {
  for (const name of names) await applyEveryRemedy({ data: DATA[name], methods: { m: method } });
});

it('of tests, forecasts and verdicts', async () => {
  for (const test of ['qu', 'modified-rescaled-range'])
    for (const data of [DATA.walk, DATA.overDifferenced]) await applyEveryRemedy({ data, tests: [test] });
  const growing = { values: withMemory(1).map((x) => Math.exp(x / 4)), transform: [{ use: 'box-cox', lambda: -0.2 }] };
  await applyEveryRemedy({
    data: growing,
    methods: { m: { model: 'random-walk', estimator: 'mle' } },
    forecast: { horizon: 300 },
  });
  for (const data of Object.values(DATA)) {
    const spec = { data, analysis: 'memory' };
    const { verdicts, fits = [] } = await run(spec, { jobs: 1 });
    const offered = [
      verdicts[0].next?.fix ?? [],
      ...fits.flatMap(({ warnings }) => warnings.flatMap(({ fixes }) => fixes ?? [])),
    ];
    for (const fix of offered.flat()) await expectToRun(spec, fix, 'of a verdict');
  }
});

afterAll(() => {
  expect([...mended].sort().join(' ')).toBe(CODES.join(' '));
});

it('offers nothing that the method would refuse', async () => {
  const fixesOf = async (method, data = DATA.persistent) =>
    (await run({ data, methods: { m: method } }, { jobs: 1 })).fits[0].warnings.flatMap(({ fixes }) => fixes ?? []);
  expect(await fixesOf({ model: 'arima', estimator: 'mle' })).toEqual([
    { path: ['methods', 'm', 'model'], value: { use: 'arima', p: 'auto', q: 'auto' } },
  ]);
  expect(await fixesOf({ model: 'random-walk', estimator: 'mle' })).toEqual([]);
  expect((await fixesOf({ model: 'arima', estimator: 'mcmc' }))[0].value).toEqual({ use: 'arima', p: 1 });
  const negative = { values: DATA.skewed.values.map((x) => x - 1) };
  expect((await fixesOf({ estimator: 'mle' }, negative)).map(({ path }) => path[0])).toEqual(['methods']);
});

it('gives flags that run when they are added to the command', () => {
  const { hurstlab } = folder({ 'skewed.csv': csv(DATA.skewed.values), 'walk.csv': csv(DATA.walk.values) });
  const commands = [
    ['fit', 'skewed.csv', '--estimator', 'mle', '--transform', '{use: scale, by: 2}'],
    ['fit', 'walk.csv', '--model', '{use: arfima, trend: 1}', '--estimator', 'mle'],
    ['fit', 'walk.csv', '--estimator', 'gph', '--window', '200', '--step', '100'],
  ];
  for (const command of commands) {
    const offers = [...hurstlab(...command, '--json').stderr.matchAll(/\[Try (.*)]$/gm)].flatMap(([, all]) =>
      all.split('; or '),
    );
    expect(offers.length).toBeGreaterThan(0);
    for (const offer of offers) {
      const words = offer.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
      expect(hurstlab(...command, ...words, '--json').status, offer).toBe(0);
    }
  }
});
