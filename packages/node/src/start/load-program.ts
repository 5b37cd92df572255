import { createRequire } from 'node:module';
import type { Script } from 'node:vm';
import { cachedCode } from './code-cache.ts';

/** The parts of dist/program.js that are no public entry point. Each is set up when it is first asked for. */
export type Program = Readonly<Record<'cli' | 'serve' | 'worker', () => { main(): Promise<void> }>>;

type MakeProgram = (require: NodeJS.Require, url: string, load: (name: string) => Promise<unknown>) => Program;

export interface LoadedProgram {
  readonly program: Program;
  readonly source: Buffer;
  readonly script: Script;
}

const EXPORT = 'export default';

/** Runs dist/program.js as a script, since Node 20 has no way to give a module its compiled code. */
export function loadProgram(file: URL = new URL('./program.js', import.meta.url)): LoadedProgram {
  const require = createRequire(file);
  const { readFileSync } = require('node:fs') as typeof import('node:fs');
  const vm = require('node:vm') as typeof import('node:vm');
  const source = readFileSync(file);
  const script = new vm.Script(source.toString('utf8', EXPORT.length), {
    filename: file.href,
    cachedData: cachedCode(new URL('./program.cache', file), source),
  });
  const program = (script.runInThisContext() as MakeProgram)(require, file.href, (name) => import(name));
  return { program, source, script };
}
