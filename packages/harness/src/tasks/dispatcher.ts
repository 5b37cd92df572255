import { InputError, WorkerLost, type Registry, type Spread, type Workers } from '@hurstlab/core';
import { tasksPerSeries, type Plan } from '../plan/plan.ts';
import { encodeOutcomes } from './encoding.ts';
import { ownersOf } from './owners.ts';
import { TaskRunner, type Batch, type PieceAnswer } from './task-runner.ts';

/** Receives a batch's outcomes as text. */
export type Deliver = (batch: Batch, encoded: string) => void;

/**
 * Gets batches done. Most tasks go to a worker whole. A fit that spreads its work is directed from this thread, one
 * at a time, and its pieces go to all the workers.
 */
export class Dispatcher {
  readonly concurrency: number;
  private local: TaskRunner | undefined;
  private turn: Promise<unknown> = Promise.resolve();

  /** `onPieces` hears how far the current spread has come. */
  constructor(
    private readonly plan: Plan,
    private readonly registry: Registry,
    private readonly workers: Workers,
    private readonly deliver: Deliver,
    private readonly onPieces: (done: number, total: number) => void,
  ) {
    this.concurrency = workers.concurrency;
  }

  async run({ caseIndex, tasks }: Batch): Promise<void> {
    const { methods } = this.plan;
    const width = tasksPerSeries(this.plan);
    const plain: number[] = [];
    const alone: number[] = [];
    for (const task of tasks)
      (methods[task % width]?.spreads || methods[task % width]?.timeout ? alone : plain).push(task);
    if (plain.length > 0) await this.send({ caseIndex, tasks: plain });
    for (const task of alone) {
      const { spreads, timeout } = methods[task % width];
      await (spreads
        ? this.direct({ caseIndex, tasks: [task] }, timeout)
        : this.send({ caseIndex, tasks: [task] }, timeout));
    }
  }

  /** A batch that loses its worker is halved until the task to blame stands alone. */
  private async send(batch: Batch, seconds?: number): Promise<void> {
    const { caseIndex, tasks } = batch;
    let encoded: string;
    try {
      encoded = (await this.workers.run(batch, seconds)) as string;
    } catch (error) {
      if (!(error instanceof WorkerLost)) throw error;
      if (tasks.length > 1) {
        await this.send({ caseIndex, tasks: tasks.slice(0, tasks.length / 2) });
        return this.send({ caseIndex, tasks: tasks.slice(tasks.length / 2) });
      }
      const owner = ownersOf(this.plan, this.registry)[tasks[0] % tasksPerSeries(this.plan)];
      encoded = encodeOutcomes([{ error: `${owner} ${error.message}.`, transient: true, seconds: seconds ?? 0 }]);
    }
    this.deliver(batch, encoded);
  }

  private async direct(batch: Batch, timeout: number | undefined): Promise<void> {
    const local = (this.local ??= new TaskRunner(this.plan, this.registry));
    let fatal: unknown;
    const directed = this.turn.then(() => {
      const deadline = timeout && performance.now() / 1000 + timeout;
      return local.run(batch, (method) => this.spreadOf(batch.caseIndex, method, deadline, (error) => (fatal = error)));
    });
    this.turn = directed;
    const outcomes = await directed;
    if (fatal) throw fatal;
    this.deliver(batch, encodeOutcomes(outcomes));
  }

  /** `onFatal` hears of an executor's failure, which is no fault of the task. */
  private spreadOf(
    caseIndex: number,
    method: number,
    deadline: number | undefined,
    onFatal: (error: unknown) => void,
  ): Spread {
    return async (count, inputAt, receive) => {
      let [next, done] = [0, 0];
      const runPiece = async (index: number): Promise<void> => {
        const left = deadline && deadline - performance.now() / 1000;
        if (left !== undefined && left <= 0) throw new WorkerLost('ran past its timeout');
        const answer = (await this.workers
          .run({ caseIndex, method, input: inputAt(index) }, left && Math.ceil(left))
          .catch((error: unknown) => {
            if (!(error instanceof WorkerLost)) onFatal(error);
            throw error;
          })) as PieceAnswer;
        if ('error' in answer) throw new InputError(answer.error);
        receive(answer.output, index);
        this.onPieces(++done, count);
      };
      const lane = async (): Promise<void> => {
        while (next < count) await runPiece(next++);
      };
      // One lane more than there are workers, so that none waits for its next piece.
      await Promise.all(Array.from({ length: this.concurrency + 1 }, lane)).finally(() => (next = count));
    };
  }
}
