import type { Plan } from '../plan/plan.ts';
import type { Outcome } from '../tasks/outcome.ts';

/** Notes which methods, tests and analysis have given a result on any series. */
export class Successes {
  private readonly procedures: Set<number> = new Set();
  /** For each method and test that the analysis asked for, whether it has. */
  private readonly requested: Map<string, boolean> = new Map();

  hasForecast: boolean = false;

  constructor(private readonly plan: Plan) {}

  add(procedure: number, outcome: Outcome): void {
    const { error, backtestError, parts, fit } = outcome;
    const lacksForecast = fit?.warnings?.some(({ code }) => code === 'no-forecast');
    if ((error ?? backtestError) === undefined && !lacksForecast) this.procedures.add(procedure);
    const all = [outcome, ...(parts?.methods ?? []).map((part) => part.outcome)];
    this.hasForecast ||= all.some(({ forecast, jointForecast, score }) => forecast ?? jointForecast ?? score);
    for (const { name, outcome } of parts?.methods ?? []) this.addRequested(name, outcome);
    for (const { test, outcome } of parts?.tests ?? []) this.addRequested(test.use, outcome);
  }

  /** The names of those that never have. */
  fruitless(): string[] {
    const { methods, tests, analysis } = this.plan;
    const names = [
      ...methods.map(({ name }) => name),
      ...tests.map(({ use }) => use),
      ...(analysis ? [analysis.reference.use] : []),
    ];
    return [
      ...new Set(names.filter((_, procedure) => !this.procedures.has(procedure))),
      ...[...this.requested].flatMap(([name, hasResult]) => (hasResult ? [] : name)),
    ];
  }

  private addRequested(name: string, { error }: Outcome): void {
    this.requested.set(name, this.requested.get(name) || error === undefined);
  }
}
