import type { Workers } from '@hurstlab/core';
import type { Plan } from '../plan/plan.ts';
import { proceduresOf, type Batch, type Step, type Work } from '../tasks/work.ts';

/** Work that is under way, for a person who waits. No result depends on it. */
export interface Activity {
  /** Such as "mcmc on flow". */
  readonly label: string;
  /** It is done on this thread, so no timer will fire until it ends. */
  readonly blocksThread: boolean;
}

/** Hears that work has begun, and gives what to call when it ends. */
export type Watch = (activity: Activity) => () => void;

const MOST_NAMES = 3;

function nameOf(step: Step): string {
  if (step.kind === 'method')
    return step.method.isRequested ? `the analysis's fit ${step.method.name}` : step.method.name;
  if (step.kind === 'test') return `the test ${step.test.use}`;
  if (step.kind === 'charts') return 'the charts';
  return { analysis: 'the analysis', plan: "the analysis's first look", verdict: "the analysis's verdict" }[step.kind];
}

export function labelOf(plan: Plan, { caseIndex, tasks, step }: Batch): string {
  const procedures = step ? [step] : proceduresOf(plan, caseIndex);
  const width = procedures.length;
  const names = [...new Set(tasks.slice(0, width).map((task) => nameOf(procedures[task % width])))];
  const what = [...names.slice(0, MOST_NAMES), ...(names.length > MOST_NAMES ? ['…'] : [])].join(', ');
  const source = plan.cases[caseIndex];
  const [first, last] = [tasks[0], tasks[tasks.length - 1]].map((task) => Math.floor(task / width));
  const span = (noun: string, from: number, to: number): string =>
    from === to ? `${noun} ${from}` : `${noun}s ${from} to ${to}`;
  if (source.kind === 'simulated') {
    const scenario = plan.cases.length > 1 ? ` of scenario ${caseIndex + 1}` : '';
    return `${what} on ${span('replication', first + 1, last + 1)}${scenario}`;
  }
  if (source.kind === 'frame') return `${what} on ${source.frame.series.length} series together`;
  // The whole series comes before its windows.
  const windows = last > 0 ? `${span('window', Math.max(1, first), last)} of ` : '';
  return `${what} on ${windows}${source.series.name ?? 'the series'}`;
}

/**
 * Workers whose batches are watched. An executor does not say when it starts on one, so they are taken to start in
 * order, as many at once as its concurrency.
 */
export function watched(workers: Workers, plan: Plan, watch: Watch): Workers {
  const blocksThread = 'blocksThread' in workers;
  const waiting = new Set<() => void>();
  let running = 0;
  const startNext = (): void => {
    const [start] = waiting;
    if (start && running < workers.concurrency) start();
  };
  return {
    concurrency: workers.concurrency,
    close() {
      waiting.clear();
      return workers.close();
    },
    async run(given, seconds) {
      const work = given as Work;
      let [hasStarted, end] = [false, (): void => {}];
      const start = (): void => {
        waiting.delete(start);
        running++;
        hasStarted = true;
        // The fit that a piece belongs to is watched as a whole.
        if ('input' in work) return;
        const label = 'batches' in work ? `${labelOf(plan, work.batches[0])}, and more` : labelOf(plan, work);
        end = watch({ label, blocksThread });
      };
      waiting.add(start);
      startNext();
      try {
        return await workers.run(work, seconds);
      } finally {
        waiting.delete(start);
        if (hasStarted) running--;
        end();
        startNext();
      }
    },
  };
}
