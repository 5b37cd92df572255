// Writes the public entry points' typings to dist/, with the private workspace packages inlined.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';

const PUBLIC = ['index', 'plugin', 'numerics'];

for (const file of readdirSync('dist')) if (file.endsWith('.d.ts')) rmSync(join('dist', file));

const bundle = await rollup({
  input: Object.fromEntries(PUBLIC.map((name) => [name, `packages/library/src/entries/${name}.ts`])),
  external: (id) => /^[@a-z]/.test(id) && !/^(@hurstlab|packages)\//.test(id) && !id.endsWith('.ts'),
  treeshake: { moduleSideEffects: false },
  plugins: [dts({ respectExternal: true, tsconfig: 'tsconfig.json' })],
  logLevel: 'silent',
});
await bundle.write({ dir: 'dist', entryFileNames: '[name].d.ts', chunkFileNames: 'types-[hash].d.ts' });
