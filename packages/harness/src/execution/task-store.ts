import { isDrawn, sampleAt, type Plan } from '../plan/plan.ts';
import { decode, encodeOutcomes } from '../tasks/encoding.ts';
import type { Outcome } from '../tasks/outcome.ts';
import { proceduresOf, type Batch, type Step } from '../tasks/work.ts';
import type { CellKeys } from './cell-keys.ts';
import type { OutsideCode } from './outside-code.ts';
import type { TaskLog } from './task-log.ts';

/** Receives a task's outcome. */
export type Accept = (caseIndex: number, task: number, outcome: Outcome) => void;

interface Cell {
  readonly caseIndex: number;
  readonly procedure: number;
}

/** One plan's view of a task log: which stored outcomes are its own, and whether they can be trusted. */
export class TaskStore {
  private readonly steps: Map<string, Outcome> = new Map();

  /** Where nothing can be run (`isFinal`), an outcome that would be redone stands as it is. */
  constructor(
    private readonly plan: Plan,
    private readonly log: TaskLog,
    private readonly keys: CellKeys,
    private readonly code: OutsideCode,
    private readonly isFinal: boolean,
  ) {}

  /** Reads the log. It hands over the plan's tasks, and keeps its single steps. */
  replay(accept: Accept): void {
    const { plan, keys } = this;
    const cellsByKey = this.cellsByKey();
    const prefixes = new Set(plan.cases.map((_, c) => keys.stepPrefix(c)));
    const doubtful: Parameters<Accept>[] = [];
    for (const { cells, tasks, outcomes } of this.log.records()) {
      // A single step's key is its series' prefix, which ends in a dot, and then a hash.
      if (prefixes.has(String(cells[0]).replace(/\w+$/, ''))) this.steps.set(cells[0], outcomes[0]);
      tasks.forEach((stored, i) => {
        const position = Math.floor(stored / cells.length);
        for (const { caseIndex, procedure } of cellsByKey.get(cells[stored % cells.length]) ?? []) {
          const task = position * keys.cells[caseIndex].length + procedure;
          const isWhole = sampleAt(plan.cases[caseIndex], position).kind === 'whole';
          if (this.isSound(caseIndex, outcomes[i], isWhole)) accept(caseIndex, task, outcomes[i]);
          else doubtful.push([caseIndex, task, outcomes[i]]);
        }
      });
    }
    if (this.isFinal) for (const stored of doubtful) accept(...stored);
  }

  stepOutcome(caseIndex: number, step: Step): Outcome | undefined {
    if (this.steps.size === 0) return undefined;
    const outcome = this.steps.get(this.keys.stepKey(caseIndex, step));
    return outcome && (this.isFinal || this.isSound(caseIndex, outcome)) ? outcome : undefined;
  }

  save({ caseIndex, tasks, step }: Batch, encoded: string): void {
    const { keys } = this;
    const cells = step ? [keys.stepKey(caseIndex, step)] : keys.cells[caseIndex];
    if (!this.code.hasChanged()) return this.log.append(cells, tasks, encoded);
    const procedures = step ? [step] : proceduresOf(this.plan, caseIndex);
    const marked = decode<Outcome[]>(encoded).map((outcome, i) =>
      keys.usesOutsideCode(caseIndex, procedures[tasks[i] % procedures.length])
        ? { ...outcome, transient: true }
        : outcome,
    );
    this.log.append(cells, tasks, encodeOutcomes(marked));
  }

  /** Cells that ask for the very same work share a key. */
  private cellsByKey(): Map<string, Cell[]> {
    const found = new Map<string, Cell[]>();
    this.keys.cells.forEach((row, caseIndex) =>
      row.forEach((key, procedure) => found.set(key, [...(found.get(key) ?? []), { caseIndex, procedure }])),
    );
    return found;
  }

  /** A fit that was stored when its series was not drawn has no charts. That of a window needs none. */
  private isSound(caseIndex: number, { transient, fit, charts }: Outcome, isWholeSeries: boolean = true): boolean {
    const lacksCharts = fit && !charts && isWholeSeries && isDrawn(this.plan, caseIndex);
    return !transient && !lacksCharts;
  }
}
