import { gapIndices, type Fit, type Registry } from '@hurstlab/core';
import type { DataCase, Plan } from '../plan/plan.ts';
import type { Outcome } from '../tasks/task-runner.ts';
import { bayesFactors } from './bayes-factors.ts';
import { testIdentity, type Collected, type Collector, type FitDraws } from './collector.ts';
import type { BayesFactor, FitResult, TestResult } from './document.ts';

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
    const factors: BayesFactor[] = [];
    const tests: TestResult[] = [];
    const draws: FitDraws[] = [];
    panel.forEach(({ name: series }, c) => {
      const rows = plan.methods.map(({ name: method, scenario }, m) => {
        const { fit, error, forecast } = outcomes[c][m];
        if (fit?.draws) draws.push({ fit: fits.length + m, ...fit.draws });
        const row: FitResult = {
          series,
          method,
          scenario,
          status: fit ? 'ok' : 'failed',
          error,
          ...fitFields(fit ?? { parameters: {} }),
          forecast,
        };
        return { row, evidence: fit?.evidence };
      });
      fits.push(...rows.map(({ row }) => row));
      factors.push(...bayesFactors(rows));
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
    return { sections: { series, fits, bayesFactors: factors, tests }, draws };
  }
}

/** Field by field, so that their order in the file does not depend on the estimator. */
function fitFields(fit: Fit): Omit<FitResult, 'series' | 'method' | 'scenario' | 'status'> {
  const {
    parameters,
    logLikelihood,
    criteria,
    evidence,
    probabilities,
    order,
    orders,
    priors,
    details,
    warnings = [],
  } = fit;
  return {
    parameters,
    logLikelihood,
    criteria: evidence ? { ...criteria, logEvidence: evidence.log, logEvidenceMcse: evidence.mcse } : criteria,
    evidenceBasis: evidence?.basis,
    probabilities,
    order,
    orders: orders?.slice(),
    priors,
    details,
    warnings: [...warnings],
  };
}
