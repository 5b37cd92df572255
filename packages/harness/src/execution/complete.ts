import type { Executor, Registry } from '@hurstlab/core';
import { isDrawn, isStudy, planFor, sampleAt, tasksPerSeries, type Plan, type Sample } from '../plan/plan.ts';
import type { Files } from '../services/files.ts';
import type { Scratch, Shard } from '../services/storage.ts';
import { conductAnalysis } from '../tasks/analysis-task.ts';
import { decode } from '../tasks/encoding.ts';
import type { Outcome } from '../tasks/outcome.ts';
import type { Batch, Step } from '../tasks/work.ts';
import { watched, type Watch } from './activity.ts';
import { CellKeys } from './cell-keys.ts';
import { Dispatcher, type Deliver } from './dispatcher.ts';
import { inlineExecutor } from './inline-executor.ts';
import { Ledger } from './ledger.ts';
import { OutsideCode } from './outside-code.ts';
import { runTasks } from './schedule.ts';
import { TaskCosts } from './task-costs.ts';
import type { TaskLog } from './task-log.ts';
import { TaskStore, type Accept } from './task-store.ts';

export interface Progress {
  readonly done: number;
  readonly total: number;
  /** Of those done, how many an earlier run had stored. */
  readonly resumed: number;
  /** How far the current fit has come, where it is spread over the workers. */
  readonly pieces?: { readonly done: number; readonly total: number };
}

export interface RunSetting {
  readonly registry: Registry;
  /** Without one nothing is computed: the stored outcomes are taken as they are, failures of any kind included. */
  readonly executor?: Executor;
  readonly files: Files;
  /** Of hurstlab. */
  readonly version: string;
  readonly log?: TaskLog;
  readonly scratch?: Scratch;
  readonly shard?: Shard;
  readonly onProgress?: (progress: Progress) => void;
  readonly watch?: Watch;
}

export type Receive = (caseIndex: number, sample: Sample, procedure: number, outcome: Outcome) => void;

export interface Completion extends Progress {
  readonly workers: number;
  /** By case, for those that are drawn. */
  readonly charts: ReadonlyMap<number, Outcome>;
  /** Tasks that failed for want of memory or the like. */
  readonly shortages: number;
  /** Outside code that was written to while it was in use. */
  readonly edited: readonly string[];
}

const CHARTS: Step = { kind: 'charts' };
const NOT_STORED = new Error('a step is not stored');

/** Hands over each task's outcome once: from the log where it is stored, and otherwise from the workers. */
export function completeTasks(plan: Plan, setting: RunSetting, receive: Receive): Promise<Completion> {
  return new Completer(plan, setting, receive).complete();
}

/** An analysis put together from its stored steps; undefined if one is lacking. */
async function storedAnalysis(store: TaskStore, caseIndex: number): Promise<Outcome | undefined> {
  try {
    return await conductAnalysis(async (step) => store.stepOutcome(caseIndex, step) ?? Promise.reject(NOT_STORED));
  } catch (error) {
    if (error === NOT_STORED) return undefined;
    throw error;
  }
}

class Completer {
  private readonly ledger: Ledger;
  private readonly costs: TaskCosts;
  /** By case. */
  private readonly widths: readonly number[];
  private readonly code: OutsideCode;
  private readonly store: TaskStore | undefined;
  /** By case. An analysis of data is done in steps, so that one series can use every worker. In a study it is one task. */
  private readonly steppedTasks: readonly (number | undefined)[];
  private readonly charts: Map<number, Outcome> = new Map();
  private resumed: number = 0;
  private shortages: number = 0;
  private isOpen: boolean = true;

  constructor(
    private readonly plan: Plan,
    private readonly setting: RunSetting,
    private readonly receive: Receive,
  ) {
    const { registry, files, version, log, shard, executor } = setting;
    this.ledger = new Ledger(plan, shard);
    this.costs = new TaskCosts(plan);
    const views = plan.cases.map((source) => planFor(plan, source));
    this.widths = views.map(tasksPerSeries);
    this.code = new OutsideCode(plan, registry, files);
    this.store = log && new TaskStore(plan, log, new CellKeys(plan, this.code, version), this.code, !executor);
    this.steppedTasks = views.map(({ analysis }, c) => (analysis && !isStudy(plan) ? this.widths[c] - 1 : undefined));
  }

  async complete(): Promise<Completion> {
    const { plan, ledger } = this;
    const { executor, registry, watch } = this.setting;
    const drawn = [...plan.cases.keys()].filter((c) => isDrawn(plan, c) && ledger.isDue(c, 0));
    await this.resume();
    this.report();
    const isIdle = !executor || ledger.done === ledger.total;
    const opened = await (isIdle ? inlineExecutor(registry) : executor).open(plan);
    const workers = watch ? watched(opened, plan, watch) : opened;
    try {
      const dispatcher = new Dispatcher(plan, registry, workers, (done, total) => this.report({ done, total }), watch);
      await Promise.all([
        isIdle || runTasks(ledger, this.costs, workers.concurrency, (batches) => this.perform(batches, dispatcher)),
        ...drawn.map(async (c) => this.charts.set(c, await this.step(c, CHARTS, dispatcher))),
      ]);
    } finally {
      this.isOpen = false;
      await workers.close();
    }
    return {
      ...this.progress(),
      workers: isIdle ? 0 : workers.concurrency,
      charts: this.charts,
      shortages: this.shortages,
      edited: [...this.code.edited],
    };
  }

  private async resume(): Promise<void> {
    const { store } = this;
    if (!store) return;
    store.replay(this.accept);
    for (const [caseIndex, task] of this.steppedTasks.entries()) {
      if (task === undefined) continue;
      const outcome = await storedAnalysis(store, caseIndex);
      if (outcome) this.accept(caseIndex, task, outcome);
    }
    this.resumed = this.ledger.done;
  }

  /** An analysis in steps is never timed, so it comes alone. */
  private async perform(batches: readonly Batch[], dispatcher: Dispatcher): Promise<void> {
    if (batches.length > 1) return dispatcher.runTogether(batches, this.deliver);
    const [{ caseIndex, tasks }] = batches;
    if (tasks[0] !== this.steppedTasks[caseIndex]) return dispatcher.run(batches[0], this.deliver);
    this.accept(caseIndex, tasks[0], await conductAnalysis((step) => this.step(caseIndex, step, dispatcher)));
    this.report();
  }

  private readonly deliver: Deliver = (batch, answer) => {
    const outcomes = this.save(batch, answer.encoded);
    this.costs.record(
      batch,
      outcomes.map(({ seconds }) => seconds),
      answer.seconds,
    );
    outcomes.forEach((outcome, i) => this.accept(batch.caseIndex, batch.tasks[i], outcome));
    this.report();
  };

  private async step(caseIndex: number, step: Step, dispatcher: Dispatcher): Promise<Outcome> {
    let outcome = this.store?.stepOutcome(caseIndex, step);
    if (!outcome)
      await dispatcher.run(
        { caseIndex, tasks: [0], step },
        (batch, { encoded }) => ([outcome] = this.save(batch, encoded)),
      );
    return outcome as Outcome;
  }

  private save(batch: Batch, encoded: string): Outcome[] {
    if (!this.isOpen) throw new Error('the run has ended');
    if (this.setting.executor) this.store?.save(batch, encoded);
    return decode<Outcome[]>(encoded);
  }

  private readonly accept: Accept = (caseIndex, task, outcome) => {
    if (!this.ledger.isDue(caseIndex, task)) return;
    this.ledger.markDone(caseIndex, task);
    if (outcome.isShortage) this.shortages++;
    const width = this.widths[caseIndex];
    this.receive(caseIndex, sampleAt(this.plan.cases[caseIndex], Math.floor(task / width)), task % width, outcome);
  };

  private progress(): Progress {
    return { done: this.ledger.done, total: this.ledger.total, resumed: this.resumed };
  }

  private report(pieces?: Progress['pieces']): void {
    this.setting.onProgress?.(pieces ? { ...this.progress(), pieces } : this.progress());
  }
}
