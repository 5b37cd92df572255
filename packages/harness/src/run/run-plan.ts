import { InputError, type Registry, type Warning } from '@hurstlab/core';
import { completeTasks, type RunSetting } from '../execution/complete.ts';
import { hashOf } from '../plan/hash.ts';
import {
  isStudy,
  planFor,
  tasksPerSeries,
  withoutFrame,
  type DataCase,
  type FrameCase,
  type Plan,
} from '../plan/plan.ts';
import { starterOf } from '../plan/stated.ts';
import { clusterFits } from '../results/cluster-fits.ts';
import type { FitDraws, FitGenerated, FitResiduals, Replications } from '../results/collector.ts';
import { Contest, type BacktestForecasts } from '../results/contest.ts';
import { contestSentences } from '../results/contest-sentences.ts';
import { DataCollector } from '../results/data-collector.ts';
import { FORMAT_VERSION, type Result } from '../format/document.ts';
import { jointSections } from '../results/joint-rows.ts';
import { reportData, type ReportData } from '../results/report-data.ts';
import { StudyCollector } from '../results/study-collector.ts';
import { Successes } from '../results/successes.ts';
import { taskTimings, type Timings } from '../results/timings.ts';
import { WindowCollector } from '../results/window-collector.ts';
import type { Outcome } from '../tasks/outcome.ts';

export interface Run {
  readonly result: Result;
  readonly draws: readonly FitDraws[];
  readonly generated: readonly FitGenerated[];
  /** Where the plan has a report. */
  readonly residuals: readonly FitResiduals[];
  /** Likewise. They can be read until the run's store is closed. */
  readonly replications: readonly Replications[];
  /** Likewise, of real series. */
  readonly backtestForecasts: readonly BacktestForecasts[];
  readonly timings: Timings;
  /** Where the plan has a report. */
  readonly reportData?: ReportData;
  /** YAML for the spec's `methods`, as comments: those that an analysis chose. */
  readonly starter?: string;
  /** What the user should know of where things were stored. */
  readonly notices?: readonly string[];
  /** Methods, tests and any analysis that gave no result on any series, and `cluster` or `generate` if it failed. */
  readonly fruitless: readonly string[];
  /** Tasks that failed for want of memory or the like, so that the result is not whole. */
  readonly shortages: number;
  /** Those of the result's own warnings that came of the work, and not of the plan. */
  readonly lateWarnings: NonNullable<Result['warnings']>;
}

/** `complete` is where the outcomes come from. */
export async function runPlan(
  whole: Plan,
  setting: RunSetting,
  complete: typeof completeTasks = completeTasks,
): Promise<Run> {
  const { registry, version } = setting;
  const plan = isStudy(whole) ? planFor(whole, whole.cases[0]) : withoutFrame(whole);
  const frame = whole.cases[plan.cases.length] as FrameCase | undefined;
  const jointPlan = frame && planFor({ ...whole, cases: [frame] }, frame);
  const jointOutcomes: Outcome[] = [];
  const began = performance.now();
  const collector = isStudy(plan)
    ? new StudyCollector(plan, registry, plan.hasReport ? setting.scratch : undefined)
    : new DataCollector(plan, registry);
  const contest = new Contest(plan);
  const windows = new WindowCollector(plan);
  const width = tasksPerSeries(plan);
  const seconds = plan.cases.map(() => new Float64Array(width));
  const successes = new Successes(plan);
  const { done, total, resumed, workers, charts, shortages, edited } = await complete(
    whole,
    setting,
    (caseIndex, { kind, index }, procedure, outcome) => {
      if (caseIndex === plan.cases.length) return void (jointOutcomes[procedure] = outcome);
      for (const gatherer of kind === 'window' ? [windows] : [collector, contest])
        gatherer.add(caseIndex, index, procedure, outcome);
      seconds[caseIndex][procedure] += outcome.seconds;
      successes.add(procedure, outcome);
    },
  );
  if (done < total)
    throw new InputError(`${total - done} of ${total} tasks are not stored. Run each shard again until it finishes.`);

  const joint = jointPlan ? jointSections(jointPlan, registry, frame, jointOutcomes) : {};
  const jointSuccesses = jointPlan && new Successes(jointPlan);
  jointOutcomes.forEach((outcome, procedure) => jointSuccesses?.add(procedure, outcome));
  const collected = collector.finish();
  const { draws, generated = [], residuals, replications } = collected;
  const { warnings: panelWarnings = [], ...sections } = collected.sections;
  const lateWarnings = [...panelWarnings, ...(shortages > 0 ? [shortageWarning(shortages, total)] : [])];
  const clusters = await clusterFits(plan, sections.fits ?? []);
  const contested = contest.finish();
  const produced = Object.entries({
    notes: [...(plan.notes ?? []), ...edited.map(editedNote)],
    warnings: [...(plan.warnings ?? []), ...lateWarnings],
    ...sections,
    ...joint,
    series: (plan.cases.length > 0 ? sections.series : joint.series) ?? [],
    conclusion: [
      ...(joint.conclusion ?? []),
      ...(sections.conclusion ?? []),
      ...contestSentences(plan, contested.backtest ?? []),
    ],
    ...windows.finish(sections.fits ?? []),
    ...contested,
    clusters,
  }).filter(([, rows]) => rows.length > 0);
  const result = {
    formatVersion: FORMAT_VERSION,
    name: plan.name,
    level: plan.level,
    provenance: provenanceOf(whole, registry, version),
    ...Object.fromEntries(produced),
  };
  return {
    // Through JSON, so that a program sees just what the file holds.
    result: JSON.parse(JSON.stringify(result)),
    draws,
    generated,
    residuals,
    replications,
    backtestForecasts: contest.tracks,
    starter: plan.hasReport ? starterOf(plan, registry, collected.requests) : undefined,
    reportData: plan.hasReport
      ? reportData(registry, whole, charts, collected, jointOutcomes.at(-1)?.requests)
      : undefined,
    timings: {
      seconds: (performance.now() - began) / 1000,
      workers,
      resumed,
      tasks: [
        ...taskTimings(plan, seconds),
        ...(jointPlan ? taskTimings(jointPlan, [Float64Array.from(jointOutcomes, (one) => one.seconds)]) : []),
      ],
    },
    shortages,
    lateWarnings,
    fruitless: [
      ...successes.fruitless(),
      ...(jointSuccesses?.fruitless() ?? []),
      ...(plan.forecast && !successes.hasForecast && !jointSuccesses?.hasForecast ? ['forecast'] : []),
      ...(clusters.some(({ error }) => error) ? ['cluster'] : []),
      ...(plan.generate && generated.length === 0 ? ['generate'] : []),
    ],
  };
}

export function shortageWarning(count: number, total: number): Warning {
  const message = `${count} of ${total} tasks failed for want of memory or another resource, so the results are not whole. They are not kept as failures: mend the cause, and the same command does them again.`;
  return { code: 'shortage', message };
}

export function editedNote(file: string): string {
  return `${file} was written to during the run, so the results may mix two versions of it. Run again: what depends on it will be redone.`;
}

function provenanceOf(plan: Plan, registry: Registry, version: string): Result['provenance'] {
  const plugins = registry.plugins.flatMap(({ name, version: own }) => {
    const hash = plan.plugins?.find((source) => source.name === name)?.hash;
    return (own ?? hash) ? [{ name, version: own ?? 'none', hash }] : [];
  });
  const analysed = (): unknown =>
    (plan.cases as (DataCase | FrameCase)[])
      .flatMap((source) => (source.kind === 'data' ? source.series : source.frame.series))
      .map(({ name, values, covariates }) => ({ name, values, covariates }));
  return { hurstlab: version, plugins, seed: plan.seed, dataHash: isStudy(plan) ? undefined : hashOf(analysed()) };
}
