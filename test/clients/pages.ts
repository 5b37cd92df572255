// Runs the Python and the R of the manual, with the packages installed, and checks that they print what it shows.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { blocksOf, requireShown } from '../support/pages.ts';
import { ROOT } from '../support/outside.ts';

const [python] = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), 'hurstlab-pages-'));
cpSync(join(ROOT, 'examples/data'), join(folder, 'examples/data'), { recursive: true });

function output(language: string, cells: string[]) {
  const [command, script, input] =
    language === 'r'
      ? ['Rscript', '-', cells.join('\n')]
      : [python, join(ROOT, 'test/clients/notebook.py'), JSON.stringify(cells)];
  const { status, stdout, stderr } = spawnSync(command, [script], { cwd: folder, input, encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  return stdout;
}

for (const [page, language, alsoShown] of [
  ['README.md', 'python', 'long … 1294'],
  ['README.md', 'r', '"long" … Point Forecast'],
  ['docs/from-python.md', 'python', '(a chart) … r_hat'],
  ['docs/from-r.md', 'r', 'rhat'],
]) {
  const blocks = blocksOf(page);
  const texts = blocks.filter((block, k) => block.language === 'text' && blocks[k - 1].language === language);
  let printed = '';
  try {
    printed = output(
      language,
      blocks.filter((block) => block.language === language).map(({ code }) => code),
    );
    for (const text of [...texts.map(({ code }) => code), alsoShown]) requireShown(text, printed);
    console.log(`ok   ${page}, in ${language}`);
  } catch (error) {
    console.log(`FAIL ${page}, in ${language}: ${error.message}\n${printed}`);
    process.exitCode = 1;
  }
}
rmSync(folder, { recursive: true });
