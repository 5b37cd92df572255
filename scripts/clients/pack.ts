// `npm run clients`: writes the wheel and R's source package to dist/clients, each with the built engine. Both are plain
// archives, so Node alone is enough, and whoever wants one needs nothing of the other language.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { zipSync } from 'fflate';
import { create } from 'tar';

type Files = Map<string, Uint8Array | string>;

const OUT = 'dist/clients';
const { version, description } = JSON.parse(readFileSync('package.json', 'utf8'));

/** Those that pass, by their paths from the folder, under `prefix`. */
function filesIn(folder: string, prefix: string, isWanted: RegExp): Files {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => name.replaceAll(sep, '/'));
  const wanted = names.filter((name) => isWanted.test(name) && statSync(join(folder, name)).isFile());
  return new Map(wanted.sort().map((name) => [`${prefix}/${name}`, readFileSync(join(folder, name))]));
}

/** The command without its browser page, and jiti, which loads plugins. The queue's libraries are left out. */
function engineIn(prefix: string): Files {
  return new Map([
    [`${prefix}/package.json`, `${JSON.stringify({ name: 'hurstlab-engine', version, type: 'module' })}\n`],
    [`${prefix}/LICENSE`, readFileSync('LICENSE')],
    ...filesIn('dist', `${prefix}/dist`, /^(formats\/.*|[^/]*\.(js|cache|txt))$/),
    ...filesIn(
      realpathSync('node_modules/jiti'),
      `${prefix}/node_modules/jiti`,
      /^(package\.json|LICENSE|(dist|lib)\/.*\.[cm]?js)$/,
    ),
  ]);
}

/** https://packaging.python.org/specifications/binary-distribution-format/ */
function writeWheel(): string {
  const info = `hurstlab-${version}.dist-info`;
  const metadata = [
    'Metadata-Version: 2.1',
    'Name: hurstlab',
    `Version: ${version}`,
    `Summary: ${description}`,
    'License: MIT',
    'Requires-Python: >=3.10',
    'Requires-Dist: numpy>=1.24',
    'Requires-Dist: pandas>=1.5',
    'Provides-Extra: arviz',
    'Requires-Dist: arviz; extra == "arviz"',
  ];
  const files: Files = new Map([
    ...filesIn('clients/python/hurstlab', 'hurstlab', /^[^/]*\.(py|typed)$/),
    ...engineIn('hurstlab/engine'),
    [`${info}/METADATA`, `${metadata.join('\n')}\n`],
    [`${info}/WHEEL`, 'Wheel-Version: 1.0\nGenerator: hurstlab\nRoot-Is-Purelib: true\nTag: py3-none-any\n'],
    [`${info}/LICENSE`, readFileSync('LICENSE')],
  ]);
  const record = [...files].map(
    ([name, content]) =>
      `${name},sha256=${createHash('sha256').update(content).digest('base64url')},${Buffer.byteLength(content)}\n`,
  );
  files.set(`${info}/RECORD`, `${record.join('')}${info}/RECORD,,\n`);
  const file = join(OUT, `hurstlab-${version}-py3-none-any.whl`);
  writeFileSync(file, zipSync(Object.fromEntries([...files].map(([name, content]) => [name, Buffer.from(content)]))));
  return file;
}

function writeRPackage(): string {
  const files: Files = new Map([
    ...filesIn('clients/r', 'hurstlab', /^(LICENSE|NAMESPACE|(R|man|tests)\/.*\.Rd?)$/),
    ...engineIn('hurstlab/inst/engine'),
    // The last two fields are what R CMD build would add.
    [
      'hurstlab/DESCRIPTION',
      `${readFileSync('clients/r/DESCRIPTION', 'utf8')}Version: ${version}\nNeedsCompilation: no\nPackaged: ${new Date().toISOString().slice(0, 19).replace('T', ' ')} UTC; hurstlab\n`,
    ],
  ]);
  for (const [name, content] of files) {
    mkdirSync(dirname(join(OUT, name)), { recursive: true });
    writeFileSync(join(OUT, name), content);
  }
  const file = join(OUT, `hurstlab_${version}.tar.gz`);
  create({ file, cwd: OUT, gzip: true, portable: true, sync: true }, ['hurstlab']);
  rmSync(join(OUT, 'hurstlab'), { recursive: true });
  return file;
}

rmSync(OUT, { recursive: true, force: true });
mkdirSync(OUT);
console.log(`${writeWheel()}\n${writeRPackage()}`);
