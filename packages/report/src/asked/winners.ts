import { inWords } from '@hurstlab/core';
import type { Leader, Result, StudyRow } from '@hurstlab/harness';
import { formatNumber } from '../format.ts';
import { leadInWords, methodLabel, rivalLabel, scenarioLabel } from '../labels.ts';
import { groupBy } from '../lists.ts';
import { measured, pValue, table, type Table } from '../table.ts';

// Which method wins a study, and by how much.

/** With more contests than this, they are counted and the table tells each. */
const MOST_DESCRIBED = 4;

interface Podium extends Leader {
  readonly best: StudyRow;
  readonly second: StudyRow;
}

/** The runner-up has the second least RMSE. The `rival`, over which the lead is least sure, may be another method. */
function podiums({ leaders = [], study = [] }: Result): Podium[] {
  const contestOf = (row: Leader | StudyRow): string => `${row.parameter} ${scenarioLabel(row)}`;
  const entrants = groupBy(
    study.filter(({ rmse }) => rmse !== undefined),
    contestOf,
  );
  return leaders.flatMap((leader) => {
    const ranked = (entrants.get(contestOf(leader)) ?? []).toSorted((a, b) => (a.rmse as number) - (b.rmse as number));
    const best = ranked.find((row) => methodLabel(row) === methodLabel(leader));
    const second = ranked.find((row) => row !== best);
    return best && second ? { ...leader, best, second } : [];
  });
}

/** Both to the same place, so that they compare. */
const precisionOf = ({ best, second }: Podium): number => Math.min(best.rmseMcse ?? 0, second.rmseMcse ?? 0);

/** The page has room for the contrast with the rival, on which the p-value rests. */
export function winnersTable(result: Result, title: string, hasContrast: boolean): Table[] {
  return table(title, podiums(result), {
    scenario: scenarioLabel,
    parameter: (row) => row.parameter,
    best: methodLabel,
    RMSE: (row) => measured(row.best.rmse, precisionOf(row)),
    'runner-up': (row) => methodLabel(row.second),
    'its RMSE': (row) => measured(row.second.rmse, precisionOf(row)),
    'the lead is': leadInWords,
    'least sure over': (row) => (rivalLabel(row) === methodLabel(row.second) ? undefined : rivalLabel(row)),
    'MSE difference': (row) => (hasContrast ? measured(row.difference, row.mcse) : undefined),
    MCSE: (row) => (hasContrast ? measured(row.mcse, row.mcse) : undefined),
    'p-value': (row) => pValue(row.pValue),
  });
}

function sentenceOf(podium: Podium): string {
  const { parameter, best, second, isClear } = podium;
  const scenario = scenarioLabel(podium);
  const [least, next] = [best, second].map(({ rmse }) => formatNumber(rmse, precisionOf(podium)));
  const lead = isClear
    ? `Its lead over every other method is ${leadInWords(podium)}.`
    : `Its lead over ${rivalLabel(podium)} is ${leadInWords(podium)}, so more replications might reverse it.`;
  return `${scenario ? `At ${scenario}, the` : 'The'} best method for ${parameter} is ${methodLabel(best)}, with an RMSE of ${least} against ${next} for the runner-up, ${methodLabel(second)}. ${lead}`;
}

function scoreOf(own: readonly Podium[]): string {
  const scores = [...groupBy(own, methodLabel)].sort(([, a], [, b]) => b.length - a.length);
  const clear = own.filter(({ isClear }) => isClear).length;
  const wins = inWords(scores.map(([method, won]) => `${method} in ${won.length}`));
  return `Of ${own.length} scenarios, the best method for ${own[0].parameter} is ${wins}. The lead is beyond Monte Carlo error in ${clear || 'none'} of them.`;
}

export function studySentences(result: Result): string[] {
  const all = podiums(result);
  if (all.length <= MOST_DESCRIBED) return all.map(sentenceOf);
  const byParameter = [...groupBy(all, ({ parameter }) => parameter).values()];
  return byParameter.slice(0, MOST_DESCRIBED).map((own) => (own.length === 1 ? sentenceOf(own[0]) : scoreOf(own)));
}
