import { inWords, type Registry, type Use, type Warning } from '@hurstlab/core';
import { futureTimes } from '@hurstlab/inference';
import type { JointFitResult, JointTestResult, JointVerdictResult, Sections } from '../format/document.ts';
import type { FrameCase, Plan, PlannedMethod } from '../plan/plan.ts';
import type { Outcome, Untimed } from '../tasks/outcome.ts';
import { furtherTests, requestedName, testIdentity } from './collector.ts';

const namesOf = ({ frame }: FrameCase): string[] => frame.series.map(({ name }) => name);

const warningsOf = (source: FrameCase, own: readonly Warning[] = []): JointFitResult['warnings'] =>
  [...source.warnings, ...own].map(({ code, message }) => ({ code, message }));

function scaleWarnings({ transform }: FrameCase): Warning[] {
  const ids = inWords([...new Set(transform.map(({ use }) => use))]);
  const message = `The forecasts are of the series after ${ids}. Joint forecasts are not taken back to the original units.`;
  return transform.length > 0 ? [{ code: 'transformed-forecast', message }] : [];
}

export function jointFitRow(
  source: FrameCase,
  { name, scenario }: Pick<PlannedMethod, 'name' | 'scenario'>,
  { fit, error, jointForecast }: Untimed,
): JointFitResult {
  const { parameters = {}, logLikelihood, criteria, order, details, warnings, blocks } = fit ?? {};
  const horizon = jointForecast?.reduce((most, { step }) => Math.max(most, step), 0);
  const times = horizon ? futureTimes(source.frame.times, horizon) : undefined;
  return {
    series: namesOf(source),
    method: name,
    scenario,
    status: fit ? 'ok' : 'failed',
    error,
    parameters,
    logLikelihood,
    criteria,
    order,
    forecast: jointForecast?.map(({ series, step, ...rest }) => ({ series, step, time: times?.[step - 1], ...rest })),
    details,
    warnings: warningsOf(source, [...(warnings ?? []), ...(horizon ? scaleWarnings(source) : [])]),
    blocks: blocks?.slice(),
  };
}

export function jointVerdictRow(source: FrameCase, { jointVerdict, error }: Outcome): JointVerdictResult {
  const { warnings, blocks, conclusion = [], relations, ...rest } = jointVerdict ?? {};
  return {
    series: namesOf(source),
    status: jointVerdict ? 'ok' : 'failed',
    error,
    ...rest,
    relations: relations?.slice(),
    conclusion: [...conclusion],
    warnings: warningsOf(source, warnings),
    blocks: blocks?.slice(),
  };
}

/** What a result holds of a frame. `plan` is as the frame meets it, and there is an outcome for each of its procedures. */
export function jointSections(
  plan: Plan,
  registry: Registry,
  source: FrameCase,
  outcomes: readonly Outcome[],
): Sections {
  const { methods, tests } = plan;
  const analysis = plan.analysis && outcomes.at(-1);
  const testRow = (reference: Use, { test, error }: Outcome): JointTestResult => ({
    series: namesOf(source),
    ...testIdentity(registry, reference, plan),
    status: test ? 'ok' : 'failed',
    error,
    statistic: test?.statistic,
    pValue: test?.pValue,
    details: test?.details,
    warnings: warningsOf(source, test?.warnings),
    blocks: test?.blocks?.slice(),
  });
  return {
    conclusion: [...(analysis?.jointVerdict?.conclusion ?? [])],
    series: source.frame.series.map(({ name, values }, k) => ({
      name,
      n: values.length - source.missing[k],
      missing: source.missing[k],
    })),
    jointVerdicts: analysis ? [jointVerdictRow(source, analysis)] : [],
    jointFits: [
      ...methods.map((method, m) => jointFitRow(source, method, outcomes[m])),
      ...(analysis?.parts?.methods ?? []).map(({ name, outcome }) =>
        jointFitRow(source, { name: requestedName(plan, name), scenario: {} }, outcome),
      ),
    ],
    jointTests: [
      ...tests.map((test, t) => testRow(test, outcomes[methods.length + t])),
      ...furtherTests(plan, analysis?.parts).map(({ test, outcome }) => testRow(test, outcome)),
    ],
  };
}
