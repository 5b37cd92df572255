import { InputError, type Registry, type Spread, type Workers } from '@hurstlab/core';
import { tasksPerSeries, type Plan } from '../plan/plan.ts';
import { TaskRunner, type Batch, type Outcome, type PieceAnswer } from './task-runner.ts';

/**
 * Gets a batch done. Most tasks go to a worker whole. A fit that spreads its work is directed from this thread, one
 * at a time, and its pieces go to all the workers.
 */
export class Dispatcher {
  readonly concurrency: number;
  private readonly local: TaskRunner | undefined;
  private readonly needsWorker: boolean;
  private turn: Promise<unknown> = Promise.resolve();

  /** `onPieces` hears how far the current spread has come. */
  constructor(
    plan: Plan,
    registry: Registry,
    private readonly workers: Workers,
    private readonly onPieces: (done: number, total: number) => void,
  ) {
    const spreading = plan.methods.filter(({ spreads }) => spreads).length;
    this.local = spreading > 0 ? new TaskRunner(plan, registry) : undefined;
    this.needsWorker = spreading < tasksPerSeries(plan);
    this.concurrency = workers.concurrency;
  }

  async run(batch: Batch): Promise<Outcome[]> {
    const { local } = this;
    const remote = this.needsWorker ? (this.workers.run(batch) as Promise<Outcome[]>) : [];
    if (!local) return remote;
    const directed = this.turn.then(() => local.run(batch, (method) => this.spreadOf(batch.caseIndex, method)));
    this.turn = directed;
    const [theirs, ours] = await Promise.all([remote, directed]);
    return Array.from({ length: batch.end - batch.start }, (_, i) => ours[i] ?? theirs[i]);
  }

  private spreadOf(caseIndex: number, method: number): Spread {
    return async (count, inputAt, receive) => {
      let [next, done] = [0, 0];
      const lane = async (): Promise<void> => {
        while (next < count) {
          const index = next++;
          const answer = (await this.workers.run({ caseIndex, method, input: inputAt(index) })) as PieceAnswer;
          if ('error' in answer) {
            next = count;
            throw new InputError(answer.error);
          }
          receive(answer.output, index);
          this.onPieces(++done, count);
        }
      };
      // One lane more than there are workers, so that none waits for its next piece.
      await Promise.all(Array.from({ length: this.concurrency + 1 }, lane));
    };
  }
}
