// `npm run replicate [-- NAME… --write]`: prints sections of docs/replication.md, and with --write replaces them there.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chosenModules } from '../support/modules.ts';
import { ROOT } from '../support/outside.ts';
import { MissingData, type Replication } from './replication.ts';

const PAGE = join(ROOT, 'docs/replication.md');

function store(name: string, section: string) {
  const [introduction, ...sections] = readFileSync(PAGE, 'utf8').split(/^(?=<!-- )/m);
  const marker = `<!-- ${name} -->`;
  const all = [...sections.filter((text) => !text.startsWith(marker)), `${marker}\n${section}`].sort();
  writeFileSync(PAGE, `${[introduction, ...all].map((text) => text.trim()).join('\n\n')}\n`);
}

for (const [name, { title, run }] of await chosenModules<Replication>(new URL('./papers/', import.meta.url))) {
  try {
    const section = [`## ${title}`, `\`npm run replicate -- ${name}\``, ...(await run())].join('\n\n');
    console.log(`${section}\n`);
    if (process.argv.includes('--write')) store(name, section);
  } catch (error) {
    if (!(error instanceof MissingData)) throw error;
    console.error(`Skipped ${name}: ${error.message}.`);
  }
}
