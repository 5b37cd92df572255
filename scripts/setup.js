// Installs the workspace with a pinned pnpm, fetched through npx: a newcomer has only Node and npm.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const PNPM = 'pnpm@10.34.10';
const STAMP = 'node_modules/.installed-lockfile';

const lockfile = readFileSync('pnpm-lock.yaml', 'utf8');
if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== lockfile) {
  // An enclosing npm command passes its own settings down (--global, --omit, --dry-run), and they are not meant for this.
  const inherited = /^(npm_config_(global|prefix|location|omit|production|dry_run|json)|NODE_ENV)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  const command = `npx --yes ${PNPM} install --frozen-lockfile --ignore-scripts --config.confirmModulesPurge=false`;
  // Its output goes to standard error, since `npm pack` prints the tarball's name on standard output.
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2], env });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(STAMP, lockfile);
}
