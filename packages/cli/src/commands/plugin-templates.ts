import { isRecord, type Kind } from '@hurstlab/core';
import { toJson } from '@hurstlab/harness';

export const VENDORED: string = 'vendor/hurstlab';
/** For a starter whose output only a run on data shows. */
export const EXAMPLE_SERIES: string = 'examples/data/nile.csv';

/** A new plugin starts as one of examples/plugins/, under its own name. */
export interface Starter {
  readonly kind: Kind;
  readonly source: string;
  /** The parts of a study that set it beside built-ins: keys of `simulate` beyond the usual, and keys of the spec. */
  study(id: string): { simulate?: object; spec: Readonly<Record<string, unknown>> };
  /** A test of what it is for: the function that it calls, its title, and its lines, which may use `values`. */
  example(id: string): { uses: string; title: string; lines: readonly string[] };
}

const ABC = { use: 'abc-smc', simulations: 4000, particles: 200 };
const MLE = { model: 'arfima', estimator: 'mle' };
const LOCAL_WHITTLE = { estimator: 'local-whittle' };

/** A starter whose plugin takes part in a method. */
function estimating(
  method: (id: string) => object,
  rivals: Readonly<Record<string, object>>,
  simulate?: (id: string) => object,
): Pick<Starter, 'study' | 'example'> {
  return {
    study: (id) => ({
      simulate: simulate?.(id),
      spec: { methods: { ...rivals, [id in rivals ? 'mine' : id]: method(id) } },
    }),
    example: (id) => ({
      uses: 'fit',
      title: 'finds d to within four standard deviations',
      lines: [
        `const method = ${flow(method(id), "'")};`,
        'const { estimate, sd = 0 } = (await fit(values, { ...method, plugins })).parameters.d;',
        'assert.ok(Math.abs(estimate - 0.3) < 4 * sd, `d is ${estimate}, with sd ${sd}`);',
      ],
    }),
  };
}

export const STARTERS: readonly Starter[] = [
  {
    kind: 'estimator',
    source: 'aggregated-variance',
    ...estimating((id) => ({ estimator: id }), { mle: MLE, 'local-whittle': LOCAL_WHITTLE }),
  },
  {
    kind: 'model',
    source: 'fgn',
    ...estimating(
      (id) => ({ model: id, estimator: 'mle' }),
      { arfima: MLE, 'local-whittle': LOCAL_WHITTLE },
      (id) => ({ model: id }),
    ),
  },
  {
    kind: 'summary',
    source: 'variogram',
    ...estimating((id) => ({ model: 'arfima', estimator: { ...ABC, summaries: [id, 'mean-terms'] } }), {
      'default-summaries': { model: 'arfima', estimator: ABC },
      mle: MLE,
    }),
  },
  {
    kind: 'test',
    source: 'variance-ratio',
    study: (id) => ({
      simulate: { parameters: { d: { each: [0, 0.1] } }, replications: 200 },
      spec: { tests: ['ljung-box', 'kpss', id] },
    }),
    example: (id) => ({
      uses: 'test as runTest',
      title: 'rejects long memory',
      lines: [
        `const { pValue } = await runTest(values, '${id}', { plugins });`,
        'assert.ok(pValue < 0.01, `p is ${pValue}`);',
      ],
    }),
  },
  {
    kind: 'transform',
    source: 'winsorise',
    study: (id) => ({
      simulate: { transform: { each: [[], [id]] } },
      spec: { methods: { 'local-whittle': LOCAL_WHITTLE } },
    }),
    example: (id) => ({
      uses: 'transform',
      title: 'pulls an outlier in',
      lines: [
        'values[100] = 1000;',
        `const highest = Math.max(...transform(values, ['${id}'], { plugins }));`,
        'assert.ok(highest < 10, `the highest value is ${highest}`);',
      ],
    }),
  },
  {
    kind: 'analysis',
    source: 'two-tests',
    study: (id) => ({ simulate: { parameters: { d: { each: [0, 0.4, 1] } } }, spec: { analysis: id } }),
    example: (id) => ({
      uses: 'analyse',
      title: 'tells a random walk',
      lines: [
        'for (let t = 1; t < values.length; t++) values[t] += values[t - 1];',
        `const { memory } = await analyse(values, { analysis: '${id}', plugins });`,
        "assert.equal(memory, 'unit-root');",
      ],
    }),
  },
  {
    kind: 'prior',
    source: 'triangular',
    ...estimating((id) => ({ model: 'arfima', estimator: 'mcmc', priors: { d: id } }), {
      uniform: { estimator: 'mcmc' },
    }),
  },
  {
    kind: 'innovations',
    source: 'laplace',
    ...estimating(
      (id) => ({ model: { use: 'arfima', innovations: id }, estimator: { use: 'mcmc-conditional', chains: 2 } }),
      { gaussian: MLE },
      (id) => ({ model: { use: 'arfima', innovations: id } }),
    ),
  },
  {
    kind: 'followUp',
    source: 'cusum',
    study: (id) => ({
      spec: {
        simulate: undefined,
        data: { file: `${VENDORED}/${EXAMPLE_SERIES}` },
        methods: { arfima: MLE, 'white-noise': { model: 'arima', estimator: 'mle' } },
        followUps: [id],
      },
    }),
    example: (id) => ({
      uses: 'fit',
      title: 'adds a sentence, a table and a chart',
      lines: [
        `const { blocks = [] } = await fit(values, { estimator: 'mle', followUps: ['${id}'], plugins });`,
        "assert.deepEqual(blocks.map(({ kind }) => kind), ['text', 'table', 'chart']);",
      ],
    }),
  },
];

/** Plain words and numbers, in the flow style that YAML and JavaScript share. */
function flow(value: unknown, quote: string = ''): string {
  if (Array.isArray(value)) return `[${value.map((item) => flow(item, quote)).join(', ')}]`;
  if (typeof value === 'string') return quote + value + quote;
  if (typeof value !== 'object' || value === null) return String(value);
  return `{ ${Object.entries(value)
    .map(([key, item]) => `${key}: ${flow(item, quote)}`)
    .join(', ')} }`;
}

function comparison(name: string, starter: Starter): string {
  const { simulate, spec } = starter.study(name);
  const usual = { model: 'arfima', parameters: { d: { each: [0.1, 0.3] } }, n: 512, replications: 20 };
  const section = ([key, value]: [string, unknown]): string =>
    isRecord(value)
      ? `${key}:\n${Object.entries(value)
          .map(([label, stated]) => `  ${label}: ${flow(stated)}\n`)
          .join('')}`
      : `${key}: ${flow(value)}\n`;
  return `# yaml-language-server: $schema=${VENDORED}/schemas/spec.schema.json
name: ${name} ${spec.data ? 'on the Nile minima' : 'in a study'}
plugins: [./index.ts]
${Object.entries({ simulate: { ...usual, ...simulate }, ...spec })
  .filter(([, value]) => value !== undefined)
  .map(section)
  .join('')}`;
}

function test(name: string, starter: Starter): string {
  const { uses, title, lines } = starter.example(name);
  return `import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ${uses}, simulate } from 'hurstlab';
import { checkPlugin } from 'hurstlab/plugin';
import plugin from './index.ts';

const plugins = [plugin];

test('keeps its contract', async () => {
  const { passed, checks } = await checkPlugin(plugin);
  assert.ok(passed, JSON.stringify(checks, null, 2));
});

test('${title}', async () => {
  const values = simulate({ model: '${starter.kind === 'model' ? name : 'arfima'}', parameters: { d: 0.3 }, n: 1024, plugins });
${lines.map((line) => `  ${line}\n`).join('')}});
`;
}

type Versions = Readonly<Record<string, string>>;

/** The files of a new package, by name. Its tools have the versions that hurstlab's own manifest names. */
export function packageFiles(
  name: string,
  starter: Starter,
  example: string,
  { dependencies, devDependencies }: { dependencies: Versions; devDependencies: Versions },
): Record<string, string> {
  return {
    'index.ts': example.replaceAll(`'${starter.source}'`, `'${name}'`),
    'index.test.ts': test(name, starter),
    'compare.yaml': comparison(name, starter),
    '.gitignore': 'node_modules\nresults\n',
    'package.json': toJson({
      name,
      version: '0.1.0',
      type: 'module',
      exports: './index.ts',
      files: ['index.ts'],
      scripts: {
        test: 'jiti index.test.ts',
        check: 'hurstlab plugin check .',
        compare: 'hurstlab run compare.yaml --out results',
        typecheck: 'tsc',
      },
      devDependencies: {
        '@types/node': devDependencies['@types/node'],
        hurstlab: `file:${VENDORED}`,
        jiti: dependencies.jiti,
        typescript: devDependencies.typescript,
      },
    }),
    'tsconfig.json': toJson({
      compilerOptions: {
        strict: true,
        module: 'nodenext',
        target: 'es2022',
        noEmit: true,
        allowImportingTsExtensions: true,
      },
      include: ['*.ts'],
    }),
  };
}
