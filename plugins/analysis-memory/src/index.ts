import {
  defineAnalysis,
  definePlugin,
  presentValues,
  referenceTo,
  Type,
  type Answers,
  type PlanRequest,
  type Plugin,
  type Requests,
  type Verdict,
} from '@hurstlab/core';
import { AUTO, auto, blend, forecasting } from './auto/index.ts';
import { change } from './change/index.ts';
import { judge, SHORTEST, type Judgement } from './judge.ts';
import { likeness } from './likeness/index.ts';
import { FORECAST, nextStep, stepInWords } from './next-step.ts';
import { MAIN, requestsFor } from './requests.ts';
import { describeMemory, EXACT_PATTERN, sentencesOf, tooShort } from './sentences.ts';
import { settled } from './settle.ts';
import { trendOf, trendSentence } from './slope-words.ts';
import { trend } from './trend/index.ts';
import { subjectOf } from './words.ts';

/** With fewer values than this, the rivals cannot even be fitted. */
const FEWEST = 12;

function planFor({ series, level, horizon }: PlanRequest): Requests {
  const judgement = presentValues(series.values).length < FEWEST ? undefined : judge(series, level);
  const requests: Requests = judgement ? { ...requestsFor(series, judgement), memo: judgement } : {};
  return horizon ? { ...requests, methods: { ...requests.methods, ...forecasting(horizon) } } : requests;
}

function verdictOf({ series, level, fits, memo }: Answers, command: readonly string[] | undefined): Verdict {
  // A run that an earlier release began has a memo without a slope.
  const planned = memo && !(memo as Judgement).slope ? judge(series, level) : (memo as Judgement | undefined);
  const subject = subjectOf(series);
  if (!planned) {
    const { length } = presentValues(series.values);
    return {
      subject,
      memory: 'unclear',
      findings: [],
      conclusion: [length < SHORTEST ? tooShort(length) : EXACT_PATTERN],
    };
  }
  const others = Object.entries(fits).flatMap(([method, fit]) =>
    method !== MAIN && fit?.parameters.d ? [[method, fit.parameters.d] as const] : [],
  );
  const judgement = settled(planned, fits[MAIN]);
  const { memory, probabilities, d, reach, count, model } = judgement;
  const slope = trendSentence(series, judgement, level);
  const findings = [...(model.degree > 0 ? [{ kind: 'trend', message: slope }] : []), ...judgement.findings];
  const conclusion = sentencesOf(series, { ...judgement, findings }, level, slope, others);
  const step = count < SHORTEST ? undefined : fits[MAIN] ? nextStep(judgement) : FORECAST;
  // Whoever has a forecast is not told how to get one.
  const next = step?.remedy.forecast && fits[AUTO] ? undefined : step;
  if (next) conclusion.push(stepInWords(next, command));
  return {
    subject,
    memory,
    probabilities,
    d,
    reach: { rows: reach },
    trend: trendOf(series, judgement),
    findings,
    conclusion,
    next,
  };
}

/** One method examines no rival, so its estimate is reported and no more. */
function remarkOn({ fits, level }: Answers): Verdict {
  const d = fits[MAIN]?.parameters.d;
  if (!d) return { conclusion: [] };
  const caution =
    "This d holds only if the method's assumptions do: no trend, shift, season or other dynamics was weighed against it. For a verdict, leave out the model and the estimator.";
  return { conclusion: [`By this method alone, ${describeMemory(d, level)}`, caution] };
}

const memory = defineAnalysis({
  id: 'memory',
  description:
    'Does the series have long memory? Weighs it against short memory, a unit root, a trend, level shifts and seasons',
  options: Type.Object({
    model: Type.Optional(referenceTo('model', { description: 'Fit this model only, and give no verdict' })),
    estimator: Type.Optional(referenceTo('estimator', { description: 'Use this estimator only, and give no verdict' })),
    command: Type.Optional(
      Type.Array(Type.String(), {
        description: 'The words of the command that asked, from which the next one is suggested. hurstlab fit sets it',
      }),
    ),
  }),
  create: ({ model, estimator, command }) =>
    (model ?? estimator)
      ? { plan: { methods: { [MAIN]: { model, estimator } } }, conclude: remarkOn }
      : { plan: planFor, conclude: (answers) => verdictOf(answers, command) },
});

export const memoryAnalysisPlugin: Plugin = definePlugin({
  name: 'analysis-memory',
  contributions: [memory, trend, change, likeness, auto, blend],
});
