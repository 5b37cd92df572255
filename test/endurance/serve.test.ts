import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { CLI, folder } from '../support/cli.ts';
import { noPs } from '../support/outside.ts';
import { ENDLESS, serving } from '../support/serve.ts';

const request = (call: string, args: object) => `${JSON.stringify({ id: 1, call, args })}\n`;

/** An orphan that has ended stays in the table until it is collected. */
const isAlive = (pid: number) =>
  /^[^Z]/.test(spawnSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' }).stdout.trim());

it('answers all that was piped in, in order, and then ends', () => {
  const input = [2, 3, 4].map((last) => request('transform', { values: [1, last], transform: 'diff' })).join('\n');
  const { status, stdout } = spawnSync(process.execPath, [CLI, 'serve'], { input, encoding: 'utf8' });
  expect(status).toBe(0);
  expect(
    stdout
      .trim()
      .split('\n')
      .flatMap((line) => JSON.parse(line).result ?? []),
  ).toEqual([1, 2, 3]);
});

it('fails the series of a function that can no longer answer, and does not wait for it', () => {
  const spec = { simulate: { model: 'arfima', parameters: { d: 0 }, n: 64, replications: 4 } };
  const input = request('run', { spec, estimators: { mine: [] } });
  expect(spawnSync(process.execPath, [CLI, 'serve'], { input, encoding: 'utf8' }).stdout).toContain('4 of 4 series');
});

it.skipIf(noPs)('ends in the middle of a fit when its parent is killed, though its pipes stay open', async () => {
  // The parent lends it this test's pipes, as a fork would hold them.
  const code = `console.error(require('child_process').spawn(process.execPath, [${JSON.stringify(CLI)}, 'serve'], { stdio: [3, 1, 'ignore'] }).pid)`;
  const parent = spawn(process.execPath, ['-e', code], { stdio: ['ignore', 'pipe', 'pipe', 'pipe'] });
  const pid = Number((await once(parent.stderr, 'data'))[0]);
  onTestFinished(() => void (isAlive(pid) && process.kill(pid)));
  (parent.stdio[3] as NodeJS.WritableStream).write(request('fit', ENDLESS));
  await once(parent.stdout.resume(), 'data');
  expect(isAlive(pid)).toBe(true);
  parent.kill('SIGKILL');
  await expect.poll(() => isAlive(pid), { timeout: 20_000 }).toBe(false);
});

it('ends in the middle of a fit when nothing reads its output', async () => {
  const { child, send, next } = serving();
  send({ id: 1, call: 'fit', args: ENDLESS });
  await next(({ working }) => working);
  child.stdout.destroy();
  expect((await once(child, 'exit'))[0]).toBe(0);
});

it('a run that was cancelled gives back its directory, and resumes', async () => {
  const { send, next } = serving();
  const spec = {
    simulate: { model: 'arfima', parameters: { d: 0.2 }, n: 500, replications: 150 },
    methods: { bayes: { estimator: 'mcmc' } },
  };
  const { path } = folder();
  const args = { spec, out: path('out'), jobs: 1 };
  send({ id: 1, call: 'run', args });
  await next(({ progress }) => progress?.done > 1);
  send({ cancel: 1 });
  expect((await next()).error.kind).toBe('cancelled');
  send({ id: 2, call: 'run', args });
  expect((await next((message) => !message.working)).progress.resumed).toBeGreaterThan(0);
  expect((await next()).result).toEqual(JSON.parse(readFileSync(path('out/result.json'), 'utf8')));
});
