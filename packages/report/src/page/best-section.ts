import type { Leader, Paired, Result } from '@hurstlab/harness';
import { leadInWords, methodLabel, rivalLabel, scenarioLabel, withScenario } from '../labels.ts';
import { measured, pValue, table, type Cell } from '../table.ts';
import type { Section } from './parts.ts';

/** With more leaders than this, the table speaks alone. */
const MOST_DESCRIBED = 6;

function sentenceOf(leader: Leader): string {
  const scenario = scenarioLabel(leader);
  const lead = leader.isClear
    ? `Its lead over every other method is ${leadInWords(leader)}.`
    : `Its lead over ${rivalLabel(leader)} is ${leadInWords(leader)}, so more replications might reverse it.`;
  return `${scenario ? `At ${scenario}, the` : 'The'} best method for ${leader.parameter} is ${methodLabel(leader)}. ${lead}`;
}

/** Which method wins each scenario of a study, and how surely. */
export function bestSection({ leaders = [], paired = [] }: Result): Section {
  const contrast = {
    'MSE difference': (row: Leader | Paired): Cell => measured(row.difference, row.mcse),
    MCSE: (row: Leader | Paired): Cell => measured(row.mcse, row.mcse),
    'p-value': (row: Leader | Paired): Cell => pValue(row.pValue),
  };
  const parts = [
    ...(leaders.length > MOST_DESCRIBED ? [] : leaders.map(sentenceOf)),
    ...table('The least RMSE in each scenario', leaders, {
      scenario: scenarioLabel,
      parameter: (row) => row.parameter,
      best: methodLabel,
      'nearest rival': rivalLabel,
      'its lead is': leadInWords,
      ...contrast,
    }),
    ...table('Each method against the first, on the same series (a negative difference favours the method)', paired, {
      scenario: scenarioLabel,
      parameter: (row) => row.parameter,
      method: methodLabel,
      baseline: (row) => withScenario(row.baseline, row.baselineScenario ?? {}),
      ...contrast,
    }),
  ];
  return { title: 'Best method', parts };
}
