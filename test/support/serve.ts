import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';
import { CLI } from './cli.ts';
import { nile } from './series.ts';

/** Arguments of a fit that would take hours. */
export const ENDLESS = { values: [...nile], estimator: { use: 'mcmc', draws: 100_000, thin: 1000 } };

/** What a program would get of a value through JSON. */
export const asJson = (value: unknown) =>
  JSON.parse(JSON.stringify(value, (_, item) => (item instanceof Float64Array ? [...item] : item)));

/** `hurstlab serve`, for as long as the test lasts. */
export function serving(...flags: string[]) {
  const child = spawn(process.execPath, [CLI, 'serve', ...flags], { stdio: ['pipe', 'pipe', 'ignore'] });
  onTestFinished(() => void child.kill('SIGKILL'));
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const send = (message: object | string) =>
    void child.stdin.write(`${typeof message === 'string' ? message : JSON.stringify(asJson(message))}\n`);
  /** The next message that is wanted, by default a reply. Those before it go to `listen`. */
  const next = async (isWanted = (message) => 'result' in message || 'error' in message, listen?) => {
    for (;;) {
      const message = JSON.parse((await lines.next()).value);
      if (isWanted(message)) return message;
      listen?.(message);
    }
  };
  let id = 0;
  const call = (name: string, args: object, listen?) => {
    send({ id: ++id, call: name, args });
    return next(undefined, listen);
  };
  return { child, send, next, call };
}
