import { gapIndices, type Registry, type Simulation, type Use } from '@hurstlab/core';
import { memoise } from '@hurstlab/numerics';
import { tasksPerSeries, type DataCase, type Plan, type PlannedMethod } from '../plan/plan.ts';
import type { Outcome } from '../tasks/outcome.ts';
import { TaskRunner } from '../tasks/task-runner.ts';
import { bayesFactors, type WeighedFit } from './bayes-factors.ts';
import {
  furtherTests,
  requestedName,
  testIdentity,
  type Collected,
  type Collector,
  type FitData,
  type FitDraws,
  type FitGenerated,
  type FitResiduals,
} from './collector.ts';
import { conclusionOf } from './conclusion.ts';
import type { BayesFactor, FitResult, TestResult, VerdictResult } from '../format/document.ts';
import { Fixer } from './fixes.ts';
import { fitFields, verdictRow } from './rows.ts';

/** Keeps every fit and test of real series. */
export class DataCollector implements Collector {
  /** By case and procedure. */
  private readonly outcomes: Outcome[][];
  private readonly fits: FitResult[] = [];
  private readonly factors: BayesFactor[] = [];
  private readonly tests: TestResult[] = [];
  private readonly draws: FitDraws[] = [];
  private readonly residuals: FitResiduals[] = [];
  private readonly generated: FitGenerated[] = [];
  private readonly charts: FitData[][];
  private readonly fixer: Fixer;
  /** By the test's reference, as JSON. */
  private readonly identityOf: (test: string) => ReturnType<typeof testIdentity>;

  constructor(
    private readonly plan: Plan,
    private readonly registry: Registry,
  ) {
    this.fixer = new Fixer(plan, registry);
    this.outcomes = plan.cases.map(() => []);
    this.charts = plan.cases.map(() => []);
    this.identityOf = memoise((test: string) => testIdentity(registry, JSON.parse(test)), 64);
  }

  add(caseIndex: number, _replication: number, procedure: number, outcome: Outcome): void {
    this.outcomes[caseIndex][procedure] = outcome;
  }

  finish(): Collected {
    const { plan, fits, tests, draws, residuals, charts } = this;
    const cases = plan.cases as DataCase[];
    const analyses = plan.analysis ? this.outcomes.map((own) => own[tasksPerSeries(plan) - 1]) : [];
    const requested = [...new Set(analyses.flatMap(({ parts }) => parts?.methods.map(({ name }) => name) ?? []))];

    cases.forEach((source, c) => {
      const own = this.outcomes[c];
      const analysis = analyses.at(c);
      // A series that could not be analysed has a failed row in each method's table.
      const parts = analysis ? (analysis.parts?.methods ?? requested.map((name) => ({ name, outcome: analysis }))) : [];
      const added = [
        ...plan.methods.map((method, m) => this.addFit(c, method.name, method, own[m])),
        ...parts.map(({ name, outcome }, k) =>
          this.addFit(c, requestedName(plan, name), analysis?.requests?.methods[k], outcome),
        ),
      ];
      this.factors.push(...bayesFactors(added));
      plan.tests.forEach((test, t) => this.addTest(source, test, own[plan.methods.length + t], t));
      for (const { test, outcome } of furtherTests(plan, analysis?.parts)) this.addTest(source, test, outcome);
    });

    const series = cases.map(({ series: { name, values } }) => {
      const missing = gapIndices(values).length;
      return { name, n: values.length - missing, missing };
    });
    const verdicts = analyses.map((outcome, c) => verdictRow(outcome, cases[c], this.fixer));
    return {
      sections: {
        ...conclusionOf(plan, this.registry, analyses),
        series,
        verdicts: verdicts.filter(isVerdict),
        fits,
        bayesFactors: this.factors,
        tests,
      },
      draws,
      residuals,
      generated: this.generated,
      replications: [],
      charts,
      requests: analyses.flatMap(({ requests }, c) => (requests ? { ...requests, series: series[c].name } : [])),
    };
  }

  private addFit(caseIndex: number, method: string, planned: PlannedMethod | undefined, outcome: Outcome): WeighedFit {
    const source = this.plan.cases[caseIndex] as DataCase;
    const { series } = source;
    const { fit, error, model, residuals, charts } = outcome;
    const position = this.fits.length;
    if (residuals)
      this.residuals.push({ fit: position, values: residuals, times: series.times, firstRow: series.firstRow });
    if (fit?.draws) this.draws.push({ fit: position, ...fit.draws });
    const { plan, registry } = this;
    if (plan.generate && fit && model && outcome.isGenerated) {
      const simulation = (): Simulation =>
        new TaskRunner(plan, registry).generated(caseIndex, { fit, model: registry.create('model', model) }, planned);
      this.generated.push({ fit: position, count: plan.generate.count, simulation });
    }
    if (charts && (model ?? fit?.draws ?? fit?.plots)) this.charts[caseIndex].push({ fit: position, ...charts });
    const row: FitResult = {
      series: series.name,
      method,
      scenario: planned?.scenario ?? {},
      status: fit ? 'ok' : 'failed',
      error,
      transform:
        planned?.transform &&
        [...source.transform, ...planned.transform].map((one) => registry.abbreviate('transform', one)),
      ...fitFields(outcome, { source, method: planned }, this.fixer),
    };
    this.fits.push(row);
    return { row, evidence: fit?.evidence };
  }

  private addTest(source: DataCase, reference: Use, { test, error }: Outcome, position?: number): void {
    const { series, warnings: shared = [] } = source;
    const { statistic, pValue, details, warnings = [], blocks } = test ?? {};
    this.tests.push({
      series: series.name,
      ...this.identityOf(JSON.stringify(reference)),
      status: test ? 'ok' : 'failed',
      error,
      statistic,
      pValue,
      details,
      warnings: this.fixer.settle([...shared, ...warnings], { source, test: position }),
      blocks: blocks?.slice(),
    });
  }
}

function isVerdict({
  error,
  memory,
  probabilities,
  d,
  trend,
  change,
  findings,
  warnings,
  blocks,
}: VerdictResult): boolean {
  return (error ?? memory ?? probabilities ?? d ?? trend ?? change ?? findings ?? warnings ?? blocks) !== undefined;
}
