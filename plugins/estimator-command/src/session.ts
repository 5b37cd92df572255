import type { Fit } from '@hurstlab/core';
import { Program } from './program.ts';
import { fitOf, replyTo } from './protocol.ts';

export interface Request {
  readonly values: readonly number[];
  readonly level: number;
  readonly seed: number;
  readonly options: Readonly<Record<string, unknown>>;
}

/** Puts requests to one program in turn, starting it when first needed and again after it ends. */
export class Session {
  private program: Program | undefined;
  private lastId: number = 0;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly run: readonly string[],
    private readonly directory: string,
  ) {}

  fit(request: Request, seconds: number): Promise<Fit> {
    const fit = this.queue.then(() => {
      if (!this.program?.isRunning) this.program = new Program(this.run, this.directory);
      const id = ++this.lastId;
      const read = (line: string): Fit => fitOf(replyTo(id, line), request.level);
      return this.program.ask(JSON.stringify({ id, ...request }), seconds, read);
    });
    this.queue = fit.catch(() => {});
    return fit;
  }
}
