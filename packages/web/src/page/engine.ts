import { grouped } from '@hurstlab/core';
import type { Answer, Fault, Requests } from '../protocol/messages.ts';
import { button, byId, make } from './dom.ts';
import { Helpers } from './helpers.ts';

/** The worker refused a request. */
class Refusal extends Error {
  constructor(readonly faults: readonly Fault[]) {
    super(faults.map(({ text }) => text).join('\n'));
  }
}

const CRASHED = 'The work stopped, perhaps for want of memory. Try a shorter range, or the hurstlab command.';

const address = URL.createObjectURL(new Blob([byId('worker').textContent], { type: 'text/javascript' }));

/** Has one request at a time done in a Web Worker, and shows its progress in `place`. */
export class Engine {
  private readonly helpers = new Helpers(address);
  private worker: Worker | undefined;
  private abandon: (() => void) | undefined;

  constructor(
    private readonly place: HTMLElement,
    private readonly onCancel: () => void,
  ) {}

  /** Called early, it lets the worker load while the user looks for a file. */
  start(): Worker {
    return (this.worker ??= new Worker(address));
  }

  /** Ends any request at once. A worker cannot be interrupted, so it is replaced, and its helpers go with it. */
  stop(): void {
    if (!this.abandon) return;
    this.worker?.terminate();
    this.worker = undefined;
    this.abandon();
  }

  /** Undefined if it was cancelled, or if a later request took its place. */
  ask<Kind extends keyof Requests>(
    kind: Kind,
    input: Requests[Kind]['input'],
    doing: string,
  ): Promise<Requests[Kind]['output'] | undefined> {
    this.stop();
    const worker = this.start();
    const [bar, count] = [make('progress', { ariaLabel: doing }), make('span', { className: 'quiet' })];
    const cancel = button('Cancel', () => {
      this.stop();
      this.onCancel();
    });
    this.place.replaceChildren(
      make('div', { className: 'busy' }, make('span', { role: 'status' }, doing), bar, count, cancel),
    );
    return new Promise((resolve, reject) => {
      const settle = (action: () => void): void => {
        this.abandon = undefined;
        this.helpers.endAll();
        this.place.replaceChildren();
        action();
      };
      this.abandon = () => settle(() => resolve(undefined));
      worker.onerror = () => {
        this.abandon = () => settle(() => reject(new Refusal([{ text: CRASHED }])));
        this.stop();
      };
      worker.onmessage = ({ data }: MessageEvent<Answer>) => {
        if ('helper' in data) return this.helpers.start(data.helper);
        if ('faults' in data) return settle(() => reject(new Refusal(data.faults)));
        if ('output' in data) return settle(() => resolve(data.output as Requests[Kind]['output']));
        const { done, total } = data.progress.pieces ?? data.progress;
        if (total === 1) return;
        Object.assign(bar, { max: total, value: done });
        count.textContent = `${grouped(done)} of ${grouped(total)}`;
      };
      worker.postMessage({ kind, input });
    });
  }
}

export function faultsIn(error: unknown): readonly Fault[] {
  return error instanceof Refusal ? error.faults : [{ text: `Something went wrong: ${String(error)}` }];
}
