import { rolesFor, type Fit, type Roles, type Warning } from '@hurstlab/core';
import { ParameterTally, ScoreTally, truthOf } from '@hurstlab/inference';
import type { Plan, SimulatedCase } from '../plan/plan.ts';
import type { Scratch } from '../services/storage.ts';
import type { Outcome } from '../tasks/outcome.ts';
import { furtherTests } from './collector.ts';
import { BLOCK_LENGTH, EstimateLog } from './estimate-log.ts';

/** One method, test or analysis in one scenario. */
export class Cell {
  readonly parameters: Map<string, ParameterTally> = new Map();
  readonly logs: Map<string, EstimateLog> = new Map();
  readonly orders: Map<string, number> = new Map();
  readonly verdicts: Map<string, number> = new Map();
  readonly problems: Map<string, { count: number } & Pick<Warning, 'message' | 'remedies'>> = new Map();
  readonly scores: ScoreTally = new ScoreTally();
  /** What an analysis asked for: methods by name, and tests by their JSON. */
  readonly methods: Map<string, Cell> = new Map();
  readonly tests: Map<string, Cell> = new Map();
  replications: number = 0;
  rejections: number = 0;
  private readonly waiting: Map<number, Outcome> = new Map();

  constructor(
    private readonly plan: Plan,
    private readonly source: SimulatedCase,
    private readonly scratch: Scratch | undefined,
  ) {}

  get failures(): number {
    return this.problems.get('failed')?.count ?? 0;
  }

  /** Sums depend on their order, so replications that come early wait their turn. */
  add(replication: number, outcome: Outcome): void {
    this.waiting.set(replication, outcome);
    for (let due = this.waiting.get(this.replications); due; due = this.waiting.get(this.replications)) {
      this.waiting.delete(this.replications);
      this.count(due, this.replications);
      if (this.replications % BLOCK_LENGTH === 0 || this.replications === this.source.replications)
        for (const cell of [this, ...this.methods.values()]) for (const log of cell.logs.values()) log.seal();
    }
  }

  private count({ fit, roles, test, error, score, parts, verdict }: Outcome, replication: number): void {
    this.replications++;
    const warnings =
      error === undefined ? ((fit ?? test ?? verdict)?.warnings ?? []) : [{ code: 'failed', message: error }];
    warnings.forEach(({ code, message, remedies }: Warning, i) => {
      if (warnings.findIndex((warning) => warning.code === code) < i) return;
      const known = this.problems.get(code) ?? { count: 0, message, remedies };
      this.problems.set(code, { ...known, count: known.count + 1 });
    });
    // Rounded, so that a level of 0.9 rejects a p-value of exactly 0.1.
    if (test && test.pValue <= Number((1 - this.plan.level).toPrecision(12))) this.rejections++;
    if (score) this.scores.add(score);
    if (fit) this.countFit(fit, roles ?? rolesFor(fit.parameters), replication);
    if (verdict?.memory !== undefined) increment(this.verdicts, verdict.memory);
    for (const { name, outcome } of parts?.methods ?? []) this.partIn(this.methods, name).count(outcome, replication);
    for (const { test: part, outcome } of furtherTests(this.plan, parts))
      this.partIn(this.tests, JSON.stringify(part)).count(outcome, replication);
  }

  private countFit({ parameters, order }: Fit, roles: Roles, replication: number): void {
    for (const [name, estimate] of Object.entries(parameters)) {
      if (estimate.fixed) continue;
      // A joint model names its true values as the estimators do.
      const truth = this.plan.isJoint ? this.source.truth.values[name] : truthOf(name, roles, this.source.truth);
      const tally = this.parameters.get(name) ?? new ParameterTally(truth);
      this.parameters.set(name, tally);
      tally.confirm(truth);
      tally.add(estimate);
      if (!this.logs.has(name)) this.logs.set(name, new EstimateLog(this.source.replications, this.scratch));
      this.logs.get(name)?.add(replication, estimate);
    }
    if (order) increment(this.orders, JSON.stringify(order));
  }

  private partIn(cells: Map<string, Cell>, key: string): Cell {
    if (!cells.has(key)) cells.set(key, new Cell(this.plan, this.source, this.scratch));
    return cells.get(key) as Cell;
  }
}

function increment(counts: Map<string, number>, key: string): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}
