import { planFor, proceduresMet, sampleAt, sampleCount, tasksPerSeries, type Plan } from '../plan/plan.ts';
import type { Shard } from '../services/storage.ts';

/**
 * A shard's samples of a case, from `first` up to but not including `end`. It takes a run of them, so that shards
 * cost alike. Where there are fewer than shards, they are dealt in turn, going on from where the last case stopped.
 */
function shareOf({ index, count }: Shard, caseIndex: number, series: number): { first: number; end: number } {
  if (series >= count)
    return { first: Math.ceil(((index - 1) * series) / count), end: Math.ceil((index * series) / count) };
  const firstDealtTo = (caseIndex * series) % count;
  const first = (index - 1 - firstDealtTo + count) % count;
  return { first, end: first + 1 };
}

/** Which tasks are still due, at one byte each. */
export class Ledger {
  /** Tasks that this run is responsible for. */
  readonly total: number = 0;
  done: number = 0;
  private readonly due: readonly Uint8Array[];

  constructor(plan: Plan, shard: Shard = { index: 1, count: 1 }) {
    this.due = plan.cases.map((source, c) => {
      const own = planFor(plan, source);
      const width = tasksPerSeries(own);
      const { first, end } = shareOf(shard, c, sampleCount(source));
      const flags = new Uint8Array(sampleCount(source) * width);
      for (let k = first; k < end; k++) flags.fill(1, k * width, k * width + proceduresMet(own, sampleAt(source, k)));
      return flags;
    });
    for (const flags of this.due) for (const flag of flags) this.total += flag;
  }

  sizeOf(caseIndex: number): number {
    return this.due[caseIndex].length;
  }

  isDue(caseIndex: number, task: number): boolean {
    return this.due[caseIndex][task] === 1;
  }

  markDone(caseIndex: number, task: number): void {
    this.due[caseIndex][task] = 0;
    this.done++;
  }
}
