// Earlier releases, built from the history of this clone into the folder for temporary files.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './outside.ts';

const COMMITS = { '0.1.0': '84dc99f', '0.2.0': '1b2cae9' };

/** The root of that release's checkout. */
export function builtRelease(version: keyof typeof COMMITS): string {
  const commit = COMMITS[version];
  const root = join(tmpdir(), `hurstlab-${commit}`);
  if (existsSync(join(root, 'dist/index.js'))) return root;
  mkdirSync(root, { recursive: true });
  execSync(`git archive ${commit} | tar -x -C "${root}"`, { cwd: ROOT });
  execSync('npm run build', { cwd: root, stdio: 'ignore' });
  return root;
}
