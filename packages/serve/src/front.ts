import { createInterface } from 'node:readline';
import { BroadcastChannel, type Worker } from 'node:worker_threads';
import { describeValue, firstLineOf, isRecord, suggest } from '@hurstlab/core';
import { abandonRun, CALLER_CHANNEL, isRunning, startThread, type Answer, type Question } from '@hurstlab/node';
import type { Language } from './languages.ts';
import type { Failure, Id, Line, Order, Request } from './messages.ts';
import { encode } from './wire.ts';

// The main thread only passes lines on. So it is free to cancel the work, and to see that its caller has gone.

/** The bundle puts it beside every other file. */
const THREAD = new URL('./serve.js', import.meta.url);
const WATCH_MS = 250;
const REQUEST_KEYS = ['id', 'call', 'args', 'directory'];
const EXAMPLE = '{"id": 1, "call": "analyse", "args": {"values": [1.2, null, 0.7]}}';

const isId = (id: unknown): id is Id => typeof id === 'string' || typeof id === 'number';

function faultOf(message: Readonly<Record<string, unknown>>): string | undefined {
  const { id, call, args = {}, directory = '' } = message;
  const stray = Object.keys(message).find((key) => !REQUEST_KEYS.includes(key));
  if (stray !== undefined) return `"${stray}" is not a key of a request. ${suggest(stray, REQUEST_KEYS)}`;
  const isWhole = isId(id) && typeof call === 'string' && isRecord(args) && typeof directory === 'string';
  return isWhole ? undefined : `a request needs an id, a call and an object of args. Write ${EXAMPLE}.`;
}

/** Does one request at a time, in the order in which they came. */
class Front {
  private readonly queue: Request[] = [];
  private readonly estimators: BroadcastChannel = new BroadcastChannel(CALLER_CHANNEL);
  /** Of the questions that the caller has yet to answer. */
  private readonly tickets: Set<string> = new Set();
  private current: Request | undefined;
  private thread: Worker | undefined;
  private serial: number = 0;
  private isStopping: boolean = false;
  private hasInput: boolean = true;

  constructor(private readonly language: Language | undefined) {
    this.estimators.onmessage = (event) => this.ask((event as { data: Question }).data);
    this.thread = this.start();
  }

  receive(line: string): void {
    let message: unknown;
    try {
      message = JSON.parse(line);
    } catch {
      // The advice is the same as for JSON of the wrong shape.
    }
    if (!isRecord(message))
      return this.refuse(
        null,
        `expected a JSON object, with null for NaN, but found ${describeValue(line)}. Write ${EXAMPLE}.`,
      );
    if ('cancel' in message) return void this.cancel(message.cancel);
    if ('ticket' in message) return this.answer(message as unknown as Answer);
    const fault = faultOf(message);
    if (fault) return this.refuse(isId(message.id) ? message.id : null, fault);
    this.queue.push(message as unknown as Request);
    this.next();
  }

  /** What was asked is still done, so that requests can be piped in. */
  endOfInput(): void {
    this.hasInput = false;
    for (const ticket of this.tickets) this.answer({ ticket, error: 'standard input was closed before its answer' });
    this.next();
  }

  /** A write shows whether anyone still reads. It also wakes a caller whose read no interrupt can end, as on Windows. */
  beat(): void {
    if (this.current) this.send({ id: this.current.id, working: true });
  }

  private send(message: object): void {
    process.stdout.write(`${encode(message, this.language !== undefined)}\n`);
  }

  private refuse(id: Id | null, message: string): void {
    this.send({ id, error: { kind: 'input', message } satisfies Failure });
  }

  private start(): Worker {
    const lose = (cause: string): void =>
      void this.stop({ kind: 'failure', message: `the work ${cause}. The next call starts afresh.` });
    return startThread(THREAD, this.language)
      .on('message', ({ text, isLast }: Line) => {
        process.stdout.write(`${text}\n`);
        if (isLast) this.finish();
      })
      .on('error', (error) => lose(`crashed its thread (${firstLineOf(error)})`))
      .on('exit', (code) => lose(`ended its thread with exit code ${code}`));
  }

  private next(): void {
    while (!this.current && !this.isStopping && this.queue.length > 0) this.begin(this.queue.shift() as Request);
    if (!this.hasInput && !this.current && !this.isStopping) process.stdout.write('', () => process.exit());
  }

  private begin(request: Request): void {
    const { id, directory } = request;
    try {
      if (directory !== undefined && directory !== process.cwd()) process.chdir(directory);
    } catch (error) {
      return this.refuse(id, `cannot work in ${directory} (${firstLineOf(error)}). Give a folder that exists.`);
    }
    this.current = request;
    (this.thread ??= this.start()).postMessage({ request, serial: ++this.serial } satisfies Order);
  }

  private finish(): void {
    this.current = undefined;
    this.tickets.clear();
    this.next();
  }

  private async cancel(id: unknown): Promise<void> {
    const error: Failure = { kind: 'cancelled', message: 'the call was cancelled.' };
    if (this.current && this.current.id === id) return this.stop(error);
    const at = this.queue.findIndex((request) => request.id === id);
    // Otherwise its reply is on the way.
    if (at >= 0) this.send({ id: this.queue.splice(at, 1)[0].id, error });
  }

  /** A fit never yields, so only the end of its thread stops it. */
  private async stop(error: Failure): Promise<void> {
    const { thread, current } = this;
    [this.thread, this.current, this.isStopping] = [undefined, undefined, true];
    await thread
      ?.removeAllListeners()
      .on('error', () => {})
      .terminate();
    if (typeof current?.args?.out === 'string') abandonRun(current.args.out);
    if (current) this.send({ id: current.id, error });
    this.isStopping = false;
    this.finish();
  }

  private ask({ serial, ...question }: Question): void {
    if (!this.current || serial !== this.serial) return;
    this.tickets.add(question.ticket);
    if (this.hasInput) this.send({ id: this.current.id, estimate: question });
    else this.endOfInput();
  }

  private answer({ ticket, value, error }: Answer): void {
    if (this.tickets.delete(ticket)) this.estimators.postMessage({ ticket, value, error });
  }
}

/** Answers the lines of standard input until that ends, or the parent does. It opens no port. */
export function serve({ client }: { readonly client?: Language }): void {
  const parent = process.ppid;
  const front = new Front(client);
  createInterface({ input: process.stdin, crlfDelay: Infinity })
    .on('line', (line) => line.trim() && front.receive(line))
    .on('close', () => front.endOfInput());
  // A fork of the parent may hold the input open for ever. On Windows an orphan keeps its parent's id.
  setInterval(() => (process.ppid === parent && isRunning(parent) ? front.beat() : process.exit()), WATCH_MS);
}
