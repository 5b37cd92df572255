import { InputError, messageOf, type Fit, type Registry, type Spread, type TestOutcome } from '@hurstlab/core';
import { memoise } from '@hurstlab/numerics';
import { methodFor, seriesCount, tasksPerSeries, type Plan } from '../plan/plan.ts';
import type { BacktestOutcome } from '../forecast/backtest.ts';
import type { ForecastScore, Subject } from '../forecast/forecast.ts';
import type { ForecastStep } from '../results/document.ts';
import { runMethod } from './method-task.ts';
import { PreparedMethod, testProcedure, type Procedure } from './procedures.ts';
import { seriesRandom, seriesSource } from './series-source.ts';

/** Consecutive tasks of one case. Task i is procedure i mod P on replication ⌊i/P⌋, with P procedures a series. */
export interface Batch {
  readonly caseIndex: number;
  readonly start: number;
  readonly end: number;
}

/** Part of one fit, for an estimator that spreads its work. */
export interface Piece {
  readonly caseIndex: number;
  readonly method: number;
  readonly input: unknown;
}

/** What a worker is asked to do. */
export type Work = Batch | Piece;

/** Exactly one of `fit`, `test` and `error`; the forecasts go with a fit. */
export interface Outcome {
  readonly fit?: Fit;
  readonly test?: TestOutcome;
  readonly error?: string;
  readonly forecast?: ForecastStep[];
  readonly score?: ForecastScore;
  readonly backtest?: BacktestOutcome;
  readonly backtestError?: string;
  readonly seconds: number;
}

/** Errors cross threads as plain data. */
export type PieceAnswer = { readonly output: unknown } | { readonly error: string };

/** Does a plan's tasks. An outcome depends on the plan and the task's coordinates only, apart from its time. */
export class TaskRunner {
  private readonly owners: readonly string[];
  private readonly tests: readonly Procedure<TestOutcome>[];
  private readonly sourceOf: (caseIndex: number) => (replication: number) => Subject;
  /** For each method, by the model that it fits. One that lasts from case to case keeps what it has worked out. */
  private readonly prepared: { model: string; method: PreparedMethod }[] = [];
  private readonly methodsOf: (caseIndex: number) => readonly PreparedMethod[];

  constructor(
    private readonly plan: Plan,
    registry: Registry,
  ) {
    const surroundings = {
      level: plan.level,
      seed: plan.seed,
      seriesCount: plan.cases.reduce((total, source) => total + seriesCount(source), 0),
    };
    this.tests = plan.tests.map((test) => testProcedure(registry, test));
    this.methodsOf = memoise(
      (caseIndex: number) =>
        plan.methods.map((planned, m) => {
          const method = methodFor(planned, plan.cases[caseIndex]);
          const model = JSON.stringify(method.model ?? null);
          if (this.prepared[m]?.model !== model)
            this.prepared[m] = { model, method: new PreparedMethod(registry, method, surroundings) };
          return this.prepared[m].method;
        }),
      1,
    );
    this.owners = [
      ...plan.methods.map(({ estimator }) => registry.find('estimator', estimator.use)),
      ...plan.tests.map((test) => registry.find('test', test.use)),
    ].map(({ contribution, plugin }) => `${contribution.kind} "${contribution.id}" of plugin "${plugin.name}"`);
    this.sourceOf = memoise((caseIndex: number) => seriesSource(registry, plan, plan.cases[caseIndex]), 1);
  }

  /** A worker's part: a piece, or the tasks of a batch that do not spread, with holes for those that do. */
  async work(work: Work): Promise<PieceAnswer | (Outcome | undefined)[]> {
    if (!('input' in work)) return this.run(work);
    try {
      return { output: this.methodsOf(work.caseIndex)[work.method].piece(work.input) };
    } catch (error) {
      return { error: this.causeOf(error, work.method) };
    }
  }

  /** With `spreadFor`, the tasks that spread and no others; without it, the rest. */
  async run(
    { caseIndex, start, end }: Batch,
    spreadFor?: (method: number) => Spread,
  ): Promise<(Outcome | undefined)[]> {
    const { plan } = this;
    const width = tasksPerSeries(plan);
    const methods = this.methodsOf(caseIndex);
    const seriesOf = memoise((replication: number) => this.sourceOf(caseIndex)(replication), 1);
    const outcomes: (Outcome | undefined)[] = [];
    for (let task = start; task < end; task++) {
      const [replication, procedure] = [Math.floor(task / width), task % width];
      if (Boolean(plan.methods[procedure]?.spreads) !== Boolean(spreadFor)) continue;
      let began = performance.now();
      try {
        const subject = seriesOf(replication);
        const random = seriesRandom(plan.seed, plan.cases[caseIndex], replication);
        began = performance.now();
        const result = methods[procedure]
          ? await runMethod(
              plan,
              methods[procedure],
              subject,
              random,
              (error) => this.causeOf(error, procedure),
              spreadFor?.(procedure),
            )
          : { test: await this.tests[procedure - methods.length](subject.series, random) };
        outcomes[task - start] = { ...result, seconds: (performance.now() - began) / 1000 };
      } catch (error) {
        outcomes[task - start] = { error: this.causeOf(error, procedure), seconds: (performance.now() - began) / 1000 };
      }
    }
    return outcomes;
  }

  private causeOf(error: unknown, procedure: number): string {
    return error instanceof InputError
      ? error.message
      : `${this.owners[procedure]} failed: ${messageOf(error).split('\n')[0]}`;
  }
}
