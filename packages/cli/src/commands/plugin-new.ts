import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError, KEBAB_CASE } from '@hurstlab/core';
import { Catalogue, toJson } from '@hurstlab/harness';
import { container } from '@hurstlab/node';
import { print, remark } from '../terminal.ts';
import { EXAMPLE_SERIES, flagOf, STARTERS, VENDORED, type Starter } from './plugin-starters.ts';
import { packageFiles } from './plugin-templates.ts';

/**
 * Hurstlab is on no registry, so the package gets a copy of this one. A link would not do: npm runs a linked package's
 * `prepare` script, which needs a checkout.
 */
function vendor(root: string, target: string, manifest: Record<string, unknown>): void {
  for (const part of ['dist', 'schemas', 'LICENSE', dirname(EXAMPLE_SERIES)].filter((name) =>
    existsSync(join(root, name)),
  ))
    cpSync(join(root, part), join(target, part), { recursive: true });
  const usable = { ...manifest, scripts: undefined, devDependencies: undefined };
  writeFileSync(join(target, 'package.json'), toJson(usable));
}

/** Writes a working plugin package, with a test and a comparison, to the new folder `name`. */
export function pluginNewCommand(name: string, flags: { kind: string }): void {
  // The flag allows no other kind.
  const starter = STARTERS.find((one) => one.kind === flags.kind || flagOf(one) === flags.kind) as Starter;
  if (!KEBAB_CASE.test(name))
    throw new InputError(`"${name}" cannot be an id. Use lower-case words joined by hyphens, such as my-method.`);
  if (name === 'hurstlab' || container.get(Catalogue).shared.lookUp(starter.kind, name))
    throw new InputError(`the name "${name}" is taken by hurstlab. Choose another, such as my-${name}.`);
  if (existsSync(name)) throw new InputError(`${name} exists already. Choose another name, or remove it.`);

  // This module runs from the bundle in dist/.
  const root = fileURLToPath(new URL('..', import.meta.url));
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const example = readFileSync(join(root, 'examples/plugins', `${starter.source}.ts`), 'utf8');
  mkdirSync(name);
  for (const [file, text] of Object.entries(packageFiles(name, starter, example, manifest)))
    writeFileSync(join(name, file), text);
  vendor(root, join(name, VENDORED), manifest);

  if (!existsSync(join(root, 'dist/plugin.d.ts')))
    remark(
      `warning: this build has no typings, so ${name} will not type-check. "npm run prepare" in ${root} adds them.`,
    );
  print(
    `Wrote ${name}. Its ${flagOf(starter)} is in index.ts. Next:\n\n  cd ${name}\n  npm install\n  npm test\n  npm run compare`,
  );
}
