import {
  defineAnalysis,
  presentValues,
  type ChangePoint,
  type Contribution,
  type FitRequest,
  type Verdict,
} from '@hurstlab/core';
import { forecasting } from '../auto/index.ts';
import { subjectOf } from '../words.ts';
import { blocksFor } from './blocks.ts';
import { compare } from './compare.ts';
import { dateChanges } from './dates.ts';
import { driftOf } from './drift.ts';
import { findingsOf, warningsOf } from './other-changes.ts';
import { concludePanel } from './panel.ts';
import { prepare } from './prepare.ts';
import { CLAIMED, DOUBTFUL, exactPattern, FEWEST_VALUES, sentencesOf, tooShort } from './sentences.ts';

function changeVerdict({ series, level, random }: FitRequest): Verdict {
  const subject = subjectOf(series);
  const { length } = presentValues(series.values);
  const prepared = length < FEWEST_VALUES ? undefined : prepare(series);
  if (!prepared) {
    const why = length < FEWEST_VALUES ? tooShort(series, length) : exactPattern(series);
    return { subject, memory: 'unclear', findings: [], conclusion: [why] };
  }
  const comparison = compare(prepared, random);
  const { probability, power } = comparison;
  const { changes, probabilityOfCount } = dateChanges(comparison, level, random);
  const { path, logOddsAgainstDates: logOddsOfDrift } = driftOf(comparison, level);

  const { firstRow = 1, times, values } = series;
  const likeliest = changes.map(({ at, before, after }): ChangePoint => {
    const index = prepared.indexOf(at.estimate);
    // A change before a value may have come anywhere in the gap, or among the averaged rows, on either side.
    const lowerRow = firstRow + prepared.indexOf(at.lower - 1) + 1;
    const upperRow = firstRow + Math.min(values.length - 1, prepared.indexOf(at.upper) + prepared.stride - 1);
    return { row: firstRow + index, time: times?.[index], lowerRow, upperRow, before, after };
  });
  const isClaimed = probability > CLAIMED;
  const [points, account] = isClaimed ? [likeliest, comparison.changing] : [[], comparison.constant];
  const findings = findingsOf(series, prepared, comparison, account);
  const worth = power * prepared.values.length;
  const reading = { probability, points: likeliest, probabilityOfCount, logOddsOfDrift, worth };
  const placedPath = path.map(({ at, d }) => ({ index: prepared.indexOf(at), d }));
  return {
    subject,
    memory: isClaimed ? 'changes' : probability < DOUBTFUL ? 'no-change-found' : 'unclear',
    change: { probability, points },
    findings,
    conclusion: [...sentencesOf(series, reading, level), ...findings.map(({ message }) => message)],
    warnings: warningsOf(series, account),
    blocks: blocksFor(series, points, placedPath, level),
  };
}

export const change: Contribution = defineAnalysis({
  id: 'change',
  description:
    'Has the memory changed, and when? Weighs a change of d against changes of the mean, the variance and the short-run dynamics',
  create: () => ({
    plan: ({ horizon }) => ({ methods: forecasting(horizon) }),
    conclude: changeVerdict,
    concludePanel,
  }),
});
