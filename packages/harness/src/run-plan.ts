import { InputError, type Registry } from '@hurstlab/core';
import { clusterFits } from './cluster/cluster-fits.ts';
import { hashOf } from './plan/hash.ts';
import { isStudy, tasksPerSeries, type DataCase, type Plan } from './plan/plan.ts';
import type { FitDraws } from './results/collector.ts';
import { Contest } from './results/contest.ts';
import { DataCollector } from './results/data-collector.ts';
import { FORMAT_VERSION, type Result } from './results/document.ts';
import { StudyCollector } from './results/study-collector.ts';
import type { Scenario } from './spec/each.ts';
import { completeTasks, type RunSetting } from './tasks/complete.ts';

/** Kept apart from the result, which holds no clock time. */
export interface Timings {
  readonly seconds: number;
  readonly workers: number;
  /** Tasks that an earlier run had stored. */
  readonly resumed?: number;
  readonly tasks: readonly { method?: string; test?: string; scenario: Scenario; count: number; meanSeconds: number }[];
}

export interface Run {
  readonly result: Result;
  readonly draws: readonly FitDraws[];
  readonly timings: Timings;
  /** Methods and tests that gave no result on any series, and `cluster` if it failed. */
  readonly fruitless: readonly string[];
}

export async function runPlan(plan: Plan, setting: RunSetting): Promise<Run> {
  const { registry, version } = setting;
  const began = performance.now();
  const collector = isStudy(plan) ? new StudyCollector(plan, registry) : new DataCollector(plan, registry);
  const contest = new Contest(plan);
  const width = tasksPerSeries(plan);
  const seconds = plan.cases.map(() => new Float64Array(width));
  const succeeded = new Set<number>();
  const { done, total, resumed, workers } = await completeTasks(
    plan,
    setting,
    (caseIndex, replication, procedure, outcome) => {
      collector.add(caseIndex, replication, procedure, outcome);
      contest.add(caseIndex, replication, procedure, outcome);
      seconds[caseIndex][procedure] += outcome.seconds;
      if ((outcome.error ?? outcome.backtestError) === undefined) succeeded.add(procedure);
    },
  );
  if (done < total)
    throw new InputError(`${total - done} of ${total} tasks are not stored. Run each shard again until it finishes.`);

  const { sections, draws } = collector.finish();
  const clusters = await clusterFits(plan, sections.fits ?? []);
  const produced = Object.entries({ notes: plan.notes ?? [], ...sections, ...contest.finish(), clusters }).filter(
    ([, rows]) => rows.length > 0,
  );
  const result = {
    formatVersion: FORMAT_VERSION,
    name: plan.name,
    level: plan.level,
    provenance: provenanceOf(plan, registry, version),
    ...Object.fromEntries(produced),
  };
  const names = [...plan.methods.map(({ name }) => name), ...plan.tests.map(({ use }) => use)];
  return {
    // Through JSON, so that a program sees just what the file holds.
    result: JSON.parse(JSON.stringify(result)),
    draws,
    timings: {
      seconds: (performance.now() - began) / 1000,
      workers,
      resumed,
      tasks: taskTimings(plan, seconds),
    },
    fruitless: [
      ...new Set(names.filter((_, procedure) => !succeeded.has(procedure))),
      ...(clusters.some(({ error }) => error) ? ['cluster'] : []),
    ],
  };
}

function provenanceOf(plan: Plan, registry: Registry, version: string): Result['provenance'] {
  const plugins = registry.plugins.flatMap(({ name, version: own }) => {
    const hash = plan.plugins?.find((source) => source.name === name)?.hash;
    return (own ?? hash) ? [{ name, version: own ?? 'none', hash }] : [];
  });
  const analysed = (): unknown =>
    (plan.cases as DataCase[]).map(({ series: { name, values, covariates } }) => ({ name, values, covariates }));
  return { hurstlab: version, plugins, seed: plan.seed, dataHash: isStudy(plan) ? undefined : hashOf(analysed()) };
}

/** By scenario for a study; over all the series for data. */
function taskTimings(plan: Plan, seconds: readonly Float64Array[]): Timings['tasks'] {
  const owners = [
    ...plan.methods.map(({ name, scenario }) => ({ method: name, scenario })),
    ...plan.tests.map(({ use }) => ({ test: use, scenario: {} })),
  ];
  const groups: { scenario: Scenario; count: number; rows: readonly Float64Array[] }[] = isStudy(plan)
    ? plan.cases.flatMap((source, c) =>
        source.kind === 'simulated'
          ? [{ scenario: source.scenario, count: source.replications, rows: [seconds[c]] }]
          : [],
      )
    : [{ scenario: {}, count: plan.cases.length, rows: seconds }];
  return groups.flatMap(({ scenario, count, rows }) =>
    owners.map((owner, p) => ({
      ...owner,
      scenario: { ...scenario, ...owner.scenario },
      count,
      meanSeconds: rows.reduce((sum, row) => sum + row[p], 0) / count,
    })),
  );
}
