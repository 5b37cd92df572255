// Bundles the workspace into dist/, so that the root package stands alone and starts quickly.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join, resolve } from 'node:path';
import { build } from 'esbuild';
import { licenceNotices } from './notices.js';
import { pageHtml } from './page.js';
import { bundleProgram, writeCodeCache, writeEntryPoints } from './program.js';
import { REQUIRE } from './run-step.js';

const ENTRIES = 'packages/node/src/entries';

const entries = Object.fromEntries(readdirSync(ENTRIES).map((file) => [basename(file, '.ts'), join(ENTRIES, file)]));

/** @type {import('esbuild').BuildOptions & { metafile: true }} */
const SHARED = {
  bundle: true,
  splitting: true,
  format: 'esm',
  // Less source is quicker to read and parse. Names stay, for stack traces.
  minifyWhitespace: true,
  minifySyntax: true,
  metafile: true,
  logLevel: 'warning',
};

/** @satisfies {import('esbuild').BuildOptions} */
const ON_NODE = { outdir: 'dist', platform: 'node', target: 'node20' };

const ofReport = createRequire(resolve('packages/report/package.json'));

mkdirSync('dist', { recursive: true });
const page = pageHtml();
const builds = await Promise.all([
  // The `browser` field of packages/node/package.json swaps out the modules that need Node.
  build({ ...SHARED, entryPoints: entries, outdir: 'dist/browser', platform: 'browser', target: 'es2022' }),
  bundleProgram(SHARED, entries),
  // What starts the program, as a command and in its threads.
  build({
    ...SHARED,
    ...ON_NODE,
    entryPoints: ['cli', 'serve', 'worker'].map((name) => `packages/node/src/start/${name}.ts`),
    splitting: false,
  }),
  // Apart from the program, since only a report needs them.
  build({
    ...SHARED,
    ...ON_NODE,
    entryPoints: Object.fromEntries(['vega', 'vega-lite'].map((name) => [name, ofReport.resolve(name)])),
    // Vega looks for canvas, which drawing to SVG does not need.
    external: ['canvas'],
    banner: { js: REQUIRE },
  }),
  // CommonJS, which can be loaded on demand without waiting.
  build({
    ...SHARED,
    entryPoints: ['archive', 'parquet', 'workbook'].map((name) => `packages/readers/src/libraries/${name}.ts`),
    outdir: 'dist/formats',
    outExtension: { '.js': '.cjs' },
    format: 'cjs',
    splitting: false,
    // SheetJS remarks on odd files, on standard output too.
    drop: ['console'],
    target: 'es2022',
  }),
]);

// An entry point has the same names on Node as in a browser.
const { outputs } = builds[0].metafile;
const entryPoints = writeEntryPoints(
  Object.fromEntries(Object.keys(entries).map((name) => [name, outputs[`dist/browser/${name}.js`].exports])),
);

const written = new Set([...entryPoints, ...builds.flatMap(({ metafile }) => Object.keys(metafile.outputs))]);
for (const folder of ['dist', 'dist/browser']) {
  for (const file of readdirSync(folder))
    if (file.endsWith('.js') && !written.has(`${folder}/${file}`)) rmSync(join(folder, file));
}
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', licenceNotices(builds.map(({ metafile }) => metafile)));
writeFileSync('dist/hurstlab.html', await page);
await writeCodeCache();
