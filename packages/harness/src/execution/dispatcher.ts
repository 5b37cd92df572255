import { InputError, WorkerLost, type Registry, type Spread, type Workers } from '@hurstlab/core';
import { planFor, sampleCount, type Plan, type PlannedMethod } from '../plan/plan.ts';
import { encodeOutcomes } from '../tasks/encoding.ts';
import { ownerOf } from '../tasks/owners.ts';
import { TaskRunner } from '../tasks/task-runner.ts';
import { proceduresOf, type Batch, type BatchAnswer, type PieceAnswer, type Step } from '../tasks/work.ts';
import { labelOf, type Watch } from './activity.ts';

export type Deliver = (batch: Batch, answer: BatchAnswer) => void;

/** Either one takes a task out of its batch. */
type Handling = { readonly spreads?: boolean; readonly timeout?: number };

/**
 * Gets batches done. Most tasks go to a worker whole. A fit that spreads its work is directed from this thread, one
 * at a time, and its pieces go to all the workers.
 */
export class Dispatcher {
  private local: TaskRunner | undefined;
  private turn: Promise<unknown> = Promise.resolve();

  /** `onPieces` hears how far the current spread has come, and `watch` of each fit that is directed from here. */
  constructor(
    private readonly plan: Plan,
    private readonly registry: Registry,
    private readonly workers: Workers,
    private readonly onPieces: (done: number, total: number) => void,
    private readonly watch?: Watch,
  ) {}

  async run(batch: Batch, deliver: Deliver): Promise<void> {
    const procedures = batch.step ? [batch.step] : proceduresOf(this.plan, batch.caseIndex);
    const stepOf = (task: number): Step => procedures[task % procedures.length];
    const handlingOf = (task: number): Handling => this.handlingOf(stepOf(task));
    const isAlone = (task: number): boolean => this.goesAlone(stepOf(task));
    const plain = batch.tasks.filter((task) => !isAlone(task));
    if (plain.length > 0) await this.send({ ...batch, tasks: plain }, stepOf, deliver);
    for (const task of batch.tasks.filter(isAlone)) {
      const { spreads, timeout } = handlingOf(task);
      const single = { ...batch, tasks: [task] };
      await (spreads && this.canDirect
        ? this.direct(single, deliver, timeout)
        : this.send(single, stepOf, deliver, timeout));
    }
  }

  /** In one message where it can. If that loses its worker they go one by one, to find the task to blame. */
  async runTogether(batches: readonly Batch[], deliver: Deliver): Promise<void> {
    // The cases have the same procedures, but for a frame, which comes last.
    const isPlain = [batches[0], batches[batches.length - 1]].every(
      ({ caseIndex }) => !proceduresOf(this.plan, caseIndex).some((step) => this.goesAlone(step)),
    );
    const answers = isPlain
      ? await this.workers.run({ batches }).catch((error: unknown) => {
          if (!(error instanceof WorkerLost)) throw error;
        })
      : undefined;
    for (const [i, batch] of batches.entries()) {
      if (answers) deliver(batch, (answers as BatchAnswer[])[i]);
      else await this.run(batch, deliver);
    }
  }

  private goesAlone(step: Step): boolean {
    const { spreads, timeout } = this.handlingOf(step);
    return Boolean(spreads || timeout);
  }

  private handlingOf(step: Step): Handling {
    if (step.kind !== 'method') return {};
    const { method } = step;
    return { timeout: method.timeout, spreads: method.spreads === 'always' || this.hasRoomFor(method) };
  }

  /** Whether a fit that may spread should. A backtest's fits are many, and a time limit is kept best by one thread. */
  private hasRoomFor({ spreads, timeout }: PlannedMethod): boolean {
    const { cases, methods, analysis, backtest } = this.plan;
    if (!spreads || timeout || backtest) return false;
    const fitsPerSeries = methods.filter((method) => method.spreads).length + Number(analysis !== undefined);
    const series = cases.reduce((total, source) => total + sampleCount(source), 0);
    return fitsPerSeries * series < this.workers.concurrency;
  }

  /** Not where this thread may hold older code than the workers. */
  private get canDirect(): boolean {
    return !this.plan.plugins?.some(({ isStale }) => isStale);
  }

  /** A batch that loses its worker is halved until the task to blame stands alone. */
  private async send(batch: Batch, stepOf: (task: number) => Step, deliver: Deliver, seconds?: number): Promise<void> {
    const { tasks } = batch;
    let answer: BatchAnswer;
    try {
      answer = (await this.workers.run(batch, seconds)) as BatchAnswer;
    } catch (error) {
      if (!(error instanceof WorkerLost)) throw error;
      if (tasks.length > 1) {
        await this.send({ ...batch, tasks: tasks.slice(0, tasks.length / 2) }, stepOf, deliver);
        return this.send({ ...batch, tasks: tasks.slice(tasks.length / 2) }, stepOf, deliver);
      }
      const owner = ownerOf(stepOf(tasks[0]), planFor(this.plan, this.plan.cases[batch.caseIndex]), this.registry);
      const failure = { error: `${owner} ${error.message}.`, transient: true, seconds: seconds ?? 0 };
      // As dear as can be, so that the next of its kind goes alone.
      answer = { encoded: encodeOutcomes([failure]), seconds: Infinity };
    }
    deliver(batch, answer);
  }

  private async direct(batch: Batch, deliver: Deliver, timeout: number | undefined): Promise<void> {
    const local = (this.local ??= new TaskRunner(this.plan, this.registry));
    let fatal: unknown;
    const directed = this.turn.then(() => {
      const deadline = timeout && performance.now() / 1000 + timeout;
      const end = this.watch?.({ label: labelOf(this.plan, batch), blocksThread: false });
      return local.run(batch, (method) => this.spreadOf(method, deadline, (error) => (fatal = error))).finally(end);
    });
    this.turn = directed;
    const outcomes = await directed;
    if (fatal) throw fatal;
    deliver(batch, { encoded: encodeOutcomes(outcomes) });
  }

  /** `onFatal` hears of an executor's failure, which is no fault of the task. */
  private spreadOf(method: PlannedMethod, deadline: number | undefined, onFatal: (error: unknown) => void): Spread {
    return async (count, inputAt, receive) => {
      let [next, done] = [0, 0];
      const runPiece = async (index: number): Promise<void> => {
        const left = deadline && deadline - performance.now() / 1000;
        if (left !== undefined && left <= 0) throw new WorkerLost('ran past its timeout');
        const answer = (await this.workers
          .run({ method, input: inputAt(index) }, left && Math.ceil(left))
          .catch((error: unknown) => {
            if (!(error instanceof WorkerLost)) onFatal(error);
            throw error;
          })) as PieceAnswer;
        if ('error' in answer)
          throw answer.isShortage
            ? Object.assign(new Error(answer.error), { code: 'ENOMEM' })
            : new InputError(answer.error);
        receive(answer.output, index);
        this.onPieces(++done, count);
      };
      const lane = async (): Promise<void> => {
        while (next < count) await runPiece(next++);
      };
      // One lane more than there are workers, so that none waits for its next piece.
      await Promise.all(Array.from({ length: this.workers.concurrency + 1 }, lane)).finally(() => (next = count));
    };
  }
}
