import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Catalogue } from '@hurstlab/harness';
import { container } from '@hurstlab/node';
import { expect, it } from 'vitest';
import { privateNames } from '../../scripts/private-names.ts';
import { ROOT } from '../support/outside.ts';
import ts from 'typescript';

function namedIds(text: string, ids: ReadonlySet<string>): string[] {
  const found: string[] = [];
  const visit = (node) => {
    if (ts.isStringLiteralLike(node) && ids.has(node.text.replace('hurstlab:', ''))) found.push(node.text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('x.ts', text, ts.ScriptTarget.Latest));
  return found;
}

it('the framework names no model, estimator or test, outside its list of built-ins and their types', () => {
  const registry = container.get(Catalogue).registry();
  const ids = new Set(
    ['model', 'estimator', 'test'].flatMap((kind) => registry.list(kind).map(({ contribution }) => contribution.id)),
  );
  // That word is also the value of many options.
  ids.delete('auto');
  const naming = ['core', 'harness', 'report', 'library'].flatMap((name) =>
    readdirSync(join(ROOT, 'packages', name, 'src'), { recursive: true, encoding: 'utf8' })
      .filter((file) => /(?<!\.test)\.ts$/.test(file))
      .filter((file) => namedIds(readFileSync(join(ROOT, 'packages', name, 'src', file), 'utf8'), ids).length > 0)
      .map((file) => `${name}/${file}`),
  );
  expect(naming).toEqual(['library/built-in-options.ts', 'library/built-ins.ts']);
});

const PRIVATE_NAMES = 'scripts/private-names.txt';

it('built-ins import just the private names that are listed', () => {
  expect(privateNames(ROOT)).toEqual(readFileSync(join(ROOT, PRIVATE_NAMES), 'utf8').trim().split('\n'));
});

it.skipIf(!process.env.CI && !existsSync(join(ROOT, '.git')))('that list is no longer than it ever was', () => {
  const git = (...words: string[]) => execFileSync('git', words, { cwd: ROOT, encoding: 'utf8' }).trim().split('\n');
  const earlier = git('log', '--format=%H', '--', PRIVATE_NAMES).map(
    (commit) => git('show', `${commit}:${PRIVATE_NAMES}`).length,
  );
  expect(privateNames(ROOT).length).toBeLessThanOrEqual(Math.min(...earlier));
});
