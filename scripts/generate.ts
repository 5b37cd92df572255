// Writes the files that follow from the source. With --check, fails if one is stale instead.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { KINDS, pluralInWords, type Kind } from '../packages/core/src/index.ts';
import { Catalogue, editorSchema, RESULT, toJson } from '../packages/harness/src/index.ts';
import { container } from '../packages/node/src/index.ts';
import { describeMarkdown } from '../packages/report/src/index.ts';

import { format, resolveConfig } from 'prettier';
import { pythonFunctions } from './clients/python.ts';
import { rFiles } from './clients/r.ts';
import { optionTypes } from './option-types.ts';
import { publicApi } from './public-api.ts';

const OPTION_TYPES = 'packages/library/src/built-in-options.ts';

const registry = container.get(Catalogue).registry();

function referenceSection(kind: Kind): string[] {
  const entries = registry.list(kind);
  const title = pluralInWords(kind).replace(/^./, (first) => first.toUpperCase());
  return entries.length > 0 ? [`## ${title}`, ...entries.map(describeMarkdown)] : [];
}

const files: Record<string, string> = {
  'schemas/spec.schema.json': toJson(editorSchema(registry)),
  'schemas/result.schema.json': toJson({
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'hurstlab result',
    ...RESULT,
  }),
  [OPTION_TYPES]: await format(optionTypes(registry), {
    ...(await resolveConfig(OPTION_TYPES)),
    filepath: OPTION_TYPES,
  }),
  'clients/python/hurstlab/_functions.py': pythonFunctions(registry, container.get(Catalogue).release.version),
  ...Object.fromEntries(Object.entries(rFiles(registry)).map(([file, text]) => [`clients/r/${file}`, text])),
  'schemas/public-api.txt': publicApi(),
  'docs/reference.md': `${['# Ids and options', 'Written by `npm run generate`. `hurstlab describe ID` shows the same.', ...KINDS.flatMap(referenceSection)].join('\n\n')}\n`,
};

for (const [file, text] of Object.entries(files)) {
  if (!process.argv.includes('--check')) {
    writeFileSync(file, text);
  } else if (!existsSync(file) || readFileSync(file, 'utf8') !== text) {
    console.error(`${file} is stale. Run npm run generate.`);
    process.exitCode = 1;
  }
}
