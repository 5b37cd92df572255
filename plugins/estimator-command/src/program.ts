import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import type { Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { setTimeout as pause } from 'node:timers/promises';
import { InputError, messageOf, Mishap, startTimeLimit } from '@hurstlab/core';
import spawn from 'cross-spawn';
import { guard, HAS_GROUPS } from './guard.ts';
import { Refusal } from './protocol.ts';

const STDERR_KEPT = 1000;
/** Standard error is another pipe, and may arrive after the reply that it explains. */
const STDERR_LAG_MS = 20;
/** A long-lived caller of the library is not left with a program from every run. */
const IDLE_MS = 30_000;

/** A running program that answers each line with a line. Only a pending question keeps Node alive. */
export class Program {
  isRunning: boolean = true;
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly kill: () => void;
  private stderr: string = '';
  private timer: NodeJS.Timeout | undefined;
  private waiting: { resolve(line: string): void; reject(error: Error): void } | undefined;

  constructor(
    private readonly run: readonly string[],
    directory: string,
  ) {
    // Windows starts a .cmd or .bat file only through its shell, for which cross-spawn quotes each argument.
    const child = (this.child = spawn(run[0], run.slice(1), {
      cwd: directory,
      detached: HAS_GROUPS,
      windowsHide: true,
    }) as ChildProcessWithoutNullStreams);
    this.kill = guard(child);
    child.on('error', ({ code }: NodeJS.ErrnoException) =>
      this.stop(
        `could not start in ${directory} (${code}). Check that "${run[0]}" is installed, and list each argument apart`,
      ),
    );
    child.on('exit', this.kill);
    child.on('close', (code, signal) => this.stop(`ended with ${signal ?? `exit code ${code}`} before it replied`));
    // A broken pipe means that the program ended, which 'close' reports.
    child.stdin.on('error', () => {});
    child.stderr
      .setEncoding('utf8')
      .on('data', (text: string) => (this.stderr = (this.stderr + text).slice(-STDERR_KEPT)));
    createInterface({ input: child.stdout }).on('line', (line) => line.trim() && this.waiting?.resolve(line));
    for (const handle of [child, child.stdin as Socket, child.stdout as Socket, child.stderr as Socket]) handle.unref();
  }

  /** One question at a time. Any failure but a Refusal from `read` ends the program. */
  async ask<Answer>(line: string, seconds: number, read: (line: string) => Answer): Promise<Answer> {
    clearTimeout(this.timer);
    this.stderr = '';
    const late = `gave no reply within ${seconds} s. Flush its output after each line, or raise the estimator's "timeout"`;
    const cancel = startTimeLimit(seconds, () => this.stop(late));
    try {
      this.child.stdin.write(`${line}\n`);
      return read(await new Promise<string>((resolve, reject) => (this.waiting = { resolve, reject })));
    } catch (error) {
      await pause(STDERR_LAG_MS);
      if (!(error instanceof Refusal)) this.stop('was stopped');
      const cause = `"${this.run.join(' ')}" ${messageOf(error).trim().replace(/\.$/, '')}.`;
      const said = this.stderr.trim() && ` Its standard error: ${this.stderr.trim()}`;
      throw new (error instanceof Refusal ? InputError : Mishap)((cause + said).replace(/\s*[\r\n]\s*/g, ' | '));
    } finally {
      cancel();
      this.timer = setTimeout(() => this.stop('was idle'), IDLE_MS).unref();
    }
  }

  private stop(cause: string): void {
    this.isRunning = false;
    this.kill();
    this.waiting?.reject(new Error(cause));
  }
}
