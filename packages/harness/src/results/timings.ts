import { isStudy, windowCount, type Plan } from '../plan/plan.ts';
import type { Scenario } from '../spec/each.ts';

/** Kept apart from the result, which holds no clock time. */
export interface Timings {
  readonly seconds: number;
  readonly workers: number;
  /** Tasks that an earlier run had stored. */
  readonly resumed?: number;
  readonly tasks: readonly {
    method?: string;
    test?: string;
    analysis?: string;
    scenario: Scenario;
    count: number;
    meanSeconds: number;
  }[];
}

/** By scenario for a study; over all the series for data. */
export function taskTimings(plan: Plan, seconds: readonly Float64Array[]): Timings['tasks'] {
  if (plan.cases.length === 0) return [];
  const owners = [
    ...plan.methods.map(({ name, scenario }) => ({ method: name, scenario })),
    ...plan.tests.map(({ use }) => ({ test: use, scenario: {} })),
    ...(plan.analysis ? [{ analysis: plan.analysis.reference.use, scenario: {} }] : []),
  ];
  const groups: { scenario: Scenario; count: number; rows: readonly Float64Array[] }[] = isStudy(plan)
    ? plan.cases.flatMap((source, c) =>
        source.kind === 'simulated'
          ? [{ scenario: source.scenario, count: source.replications, rows: [seconds[c]] }]
          : [],
      )
    : [{ scenario: {}, count: plan.cases.length, rows: seconds }];
  const windows = plan.cases.reduce((total, source) => total + windowCount(source), 0);
  const windowsOf = (procedure: number): number => (procedure < plan.methods.length ? windows : 0);
  return groups.flatMap(({ scenario, count, rows }) =>
    owners.map((owner, p) => ({
      ...owner,
      scenario: { ...scenario, ...owner.scenario },
      count: count + windowsOf(p),
      meanSeconds: rows.reduce((sum, row) => sum + row[p], 0) / (count + windowsOf(p)),
    })),
  );
}
