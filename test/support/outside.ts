// What lies outside a fresh clone. A test that needs a tool is skipped without it, except in CI, where it fails.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const sharedPath = (name: string) => join(ROOT, '..', 'shared', name);
export const sharedJson = (name: string) => JSON.parse(readFileSync(sharedPath(name), 'utf8'));

const lacks = (isPresent: () => boolean) => !process.env.CI && !isPresent();

/** For `it.skipIf`, in CI too: the data there may not be shipped. Such a test has `SHARED` in its name. */
export const noShared = !existsSync(sharedPath('data'));
export const SHARED = '(data in ../shared)';

/** Values computed independently of the product. */
export const reference = (name: string) => JSON.parse(readFileSync(join(ROOT, `test/reference/${name}.json`), 'utf8'));

/** For `it.skipIf`. */
export const noPs = lacks(() => !spawnSync('ps').error);

/** For `it.skipIf`. */
export const noPython = lacks(() => spawnSync('python3', ['-V']).status === 0);

/** For `it.skipIf`. */
export const noLatex = lacks(() => spawnSync('pdflatex', ['--version']).status === 0);

/** Debian's pandas belongs to Debian's Python, which need not be the first on the path. */
export const pythonWithPandas = () =>
  ['python3', '/usr/bin/python3'].find((python) => spawnSync(python, ['-c', 'import pandas']).status === 0);

export function hasR(...packages: string[]) {
  const names = ['jsonlite', ...packages].map((name) => `"${name}"`).join(',');
  return spawnSync('Rscript', ['-e', `stopifnot(all(c(${names}) %in% .packages(all.available = TRUE)))`]).status === 0;
}

/** For `it.skipIf`. */
export const noR = (...packages: string[]) => lacks(() => hasR(...packages));

/** The value of R code, which sees `input` as a variable. */
export function runR(code: string, input: unknown = {}) {
  const program = `input <- jsonlite::fromJSON(file("stdin")); value <- suppressMessages(suppressWarnings({ ${code} })); cat(jsonlite::toJSON(value, digits = NA, auto_unbox = TRUE))`;
  const text = JSON.stringify(input, (_, value) => (value instanceof Float64Array ? [...value] : value));
  const { status, stdout, stderr, error } = spawnSync('Rscript', ['-e', program], {
    input: text,
    encoding: 'utf8',
    maxBuffer: 1e9,
  });
  if (status !== 0) throw new Error(`R failed: ${error?.message ?? stderr}`);
  return JSON.parse(stdout);
}
