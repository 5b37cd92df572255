// Writes all that runs on Node as one function, in dist/program.js. The command and its workers run that as a script,
// with V8's compiled code. The public entry points import it, so that a user's bundler can follow them.
import { rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { runStep } from './run-step.js';

/** By the name that the source imports. Jiti loads parts of itself from its own files. */
const ON_DEMAND = {
  jiti: 'jiti',
  'node:child_process': 'node:child_process',
  vega: './vega.js',
  'vega-lite': './vega-lite.js',
};

/** So does BullMQ. These are CommonJS, which import() would first search for its names, at twice the cost. */
const REQUIRED = ['bullmq', 'ioredis'];

const MAINS = {
  cli: 'packages/cli/src/index.ts',
  serve: 'packages/serve/src/thread.ts',
  worker: 'packages/node/src/worker.ts',
};
const CHECKS = 'packages/core/src/schema/checks.generated.cjs';

/**
 * A script has no import(), so the function is given one.
 * @param {string} code @param {import('esbuild').Metafile} metafile
 */
function withGivenImport(code, { outputs }) {
  const imports = Object.values(outputs).flatMap(({ imports }) =>
    imports.filter(({ kind }) => kind === 'dynamic-import'),
  );
  return [...new Set(imports.map(({ path }) => path))].reduce((text, path) => {
    if (REQUIRED.includes(path)) return text.replaceAll(`import("${path}")`, `(async () => require("${path}"))()`);
    const target = ON_DEMAND[/** @type {keyof typeof ON_DEMAND} */ (path)];
    if (!target) throw new Error(`${path} is imported on demand. Add it to ON_DEMAND in scripts/program.js.`);
    return text.replaceAll(`import("${path}")`, `__import("${target}")`);
  }, code);
}

/** @param {import('esbuild').BuildOptions} shared @param {Record<string, string>} entries */
export async function bundleProgram(shared, entries) {
  await runStep('write-checks', [CHECKS]);
  const parts = Object.entries({ ...entries, ...MAINS }).map(([name, file]) => `${name}: () => require('./${file}')`);
  const { outputFiles, metafile } = await build({
    ...shared,
    stdin: {
      contents: `import { usePrebuiltChecks } from './packages/core/src/schema/checks.ts';
        import { find } from './${CHECKS}';
        usePrebuiltChecks(find);
        __register({ ${parts.join()} });`,
      resolveDir: '.',
    },
    outfile: 'dist/program.js',
    format: 'cjs',
    splitting: false,
    platform: 'node',
    target: 'node20',
    external: [...Object.keys(ON_DEMAND), ...REQUIRED],
    define: { 'import.meta.url': '__url' },
    metafile: true,
    write: false,
  }).finally(() => rmSync(CHECKS));
  writeFileSync(
    'dist/program.js',
    `export default (function (require, __url, __import) {
'use strict';
// The entry points and the loader of plugins look here, so that a thread has one copy of the classes and the kernel.
const __register = (value) => Object.defineProperty(globalThis, Symbol.for(__url), { value });
${withGivenImport(outputFiles[0].text, metafile)}
return globalThis[Symbol.for(__url)];
});\n`,
  );
  return { metafile };
}

/** @param {Record<string, string[]>} namesByEntry @returns {string[]} The files. */
export function writeEntryPoints(namesByEntry) {
  const imports = Object.values(ON_DEMAND).map((name) => `  '${name}': () => import('${name}'),`);
  const files = Object.entries({
    'dist/instance.js': `import { createRequire } from 'node:module';
import makeProgram from './program.js';

const url = import.meta.url.replace(/[^/]*$/, 'program.js');
const imports = {\n${imports.join('\n')}\n};

export default globalThis[Symbol.for(url)] ?? makeProgram(createRequire(url), url, (name) => imports[name]());\n`,
    ...Object.fromEntries(
      Object.entries(namesByEntry).map(([entry, names]) => [
        `dist/${entry}.js`,
        `import program from './instance.js';\n\nexport const { ${names.join(', ')} } = program.${entry}();\n`,
      ]),
    ),
  });
  for (const [file, text] of files) writeFileSync(file, text);
  return files.map(([file]) => file);
}

/** V8 compiles a function when it is first called, so the cache is taken after a fit. */
export async function writeCodeCache() {
  rmSync('dist/program.cache', { force: true });
  await runStep('write-code-cache', ['fit', 'examples/data/nile.csv', '--estimator', 'local-whittle', '--json']).catch(
    (error) => console.error(`warning: the command will start slowly, for want of a code cache. ${error.message}`),
  );
}
