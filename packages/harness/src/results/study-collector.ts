import type { Registry, Use } from '@hurstlab/core';
import { rateOf } from '@hurstlab/inference';
import { tasksPerSeries, type Plan, type SimulatedCase } from '../plan/plan.ts';
import type { Scratch } from '../services/storage.ts';
import type { Scenario } from '../spec/each.ts';
import type { Outcome } from '../tasks/outcome.ts';
import { requestedName, testIdentity, type Collected, type Collector, type Replications } from './collector.ts';
import type { Problem, Sections } from '../format/document.ts';
import { Fixer, type Site } from './fixes.ts';
import { Pairings, type Entrant } from './pairings.ts';
import { Cell } from './study-cell.ts';

type StudySections = Required<
  Pick<
    Sections,
    'study' | 'paired' | 'leaders' | 'verdictRates' | 'rejections' | 'selections' | 'forecastScores' | 'problems'
  >
>;

const commonestFirst = (counts: ReadonlyMap<string, number>): [string, number][] =>
  [...counts].sort((a, b) => b[1] - a[1]);

/** Averages a study as it runs, in memory that does not grow with the replications. */
export class StudyCollector implements Collector {
  private readonly cells: Cell[][];
  private readonly pairings: Pairings[];
  private readonly replications: Replications[] = [];
  private readonly sections: StudySections = {
    study: [],
    paired: [],
    leaders: [],
    verdictRates: [],
    rejections: [],
    selections: [],
    forecastScores: [],
    problems: [],
  };

  constructor(
    private readonly plan: Plan,
    private readonly registry: Registry,
    /** With it, every estimate is kept. */
    private readonly scratch: Scratch | undefined,
  ) {
    this.cells = (plan.cases as SimulatedCase[]).map((source) =>
      Array.from({ length: tasksPerSeries(plan) }, () => new Cell(plan, source, scratch)),
    );
    this.pairings = (plan.cases as SimulatedCase[]).map((source) => new Pairings(source));
  }

  add(caseIndex: number, replication: number, procedure: number, outcome: Outcome): void {
    const [cells, pairings] = [this.cells[caseIndex], this.pairings[caseIndex]];
    cells[procedure].add(replication, outcome);
    if (!pairings.isDue(cells[procedure].replications)) return;
    const done = cells.reduce((least, cell) => Math.min(least, cell.replications), Infinity);
    while (pairings.isDue(done)) pairings.addBlock(this.entrantsOf(caseIndex));
  }

  finish(): Collected {
    const { plan } = this;
    (plan.cases as SimulatedCase[]).forEach(({ scenario }, c) => {
      const cells = this.cells[c];
      plan.methods.forEach((method, m) =>
        this.addMethod(cells[m], method.name, { ...scenario, ...method.scenario }, { method }),
      );
      plan.tests.forEach((test, t) => this.addTest(cells[plan.methods.length + t], test, scenario, { test: t }));
      if (plan.analysis) this.addAnalysis(cells[cells.length - 1], plan.analysis.reference.use, scenario);
      const { paired, leaders } = this.pairings[c].summary(this.entrantsOf(c), plan.level);
      this.sections.paired.push(...paired);
      this.sections.leaders.push(...leaders);
    });
    return {
      sections: this.sections,
      draws: [],
      residuals: [],
      replications: this.replications,
      charts: [],
      requests: [],
    };
  }

  private entrantsOf(caseIndex: number): Entrant[] {
    const { plan } = this;
    const cells = this.cells[caseIndex];
    const requested = plan.analysis ? [...cells[cells.length - 1].methods] : [];
    return [
      ...plan.methods.map(({ name, scenario }, m) => ({ method: name, varied: scenario, cell: cells[m] })),
      ...requested.map(([name, cell]) => ({ method: requestedName(plan, name), varied: {}, cell })),
    ];
  }

  private addMethod(cell: Cell, method: string, scenario: Scenario, site?: Site): void {
    const { study, selections, forecastScores } = this.sections;
    const { replications, failures } = cell;
    for (const [parameter, tally] of cell.parameters)
      study.push({ scenario, method, parameter, ...tally.summary(replications, failures) });
    for (const [parameter, log] of this.scratch ? cell.logs : [])
      this.replications.push({
        scenario,
        method,
        parameter,
        truth: cell.parameters.get(parameter)?.truth,
        blocks: () => log.blocks(),
      });
    for (const [order, count] of commonestFirst(cell.orders))
      selections.push({ scenario, method, order: JSON.parse(order), share: count / (replications - failures) });
    const scores = cell.scores.summary();
    if (scores && this.plan.forecast)
      forecastScores.push({ scenario, method, horizon: this.plan.forecast.horizon, ...scores });
    this.addProblems(cell, { scenario, method }, site);
  }

  private addTest(cell: Cell, test: Use, scenario: Scenario, site?: Site): void {
    const { replications, failures } = cell;
    if (replications > failures)
      this.sections.rejections.push({
        scenario,
        ...testIdentity(this.registry, test, this.plan),
        replications,
        failures,
        ...rateOf(cell.rejections, replications - failures),
      });
    this.addProblems(cell, { scenario, test: test.use }, site);
  }

  private addAnalysis(cell: Cell, analysis: string, scenario: Scenario): void {
    for (const [name, part] of cell.methods) this.addMethod(part, requestedName(this.plan, name), scenario);
    for (const [test, part] of cell.tests) this.addTest(part, JSON.parse(test), scenario);
    for (const [memory, count] of commonestFirst(cell.verdicts))
      this.sections.verdictRates.push({ scenario, memory, ...rateOf(count, cell.replications - cell.failures) });
    this.addProblems(cell, { scenario, analysis });
  }

  private addProblems(
    { problems, replications }: Cell,
    owner: Pick<Problem, 'scenario' | 'method' | 'test' | 'analysis'>,
    site?: Site,
  ): void {
    const fixer = new Fixer(this.plan, this.registry);
    for (const [code, { count, message, remedies }] of problems) {
      const fixes = site && !this.plan.isJoint ? fixer.settle([{ code, message, remedies }], site)[0].fixes : undefined;
      this.sections.problems.push({ ...owner, code, count, replications, message, fixes });
    }
  }
}
