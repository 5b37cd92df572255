import { isJointCase, sampleLength, type Case, type Plan } from '../plan/plan.ts';
import { proceduresOf, type Batch } from '../tasks/work.ts';

/** Of one procedure, on series of one length. */
interface Cost {
  readonly length: number;
  /** A task, in the latest batch. The first ones are slow, while the code is cold. */
  readonly seconds: number;
  readonly caseIndex: number;
}

/** What is known of a procedure, in whichever cases it is done. */
interface History {
  readonly byLength: Map<number, Cost>;
  latest?: Cost;
  timed: number;
}

export interface Forecast {
  /** Infinite for a procedure that has not been timed. */
  readonly seconds: number;
  /** How many tasks of the procedure have been timed. */
  readonly timed: number;
  /** It rests on another case. */
  readonly isBorrowed: boolean;
}

function lengthOf(source: Case): number {
  return (source.kind === 'data' && source.windows?.length) || sampleLength(source);
}

/** How long tasks take, by the workers' own clocks, so that no wait in a queue counts. */
export class TaskCosts {
  private readonly byProcedure: Map<string, History> = new Map();
  private readonly byCase: History[][] = [];

  constructor(private readonly plan: Plan) {}

  /** `seconds` has each task's own. What the batch took beyond those, as in simulating, is shared among them. */
  record({ caseIndex, tasks }: Batch, seconds: readonly number[], inAll: number = 0): void {
    const histories = this.historiesOf(caseIndex);
    const shared = Math.max(0, inAll - seconds.reduce((total, own) => total + own, 0)) / tasks.length;
    const sums = new Map<History, { total: number; count: number }>();
    tasks.forEach((task, i) => {
      const history = histories[task % histories.length];
      const { total = 0, count = 0 } = sums.get(history) ?? {};
      sums.set(history, { total: total + seconds[i], count: count + 1 });
    });
    const length = lengthOf(this.plan.cases[caseIndex]);
    for (const [history, { total, count }] of sums) {
      history.latest = { length, seconds: total / count + shared, caseIndex };
      history.byLength.set(length, history.latest);
      history.timed += count;
    }
  }

  /** For each procedure of a case. Time is taken to grow as the square of the length, which errs towards small batches. */
  forecasts(caseIndex: number): Forecast[] {
    const length = lengthOf(this.plan.cases[caseIndex]);
    return this.historiesOf(caseIndex).map(({ byLength, latest, timed }) => {
      const cost = byLength.get(length) ?? latest;
      return {
        seconds: cost ? cost.seconds * Math.max(1, length / cost.length) ** 2 : Infinity,
        timed,
        isBorrowed: cost?.caseIndex !== caseIndex,
      };
    });
  }

  private historiesOf(caseIndex: number): History[] {
    return (this.byCase[caseIndex] ??= proceduresOf(this.plan, caseIndex).map((step) => {
      const text = JSON.stringify([step, isJointCase(this.plan.cases[caseIndex])]);
      const history = this.byProcedure.get(text) ?? { byLength: new Map(), timed: 0 };
      this.byProcedure.set(text, history);
      return history;
    }));
  }
}
