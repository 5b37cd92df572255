import { InputError, suggest } from '@hurstlab/core';
import { completeTasks, type Completion, type Receive, type RunSetting } from '../execution/complete.ts';
import { notesOn } from '../plan/data.ts';
import type { DataCase, Plan, PlannedRequests } from '../plan/plan.ts';
import type { Outcome } from '../tasks/outcome.ts';
import { TaskRunner } from '../tasks/task-runner.ts';
import { runPlan, type Run } from './run-plan.ts';

/** A task's key depends on its own series only, so this plan finds the tasks that the panel's plan stored. */
function narrowed(panel: Plan, name: string): Plan {
  const all = panel.cases.filter((source): source is DataCase => source.kind === 'data');
  const own = all.find(({ series }) => series.name === name);
  const names = all.map(({ series }) => series.name);
  if (!own) throw new InputError(`the run has no series ${JSON.stringify(name)}. ${suggest(name, names)}`);
  const ofOthers = new Set(all.filter((other) => other !== own).flatMap(notesOn));
  const notes = panel.notes?.filter((note) => !ofOthers.has(note));
  return { ...panel, cases: [own], notes, joint: undefined, cluster: undefined };
}

async function analysisWithCharts(runner: TaskRunner, outcome: Outcome): Promise<Outcome> {
  const { parts, requests } = outcome;
  if (!parts) return outcome;
  const methods = parts.methods.map(async (part, k) => ({
    ...part,
    outcome: await runner.withCharts((requests as PlannedRequests).methods[k], part.outcome),
  }));
  return { ...outcome, parts: { ...parts, methods: await Promise.all(methods) } };
}

async function storedWithCharts(plan: Plan, setting: RunSetting, receive: Receive): Promise<Completion> {
  const stored: Parameters<Receive>[] = [];
  const completion = await completeTasks(plan, setting, (...task) => stored.push(task));
  const runner = new TaskRunner(plan, setting.registry);
  for (const [caseIndex, sample, procedure, outcome] of stored) {
    const method = sample.kind === 'whole' && plan.methods.at(procedure);
    const drawn = await (method ? runner.withCharts(method, outcome) : analysisWithCharts(runner, outcome));
    receive(caseIndex, sample, procedure, drawn);
  }
  return completion;
}

/** One series of a finished panel, as a run of its own. With no executor, all that is computed is the points of its charts. */
export function runOneSeries(panel: Plan, name: string, setting: Omit<RunSetting, 'executor'>): Promise<Run> {
  return runPlan(narrowed(panel, name), setting, storedWithCharts);
}
