import { InputError, messageOf, type Fit, type Registry, type Series, type TestOutcome } from '@hurstlab/core';
import { memoise } from '@hurstlab/numerics';
import { isStudy, methodFor, tasksPerSeries, type Plan } from '../plan/plan.ts';
import { methodProcedure, testProcedure, type Procedure } from './procedures.ts';
import { seriesRandom, seriesSource } from './series-source.ts';

/** Consecutive tasks of one case. Task i is procedure i mod P on replication ⌊i/P⌋, with P procedures a series. */
export interface Batch {
  readonly caseIndex: number;
  readonly start: number;
  readonly end: number;
}

/** Exactly one of `fit`, `test` and `error`. */
export interface Outcome {
  readonly fit?: Fit;
  readonly test?: TestOutcome;
  readonly error?: string;
  readonly seconds: number;
}

/** Does a plan's tasks. An outcome depends on the plan and the task's coordinates only, apart from its time. */
export class TaskRunner {
  private readonly owners: readonly string[];
  private readonly sourceOf: (caseIndex: number) => (replication: number) => Series;
  private readonly proceduresOf: (caseIndex: number) => readonly Procedure<Omit<Outcome, 'seconds'>>[];

  constructor(
    private readonly plan: Plan,
    registry: Registry,
  ) {
    const keep = isStudy(plan) ? forStudy : (fit: Fit): Fit => fit;
    const tests = plan.tests.map((test) => testProcedure(registry, test));
    this.proceduresOf = memoise((caseIndex: number) => {
      const methods = plan.methods.map((method) =>
        methodProcedure(registry, methodFor(method, plan.cases[caseIndex]), plan.level),
      );
      return [
        ...methods.map((run): Procedure<{ fit: Fit }> => async (series, random) => ({
          fit: keep(await run(series, random)),
        })),
        ...tests.map((run): Procedure<{ test: TestOutcome }> => async (series, random) => ({
          test: await run(series, random),
        })),
      ];
    }, 1);
    this.owners = [
      ...plan.methods.map(({ estimator }) => registry.find('estimator', estimator.use)),
      ...plan.tests.map((test) => registry.find('test', test.use)),
    ].map(({ contribution, plugin }) => `${contribution.kind} "${contribution.id}" of plugin "${plugin.name}"`);
    this.sourceOf = memoise((caseIndex: number) => seriesSource(registry, plan.seed, plan.cases[caseIndex]), 1);
  }

  async run({ caseIndex, start, end }: Batch): Promise<Outcome[]> {
    const { plan } = this;
    const width = tasksPerSeries(plan);
    const seriesOf = memoise((replication: number) => this.sourceOf(caseIndex)(replication), 1);
    const outcomes: Outcome[] = [];
    for (let task = start; task < end; task++) {
      const replication = Math.floor(task / width);
      let began = performance.now();
      try {
        const series = seriesOf(replication);
        began = performance.now();
        const result = await this.proceduresOf(caseIndex)[task % width](
          series,
          seriesRandom(plan.seed, plan.cases[caseIndex], replication),
        );
        outcomes.push({ ...result, seconds: (performance.now() - began) / 1000 });
      } catch (error) {
        const cause =
          error instanceof InputError
            ? error.message
            : `${this.owners[task % width]} failed: ${messageOf(error).split('\n')[0]}`;
        outcomes.push({ error: cause, seconds: (performance.now() - began) / 1000 });
      }
    }
    return outcomes;
  }
}

/** A study keeps only what it averages. */
function forStudy({ parameters, order, warnings }: Fit): Fit {
  return { parameters, order, warnings };
}
