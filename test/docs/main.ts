// Runs every code block of the README and the tutorial, and the first command of each other page, as a reader would,
// and compares what they print with what the page shows. It also follows every link, and holds the manual to its length.
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { ROOT } from '../support/outside.ts';
import { blocksOf, requireShown, type CodeBlock } from '../support/pages.ts';

const IN_FULL = ['README.md', 'docs/tutorial.md'];
/** They are for look-up, or for maintainers. */
const WITHOUT_A_CALL = ['algorithms', 'architecture', 'bibliography', 'glossary'];
/** test/clients/pages.ts runs these pages, and the blocks in these languages. */
const PAGES_OF_CLIENTS = ['from-python', 'from-r'];
const OF_CLIENTS = ['python', 'r'];
/** Commands on the repository itself, and the script that runs each. */
const RUN_ELSEWHERE = { 'npm start': 'test/install/check.sh', 'npm test': '.ci/run' };

/** In words, as `wc -w` counts them, without the generated reference and the replications. To add to it, cut something. */
const LONGEST = { docs: 25_469, withReadme: 26_442 };

const read = (file: string) => readFileSync(join(ROOT, file), 'utf8');

/** A folder with the examples in it, and hurstlab installed. */
function readersFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'hurstlab-docs-'));
  cpSync(join(ROOT, 'examples'), join(folder, 'examples'), { recursive: true });
  mkdirSync(join(folder, 'node_modules/.bin'), { recursive: true });
  symlinkSync(ROOT, join(folder, 'node_modules/hurstlab'));
  writeFileSync(
    join(folder, 'node_modules/.bin/hurstlab'),
    `#!/bin/sh\nexec "${process.execPath}" "${ROOT}/dist/cli.js" "$@"\n`,
    { mode: 0o755 },
  );
  writeFileSync(join(folder, 'package.json'), '{}');
  return folder;
}

function shell(folder: string, line: string) {
  const elsewhere = Object.entries(RUN_ELSEWHERE).find(([command]) => line.startsWith(command));
  if (elsewhere && read(elsewhere[1]).includes(elsewhere[0])) return '';
  const env = {
    ...process.env,
    PATH: join(folder, 'node_modules/.bin') + delimiter + process.env.PATH,
    npm_config_offline: 'true',
  };
  // A terminal gets less than a pipe does, and the pages show what a reader sees.
  const command = [join(ROOT, 'test/support/terminal.py'), '50', '200', 'sh', '-c', line];
  const { status, stdout } = spawnSync('python3', command, { cwd: folder, env, encoding: 'utf8' });
  if (status !== 0) throw new Error(`"${line}" ended with ${status}:\n${stdout}`);
  return stripVTControlCharacters(stdout);
}

/** A spec whose first line names a file is saved there, to be run by a later command. */
function runBlocks(folder: string, blocks: readonly CodeBlock[]) {
  let output = '';
  for (const { language, code } of blocks) {
    const lines = code.split('\n').filter((line) => line.trim());
    if (language === 'sh') output = lines.map((line) => shell(folder, line)).join('\n');
    else if (language === 'text') requireShown(code, output);
    else if (language === 'yaml') {
      const name = /^# (\S+\.yaml)\n/.exec(code)?.[1];
      if (!name || !blocks.some((block) => block.language === 'sh' && block.code.includes(name)))
        throw new Error(`no command runs the spec that begins "${lines[0]}"`);
      writeFileSync(join(folder, name), code);
    } else if (language === 'js') {
      writeFileSync(join(folder, 'program.mjs'), code);
      shell(folder, 'node program.mjs');
    } else throw new Error(`a block in "${language}" cannot be run`);
  }
}

function runPage(page: string) {
  const blocks = blocksOf(page).filter(({ language }) => !OF_CLIENTS.includes(language));
  if (!IN_FULL.includes(page) && !['sh', 'js'].includes(blocks[0]?.language))
    throw new Error('its first block is no call that runs');
  const folder = readersFolder();
  try {
    runBlocks(folder, IN_FULL.includes(page) ? blocks : blocks.slice(0, blocks[1]?.language === 'text' ? 2 : 1));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const proseOf = (page: string) => read(page).replace(/^```[^]*?^```/gm, '');

/** As GitHub makes them from the headings. */
const anchorsOf = (page: string) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .replace(/\]\(.*?\)|[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-')
      .toLowerCase(),
  );

function requireLinks(pages: readonly string[]) {
  const broken = pages.flatMap((page) =>
    [...proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].flatMap(([link, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      const resolves = existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor));
      return resolves ? [] : `${link.slice(1)} in ${page}`;
    }),
  );
  if (broken.length > 0) throw new Error(`these lead nowhere: ${broken.join(', ')}`);
}

function requireLength(pages: readonly string[], most: number) {
  const words = pages.map(read).join('\n').match(/\S+/g).length;
  if (words > most) throw new Error(`there are ${words} words, and at most ${most} are allowed`);
}

function check(subject: string, action: () => void) {
  try {
    action();
    console.log(`ok   ${subject}`);
  } catch (error) {
    console.log(`FAIL ${subject}: ${(error as Error).message}`);
    process.exitCode = 1;
  }
}

const atRoot = ['README.md', 'CONTRIBUTING.md'];
const docs = readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.md'))
  .map((file) => `docs/${file}`);
const written = docs.filter((page) => !/^docs\/(reference|replication)\b/.test(page));
const notRunHere = [...WITHOUT_A_CALL, ...PAGES_OF_CLIENTS].map((name) => `docs/${name}.md`);

check('the links', () => requireLinks([...atRoot, ...docs]));
check('the length of docs', () => requireLength(written, LONGEST.docs));
check('the length with the README', () => requireLength([...atRoot, ...written], LONGEST.withReadme));
for (const page of new Set([...IN_FULL, ...written])) if (!notRunHere.includes(page)) check(page, () => runPage(page));
