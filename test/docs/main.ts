// Runs every code block of the README and the tutorial, and the first command of each other page, as a reader would.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { ROOT } from '../support/outside.ts';
import { blocksOf, requireShown, type CodeBlock } from '../support/pages.ts';

const IN_FULL = ['README.md', 'docs/tutorial.md'];
/** They need a server, or are a program's own steps; test/endurance runs the like. */
const WITHOUT_A_CALL = [
  'architecture',
  'bibliography',
  'glossary',
  'performance',
  'queue',
  'reference',
  'replication',
  'verdict',
  'from-python',
  'from-r',
];
/** test/clients/pages.ts runs these, and the pages of those languages. */
const OF_CLIENTS = ['python', 'r'];
/** Commands on the repository itself, and the script that runs each. */
const RUN_ELSEWHERE = { 'npm start': 'test/install/check.sh', 'npm test': '.ci/run' };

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
  const { status, stdout, stderr } = spawnSync('sh', ['-c', line], { cwd: folder, env, encoding: 'utf8' });
  if (status !== 0) throw new Error(`"${line}" ended with ${status}:\n${stderr}`);
  return `${stdout}\n${stderr}`;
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

const others = readdirSync(join(ROOT, 'docs'))
  .filter((file) => file.endsWith('.md') && !WITHOUT_A_CALL.includes(file.slice(0, -3)))
  .map((file) => `docs/${file}`);
for (const page of new Set([...IN_FULL, ...others])) {
  const blocks = blocksOf(page).filter(({ language }) => !OF_CLIENTS.includes(language));
  const folder = readersFolder();
  try {
    if (!IN_FULL.includes(page) && !['sh', 'js'].includes(blocks[0]?.language))
      throw new Error('its first block is no call that runs');
    runBlocks(folder, IN_FULL.includes(page) ? blocks : blocks.slice(0, 1));
    console.log(`ok   ${page}`);
  } catch (error) {
    console.log(`FAIL ${page}: ${(error as Error).message}`);
    process.exitCode = 1;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
