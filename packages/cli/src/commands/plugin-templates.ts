import { isRecord } from '@hurstlab/core';
import { toJson } from '@hurstlab/harness';
import { flow } from './flow.ts';
import { VENDORED, type Starter } from './plugin-starters.ts';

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
  const { uses, title, draws = true, lines } = starter.example(name);
  const drawing = `const values = simulate({ model: '${starter.kind === 'model' ? name : 'arfima'}', parameters: { d: 0.3 }, n: 1024, plugins });`;
  return `import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ${uses}${draws ? ', simulate' : ''} } from 'hurstlab';
import { checkPlugin } from 'hurstlab/plugin';
import plugin from './index.ts';

const plugins = [plugin];

test('keeps its contract', async () => {
  const { passed, checks } = await checkPlugin(plugin);
  assert.ok(passed, JSON.stringify(checks, null, 2));
});

test('${title}', async () => {
${[...(draws ? [drawing] : []), ...lines].map((line) => `  ${line}\n`).join('')}});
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
