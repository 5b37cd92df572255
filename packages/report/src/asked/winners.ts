import type { BacktestRow, Leader, Result, StudyRow } from '@hurstlab/harness';
import { formatNumber, inWords } from '../format.ts';
import { fitLabel, leadInWords, methodLabel, rivalLabel, scenarioLabel } from '../labels.ts';
import { groupBy } from '../lists.ts';
import { measured, pValue, table, type Table } from '../table.ts';

// Which method wins a study or a backtest, and by how much.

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

export function winnersTable(result: Result): Table[] {
  return table('Best method, by RMSE', podiums(result), {
    scenario: scenarioLabel,
    parameter: (row) => row.parameter,
    best: methodLabel,
    RMSE: (row) => measured(row.best.rmse, precisionOf(row)),
    'runner-up': (row) => methodLabel(row.second),
    'its RMSE': (row) => measured(row.second.rmse, precisionOf(row)),
    'the lead is': leadInWords,
    'least sure over': (row) => (rivalLabel(row) === methodLabel(row.second) ? undefined : rivalLabel(row)),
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

/** By the loss that the confidence set rests on, where the rows have its mean. */
function horizonSentence(rows: readonly BacktestRow[]): string[] {
  const [{ horizon, loss, qlike }] = rows;
  const [key, name] =
    qlike !== undefined
      ? (['qlike', 'QLIKE'] as const)
      : loss === 'absolute'
        ? (['mae', 'MAE'] as const)
        : (['msfe', 'MSFE'] as const);
  const [best, second] = rows
    .filter((row) => row[key] !== undefined)
    .sort((a, b) => (a[key] as number) - (b[key] as number));
  if (!second) return [];
  const others = rows.filter((row) => row !== best && row.mcs?.included).map(fitLabel);
  const doubt =
    others.length > 0 ? ` Its lead over ${inWords(others)} may be chance.` : ' Its lead is more than chance.';
  return [
    `At horizon ${horizon}, ${fitLabel(best)} has the least ${name}, ${best[key]?.toPrecision(4)}, against ${second[key]?.toPrecision(4)} for the runner-up, ${fitLabel(second)}.${best.mcs ? doubt : ''}`,
  ];
}

export function backtestSentences({ series = [], backtest = [], wins = [] }: Result): string[] {
  const byHorizon = <Row extends { horizon: number }>(rows: readonly Row[]): Row[][] =>
    [...groupBy(rows, ({ horizon }) => String(horizon)).values()].slice(0, MOST_DESCRIBED);
  if (series.length === 1) return byHorizon(backtest.filter(({ msfe }) => msfe !== undefined)).flatMap(horizonSentence);
  if (series.length === 0) return [];
  return byHorizon(wins).map((rows) => {
    const ranked = rows.filter(({ best }) => best > 0).sort((a, b) => b.best - a.best);
    const counts = inWords(ranked.map((row) => `${fitLabel(row)} on ${row.best}`)) || 'none';
    return `At horizon ${rows[0].horizon}, the method with the least MSFE is ${counts} of the ${series.length} series.`;
  });
}
