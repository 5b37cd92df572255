import { gapIndices, type Registry } from '@hurstlab/core';
import type { DataCase, Plan } from '../plan/plan.ts';
import type { Outcome } from '../tasks/task-runner.ts';
import { testIdentity, type Collected, type Collector, type FitDraws } from './collector.ts';
import type { FitResult, TestResult } from './document.ts';

/** Keeps every fit and test of real series. */
export class DataCollector implements Collector {
  private readonly outcomes: Outcome[][];

  constructor(
    private readonly plan: Plan,
    private readonly registry: Registry,
  ) {
    this.outcomes = plan.cases.map(() => []);
  }

  add(caseIndex: number, _replication: number, procedure: number, outcome: Outcome): void {
    this.outcomes[caseIndex][procedure] = outcome;
  }

  finish(): Collected {
    const { plan, outcomes } = this;
    const panel = (plan.cases as DataCase[]).map(({ series }) => series);
    const identities = plan.tests.map((test) => testIdentity(this.registry, test));
    const fits: FitResult[] = [];
    const tests: TestResult[] = [];
    const draws: FitDraws[] = [];
    panel.forEach(({ name: series }, c) => {
      plan.methods.forEach(({ name: method, scenario }, m) => {
        const { fit, error } = outcomes[c][m];
        if (fit?.draws) draws.push({ fit: fits.length, ...fit.draws });
        const { parameters = {}, logLikelihood, criteria, order, orders, priors, details, warnings = [] } = fit ?? {};
        const status = fit ? 'ok' : 'failed';
        fits.push({
          series,
          method,
          scenario,
          status,
          error,
          parameters,
          logLikelihood,
          criteria,
          order,
          orders: orders?.slice(),
          priors,
          details,
          warnings: [...warnings],
        });
      });
      identities.forEach((identity, t) => {
        const { test, error } = outcomes[c][plan.methods.length + t];
        const { statistic, pValue, details, warnings = [] } = test ?? {};
        tests.push({
          series,
          ...identity,
          status: test ? 'ok' : 'failed',
          error,
          statistic,
          pValue,
          details,
          warnings: [...warnings],
        });
      });
    });
    const series = panel.map(({ name, values }) => {
      const missing = gapIndices(values).length;
      return { name, n: values.length - missing, missing };
    });
    return { sections: { series, fits, tests }, draws };
  }
}
