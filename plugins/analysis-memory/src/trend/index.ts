import {
  defineAnalysis,
  presentValues,
  type Answers,
  type Contribution,
  type PlanRequest,
  type Requests,
  type Verdict,
  type Warning,
} from '@hurstlab/core';
import { forecasting } from '../auto/index.ts';
import { SHORTEST } from '../judge.ts';
import { MAIN, mainMethod } from '../requests.ts';
import { EXACT_PATTERN, tooShort } from '../sentences.ts';
import { settled } from '../settle.ts';
import { trendOf } from '../slope-words.ts';
import { subjectOf } from '../words.ts';
import { assess, type Assessment } from './assess.ts';
import { slopesTable, trendChart } from './blocks.ts';
import { trendsOfPanel } from './panel.ts';
import { onCalendar, seasonsTable } from './seasons.ts';
import { directionOf, trendSentences } from './sentences.ts';

const NO_BAND: Warning = {
  code: 'no-rival-fits',
  message:
    'No model that was tried fits even the slowest movements, so the interval of the slope may be too narrow. Look in the chart for a cycle or a break.',
};

function plan({ series, level, horizon }: PlanRequest): Requests {
  const found = presentValues(series.values).length < SHORTEST ? undefined : assess(series, level);
  const forecast = forecasting(horizon);
  if (!found) return { methods: forecast };
  const { model } = found.judgement;
  const judgement = { ...found.judgement, model: { ...model, seasons: onCalendar(series, model.seasons) } };
  return { methods: { [MAIN]: mainMethod(series, judgement, true), ...forecast }, memo: { ...found, judgement } };
}

function conclude({ series, level, fits, memo }: Answers): Verdict {
  const subject = subjectOf(series);
  if (!memo) {
    const { length } = presentValues(series.values);
    return { subject, findings: [], conclusion: [length < SHORTEST ? tooShort(length) : EXACT_PATTERN] };
  }
  const [planned, main] = [memo as Assessment, fits[MAIN]];
  const judgement = { ...planned.judgement, d: settled(planned.judgement, main).d };
  const assessment = { ...planned, judgement };
  return {
    subject,
    memory: directionOf(judgement.slope),
    d: judgement.d,
    trend: trendOf(series, judgement),
    findings: judgement.findings,
    conclusion: trendSentences(series, assessment, level),
    warnings: judgement.doubt === 'no band' ? [NO_BAND] : [],
    blocks: [
      trendChart(series, assessment, level),
      slopesTable(series, assessment, level),
      ...(main ? seasonsTable(series, judgement.model.seasons, main) : []),
    ],
  };
}

export const trend: Contribution = defineAnalysis({
  id: 'trend',
  description:
    'Is the trend real? The slope, with an interval that allows for long memory, a unit root and level shifts',
  create: () => ({ plan, conclude, concludePanel: trendsOfPanel }),
});
