import type { Kind } from '@hurstlab/core';

export const VENDORED: string = 'vendor/hurstlab';

/** A new plugin starts as one of examples/plugins/, under its own name. */
export interface Starter {
  readonly kind: Kind;
  readonly example: string;
  /** What a spec writes to use the plugin, as a method. */
  method(id: string): Record<string, unknown>;
  /** The simulated model, if not ARFIMA. */
  simulated?(id: string): string;
  readonly rivals: Readonly<Record<string, Record<string, unknown>>>;
}

const ABC = { use: 'abc-smc', simulations: 4000, particles: 200 };

export const STARTERS: readonly Starter[] = [
  {
    kind: 'estimator',
    example: 'aggregated-variance',
    method: (id) => ({ estimator: id }),
    rivals: { mle: { model: 'arfima', estimator: 'mle' }, 'local-whittle': { estimator: 'local-whittle' } },
  },
  {
    kind: 'model',
    example: 'fgn',
    method: (id) => ({ model: id, estimator: 'mle' }),
    simulated: (id) => id,
    rivals: { arfima: { model: 'arfima', estimator: 'mle' }, 'local-whittle': { estimator: 'local-whittle' } },
  },
  {
    kind: 'summary',
    example: 'variogram',
    method: (id) => ({ model: 'arfima', estimator: { ...ABC, summaries: [id, 'mean-terms'] } }),
    rivals: { 'default-summaries': { model: 'arfima', estimator: ABC }, mle: { model: 'arfima', estimator: 'mle' } },
  },
];

const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** Plain words and numbers, in the flow style that YAML and JavaScript share. */
function flow(value: unknown, quote: string = ''): string {
  if (Array.isArray(value)) return `[${value.map((item) => flow(item, quote)).join(', ')}]`;
  if (typeof value === 'string') return quote + value + quote;
  if (typeof value !== 'object' || value === null) return String(value);
  return `{ ${Object.entries(value)
    .map(([key, item]) => `${key}: ${flow(item, quote)}`)
    .join(', ')} }`;
}

function comparison(name: string, { method, simulated, rivals }: Starter): string {
  const methods = Object.entries({ ...rivals, [name in rivals ? 'mine' : name]: method(name) });
  return `# yaml-language-server: $schema=${VENDORED}/schemas/spec.schema.json
name: ${name} beside built-in methods
plugins: [./index.ts]
simulate:
  model: ${simulated?.(name) ?? 'arfima'}
  parameters: { d: { each: [0.1, 0.3] } }
  n: 512
  replications: 20
methods:
${methods.map(([label, stated]) => `  ${label}: ${flow(stated)}\n`).join('')}`;
}

function test(name: string, { method, simulated }: Starter): string {
  return `import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fit, simulate } from 'hurstlab';
import { checkPlugin } from 'hurstlab/plugin';
import plugin from './index.ts';

const plugins = [plugin];

test('keeps its contract', async () => {
  const { passed, checks } = await checkPlugin(plugin);
  assert.ok(passed, JSON.stringify(checks, null, 2));
});

test('finds d to within four standard deviations', async () => {
  const values = simulate({ model: '${simulated?.(name) ?? 'arfima'}', parameters: { d: 0.3 }, n: 1024, plugins });
  const method = ${flow(method(name), "'")};
  const { estimate, sd = 0 } = (await fit(values, { ...method, plugins })).parameters.d;
  assert.ok(Math.abs(estimate - 0.3) < 4 * sd, \`d is \${estimate}, with sd \${sd}\`);
});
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
    'index.ts': example.replaceAll(`'${starter.example}'`, `'${name}'`),
    'index.test.ts': test(name, starter),
    'compare.yaml': comparison(name, starter),
    '.gitignore': 'node_modules\nresults\n',
    'package.json': json({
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
    'tsconfig.json': json({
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
